import { describe, expect, it } from 'vitest';
import { sum } from '../../../../shared/core/statistics.ts';
import { exactFor, misfit, points, ricker, run, type Shot } from './support.ts';

const SAND = { width: 0.5, depth: 0.3, cell: 0.005, vp: 935, vs: 500, density: 1800 };
const SHOT = {
  ground: SAND,
  source: ricker(0.1, 0, 3000),
  receivers: points([0.4, 0], [0.3703, 0.0012], [0.2611, 0.2333], [0.5, 0.3]),
  duration: 0.0018,
  timeStep: 2e-5,
  longestStep: 3e-6,
};

function worstMisfit(shot: Shot, exact = exactFor(shot)) {
  return Math.max(...run(shot).traces.map((trace, index) => misfit(trace, exact[index])));
}

describe('in a half-space, in absolute amplitude', () => {
  const exact = exactFor(SHOT);
  const errorsOf = (solver: 'fd' | 'fem', cells: number[]) =>
    cells.map((cell) => worstMisfit({ ...SHOT, solver, ground: { ...SAND, cell }, longestStep: cell / 2500 }, exact));

  it('finite differences converge on the exact answer', () => {
    const [coarse, middle, fine] = errorsOf('fd', [0.02, 0.01, 0.005]);
    expect(middle).toBeLessThan(coarse / 4);
    expect(fine).toBeLessThan(middle / 4);
    expect(fine).toBeLessThan(0.006);
  });

  it('finite elements converge on it at second order', () => {
    const [coarse, fine] = errorsOf('fem', [0.01, 0.005]);
    expect(fine).toBeLessThan(coarse / 3);
    expect(fine).toBeLessThan(0.03);
  });

  it('Runge–Kutta stepping gives what central differences do', () => {
    const shot = { ...SHOT, solver: 'fem', ground: { ...SAND, cell: 0.01 } } as const;
    expect(worstMisfit({ ...shot, stepping: 'runge-kutta' }, run(shot).traces as never)).toBeLessThan(0.01);
  });

  it('an inclined force just under the surface of nearly incompressible ground is right', () => {
    const source = { ...ricker(0.1012, 0.0071, 3000, 'inclined'), angle: 40 };
    expect(worstMisfit({ ...SHOT, source, ground: { ...SAND, vp: 2500 } })).toBeLessThan(0.01);
  });

  it('an explosion’s motion and pressure are right', () => {
    const shot = { ...SHOT, source: ricker(0.1012, 0.0831, 3000, 'explosive'), pressure: true };
    const truth = exactFor(shot);
    for (const [solver, limit] of [
      ['fd', 0.01],
      ['fem', 0.1],
    ] as const) {
      run({ ...shot, solver }).traces.forEach((trace, index) => {
        expect(misfit(trace, truth[index])).toBeLessThan(limit);
        expect(misfit(trace, truth[index], ['pressure'])).toBeLessThan(limit);
      });
    }
  });

  it('damping matches constant Q', () => {
    const shot = { ...SHOT, ground: { ...SAND, damping: 0.03 } };
    const truth = exactFor(shot);
    expect(misfit(exact[0], truth[0])).toBeGreaterThan(0.3);
    expect(worstMisfit(shot, truth)).toBeLessThan(0.015);

    // Finite elements promise it at the source's frequency alone.
    const strength = ({ vz }: { vz: ArrayLike<number> }) =>
      Math.hypot(
        ...[Math.cos, Math.sin].map((wave) => sum(Array.from(vz, (v, i) => v * wave(2 * Math.PI * 3000 * i * 2e-5)))),
      );
    expect(strength(run({ ...shot, solver: 'fem' }).traces[0]) / strength(truth[0])).toBeCloseTo(1, 1);
  });
});

describe('SH waves', () => {
  const shot = { ...SHOT, source: ricker(0.1012, 0, 3000, 'transverse') };

  it('match their exact solution, and move nothing in the plane', () => {
    const exact = exactFor(shot);
    expect(worstMisfit(shot, exact)).toBeLessThan(0.01);
    expect(worstMisfit({ ...shot, solver: 'fem' }, exact)).toBeLessThan(0.1);
    expect(run(shot).traces[0].vz.every((value) => value === 0)).toBe(true);
  });

  it('are right in a soft layer and on the rock beneath it', () => {
    const ground = { ...SAND, vp: 3500, vs: 2000, density: 2500, layers: [{ ...SAND, bottom: 0.1 }] };
    expect(worstMisfit({ ...shot, ground, receivers: points([0.4, 0], [0.3, 0.1], [0.3, 0.11]) })).toBeLessThan(0.015);
  });
});
