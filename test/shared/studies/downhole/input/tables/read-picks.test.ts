import { expect, test } from 'vitest';
import { runStudy } from '../../../../../../shared/app/run.ts';
import { proposeSurvey } from '../../../../../../shared/app/survey/propose.ts';
import type { DownholeResult } from '../../../../../../shared/studies/downhole/result.ts';
import { filesInMemory } from '../../../../../../shared/study-kit/survey/files.ts';
import { runTable, textFile } from '../../../../../support/downhole-tables.ts';

async function read(text: string, settings: object = { sourceOffset: 0 }, name?: string) {
  const { holes, warnings } = (await runTable(text, settings, name)).result;
  const speeds = holes.map(({ id, s, p }) => [
    id,
    ...[s, p].map((wave) => wave && Math.round(wave.layers[0].velocity)),
  ]);
  return { speeds, holes, messages: warnings.map(({ message }) => message).join('\n') };
}

const PLAIN = 'depth,time\n2,10\n4,20\n6,30';

test.each([
  ['milliseconds', PLAIN, 200],
  ['seconds', 'z,tt\n2,0.01\n4,0.02\n6,0.03', 200],
  ['feet', 'Depth (ft),Travel time (ms)\n10,10\n20,20\n30,30', 305],
  ['Korean headings', '심도(m),도달시간(ms)\n2,10\n4,20\n6,30', 200],
  ['a row number', 'id,depth,time\n1,2,10\n2,4,20\n3,6,30', 200],
])('reads a table in %s', async (_, text, velocity) => {
  expect((await read(text)).speeds).toEqual([['picks', velocity, null]]);
});

test('S and P come side by side, or row by row', async () => {
  expect((await read('depth,P time (ms),S time (ms)\n2,4,10\n4,,20\n6,12,30')).speeds).toEqual([['picks', 200, 500]]);
  expect((await read('depth,wave,time\n2,P,4\n2,SH,10\n4,s,20\n4,P-wave,8')).speeds).toEqual([['picks', 200, 500]]);
  expect((await read('depth,time,P time\n2,10,4\n4,20,8')).speeds).toEqual([['picks', 200, 500]]);
  await expect(read('depth,wave,time\n2,R,4')).rejects.toThrow(/line 2: "R" is not a known wave/);
});

test.each([
  ['tt_p.csv', {}, 'p'],
  ['P-wave picks.csv', {}, 'p'],
  ['P-3.csv', {}, 's'],
  ['deep.csv', {}, 's'],
  ['tt_p.csv', { wave: 's' }, 's'],
  ['picks.csv', { wave: 'p' }, 'p'],
])('%s with %o holds %s times', async (name, settings, wave) => {
  const { holes, messages } = await read(PLAIN, { sourceOffset: 0, ...settings }, name);
  expect(holes[0].p ? 'p' : 's').toBe(wave);
  expect(messages.includes('by its name')).toBe(wave === 'p' && !('wave' in settings));
});

test('the offset comes from the survey, a column or a note, and is never assumed', async () => {
  const offsetOf = async (text: string, settings = {}) => (await read(text, settings)).holes[0].s!.sourceOffset;
  const withColumn = 'offset,depth,time\n3,4,25\n,8,42.7';
  expect(await offsetOf(withColumn)).toBe(3);
  expect(await offsetOf(withColumn, { sourceOffset: 1 })).toBe(1);
  expect(await offsetOf(`Source offset: 10 ft\n${PLAIN}`)).toBeCloseTo(3.048);
  await expect(offsetOf(PLAIN)).rejects.toMatchObject({ problem: { setting: 'sourceOffset' } });
});

test('the source may move from pick to pick', async () => {
  const { holes } = await read('offset,depth,time\n3,4,25\n8,6,50\n5,12,65', {});
  expect(holes[0].s!.rmsResidual).toBeLessThan(1e-9);
  expect(holes[0].s!.layers).toMatchObject([{ velocity: expect.closeTo(200) }]);
});

test('holes may be interleaved, or named once', async () => {
  const expected = [
    ['007', 200, null],
    ['B', 400, null],
  ];
  expect((await read('hole,depth,time\n007,2,10\nB,2,5\n007,4,20\nB,4,10')).speeds).toEqual(expected);
  expect((await read('hole,depth,time\n007,2,10\nB,4,10')).speeds).toEqual(expected);
  expect((await read('hole,depth,time\n007,2,10\n,4,20\nB,2,5\n,4,10')).speeds).toEqual(expected);
});

test('holes under an unknown heading are not merged in silence', async () => {
  const rows = [200, 260].flatMap((velocity) =>
    [2, 4, 6, 8].map((depth) => `${velocity},${depth},${(1000 * depth) / velocity}`),
  );
  expect((await read(['Kairaus,depth,time', ...rows].join('\n'))).messages).toMatch(/columns\.hole/);
});

test('errors with no unit are in that of the times', async () => {
  const { holes } = await read('depth,time (ms),error\n2,10,0.5\n4,20,\n6,30,1.5');
  expect(holes[0].s!.picks.given!.map(({ error }) => error)).toEqual([0.0005, 0.001, 0.0015]);
});

test('two receivers on one blow give true intervals', async () => {
  const { holes } = await read('shot,depth,time\n1,1,5\n1,2,10\n2,2,11\n2,3,16');
  expect(holes[0].s!.profiles.interval.slice(1).map(({ velocity }) => Math.round(velocity!))).toEqual([200, 200]);
});

test('a row with no depth, or a time of zero, is left out by its line', async () => {
  const { speeds, messages } = await read(`${PLAIN}\n,35\n8,0\n0,0\n10,50\n12,60\n14,70`);
  expect(speeds).toEqual([['picks', 200, null]]);
  expect(messages).toMatch(/lines 5, 6 and 7 of picks.csv/);
});

test('a pair of bare tables becomes one survey', async () => {
  const files = [
    textFile('tt_p.csv', 'offset,depth,time\n0,2,4\n0,4,8'),
    textFile('tt_s.csv', 'offset,depth,time\n0,2,10\n0,4,20'),
  ];
  const survey = await proposeSurvey(filesInMemory(files));
  expect(survey).toEqual({ kind: 'downhole', picks: 'tt_s.csv', pPicks: 'tt_p.csv' });
  const { holes } = (await runStudy<DownholeResult>({ ...survey, realizations: 0 }, files)).result;
  expect(holes).toMatchObject([{ elastic: [{ vs: expect.closeTo(200), vp: expect.closeTo(500) }] }]);
});
