import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { absorbersFor } from '../../../../shared/science/waves/fd/absorber.ts';
import { Domain } from '../../../../shared/science/waves/fd/domain.ts';
import { StaggeredGrid } from '../../../../shared/science/waves/fd/staggered-grid.ts';
import { buildGround, speedRange } from '../../../../shared/science/waves/ground.ts';
import { frameOf, packMovie } from '../../../../shared/science/waves/movie.ts';
import { simulate } from '../../../../shared/science/waves/simulate.ts';
import { waveletAt } from '../../../../shared/science/waves/wavelet.ts';
import { misfit, peak, points, ricker, run, type Shot } from './support.ts';

const SAND = { width: 0.4, depth: 0.3, cell: 0.01, vp: 935, vs: 500, density: 1800 };
const SHOT: Shot = {
  ground: SAND,
  source: ricker(0.1, 0, 3000),
  receivers: points([0.305, 0.205]),
  duration: 0.0015,
  timeStep: 2e-6,
};
const MIXED = {
  ...SAND,
  damping: 0.02,
  layers: [{ bottom: 0.063, vp: 700, vs: 220, density: 1600, damping: 0.02 }],
  voids: [{ shape: 'arch' as const, x: 0.2, depth: 0.16, width: 0.06, height: 0.07 }],
};

function gridOf(shot: Shot) {
  const model = { ...shot, ground: buildGround(shot.ground) };
  const speeds = speedRange(model.ground);
  const [absorber] = absorbersFor(model, speeds, 4e-6);
  return new StaggeredGrid(new Domain(model, absorber.cells, speeds, 4e-6), absorber);
}

function advanced(grid: StaggeredGrid, steps: number, stride = grid.stride) {
  return { vz: Array.from({ length: steps / stride }, () => [...grid.advance(stride)]).flat() };
}

describe.for(['fd', 'fem'] as const)('simulate (%s)', (solver) => {
  const shot = { ...SHOT, solver, duration: solver === 'fem' ? 0.001 : 0.0015 };

  it('gives the same bits whatever ran before', () => {
    const first = run(shot);
    run({ ...shot, ground: { ...MIXED, width: 0.57 }, top: 'absorbing', pressure: true, duration: 0.0004 });
    expect(run(shot)).toEqual(first);
  });

  it('lets the source and a receiver swap places', () => {
    const place = fc.record({ x: fc.integer({ min: 30, max: 130 }), depth: fc.integer({ min: 0, max: 200 }) });
    const property = fc.property(place, place, (left, right) => {
      const [a, b] = points([left.x / 1000, left.depth / 1000], [0.4 - right.x / 1000, right.depth / 1000]);
      const ground = { ...MIXED, damping: 0, layers: [{ ...MIXED.layers[0], damping: 0 }] };
      const there = run({ ...shot, ground, source: ricker(a.x, a.depth, 3000), receivers: [b] }).traces[0];
      const back = run({ ...shot, ground, source: ricker(b.x, b.depth, 3000, 'horizontal'), receivers: [a] }).traces[0];
      expect(misfit({ vx: back.vz }, there, ['vx'])).toBeLessThan(2e-3);
    });
    fc.assert(property, { seed: 2, numRuns: solver === 'fem' ? 1 : 4, endOnFailure: true });
  });

  it('takes snapshots that agree with the traces', () => {
    const { snapshots, traces } = run({ ...shot, pressure: true, snapshots: { field: 'vz', times: [0.0008, 0] } });
    const [atRest, moving] = snapshots!.frames.map((frame) => frame[20 * 40 + 30] / peak(traces[0]));
    expect(atRest).toBeCloseTo(0, 9);
    expect(Math.abs(moving)).toBeGreaterThan(0.1);
    expect(moving).toBeCloseTo(traces[0].vz[400] / peak(traces[0]), 1);
    const pressure = run({ ...shot, snapshots: { field: 'pressure', times: [0.00076] } }).snapshots!.frames[0][830];
    expect(pressure / traces[0].pressure[380]).toBeCloseTo(1, 0.7);
  });
});

