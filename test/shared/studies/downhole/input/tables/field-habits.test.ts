import { expect, test } from 'vitest';
import { runStudy } from '../../../../../../shared/app/run.ts';
import { proposeSurvey } from '../../../../../../shared/app/survey/propose.ts';
import { describedShots } from '../../../../../../shared/studies/downhole/input/records/described-shots.ts';
import { recordInputs } from '../../../../../../shared/studies/downhole/input/records/inputs.ts';
import type { DownholeResult } from '../../../../../../shared/studies/downhole/result.ts';
import { downholeSchema } from '../../../../../../shared/studies/downhole/survey.ts';
import { filesInMemory } from '../../../../../../shared/study-kit/survey/files.ts';
import { ALLUVIUM, depthsTo, exactPicks } from '../../../../../support/downhole-sites.ts';
import { runPicks, runTable, textFile } from '../../../../../support/downhole-tables.ts';
import { examplePath } from '../../../../../support/paths.ts';
import { runSurvey } from '../../../../../support/run-survey.ts';

const uniform = (velocity: number) =>
  ['offset_m,depth_m,time_s', ...[2, 4].map((depth) => `0,${depth},${depth / velocity}`)].join('\n');

function summary({ holes, warnings }: DownholeResult) {
  return {
    speeds: holes.map(({ id, s, p }) => [id, ...[s, p].map((wave) => wave && Math.round(wave.layers[0].velocity))]),
    codes: warnings.map(({ code }) => code),
    messages: warnings.map(({ message }) => message).join('\n'),
  };
}

async function drop(texts: Record<string, string>) {
  const files = Object.entries(texts).map(([name, text]) => textFile(name, text));
  const survey = await proposeSurvey(filesInMemory(files));
  return summary((await runStudy<DownholeResult>({ ...survey, realizations: 0 }, files)).result);
}

const read = async (text: string, settings = {}) => summary((await runTable(text, settings)).result);

test('tables dropped together are each a hole, and one that is not used is named', async () => {
  const { speeds, messages } = await drop({
    'BH-1.csv': uniform(200),
    'BH-2_s.csv': uniform(300),
    'BH-2_p.csv': uniform(900),
    'BH-3.csv': 'Diepte,Looptijd\n2,10\n4,20',
  });
  expect(speeds).toEqual([
    ['BH-1', 200, null],
    ['BH-2', 300, 900],
  ]);
  expect(messages).toMatch(/Nothing here comes from BH-3.csv\./);
});

test.each([
  ['north_s.csv', 'south_p.csv'],
  ['BH-1.csv', 'BH-2_p.csv'],
])('%s and %s are not taken for one hole', async (s, p) => {
  expect((await drop({ [s]: uniform(200), [p]: uniform(900) })).speeds).toHaveLength(2);
});

test('a worked sheet with a column of velocities is still a pick table', async () => {
  const text = 'Depth (m),Offset (m),Measured time (ms),Vertical time (ms),Vs (m/s)\n4,3,25,20,200';
  expect((await drop({ 'A.csv': text })).speeds).toEqual([['A', 200, null]]);
});

test('slant distances are not taken for offsets', async () => {
  const rows = [4, 9, 12].map((depth) => [depth, Math.hypot(depth, 3).toFixed(2), 5 * Math.hypot(depth, 3)].join());
  const { result } = await runTable(['depth_m,Source distance (m),time_ms', ...rows].join('\n'));
  expect(result.holes[0].s!.sourceOffset).toBeCloseTo(3);
  expect(summary(result).codes).toContain('slant-distances');
});

test('depths may all be negative', async () => {
  const { speeds, codes } = await read('Offset: 3\ndepth_m,time_ms\n-4,25');
  expect(speeds).toEqual([['picks', 200, null]]);
  expect(codes).toContain('depths-negative');
});

test('a slip in a name does not split a hole, but names that share a depth stay apart', async () => {
  const table = (rows: string) => read(`hole,depth_m,time_ms\nBH-1,2,10\nBH-1,4,20\n${rows}`, { sourceOffset: 0 });
  const joined = await table('bh-1,6,30\nBH-1\ufffd,8,40');
  expect(joined.speeds).toEqual([['BH-1', 200, null]]);
  expect(joined.codes).toContain('holes-joined');
  expect((await table('bh-1,2,5')).speeds).toHaveLength(2);
});

test('a skipped cycle is not passed off as a soft bed in silence', async () => {
  const picks = exactPicks(ALLUVIUM, 2, depthsTo(30));
  const skipped = picks.map(({ depth, time }) => ({ depth, time: time + (depth > 14 ? 0.012 : 0) }));
  expect((await runPicks(skipped)).codes).toContain('time-step');
  expect((await runPicks(picks)).codes).not.toContain('time-step');
});

test('an unstated pre-trigger that shows as a thin slow top is warned of', async () => {
  const codesAt = async (delay: number) => {
    const { result } = await runSurvey(examplePath('downhole-alluvium'), { delay, method: 'picks', realizations: 0 });
    return result.warnings.map(({ code }) => code);
  };
  expect(await codesAt(0)).toContain('top-delay');
  expect(await codesAt(-0.01)).not.toContain('top-delay');
});

test.each([
  [0, []],
  [0.008, ['unstated pre-trigger']],
  [-0.006, ['late trigger']],
])('a clock that is %d s out is told from three picks in the top layer', async (delay, causes) => {
  const { result } = await runSurvey(examplePath('downhole-three-layer'), { delay, method: 'picks', realizations: 0 });
  const messages = result.warnings.filter(({ code }) => code === 'top-delay').map(({ message }) => message);
  expect(messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('a lost record that is rejected is not waited for', async () => {
  const files = filesInMemory([textFile('sheet.csv', 'file,depth_m\n1.dat,1\n2.dat,2')]);
  const survey = downholeSchema.parse({ kind: 'downhole', sheet: 'sheet.csv', rejectRecords: ['2.dat'] });
  expect(await recordInputs(survey, files)).toEqual(['sheet.csv', '1.dat']);
});

test('trace tables of the same depths are not stacked in silence', () => {
  const trace = { samples: new Float32Array(4), scale: 1, sampleInterval: 1e-4, startTime: 0, channel: 1 };
  const table = (file: string, label: string) => ({ file, format: 'csv', traces: [{ ...trace, label }], warnings: [] });
  const warningsBeside = (label: string) =>
    describedShots([table('A.csv', '1 m left'), table('B.csv', label)], downholeSchema.parse({ kind: 'downhole' }))
      .warnings;
  expect(warningsBeside('1 m left')).toMatchObject([{ code: 'tables-stacked' }]);
  expect(warningsBeside('1 m right')).toEqual([]);
});

test.each(['Left time (ms),Right time (ms)', 'left_ms,right_ms', 't left [ms],t right [ms]'])(
  'times under "%s" are repeats of the S-wave pick',
  async (headings) => {
    const rows = [2, 4, 6, 8].map((depth) => `0,${depth},${depth / 0.2 - 0.1},${depth / 0.2 + 0.1},${depth / 0.5}`);
    const { speeds } = await drop({ 'BH.csv': [`offset_m,depth_m,${headings},P time (ms)`, ...rows].join('\n') });
    expect(speeds.map((row) => row.slice(1))).toEqual([[200, 500]]);
  },
);
