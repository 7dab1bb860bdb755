import { describe, expect, it } from 'vitest';
import { deliverables } from '../../../../shared/app/deliverables/deliverables.ts';
import { runStudy } from '../../../../shared/app/run.ts';
import { Random } from '../../../../shared/core/random.ts';
import { median } from '../../../../shared/core/statistics.ts';
import { gridFor, overCells } from '../../../../shared/science/tomography/grid.ts';
import { gradientTime } from '../../../../shared/science/tomography/starting-model.ts';
import { Tracer } from '../../../../shared/science/tomography/tracer.ts';
import { checked } from '../../../../shared/studies/tomography/input/checks.ts';
import { pickGathers } from '../../../../shared/studies/tomography/input/gather-picks.ts';
import type { TomographyResult } from '../../../../shared/studies/tomography/result.ts';
import { schema } from '../../../../shared/studies/tomography/survey.ts';
import { examplePath } from '../../../support/paths.ts';
import { filesAt } from '../../../support/run-survey.ts';
import { syntheticSurvey, truthOf } from '../../../support/tomography-sections.ts';
import { runTimes, score, timeLines } from '../../../support/tomography.ts';
import { range, SMALL_SITE, survey } from '../crosshole/surveys.ts';

describe('a tomogram of dipping layers', async () => {
  const site = syntheticSurvey('dipping', 2);
  const run = (times: number[], realizations: number) =>
    runTimes(timeLines(site.rays, times), { holeSpacing: site.spacing, realizations });
  const { result, parts } = await run(site.times, 30);

  it('is within 3% of the truth, with intervals that hold', () => {
    const { error, held } = score(result, truthOf(site));
    expect(error).toBeLessThan(0.03);
    expect(held).toBeGreaterThan(0.8);
    expect(held).toBeLessThan(0.99);
    expect(result.checkerboard.correlation).toBeGreaterThan(0.2);
  });

  it('is not bent by a tenth of gross outliers, early and late', async () => {
    const spoilt = await run(
      site.times.map((time, at) => (at % 10 === 0 ? time * (at % 20 ? 1.6 : 0.6) : time)),
      0,
    );
    expect(score(spoilt.result, truthOf(site)).error).toBeLessThan(0.03);
    expect(spoilt.result.rays.filter((_, at) => at % 10 === 0).every(({ outlier }) => outlier)).toBe(true);
  });

  it('is exported cell for cell as CSV and VTK', async () => {
    const files = await deliverables(result, {
      loadPart: async <Part>(name: string) => parts[name] as Part,
      formats: ['csv', 'model'],
    });
    const linesOf = (name: string) =>
      new TextDecoder()
        .decode(files.find((file) => file.name === name)?.bytes)
        .trim()
        .split(/\r?\n/);
    const { x, depth, velocity } = result.tomogram;
    expect(linesOf('tables/tomogram.csv')).toHaveLength(1 + x.length * depth.length);
    const vtk = linesOf('tomogram.vtk');
    expect(vtk).toContain(`DIMENSIONS ${x.length + 1} 1 ${depth.length + 1}`);
    expect(vtk[vtk.indexOf('LOOKUP_TABLE default') + 1].split(' ').map(Number)).toEqual(velocity.at(-1));
  });
});

/** Sensors a metre apart in holes 10 m apart, with 0.5% of noise. */
function shotThrough(velocity: (x: number, depth: number) => number, realizations: number) {
  const depths = range(1, 20, 20);
  const rays = depths.flatMap((from) =>
    depths.map((to) => ({ source: { x: 0, depth: from }, receiver: { x: 10, depth: to } })),
  );
  const fine = gridFor(rays, { cell: 0.125 });
  const { times } = new Tracer(fine, rays).trace(overCells(fine, (x, depth) => -Math.log(velocity(x, depth))));
  const random = new Random(3);
  return runTimes(
    timeLines(
      rays,
      times.map((time) => time * random.normal(1, 0.005)),
    ),
    { holeSpacing: 10, realizations },
  );
}

it('does not turn gradual change into steps', async () => {
  const velocity = (x: number, depth: number) =>
    400 * Math.exp(0.15 * Math.sin(depth / 1.5 + x / 5) + 0.1 * Math.cos(x / 2 - depth / 2));
  const { result } = await shotThrough(velocity, 0);
  const truth = range(1, 9, 9).flatMap((x) =>
    range(2, 19, 18).map((depth) => ({ x, depth, velocity: velocity(x, depth) })),
  );
  expect(result.regularisation.kind).toBe('smooth');
  expect(score(result, truth).error).toBeLessThan(0.025);
});

it('points out a clay-filled cave, and its interval reaches the clay', async () => {
  const { result } = await shotThrough((x, depth) => (Math.hypot(x - 5, depth - 10) < 1.8 ? 1600 : 3500), 20);
  const [zone] = result.slowZones;
  expect(Math.hypot(zone.x - 5, zone.depth - 10)).toBeLessThan(1.5);
  expect(result.warnings.map(({ code }) => code)).toContain('slow-zone');
  expect(score(result, [{ x: 5, depth: 10, velocity: 1600 }]).held).toBe(1);
});

it('finds a gradient from sensors on the surface alone', async () => {
  const random = new Random(2);
  const rows = range(0, 48, 7).flatMap((from) =>
    range(1, 47, 24).map((to) => {
      const time = gradientTime({ source: { x: from, depth: 0 }, receiver: { x: to, depth: 0 } }, 300, 50);
      return [from, 0, to, 0, time * random.normal(1, 0.005)].join();
    }),
  );
  const { result } = await runTimes(
    ['source x (m),source depth (m),receiver x (m),receiver depth (m),time (s)', ...rows],
    { realizations: 20 },
  );
  const truth = range(12, 36, 7).flatMap((x) =>
    range(1, 10, 7).map((depth) => ({ x, depth, velocity: 300 + 50 * depth })),
  );
  expect(score(result, truth).error).toBeLessThan(0.04);
});

describe('gathers', () => {
  it('give the Vs of the example’s rock', async () => {
    const files = filesAt(examplePath('crosshole-tunnel'));
    const source = { direction: 'vertical', wavelet: 'ricker', frequency: 1000 };
    const { result } = await runStudy<TomographyResult>(
      { kind: 'tomography', traces: 'shots.sgy', source, realizations: 0 },
      files,
    );
    expect(median(result.tomogram.velocity.flat().map(Number)) / 2300).toBeCloseTo(1, 1);
  });

  it('give the first breaks of a P wave', () => {
    const site = {
      ...SMALL_SITE,
      direction: 'explosive' as const,
      sensors: ['pressure' as const],
      cavities: [],
      frequency: 2000,
      cellsPerWavelength: 10,
    };
    const stated = schema.parse({ kind: 'tomography', traces: 'a', source: { wavelet: 'ricker', frequency: 2000 } });
    const { arrivals } = checked(
      pickGathers({ gathers: survey(site), holeSpacing: 12, damage: [], warnings: [] }, stated, 'a'),
    );
    const errors = arrivals.map(({ source, receiver, time }) =>
      Math.abs((time * site.vp) / Math.hypot(12, source.depth - receiver.depth) - 1),
    );
    expect(arrivals).toHaveLength(75);
    expect(median(errors)).toBeLessThan(0.02);
  });
});
