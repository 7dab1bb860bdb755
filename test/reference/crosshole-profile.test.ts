import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { CrossholeProfileResult } from '../../shared/studies/crosshole-profile/result.ts';
import { velocityAt } from '../support/crosshole-sites.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

test('three drifting holes give Vs and Vp within 1% at every depth, where plain intervals do not', async () => {
  const truth = JSON.parse(readFileSync(referencePath('cases', 'crosshole-three-holes.truth.json'), 'utf8'));
  const { result } = await runSurvey<CrossholeProfileResult>(referencePath('cases', 'crosshole-three-holes'));
  const [hole] = result.holes;
  const trueAt = (wave: string, depth: number) => truth.layers.findLast(({ top }) => top < depth)[`v${wave}`];
  for (const wave of ['s', 'p'] as const) {
    const { layers, delay } = hole[wave]!;
    for (const { depth } of hole.stations)
      expect(Math.abs(velocityAt(layers, depth) / trueAt(wave, depth) - 1)).toBeLessThan(0.01);
    expect(Math.abs(delay.value - 3e-4)).toBeLessThan(1e-5);
  }
  expect(Math.abs(hole.vs30.value! / truth.vs30 - 1)).toBeLessThan(0.001);
  expect([hole.vs30.low! < truth.vs30, truth.vs30 < hole.vs30.high!]).toEqual([true, true]);
  const misread = hole.s!.rows.filter(({ depth, interval }) => Math.abs(interval! / trueAt('s', depth) - 1) > 0.05);
  expect(misread.map(({ refracted }) => refracted)).toEqual(Array(11).fill(true));
});
