import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runStudy } from '../../shared/app/run.ts';
import type { SimulationResult } from '../../shared/studies/simulation/result.ts';
import { exactFor, misfit, peak, points, ricker, run, type Shot } from '../shared/science/waves/support.ts';
import { referencePath } from '../support/paths.ts';

const json = (...names: string[]) => JSON.parse(readFileSync(referencePath('cases', ...names), 'utf8'));
const SURVEY = json('simulation-halfspace', 'survey.json');
const TRUTH = json('simulation-halfspace.truth.json');
const percent = (shares: number[]) => shares.map((share) => (100 * share).toFixed(2)).join(' ');

/** Runs a survey as a user would, and reads its traces at the truth's times by straight lines. */
async function misfitsOf(survey: object, truth: { vz: ArrayLike<number> }[], interval: number) {
  const { result } = await runStudy<SimulationResult>({ ...survey, kind: 'simulation', snapshots: { count: 0 } }, []);
  const resampled = (samples: number[] = []) =>
    Array.from(truth[0].vz, (_, i) => {
      const position = (i * interval) / result.sampleInterval;
      const [before = 0, after = before] = samples.slice(Math.floor(position), Math.floor(position) + 2);
      return before + (position % 1) * (after - before);
    });
  return result.traces.map(({ vx, vz, vy }, i) =>
    misfit({ vx: resampled(vx), vz: resampled(vz), vy: resampled(vy) }, truth[i]),
  );
}

describe('simulation-halfspace', () => {
  async function atCells(solver: string, stepping?: string, cells = [0.01, 0.005, 0.0025]) {
    const rows = [];
    for (const cell of cells) {
      const survey = { ...SURVEY, solver, stepping, ground: { ...SURVEY.ground, cell } };
      rows.push(await misfitsOf(survey, TRUTH.traces, TRUTH.sampleInterval));
      console.log(`${solver} ${stepping ?? ''} ${cell} m: ${percent(rows.at(-1)!)} %`);
    }
    return rows;
  }

  it.for([
    ['fd', 0.03],
    ['fem', 0.1],
  ] as const)('%s is within its limit and improves as the cell shrinks', async ([solver, limit]) => {
    const [coarse, stated, fine] = await atCells(solver);
    stated.forEach((error, receiver) => {
      expect(error).toBeLessThan(limit);
      expect(error).toBeLessThan(coarse[receiver]);
      expect(fine[receiver]).toBeLessThan(error);
    });
  });

  it('Runge–Kutta stepping is within 10%', async () => {
    expect(Math.max(...(await atCells('fem', 'runge-kutta', [0.005]))[0])).toBeLessThan(0.1);
  });

  it('confirms the exact solution that the other tests use', () => {
    const exact = exactFor({ ...SURVEY, timeStep: TRUTH.sampleInterval });
    exact.forEach((trace, index) => expect(misfit(trace, TRUTH.traces[index])).toBeLessThan(1e-3));
  });
});

describe('other grounds against their exact answers', () => {
  const sand = (vp: number, damping?: number) => ({
    width: 1,
    depth: 0.6,
    cell: 0.005,
    vp,
    vs: 500,
    density: 1800,
    damping,
  });
  const small = {
    receivers: points([0.9, 0], [0.803, 0.0012], [0.9, 0.05], [0.61, 0.333], [1, 0.6]),
    duration: 0.0028,
  };
  const soil = { bottom: 6, vp: 1500, vs: 150, density: 1800 };

  it.for<[string, Shot]>([
    ['Poisson’s ratio 0', { ...small, ground: sand(710), source: ricker(0.3, 0, 3000) }],
    ['Poisson’s ratio 0.49', { ...small, ground: sand(3570), source: ricker(0.3012, 0, 3000) }],
    ['a horizontal surface force', { ...small, ground: sand(935), source: ricker(0.3, 0, 3000, 'horizontal') }],
    ['a buried force', { ...small, ground: sand(1000), source: ricker(0.3012, 0.1531, 3000, 'horizontal') }],
    ['SH', { ...small, ground: sand(1000), source: ricker(0.3012, 0, 3000, 'transverse') }],
    ['3% damping', { ...small, ground: sand(1000, 0.03), source: ricker(0.3012, 0, 3000) }],
    [
      'saturated soil on rock',
      {
        ground: { width: 30, depth: 14, cell: 0.2, vp: 2500, vs: 1300, density: 2400, layers: [soil] },
        source: ricker(10, 0, 25),
        receivers: points([20, 0], [15.03, 3.04], [25, 6], [18, 12], [30, 0]),
        duration: 0.4,
      },
    ],
  ])('%s is within 3%%', async ([name, shot]) => {
    const interval = shot.duration / 250;
    const misfits = await misfitsOf(shot, exactFor({ ...shot, timeStep: interval }), interval);
    console.log(`${name}: ${percent(misfits)} %`);
    expect(Math.max(...misfits)).toBeLessThan(0.03);
  });
});

