import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { presenter } from '../../../../shared/studies/velocity-log/presenter.ts';
import type { VelocityLogResult } from '../../../../shared/studies/velocity-log/result.ts';
import { PRESETS, soilAt } from '../../../../shared/studies/velocity-log/soil.ts';
import { study } from '../../../../shared/studies/velocity-log/study.ts';
import { codesOf, runTexts } from '../../../support/log-surveys.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';
import { EXACT } from './exact-inputs.ts';

const run = async (text: string, fields = {}) =>
  (await runTexts<VelocityLogResult>({ 'log.csv': text }, { realizations: 0, ...fields })).result;
const HEAD = 'Depth (m),Vp (m/s),Vs (m/s)\n';

test('the paper’s silt gives its three void ratios, and a warning that its density contradicts them', async () => {
  const { result } = await runSurvey<VelocityLogResult>(examplePath('velocity-log-silt'));
  const { wood, gassmann, foti } = result.rows[0].voidRatio;
  expect([wood, gassmann, foti]).toEqual([0.952, 0.794, 1.051].map((value) => expect.closeTo(value, 3)));
  expect(result.warnings).toEqual([
    { code: 'density-contradiction', severity: 'critical', depth: 16, message: expect.stringMatching(/1745.*1947/) },
  ]);
});

test('each kind of ground that the equations do not cover gives null and its reason', async () => {
  const rows = [
    '1,1600,150',
    '3,600,250',
    '4,1500,700',
    '5,1600,150',
    '6,1600,',
    '7,200,300',
    '8,1420,80',
    '9,3500,1900',
    '10,1700,200',
  ];
  const result = await run(HEAD + rows.join('\n'), {
    waterTable: 2,
    layers: [{ top: 9.5, bottom: 12, preset: 'rock' }],
  });
  const reasons = [
    'unsaturated',
    'unsaturated',
    'unsaturated',
    null,
    'missing-velocity',
    'impossible-velocities',
    'no-root',
    'rock',
    'rock',
  ];
  expect(result.rows.map((row) => row.reason.gassmann)).toEqual(reasons);
  expect(result.rows.map((row) => row.voidRatio.gassmann === null)).toEqual(reasons.map(Boolean));
  expect(codesOf(result)).toEqual(
    expect.arrayContaining([...reasons.filter(Boolean), 'soil-assumed', 'density-missing']),
  );
});

test('an upward LAS log of slownesses in feet gives SI velocities and moduli, without its nulls and spikes', async () => {
  const las = [
    '~V',
    'VERS. 2.0:',
    'WRAP. NO:',
    '~W',
    'NULL. -999.25:',
    '~C',
    'DEPT.FT :',
    'DT.US/F :',
    'DTS.US/F :',
    'RHOB.G/C3 :',
    '~A',
    '102 0 120 2.5',
    '101 -999.25 120 2.5',
    '100 60.96 101.6 2.5',
    '99 60 100 2.5',
  ];
  const { result } = await runTexts<VelocityLogResult>({ 'sonic.las': las.join('\n') });
  expect(result.rows[1]).toMatchObject({
    depth: expect.closeTo(30.48),
    vp: expect.closeTo(5000),
    vs: expect.closeTo(3000),
    shearModulus: expect.closeTo(22.5e9, -2),
  });
  expect(result.rows.slice(2).map(({ vp }) => vp)).toEqual([null, null]);
  expect(codesOf(result)).toEqual(['impossible-values', 'rock']);
});

test('a layer overrides the survey’s soil, and a constant overrides a preset', () => {
  const layers = [
    { top: 0, bottom: 5, preset: 'clay' as const, grainDensity: 2600 },
    { top: 5, bottom: 9, skeletonPoisson: 0.2 },
  ];
  const ground = { soil: { preset: 'paper-silt' as const, fluidDensity: 1025 }, layers };
  expect(soilAt(ground, 2)).toMatchObject({ ...PRESETS.clay, grainDensity: 2600, fluidDensity: 1025 });
  expect(soilAt(ground, 5)).toMatchObject({ ...PRESETS['paper-silt'], skeletonPoisson: 0.2 });
  expect(soilAt(ground, 10)).toMatchObject(PRESETS['paper-silt']);
});

