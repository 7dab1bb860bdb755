import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runStudy } from '../../shared/app/run.ts';
import { distance } from '../../shared/science/cavities/section.ts';
import type { Circle } from '../../shared/science/cavities/types.ts';
import type { CrossholeResult } from '../../shared/studies/crosshole/result.ts';
import { detectCavity } from '../../shared/study-kit/cavity-search/detector.ts';
import { sampleSite, survey } from '../shared/studies/crosshole/surveys.ts';
import { referencePath } from '../support/paths.ts';
import { filesAt, runSurvey } from '../support/run-survey.ts';

const truthOf = (name: string) => JSON.parse(readFileSync(referencePath('cases', `${name}.truth.json`), 'utf8'));
const run = async (name: string) => (await runSurvey<CrossholeResult>(referencePath('cases', name))).result;
const runBare = async (name: string) =>
  (await runStudy<CrossholeResult>({ kind: 'crosshole', traces: 'shots.sgy' }, filesAt(referencePath('cases', name))))
    .result;

function expectRefined(cavities: Circle[], truth: Circle) {
  expect(cavities).toHaveLength(1);
  expect(Math.abs(cavities[0].x - truth.x)).toBeLessThan(0.5);
  expect(Math.abs(cavities[0].depth - truth.depth)).toBeLessThan(0.25);
  expect(Math.abs(cavities[0].radius / truth.radius - 1)).toBeLessThan(0.15);
}

it.each(['crosshole-shadows-centre', 'crosshole-shadows-shifted'])('%s is within 0.5 m of the tunnel', async (name) => {
  const { xFrom, xTo, depth } = truthOf(name);
  const [cavity] = (await run(name)).cavities;
  expect(cavity.x).toBeGreaterThan(xFrom - 0.5);
  expect(cavity.x).toBeLessThan(xTo + 0.5);
  expect(Math.abs(cavity.depth - depth)).toBeLessThan(0.5);
});

describe.each([
  ['as stated', run],
  ['from the traces alone', runBare],
])('%s', (_, analyse) => {
  it('crosshole-tunnel is located, inside its region', async () => {
    const [truth] = truthOf('crosshole-tunnel').cavities;
    const { shadowEstimate, cavities } = await analyse('crosshole-tunnel');
    expect(distance(shadowEstimate!, truth)).toBeLessThan(1.5);
    expectRefined(cavities, truth);
    for (const key of ['x', 'depth', 'radius'] as const) {
      expect(cavities[0].region![key].low).toBeLessThan(truth[key]);
      expect(cavities[0].region![key].high).toBeGreaterThan(truth[key]);
    }
  });

  it('crosshole-intact has no cavity, and its own velocities', async () => {
    const result = await analyse('crosshole-intact');
    expect(result).toMatchObject({ verdict: 'clear', cavities: [], shadowEstimate: null, warnings: [] });
    for (const { vs, vp } of result.velocities) {
      expect(Math.abs(vs! / 2300 - 1)).toBeLessThan(0.02);
      expect(Math.abs(vp! / 4000 - 1)).toBeLessThan(0.06);
    }
  });
});

it.each([
  [8, 38, 2, 0],
  [17, 42, 1.5, 1],
  [19, 39, 3, 2],
  [10, 43, 3.2, 3],
  [14, 37, 1, 4],
  [21, 41, 2, 6],
])('the same survey finds a cavity at x = %d m, depth %d m, of radius %d m', (x, depth, radius, seed) => {
  const site = sampleSite({ x, depth, radius }, seed);
  expectRefined(detectCavity(survey(site), { ground: site }, site.holeSpacing, 5).cavities, site.cavities[0]);
});

it('with a wavelet but no ground stated, the intervals hold the true Vs', async () => {
  const { result } = await runSurvey<CrossholeResult>(referencePath('cases', 'crosshole-intact'), {
    ground: undefined,
  });
  expect(result.velocities.length).toBeGreaterThan(5);
  for (const { vsLow, vsHigh } of result.velocities) {
    expect(vsLow).toBeLessThan(2300);
    expect(vsHigh).toBeGreaterThan(2300);
  }
});
