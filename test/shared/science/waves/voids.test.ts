import { describe, expect, it } from 'vitest';
import { sum } from '../../../../shared/core/statistics.ts';
import type { ShapeSpec } from '../../../../shared/science/waves/ground.ts';
import { misfit, peak, points, ricker, run, type Shot } from './support.ts';

const ROCK = { width: 25, depth: 24, cell: 0.25, vp: 4000, vs: 2300, density: 2600 };
const CROSSHOLE = {
  source: ricker(1, 12, 700),
  receivers: Array.from({ length: 21 }, (_, index) => ({ x: 24, depth: 2 + index })),
  duration: 0.017,
  timeStep: 2.5e-5,
  top: 'absorbing',
} as const;
const tunnel = (changes: Partial<ShapeSpec> = {}): ShapeSpec => ({
  shape: 'circle',
  x: 12.5,
  depth: 12,
  radius: 2.5,
  ...changes,
});
const shotWith = (voids: ShapeSpec[], more: Partial<Shot> = {}) =>
  run({ ...CROSSHOLE, ground: { ...ROCK, voids }, ...more });

describe('a tunnel between two holes', () => {
  it('casts a W-shaped shadow, and much the same one in both solvers on a coarse grid', () => {
    const [differences, elements] = (['fd', 'fem'] as const).map((solver) => {
      const amplitudes = (voids: ShapeSpec[]) => shotWith(voids, { solver }).traces.map(({ vz }) => peak({ vz }));
      const intact = amplitudes([]);
      return amplitudes([tunnel()]).map((amplitude, index) => amplitude / intact[index]);
    });
    for (const curve of [differences, elements]) {
      for (const side of [curve.slice(0, 10), curve.slice(11)]) {
        expect(Math.min(...side)).toBeLessThan(0.6 * Math.min(curve[0], curve[10], curve[20]));
      }
    }
    expect(misfit({ vz: elements }, { vz: differences })).toBeLessThan(0.15);
  });

  it.for(['x', 'depth', 'radius'] as const)(
    'shows in the traces where its %s lies within a cell, to a sixth of the cell',
    (field) => {
      const traces = [0, 1, 2, 3, 4].map((k) => shotWith([tunnel({ [field]: tunnel()[field]! + k / 16 })]).traces[14]);
      const [first, last] = [traces[0].vz, traces[4].vz];
      const along = (vz: Float32Array) => sum(vz.map((value, i) => 1e18 * (value - first[i]) * (last[i] - first[i])));
      traces.forEach(({ vz }, k) => expect(Math.abs(along(vz) / along(last) - k / 4)).toBeLessThan(1 / 6));
    },
  );
});

describe('a void along the whole top', () => {
  it.for(['fd', 'fem'] as const)('acts as a free surface between the grid lines (%s)', (solver) => {
    const sand = { width: 0.5, depth: 0.3, cell: 0.005, vp: 935, vs: 500, density: 1800 };
    const shot = (top: number, voids: ShapeSpec[]) =>
      run({
        ground: { ...sand, voids },
        source: ricker(0.15, top + 0.04, 2000),
        receivers: points([0.35, top], [0.3, top + 0.15]),
        duration: 0.0018,
        timeStep: 2e-6,
        solver,
      }).traces;
    const level = shot(0, []);
    const dug = shot(0.0317, [{ shape: 'rectangle', x: 0.25, depth: 0, width: 1, height: 0.0634 }]);
    dug.forEach((trace, index) => expect(misfit(trace, level[index])).toBeLessThan(0.05));
  });
});
