import { expect, test } from 'vitest';
import { readFacts } from '../../../../../../shared/formats/tables/facts.ts';
import type { ProfileHole } from '../../../../../../shared/study-kit/profile/types.ts';
import { workbookOf } from '../../../../../support/contractor-files.ts';
import { dropFiles } from '../../../../../support/delivered.ts';
import { textFile } from '../../../../../support/downhole-tables.ts';

const holesOf = async (text: string) =>
  (await dropFiles<{ holes: ProfileHole[] }>([textFile('report.csv', text)])).holes;

test("a shot hole's depth is the source's", () => {
  expect(readFacts(['Shot hole depth: 1.5 m']).sourceDepth?.value).toBe(1.5);
});

test.each([
  'From (m),To (m),Soil,Vs (m/s)\n0,10,Clay,200\n10,30,Sand,400\n,Vs30 =,,300',
  'Strato,Spessore (m),Vs (m/s)\n1,10,200\n2,semispazio,400',
])('the profile %j is read to its end', async (text) => {
  expect((await holesOf(text))[0].vs30.value).toBeCloseTo(300);
});

test.each([
  ['Distance entre forages (m),Ts (ms)', '5,20'],
  ['Source to Receiver 1 (m),Source to Receiver 2 (m),S arrival Rec 1 (ms),S arrival Rec 2 (ms)', '3,6,12,24'],
])('the crosshole distances are found in "%s"', async (headings, cells) => {
  const [hole] = await holesOf(
    ['Crosshole', `Depth (m),${headings}`, ...[1, 2, 3, 4, 5].map((z) => `${z},${cells}`)].join('\n'),
  );
  expect(hole.s?.layers[0].velocity).toBeCloseTo(250, 0);
});

test("a sheet that starts with a listed hole's name, whole or cut, is no further hole", async () => {
  const ids = ['North 1', 'Riverside pumping station north borehole'];
  const layers = [
    ['Top (m)', 'Bottom (m)', 'Vs (m/s)'],
    [0, 10, 200],
    [10, 30, 400],
  ];
  const all = [['Hole', ...layers[0]], ...ids.flatMap((id) => layers.slice(1).map((row) => [id, ...row]))];
  const book = workbookOf({ all, 'North-1-s-layers': layers, 'Riverside-pumping-station-no-2': layers }, 'xlsx');
  expect((await dropFiles<{ holes: ProfileHole[] }>([book])).holes.map(({ id }) => id)).toEqual(ids);
});
