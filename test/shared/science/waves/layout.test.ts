import { describe, expect, it } from 'vitest';
import { misfit, points, ricker, run } from './support.ts';

/** The same shot in the middle of any ground, over before an echo returns. */
function centred(width: number) {
  const ground = { width, depth: 0.3, cell: 0.01, vp: 935, vs: 500, density: 1800 };
  const receivers = points([width / 2 + 0.105, 0.205]);
  return run({ ground, source: ricker(width / 2, 0.1, 6000), receivers, duration: 0.0006, timeStep: 4e-6 }).traces[0];
}

describe('the layout of the finite differences in memory', () => {
  it('leaves no seam in a ground so wide that it is cut into slabs and strips', () => {
    expect(misfit(centred(20), centred(0.8))).toBeLessThan(1e-4);
  });

  it('keeps nothing of a larger grid that ran before', () => {
    const first = centred(0.3);
    centred(2);
    expect(centred(0.3)).toEqual(first);
  });
});