describe('the band', () => {
  test('names the input that is worth measuring better, and follows the log’s own errors', async () => {
    const fields = { realizations: 200, uncertainty: { ...EXACT, vp: 0.001, grainDensity: 0.03 } };
    expect((await run(`${HEAD}5,1700,150`, fields)).contributions?.foti[0]).toMatchObject({
      input: 'grainDensity',
      share: expect.closeTo(1, 1),
    });
    const stated = await run('Depth (m),Vp (m/s),Vs (m/s),Vp error (m/s)\n5,1700,150,80', fields);
    expect(stated.contributions?.foti[0].input).toBe('vp');
  });

  test('is left open, not narrowed, where many draws have no root', async () => {
    const result = await run(`${HEAD}5,1470,80`, { realizations: 200 });
    expect(result.rows[0].band?.gassmann).toEqual({ low: expect.any(Number), high: null });
    expect(codesOf(result)).toContain('band-open');
  });
});

test('laboratory values give each method’s error, and one far from the log gives none', async () => {
  const samples = [
    { depth: 5.2, voidRatio: 0.5 },
    { depth: 9, voidRatio: 0.7 },
  ];
  const result = await run(`${HEAD}5,1650,150`, { samples });
  const bias = result.rows[0].voidRatio.foti! - 0.5;
  expect(result.laboratory?.errors.foti).toEqual({
    count: 1,
    bias,
    rms: expect.closeTo(bias),
    meanRelative: bias / 0.5,
  });
  expect(codesOf(result)).toContain('laboratory-unmatched');
});

test('the estuary example is closest to the equation that made it, and gives logs with bands', async () => {
  const { result } = await runSurvey<VelocityLogResult>(examplePath('velocity-log-estuary'), { realizations: 40 });
  expect(result.laboratory!.errors.gassmann!.rms).toBeLessThan(0.07);
  const curve = presenter.logs!(result)[0].curves.find(({ mnemonic }) => mnemonic === 'VOID')!;
  const { low, value, high } = curve.points[70];
  expect(low! < value! && value! < high!).toBe(true);
});

test('negative depths are warned of', async () => {
  expect(codesOf(await run(`${HEAD}-5,1650,150`, { realizations: 0 }))).toContain('negative-depths');
});

test('a long log has a lighter overview with the same summary', async () => {
  const rows = Array.from({ length: 4000 }, (_, i) => `${i / 10},4000,2200`);
  const { result, overview } = await runTexts<VelocityLogResult>({ 'log.csv': HEAD + rows.join('\n') });
  expect([result.rows.length, overview?.rows.length, overview?.summary.rowCount]).toEqual([4000, 1500, 4000]);
});

