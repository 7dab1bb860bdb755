import { describe, expect, it } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { checkSurvey } from '../../../../shared/app/survey/parse.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import { presenter } from '../../../../shared/studies/simulation/presenter.ts';
import type { SimulationResult } from '../../../../shared/studies/simulation/result.ts';
import { study } from '../../../../shared/studies/simulation/study.ts';

const GROUND = { width: 6, depth: 4, cell: 0.1, vp: 600, vs: 300, density: 1900 };
const SOURCE = { x: 1, depth: 0, frequency: 150 };
const SURVEY = { kind: 'simulation', ground: GROUND, source: SOURCE, receivers: [{ x: 5, depth: 2 }], duration: 0.035 };
const simulated = (changes = {}) => runStudy<SimulationResult>({ ...SURVEY, snapshots: { count: 3 }, ...changes }, []);
const codesOf = async (changes: object) => (await simulated(changes)).result.warnings.map(({ code }) => code);

describe('the simulation study', () => {
  it('gives traces from time 0 to the duration, and presents them', async () => {
    const { result, parts, overview } = await simulated();
    const [{ x, depth, vx, vz, vy }] = result.traces;
    expect([x, depth, vz[0], vx.length, vy, result.warnings]).toEqual([5, 2, 0, vz.length, undefined, []]);
    expect((vz.length - 1) * result.sampleInterval).toBeCloseTo(0.035, 3);
    expect(result.peaks[0].time).toBeCloseTo(1.5 / 150 + Math.hypot(4, 2) / 300, 2);
    expect(overview?.traces).toEqual([]);

    const loadPart = async <Part>(name: string) => parts[name] as Part;
    const { sections } = await presenter.present(result, { units: new Units(), loadPart, whole: true });
    const figures = sections.flatMap((section) => section.figures ?? []).map((figure) => figure.id);
    expect(figures).toEqual(['seismograms-vx', 'seismograms-vz', 'snapshot-1', 'snapshot-2', 'snapshot-3', 'ground']);
    expect(sections[0].tables?.at(-1)?.rows).toHaveLength(vz.length);
    expect(presenter.gather?.(result).traces.map((trace) => trace.samples)).toEqual([vz, vx]);
  });

  it('gives vy for a transverse force', async () => {
    const { result } = await simulated({ source: { ...SOURCE, direction: 'transverse' }, snapshots: { count: 0 } });
    expect(Math.max(...result.traces[0].vy!)).toBeGreaterThan(1e-8);
    expect(result.frameCount).toBe(0);
    expect(presenter.gather?.(result).traces.map((trace) => trace.component)).toEqual(['crossline']);
  });

  it('keeps an unstable time step as the sample interval, and says that it divided it', async () => {
    const { result } = await simulated({ timeStep: 2e-4 });
    expect([result.sampleInterval, result.timeStep]).toEqual([2e-4, 2e-4 / 3]);
    expect(result.warnings.map(({ code }) => code)).toEqual(['time-step-divided']);
  });

  it('warns of what the user is unlikely to have meant', async () => {
    expect(await codesOf({ duration: 0.005 })).toEqual(['short-record', 'receiver-not-reached']);
    expect(await codesOf({ receivers: [{ x: 1.1, depth: 0 }] })).toEqual(['receiver-at-source']);
    expect(await codesOf({ ground: { ...GROUND, voids: [{ x: 30, depth: 2, radius: 1 }] } })).toEqual([
      'outside-ground',
    ]);
  });

  it.for<[object, RegExp]>([
    [{ ground: { ...GROUND, cell: 1e-5 } }, /grid cells/],
    [{ duration: 1000 }, /values/],
    [{ ground: { ...GROUND, cell: 0.01 }, duration: 500, timeStep: 0.001 }, /hours/],
    [{ receivers: [{ x: 5, depth: -1 }] }, /Receiver 1.*outside/],
    [{ source: { ...SOURCE, angle: 30 } }, /inclined/],
    [{ stepping: 'runge-kutta' }, /fem/],
    [{ snapshots: { field: 'vy' } }, /transverse/],
  ])('refuses %j', async ([changes, message]) => {
    await expect(simulated(changes)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  it('starts a form from a valid survey', async () => {
    expect((await checkSurvey(study.starter!)).survey.kind).toBe('simulation');
  });
});
