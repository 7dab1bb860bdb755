import { beforeAll, describe, expect, test } from 'vitest';
import { runStudy, type StudyRun } from '../../../../../shared/app/run.ts';
import { Random } from '../../../../../shared/core/random.ts';
import { Units } from '../../../../../shared/presentation/units.ts';
import { presenter } from '../../../../../shared/studies/downhole/presenter.ts';
import type { DownholeResult } from '../../../../../shared/studies/downhole/result.ts';
import { sheetAndRecords } from '../../../../support/downhole-files.ts';
import { scoreSurvey } from '../../../../support/waveform-scores.ts';
import { waveformSurvey } from '../../../../support/waveform-surveys.ts';

const ground = [
  { top: 0, vs: 650, vp: 1200, damping: 0.015, density: 2200 },
  { top: 0.5, vs: 190, vp: 370, damping: 0.035, density: 1800 },
  { top: 6.6, vs: 310, vp: 1650, damping: 0.025, density: 1950 },
  { top: 17.3, vs: 520, vp: 1850, damping: 0.015, density: 2080 },
];
const { survey, files, records, truth } = waveformSurvey(0, { ground, spacing: 3, frequency: 42, tubeSpeed: 700 });
const run = (changes: object = {}, given = files) =>
  runStudy<DownholeResult>({ ...survey, realizations: 100, ...changes }, given);
const codesOf = ({ warnings }: DownholeResult) => warnings.map(({ code }) => code);

function present({ result, parts }: StudyRun<DownholeResult>) {
  return presenter.present(result, { units: new Units(), loadPart: async <Part>(name: string) => parts[name] as Part });
}

describe('a paved site with a tube wave', () => {
  let fitted: StudyRun<DownholeResult>;
  beforeAll(async () => {
    fitted = await run();
  });

  test('gets Vs, Vp, damping and the water table from its waveforms', () => {
    const { s, p, vs30Error, dampingError } = scoreSurvey(fitted.result, truth);
    expect(Math.max(...s.errors.map(Math.abs))).toBeLessThan(0.03);
    expect(Math.max(...p.errors.map(Math.abs))).toBeLessThan(0.1);
    expect(Math.abs(vs30Error)).toBeLessThan(0.01);
    expect(Math.abs(dampingError)).toBeLessThan(0.2);
    const [{ waveformFit, saturationDepth }] = fitted.result.holes;
    expect(waveformFit!.tubeWaveSpeed! / 700).toBeCloseTo(1, 1);
    expect(saturationDepth!.value).toBeCloseTo(6.6, 0);
  });

  test('keeps the picks’ own profile beside the fit’s', async () => {
    const [[hole], [picked]] = [fitted.result.holes, (await run({ method: 'picks' })).result.holes];
    expect([hole.s!.method, picked.s!.method]).toEqual(['waveform', 'picks']);
    expect(hole.s!.pickProfile!.layers).toEqual(picked.s!.layers);
    expect(hole.pickVs30).toEqual(picked.vs30);
  });

  test('shows the traces, the misfit and the damping, and exports the damping', async () => {
    const { sections } = await present(fitted);
    const figures = sections.flatMap(({ figures = [] }) => figures.map(({ id }) => id));
    expect(figures).toEqual(
      expect.arrayContaining([
        'fitted-transverse',
        'fitted-vertical',
        'waveform-misfit',
        'damping-profile',
        's-pick-profile',
      ]),
    );
    expect(new Set(figures).size).toBe(figures.length);
    const { layers } = fitted.result.holes[0].s!;
    const curve = presenter.logs!(fitted.result)[0].curves.find(({ mnemonic }) => mnemonic === 'DAMP');
    expect(curve!.points.map(({ value }) => value)).toEqual(layers.map(({ damping }) => damping));
    expect(JSON.stringify(presenter.ags!(fitted.result, { hole: survey.name }))).toMatch(/Damping ratio \d\.\d\d%/);
  });

  test('is fitted the same with a late trigger, which the picks cannot see past', async () => {
    const late = records.map((record) => ({ ...record, startTime: record.startTime + 0.015 }));
    const { result } = await run({}, sheetAndRecords(late));
    expect(Math.abs(scoreSurvey(result, truth).vs30Error)).toBeLessThan(0.01);
    expect(codesOf(result)).toContain('methods-disagree');
  });
});

test('given boundaries, moved picks and rejected depths govern', async () => {
  const edits = [
    { wave: 'p', depth: 9, time: 0.02 },
    { wave: 's', depth: 12, rejected: true },
  ];
  const { result } = await run({ layerBottoms: [5, 17], edits });
  const [{ s, p, waveformFit }] = result.holes;
  expect([s!.method, s!.boundaries, ...s!.layers.map(({ bottom }) => bottom)]).toEqual([
    'waveform',
    'given',
    5,
    17,
    30,
  ]);
  expect([p!.method, waveformFit!.reasons.p]).toEqual(['picks', 'picks were moved by hand']);
  expect(waveformFit!.misfit!.find(({ depth }) => depth === 12)!.transverse).toBeNull();
});

test('records that flat layers cannot explain keep the picks’ profile, and say why', async () => {
  const echoing = records
    .filter(({ blow }) => blow !== 'vertical')
    .map((record) => {
      const random = new Random('echoes', record.depth);
      const lags = [0, 0, 0, 0].map(() => 60 + random.integer(200));
      const channels = record.channels.map((samples) =>
        samples.map((value, i) => lags.reduce((total, lag) => total + 0.55 * (samples[i - lag] ?? 0), value)),
      );
      return { ...record, channels };
    });
  const fitted = await run({}, sheetAndRecords(echoing));
  const [{ s, waveformFit }] = fitted.result.holes;
  expect([s!.method, s!.layers[0].damping]).toEqual(['picks', undefined]);
  expect(waveformFit!.reasons.s).toMatch(/flat layers miss/);
  expect(codesOf(fitted.result)).toContain('waveform-set-aside');
  expect((await present(fitted)).sections.map(({ title }) => title)).toContain('Waveform fit');
});
