import { describe, expect, it } from 'vitest';
import { proposeSurvey } from '../../../../shared/app/survey/propose.ts';
import { Random } from '../../../../shared/core/random.ts';
import { FOOT } from '../../../../shared/core/units.ts';
import { loadSection } from '../../../../shared/studies/tomography/load.ts';
import { schema } from '../../../../shared/studies/tomography/survey.ts';
import type { SurveyDraft } from '../../../../shared/study-kit/survey/fields.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { textFile } from '../../../support/tomography.ts';

const depths = Array.from({ length: 12 }, (_, at) => 1.5 * (at + 1));
const random = new Random(1);
/** Source depth, receiver depth and milliseconds, for holes 8 m apart in ground of 500 m/s. */
const rows = depths.flatMap((from) =>
  depths.map((to) => [from, to, Number((2 * Math.hypot(8, from - to) * random.normal(1, 0.003)).toFixed(3))]),
);
const HEADER = 'Source depth (m),Receiver depth (m),Time (ms)';
const table = (header: string, cells = (row: number[]): unknown[] => row, chosen = rows) =>
  [header, ...chosen.map((row) => cells(row).join(','))].filter(Boolean);
const filesOf = (files: Record<string, string[]>) =>
  filesInMemory(Object.entries(files).map(([name, lines]) => textFile(name, lines)));
const load = (lines: string[], survey: SurveyDraft = { holeSpacing: 8 }, others = {}) =>
  loadSection(schema.parse({ kind: 'tomography', times: 't.csv', ...survey }), filesOf({ 't.csv': lines, ...others }));

const LAYOUTS: Record<string, string[]> = {
  'x columns': table('sx (m),sz (m),rx (m),rz (m),t (s)', ([from, to, time]) => [0, from, 8, to, time / 1e3]),
  'German headings': table('Tiefe Sender [m],Tiefe Empfänger [m],Abstand [m],Laufzeit [ms]', ([from, to, time]) => [
    from,
    to,
    8,
    time,
  ]),
  'slant distances in feet': table(
    'Shot depth (ft),Geophone depth (ft),Distance (ft),First break (ms)',
    ([from, to, time]) => [...[from, to, Math.hypot(8, from - to)].map((length) => length / FOOT), time],
  ),
  'symbols for headings': table('Xs,Zs,Xr,Zr,T (us)', ([from, to, time]) => [0, from, 8, to, 1e3 * time]),
  'the spacing in its title': ['Hole spacing: 8 m', ...table(HEADER)],
  'no headings, and z up': table('', ([from, to, time]) => [0, 0, -from, 4.8, 6.4, -to, time, 0.1]),
  '.sgt': [
    '24 # points',
    '#x y',
    ...[0, 8].flatMap((x) => depths.map((depth) => `${x} ${-depth}`)),
    '144 # times',
    '#s g t',
    ...rows.map(([from, to, time]) => `${depths.indexOf(from) + 1} ${depths.indexOf(to) + 13} ${time / 1e3}`),
  ],
};

describe('a table of times', () => {
  it.each(Object.keys(LAYOUTS))('with %s is proposed as tomography and read', async (name) => {
    expect(await proposeSurvey(filesOf({ 't.csv': LAYOUTS[name] }))).toEqual({ kind: 'tomography', times: 't.csv' });
    const { picks, warnings } = await load(LAYOUTS[name], {});
    const { source, receiver } = picks.rays[5];
    expect([source.x, source.depth, receiver.x, receiver.depth, 1e3 * picks.times[5]]).toEqual(
      [0, 1.5, 8, 9, rows[5][2]].map((value) => expect.closeTo(value, 5)),
    );
    expect(warnings.filter(({ severity }) => severity === 'critical')).toEqual([]);
  });

  it('is proposed without its spacing, which is then asked for', async () => {
    expect(await proposeSurvey(filesOf({ 't.csv': table(HEADER) }))).toMatchObject({ kind: 'tomography' });
    await expect(load(table(HEADER), {})).rejects.toMatchObject({ problem: { setting: 'holeSpacing' } });
  });

  it('is not proposed where the source stays put, or moves with the receiver', async () => {
    for (const chosen of [rows.slice(0, 12), rows.filter(([from, to]) => from === to)]) {
      expect((await proposeSurvey(filesOf({ 't.csv': table(HEADER, undefined, chosen) })))?.kind).not.toBe(
        'tomography',
      );
    }
  });

  it('follows a deviated hole, and keeps the true length of rays that leave the plane', async () => {
    const drift = ['depth (m),east (m),north (m)', '20,1,0.5'];
    const { picks, stretches } = await load(
      table(HEADER),
      { holeSpacing: 8, receiverDeviation: 'd.csv', bearing: 90 },
      { 'd.csv': drift },
    );
    const { source, receiver } = picks.rays[143];
    const down = 0.9 * Math.sqrt(400 - 1.25);
    expect(stretches[143] * Math.hypot(receiver.x - source.x, receiver.depth - source.depth)).toBeCloseTo(
      Math.hypot(8.9, 0.45, 18 - down),
      5,
    );
  });

  it('needs to be told which wave, where it has both', async () => {
    const both = table('Source depth (m),Receiver depth (m),P time (ms),S time (ms)', ([from, to, time]) => [
      from,
      to,
      time / 2,
      time,
    ]);
    await expect(load(both)).rejects.toThrow(/both P and S/);
    expect((await load(both, { holeSpacing: 8, wave: 'p' })).picks.times[0]).toBeCloseTo(rows[0][2] / 2e3, 9);
  });
});

describe('the cause is named', () => {
  it('for a wrong spacing', async () => {
    await expect(load(table(HEADER), { holeSpacing: 26.2 })).rejects.toThrow(
      /hole spacing seems wrong.*about (7\.\d|8(\.\d)?) m.*feet/,
    );
    await expect(load(table(HEADER), { holeSpacing: 800 })).rejects.toThrow(/Check the hole spacing/);
    expect((await load(table(HEADER), { holeSpacing: 10 })).warnings).toMatchObject([{ code: 'spacing-doubtful' }]);
  });

  it('for swapped columns', async () => {
    await expect(load(table(HEADER, ([from, to, time]) => [from, time, to]))).rejects.toThrow(
      /"Time \(ms\)" and "Receiver depth \(m\)" seem to be swapped/,
    );
    const crossed = table('sx (m),sz (m),rx (m),rz (m),t (ms)', ([from, to, time]) => [0, from, to, 8, time]);
    await expect(load(crossed, {})).rejects.toThrow(/receiver x and the receiver depth seem to be swapped/);
  });

  it('for a mistyped depth, which does not make the table a downhole one', async () => {
    const lines = table(HEADER, undefined, rows.with(50, [3, 180, 17]));
    expect(await proposeSurvey(filesOf({ 't.csv': lines }))).toMatchObject({ kind: 'tomography' });
    await expect(load(lines)).rejects.toThrow(/receiver has a depth of 180 m/);
  });

  it('for too few rays', async () => {
    await expect(load(table(HEADER, undefined, rows.slice(0, 24)))).rejects.toThrow(/too few rays.*2 source/);
    const level = Array.from({ length: 25 }, (_, at) => [at + 1, at + 1, 16 + at / 10]);
    await expect(load(table(HEADER, undefined, level))).rejects.toThrow(/crosshole-profile/);
  });
});
