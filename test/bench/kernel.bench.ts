// The finite-difference kernel against the C yardstick, in million cell updates a CPU second, and the solver's memory.
// The two alternate and each keeps its best round. Both grids include their absorbing frames, and no cell is skipped.
// Usage: tsx test/bench/kernel.bench.ts [ROUNDS]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '../../shared/core/random.ts';
import type { Engine } from '../../shared/science/waves/engine.ts';
import { absorbersFor } from '../../shared/science/waves/fd/absorber.ts';
import { Domain } from '../../shared/science/waves/fd/domain.ts';
import { StaggeredGrid } from '../../shared/science/waves/fd/staggered-grid.ts';
import { Mesh } from '../../shared/science/waves/fem/mesh.ts';
import { finiteElements } from '../../shared/science/waves/fem/method.ts';
import { speedRange, uniformGround } from '../../shared/science/waves/ground.ts';
import type { WaveModel } from '../../shared/science/waves/model.ts';
import { simulate } from '../../shared/science/waves/simulate.ts';
import { peakBytes } from './peak-memory.ts';

const TARGETS = { 100: 0.85, 300: 1.35, 1000: 1.4 };
const TIME_STEP = 2e-6;
const UPDATES_A_ROUND = 3e7;

/** The yardstick's ground: one density, and Young's modulus within 10% of 1.17 GPa from cell to cell. */
function modelOf(columns: number, rows: number, wavelet: 'ricker' | 'half-sine'): WaveModel {
  const ground = uniformGround({ columns, rows, cell: 0.01, left: 0, top: 0 }, { vp: 935, vs: 500, density: 1800 });
  const random = new Random(1);
  for (let cell = 0; cell < columns * rows; cell++) {
    const factor = random.uniform(0.9, 1.1);
    ground.pModulus[cell] *= factor;
    ground.shearModulus[cell] *= factor;
  }
  const source = { x: columns / 200, depth: rows / 200, direction: 'vertical', wavelet, frequency: 5000 } as const;
  return { ground, source, receivers: [{ x: 0.1, depth: 0.1 }], duration: 1, timeStep: TIME_STEP };
}

/** The engine that `simulate` would start, on a ground that with its frame is `size` cells a side. */
function engineOf(size: number, wavelet: 'ricker' | 'half-sine') {
  const probe = modelOf(8, 8, wavelet);
  const frame = absorbersFor(probe, speedRange(probe.ground), TIME_STEP)[0].cells;
  const model = modelOf(size - 2 * frame, size - frame, wavelet);
  const speeds = speedRange(model.ground);
  const [absorber] = absorbersFor(model, speeds, TIME_STEP);
  const domain = new Domain(model, absorber.cells, speeds, TIME_STEP);
  if (domain.rows !== size || domain.columns !== size) throw new Error('The grids differ in size');
  return Object.assign(new StaggeredGrid(domain, absorber), { skipsUnreached: false });
}

function rateOf(engine: Engine, cells: number, steps: number) {
  engine.advance(engine.stride);
  const start = process.cpuUsage();
  for (let step = 0; step < steps; step += engine.stride) engine.advance(engine.stride);
  const { user, system } = process.cpuUsage(start);
  return (cells * steps) / (user + system);
}

function race(size: number, target: number, rounds: number, folder: string) {
  const program = join(folder, `stencil-${size}`);
  const source = fileURLToPath(new URL('stencil.c', import.meta.url));
  execFileSync(process.env.CC ?? 'gcc', [
    '-O3',
    '-march=native',
    '-ffast-math',
    `-DN=${size}`,
    source,
    '-o',
    program,
    '-lm',
  ]);
  const steps = 16 * Math.ceil(UPDATES_A_ROUND / size ** 2 / 16);
  const best = { yardstick: 0, ricker: 0, 'half-sine': 0 };
  for (let round = 0; round < rounds; round++) {
    best.yardstick = Math.max(best.yardstick, parseFloat(execFileSync(program, [`${steps}`], { encoding: 'utf8' })));
    for (const wavelet of ['ricker', 'half-sine'] as const) {
      best[wavelet] = Math.max(best[wavelet], rateOf(engineOf(size, wavelet), size ** 2, steps));
    }
  }
  const show = (rate: number) => `${rate.toFixed(0)}, ratio ${(rate / best.yardstick).toFixed(2)}`;
  console.log(
    `${size}²: yardstick ${best.yardstick}; kernel ${show(best.ricker)} with a Ricker source's 8-cell frame, ` +
      `${show(best['half-sine'])} with a half-sine's 12-cell frame (target ${target})`,
  );
}

function elementRate() {
  const model = modelOf(200, 200, 'ricker');
  const speeds = speedRange(model.ground);
  const { x, z } = new Mesh(model, speeds);
  const [engine] = finiteElements.engines(model, speeds, TIME_STEP);
  return Math.max(...[0, 1, 2].map(() => rateOf(engine, x.nodes.length * z.nodes.length, 200)));
}

if (process.argv[2] === 'memory') {
  simulate({ ...modelOf(1000, 1000, 'half-sine'), duration: 200 * TIME_STEP });
  console.log(`A 1000² run: ${Math.round(peakBytes() / 1e6)} MB for the process (target under 200)`);
} else {
  console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
  const folder = mkdtempSync(join(tmpdir(), 'borewave-bench-'));
  try {
    for (const [size, target] of Object.entries(TARGETS))
      race(Number(size), target, Number(process.argv[2] ?? 12), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
  // Loaded late, since the assembler's memory would count against the solver's.
  console.log((await import('./addition-ceiling.ts')).additionCeiling());
  console.log(`Finite elements, 200²: ${elementRate().toFixed(0)} million node updates a second`);
  execFileSync(process.execPath, [...process.execArgv, process.argv[1], 'memory'], { stdio: 'inherit' });
}