describe('100,000 steps', () => {
  const sand = { width: 0.4, depth: 0.4, cell: 0.01, vp: 935, vs: 500, density: 1800 };
  const source = { ...ricker(0.17, 0.02, 3000, 'inclined'), angle: 30, wavelet: 'half-sine' } as const;
  const slab = { shape: 'rectangle', x: 0.2, depth: 0.203, width: 1, height: 0.08 } as const;

  it.for<[string, Partial<Shot>]>([
    ['Vp/Vs of 10', { ground: { ...sand, vp: 5000 } }],
    [
      'saturated soil on rock',
      { ground: { ...sand, vp: 7000, vs: 4000, layers: [{ ...sand, vp: 5000, bottom: 0.2 }] } },
    ],
    ['a mild layer', { ground: { ...sand, vp: 1700, vs: 950, layers: [{ ...sand, bottom: 0.2 }] } }],
    ['a void through both sides', { ground: { ...sand, voids: [slab] } }],
    [
      'finite elements',
      { solver: 'fem', ground: { ...sand, voids: [{ shape: 'circle', x: 0.2, depth: 0.2, radius: 0.053 }] } },
    ],
  ])('stay stable with %s', ([name, changes]) => {
    const shot = { ground: sand, source, receivers: points([0.3, 0.05]), duration: 1e-6, ...changes };
    const { traces, warnings } = run({ ...shot, duration: 1e5 * run(shot).timeStep });
    const left = peak(traces[0], {}, 9e4) / peak(traces[0], {}, 0, 1e4);
    console.log(
      `${name}: ${left.toExponential(1)} of the peak is left`,
      warnings.map(({ code }) => code),
    );
    expect(left).toBeLessThan(0.03);
  });
});

describe('a tunnel between holes 25 m apart', () => {
  it('casts the same W in both solvers, within 10% at every receiver', () => {
    const rock = { width: 25, depth: 16, cell: 0.1, vp: 4000, vs: 2300, density: 2600 };
    const receivers = Array.from({ length: 9 }, (_, depth) => ({ x: 24, depth }));
    const shot = { source: ricker(1, 8, 700), receivers, duration: 0.0155, top: 'absorbing' } as const;
    const [differences, elements] = (['fd', 'fem'] as const).map((solver) => {
      const [intact, shadowed] = [[], [{ shape: 'circle', x: 12.5, depth: 8, radius: 2.5 } as const]].map((voids) =>
        run({ ...shot, solver, ground: { ...rock, voids } }).traces.map(({ vz }) => peak({ vz })),
      );
      return shadowed.map((amplitude, index) => amplitude / intact[index]);
    });
    const gaps = differences.map((ratio, index) => Math.abs(elements[index] / ratio - 1));
    console.log(`Tunnel: ${percent(differences)} %; the solvers differ by ${percent(gaps)} %`);
    // The receivers cover the upper half of a symmetrical shadow.
    for (const half of [differences, elements])
      expect(Math.min(...half)).toBeLessThan(0.5 * Math.min(half[0], half[8]));
    expect(Math.max(...gaps)).toBeLessThan(0.1);
  });
});