describe('deriving a log', () => {
  const source = (kind: string, fields: object) =>
    ({ kind, name: 'Site', provenance: { settings: { site: 'Quay' } }, ...fields }) as never;
  const derived = async (result: never, hole?: string) => {
    const { survey, files } = study.derive!(result, hole);
    return (await runStudy<VelocityLogResult>({ ...survey, realizations: 20 }, files)).result;
  };
  const downhole = async (waves: string[], more = {}) => {
    const speeds: Record<string, number[]> = { s: [150, 250], p: [400, 1650] };
    const time = (wave: string, depth: number) =>
      Math.min(depth, 4) / speeds[wave][0] + Math.max(0, depth - 4) / speeds[wave][1];
    const rows = waves.flatMap((wave) =>
      Array.from({ length: 10 }, (_, i) => `B1,${wave},${i + 1},${time(wave, i + 1).toFixed(6)}`),
    );
    const fields = { kind: 'downhole', picks: 'picks.csv', sourceOffset: 0, site: 'Quay', realizations: 20, ...more };
    return (await runTexts({ 'picks.csv': ['Hole,Wave,Depth (m),Time (s)', ...rows].join('\n') }, fields))
      .result as never;
  };

  test('from a downhole result takes its layers, its hole and its site', async () => {
    const result = await derived(await downhole(['s', 'p']));
    expect(result.rows.map(({ bottom, vp, vs }) => [bottom, vp, vs].map((value) => Math.round(value!)))).toEqual([
      [4, 400, 150],
      [10, 1650, 250],
    ]);
    expect(result.rows.map(({ reason }) => reason.gassmann)).toEqual(['unsaturated', null]);
    expect(result.provenance.settings).toMatchObject({ hole: 'B1', site: 'Quay' });
  });

  test('from a crosshole result keeps its depths', async () => {
    const velocities = [
      { depth: 8, vp: 1700, vs: 200, vpLow: null, vpHigh: null },
      { depth: 9, vp: null, vs: 210 },
    ];
    expect((await derived(source('crosshole', { velocities }))).rows.map(({ depth, vp }) => [depth, vp])).toEqual([
      [8, 1700],
      [9, null],
    ]);
  });

  test('says so where it leaves out the survey’s density', async () => {
    expect(codesOf(await derived(await downhole(['s', 'p'], { density: 1900 })))).toContain('density-left-out');
    expect(codesOf(await derived(await downhole(['s', 'p'])))).not.toContain('density-left-out');
  });

  test('needs both waves', async () => {
    await expect(derived(await downhole(['s']))).rejects.toThrow(/both Vp and Vs/);
  });
});

test.each([
  ['Vp (m/s),Vs (m/s)\n1600,150', {}, /no column of depths/],
  ['Depth (m),Gamma\n1,50', {}, /No row has a depth and a velocity/],
  [`${HEAD}5,1650,150`, { soil: { fluidModulus: 2.18 } }, /fluidModulus/],
  [
    `${HEAD}5,1650,150`,
    {
      layers: [
        { top: 0, bottom: 5 },
        { top: 4, bottom: 9 },
      ],
    },
    /overlap/,
  ],
])('refuses %j with %j', async (text, fields, message) => {
  await expect(run(text, { kind: 'velocity-log', table: 'log.csv', ...fields })).rejects.toThrow(message);
});

test('a second root as loose as peat is set aside only where Vs rules peat out and no limit is stated', async () => {
  const soil = { grainModulus: 15e9, skeletonModulus: 7.78e6 };
  const log = HEAD + '1,1423,115\n2,1418,60';
  const result = await run(log, { soil });
  expect(result.rows.map((row) => row.reason.gassmann)).toEqual([null, 'ambiguous-root']);
  expect(result.rows[0].voidRatio.gassmann).toBeCloseTo(1.25, 1);
  expect(result.warnings.find(({ code }) => code === 'denser-root-taken')?.message).toMatch(/^At 1 m/);
  const stated = await run(log, { soil: { ...soil, maxVoidRatio: 9 } });
  expect(stated.rows[0].reason.gassmann).toBe('ambiguous-root');
});

test('unit weights are densities, an empty velocity column gives way to slownesses, and mixed holes are warned of', async () => {
  const head = 'Hole ID,Depth (m),Vp (m/s),Vs (m/s),DTS (us/m),Unit weight (kN/m3)\n';
  const result = await run(head + 'A,5,1650,,5000,19.6133\nB,6,1700,,4000,19.6133');
  expect(result.rows[1]).toMatchObject({ vs: expect.closeTo(250), density: expect.closeTo(2000) });
  expect(codesOf(result)).toContain('several-holes');
});

test('specimens may be ranges of depth with porosities, and those left out are counted', async () => {
  const { result } = await runTexts<VelocityLogResult>(
    {
      'log.csv': HEAD + '5,1650,200\n6,1700,220',
      'lab.csv': 'From (m),To (m),Porosity (%)\n4.8,5.2,50\n5.8,6.2,37.5\n6.3,6.5,',
    },
    { realizations: 0 },
  );
  expect(result.laboratory?.samples).toMatchObject([
    { depth: 5, voidRatio: 1 },
    { depth: 6, voidRatio: 0.6 },
  ]);
  expect(result.warnings.find(({ code }) => code === 'specimens-passed-over')?.message).toContain('line 4');
});