describe('simulate', () => {
  it('divides a step that the stiffest cell would make unstable', () => {
    const ground = buildGround(SAND);
    ground.pModulus[500] *= 16;
    ground.shearModulus[500] *= 16;
    const { sampleInterval, timeStep, traces } = simulate({ ...SHOT, ground, timeStep: 5e-6 });
    expect([sampleInterval, timeStep, traces[0].vz.length]).toEqual([5e-6, 5e-6 / 4, 301]);
    expect(misfit(traces[0], run({ ...SHOT, timeStep: 5e-6 }).traces[0])).toBeLessThan(0.2);
  });

  it('stops early without changing a sample', () => {
    const early = run({ ...SHOT, stop: (time) => time > 0.0009 }).traces[0].vz;
    expect(early.length).toBeLessThan(500);
    expect(early).toEqual(run(SHOT).traces[0].vz.subarray(0, early.length));
  });

  it('takes a measured wavelet', () => {
    const samples = Array.from({ length: 60 }, (_, i) => waveletAt(SHOT.source, i * 2e-5));
    const source = { ...SHOT.source, wavelet: { sampleInterval: 2e-5, samples } };
    expect(misfit(run({ ...SHOT, source }).traces[0], run(SHOT).traces[0])).toBeLessThan(0.005);
  });

  it('warns of a coarse grid and of a void that it cannot resolve', () => {
    const codesOf = (changes: Partial<Shot>) =>
      run({ ...SHOT, duration: 1e-5, ...changes }).warnings.map(({ code }) => code);
    expect(codesOf({})).toEqual([]);
    expect(codesOf({ source: ricker(0.1, 0, 4000) })).toEqual(['coarse-grid']);
    expect(codesOf({ ground: { ...SAND, voids: [{ shape: 'circle', x: 0.2, depth: 0.2, radius: 0.01 }] } })).toEqual([
      'small-void',
    ]);
  });

  it('refuses what it cannot solve', () => {
    expect(() => run({ ...SHOT, receivers: points([0.5, 0.1]) })).toThrow(/Receiver 1.*outside the ground/);
    expect(() => run({ ...SHOT, ground: MIXED, source: ricker(0.2, 0.16, 3000) })).toThrow(/source.*inside a void/);
    expect(() => run({ ...SHOT, ground: { ...SAND, vs: 0 }, solver: 'fem' })).toThrow(/fluid/);
    expect(() => run({ ...SHOT, ground: { ...SAND, width: 90 } })).toThrow(/8000 a side/);
    expect(() => run({ ...SHOT, ground: { ...SAND, vp: NaN } })).toThrow(/no material/);
  });

  it('packs a movie to within 1% of each frame’s peak, with voids as gaps', () => {
    const { snapshots } = run({ ...SHOT, ground: MIXED, snapshots: { field: 'szz', times: [0.0008] } });
    const movie = packMovie(snapshots!);
    const { values } = frameOf(movie, 0);
    expect(values[16 * 40 + 20]).toBeNaN();
    const errors = snapshots!.frames[0].map((value, pixel) => Math.abs(value - values[pixel]) || 0);
    expect(Math.max(...errors)).toBeLessThan(0.01 * movie.peaks[0]);
  });
});

describe('the kernel’s short cuts', () => {
  it('sweeping several steps through strips changes no bit of the field', () => {
    const wide = { ...SHOT, ground: { ...SAND, width: 12.4, depth: 0.16 }, source: ricker(6.2, 0.05, 6000) };
    const fieldAfter = (stride: number) => {
      const grid = Object.assign(gridOf({ ...wide, receivers: points([6, 0]) }), { skipsUnreached: false });
      advanced(grid, 160, stride);
      return Array.from({ length: 1240 }, (_, column) => grid.valueAt('vz', 9, column));
    };
    expect(fieldAfter(8)).toEqual(fieldAfter(1));
  });

  it('skipping cells that the wave has not reached changes nothing that matters', () => {
    const source = { ...ricker(0.1, 0, 5000), wavelet: 'half-sine' } as const;
    const shot = { ...SHOT, source, ground: { ...SAND, width: 1.2, depth: 1 }, receivers: points([1.1, 0.9]) };
    const whole = advanced(Object.assign(gridOf(shot), { skipsUnreached: false }), 440);
    expect(misfit(advanced(gridOf(shot), 440), whole)).toBeLessThan(1e-5);
  });
});
