import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildGround } from '../../../../shared/science/waves/ground.ts';
import { simulate } from '../../../../shared/science/waves/simulate.ts';
import { peak, points, ricker, run, type Shot } from './support.ts';

const SAND = { width: 0.4, depth: 0.4, cell: 0.01, vp: 935, vs: 500, density: 1800 };
const ROCK = { ...SAND, vp: 2200, vs: 1200, density: 2400 };
const ALONG_EDGES = points([0.4, 0], [0.37, 0.05], [0.4, 0.4], [0.2, 0.4], [0, 0.3]);

/** The most that the edges change a trace, as a share of its peak, against a ground too large for them to be heard. */
function reflection(shot: Shot) {
  const margin = (shot.duration * shot.ground.vp) / 2;
  const above = shot.top === 'absorbing' ? margin : 0;
  const [wide, deep] = [2 * margin, margin + above];
  const larger = { ...shot.ground, width: shot.ground.width + wide, depth: shot.ground.depth + deep };
  const onGrid = (length: number) => -Math.round(length / shot.ground.cell) * shot.ground.cell;
  const timed = { ...shot, timeStep: (0.45 * shot.ground.cell) / shot.ground.vp };
  const open = simulate({ ...timed, ground: buildGround(larger, onGrid(margin), onGrid(above)) }).traces;
  return Math.max(...run(timed).traces.map((trace, index) => peak(trace, open[index]) / peak(open[index])));
}

describe('the edges reflect under 1%', () => {
  const shot = { ground: SAND, source: ricker(0.2, 0, 3000), receivers: ALONG_EDGES, duration: 0.0022 };

  it.for<[string, Partial<Shot>]>([
    ['of a surface blow', {}],
    ['of SH waves', { source: ricker(0.2, 0.1, 3000, 'transverse') }],
    ['all round a deep section', { top: 'absorbing', source: ricker(0.2, 0.2, 3000, 'explosive') }],
    ['of a half-sine', { source: { ...shot.source, wavelet: 'half-sine' }, thickFrame: true }],
    ['where a layer runs into them', { ground: { ...ROCK, layers: [{ ...SAND, bottom: 0.15 }] }, duration: 0.0018 }],
  ])('%s', ([, changes]) => {
    expect(reflection({ ...shot, ...changes })).toBeLessThan(0.01);
  });
});

describe('long runs', () => {
  const source = { ...ricker(0.17, 0.02, 3000, 'inclined'), angle: 30, wavelet: 'half-sine' } as const;

  /** The last tenth's peak over the first's. */
  function decay(shot: Omit<Shot, 'duration'>, steps: number) {
    const { timeStep } = run({ ...shot, duration: 1e-6 });
    const { traces, warnings } = run({ ...shot, duration: steps * timeStep });
    return { left: peak(traces[0], {}, 0.9 * steps) / peak(traces[0], {}, 0, 0.1 * steps), warnings };
  }

  it('die away over 100,000 steps', () => {
    const { left, warnings } = decay({ ground: SAND, source, receivers: points([0.3, 0.05]) }, 100_000);
    expect(left).toBeLessThan(1e-3);
    expect(warnings.map((warning) => warning.code)).not.toContain('damped-edges');
  });

  it('fall back on a damped border, and say so, where slabs make the matched layer grow', () => {
    const voids = [
      { shape: 'circle', x: 0.4, depth: 0.2, radius: 0.08 },
      { shape: 'circle', x: 0.13, depth: 0.4, radius: 0.06 },
    ] as const;
    const ground = { ...SAND, vp: 1500, voids: [...voids] };
    const { left, warnings } = decay({ ground, source, receivers: points([0.3, 0.05]) }, 3000);
    expect(left).toBeLessThan(0.1);
    expect(warnings.map((warning) => warning.code)).toContain('damped-edges');
  });

  it('stay bounded with any materials and a void anywhere', () => {
    const between = (min: number, max: number) =>
      fc.integer({ min: 0, max: 1000 }).map((n) => min + (n * (max - min)) / 1000);
    const material = fc
      .record({ vp: between(900, 3000), ratio: between(0.1, 0.8), density: between(1000, 3000) })
      .map(({ vp, ratio, density }) => ({ vp, vs: ratio * vp, density }));
    const hole = fc.record({ x: between(0.04, 0.12), depth: between(0, 0.16), radius: between(0.005, 0.03) });
    const direction = fc.constantFrom('vertical' as const, 'transverse' as const);
    const property = fc.property(
      material,
      material,
      between(0.005, 0.15),
      hole,
      direction,
      (below, above, bottom, place, way) => {
        const layers = [{ ...above, bottom }];
        const ground = {
          ...SAND,
          ...below,
          width: 0.24,
          depth: 0.2,
          layers,
          voids: [{ shape: 'circle' as const, ...place }],
        };
        const shot = { ground, source: { ...source, x: 0.2, direction: way }, receivers: points([0.17, 0.03]) };
        expect(decay(shot, 2000).left).toBeLessThan(2);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
  });
});
