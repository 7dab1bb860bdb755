import { expect, test } from 'vitest';
import { fitLayers } from '../../../../shared/science/travel-times/layers/fit-layers.ts';
import type { VelocityLayer } from '../../../../shared/science/travel-times/types.ts';
import { topDelay } from '../../../../shared/studies/downhole/top-delay.ts';
import { depthsTo, exactPicks, layered } from '../../../support/downhole-sites.ts';

const GRADIENT = layered([1, 150], [2, 190], [4, 230], [30, 300]);
const CRUST = layered([1.5, 400], [30, 150]);

/** Vp is 1.8 times Vs. `firstPIsS` puts the shallowest P pick near the S-wave, as a vertical geophone often does. */
function warningsFor(ground: VelocityLayer[], delay: number, firstPIsS = false) {
  const shear = exactPicks(ground, 2.5, depthsTo(30));
  const [s, p] = (['s', 'p'] as const).map((wave) => {
    const picks = shear.map(({ depth, time }, i) => {
      const ratio = wave === 's' ? 1 : firstPIsS && i === 0 ? 1.2 : 1.8;
      return { depth, time: time / ratio + delay, error: 2e-4 };
    });
    return fitLayers(picks, { wave, sourceOffset: 2.5, minThickness: 0.5 });
  });
  return topDelay(s, p).map(({ message }) => message);
}

test.each([
  ['a gradient', GRADIENT],
  ['a crust', CRUST],
])('%s is not taken for a wrong clock, and does not hide one', (_name, ground) => {
  expect(warningsFor(ground, 0)).toEqual([]);
  expect(warningsFor(ground, 0, true)).toEqual([]);
  expect(warningsFor(ground, 0.01)).toEqual([expect.stringContaining('pre-trigger')]);
});

test('in uniform ground, the intercept that P and S share is the clock’s error', () => {
  expect(warningsFor(layered([30, 250]), -0.0055)).toEqual([expect.stringMatching(/5\.50? ms before time zero/)]);
});
