import { expect, test } from 'vitest';
import { proposeSurvey } from '../../../../shared/app/survey/propose.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { textFile } from '../../../support/downhole-files.ts';

const vsAt = (depth: number) => 150 + 10 * depth;
const across = (distance: number, depth: number) => ((1e3 * distance) / vsAt(depth)).toFixed(2);
const down = (depth: number) => ((1e3 * Math.hypot(depth, 2)) / vsAt(depth / 2)).toFixed(2);

test.each<[string, string, (depth: number) => unknown[]]>([
  ['crosshole-profile', 'Depth (m),Offset (m),S time (ms)', (z) => [z, 4, across(4, z)]],
  ['crosshole-profile', 'Depth (m),S time R1 (ms),S time R2 (ms)', (z) => [z, across(3, z), across(6, z)]],
  ['crosshole-profile', 'Source depth (m),Receiver depth (m),Time (ms)', (z) => [z, z, across(4, z)]],
  ['profile', 'Depth (m),S near (ms),S far (ms)', (z) => [z, across(2, z), across(3, z)]],
  ['downhole', 'Depth (m),Offset (m),S time (ms)', (z) => [z, 2, down(z)]],
  ['downhole', 'Depth (m),Offset (m),Source depth (m),S time (ms)', (z) => [z, 2, '', down(z)]],
  ['downhole', 'Depth (m),Offset (m),S time (ms),Vs (m/s)', (z) => [z, 2, down(z), vsAt(z)]],
  [
    'downhole',
    'Hole,Depth (m),Offset (m),S time (ms)',
    (z) => [z > 12 ? 'Rock' : 'Clay', z, 2, +down(z) / (z > 12 ? 6 : 1)],
  ],
])('%s is proposed for %s', async (kind, headings, cells) => {
  const rows = Array.from({ length: 24 }, (_, i) => cells(i + 1).join(','));
  expect(await proposeSurvey(filesInMemory([textFile('table.csv', [headings, ...rows].join('\n'))]))).toMatchObject({
    kind,
  });
});
