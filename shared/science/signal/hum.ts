import { Cholesky } from '../../core/cholesky.ts';
import { quantiles } from '../../core/statistics.ts';
import { dot } from './correlation.ts';
import { movingAverage } from './filters.ts';

const HARMONICS = [1, 2, 3, 5];
/** The fit is made on means over blocks this long, in seconds, which keep the fifth harmonic. */
const BLOCK = 6e-4;
/** Hum is taken to be there when removing it leaves less than this share of the quiet stretches' energy. */
const WORTHWHILE = 0.7;

/**
 * Removes mains hum by subtracting the sinusoids that fit the quiet stretches of a trace. Unlike a notch filter,
 * this neither rings nor takes anything from an arrival at the same frequency, and it shifts no phase.
 */
export class HumFilter {
  private readonly waves: Float64Array[];
  private readonly basis: Float64Array[];
  private readonly block: number;
  private readonly halfCycle: number;

  constructor(
    readonly frequency: number,
    sampleInterval: number,
    count: number,
  ) {
    const steps = HARMONICS.map((n) => 2 * Math.PI * n * frequency * sampleInterval).filter((step) => step < 2.5);
    this.waves = steps.flatMap((step) =>
      [Math.cos, Math.sin].map((wave) => new Float64Array(count).map((_, i) => wave(step * i))),
    );
    this.block = Math.max(1, Math.floor((BLOCK * Math.min(1, 60 / frequency)) / sampleInterval));
    this.halfCycle = 0.5 / (frequency * sampleInterval * this.block);
    this.basis = this.waves.map((wave) => this.levelled(wave));
  }

  /** The share of the quiet stretches' energy that is left without the hum. */
  leftOver(samples: Float64Array): number {
    return this.fit(samples).leftOver;
  }

  /** Works in place, and leaves alone a trace that it would not make quieter. */
  remove(samples: Float64Array): void {
    const { amplitudes, leftOver } = this.fit(samples);
    if (leftOver > 0.95) return;
    this.waves.forEach((wave, k) => {
      for (let i = 0; i < samples.length; i++) samples[i] -= amplitudes[k] * wave[i];
    });
  }

  private fit(samples: Float64Array): { amplitudes: Float64Array; leftOver: number } {
    const data = this.levelled(samples);
    let energy = this.localEnergy(data);
    const before = levelOf(energy, 0.5);
    let amplitudes: Float64Array = new Float64Array(this.basis.length);
    if (before === 0 || data.length < 4 * this.halfCycle) return { amplitudes, leftOver: 1 };
    for (let pass = 0; pass < 3; pass++) {
      const quiet = Math.max(levelOf(energy, 0.3), 1e-12 * before);
      amplitudes = this.solve(
        data,
        energy.map((value) => 1 / (1 + (value / (2 * quiet)) ** 2)),
      );
      const residual = data.slice();
      this.basis.forEach((wave, k) => {
        for (let i = 0; i < data.length; i++) residual[i] -= amplitudes[k] * wave[i];
      });
      energy = this.localEnergy(residual);
    }
    return { amplitudes, leftOver: levelOf(energy, 0.5) / before };
  }

  /** Block means less their mean over a cycle, so that offset and swell do not hide the hum. */
  private levelled(samples: Float64Array): Float64Array {
    const means = blockMeans(samples, this.block);
    const slow = movingAverage(means, this.halfCycle);
    return means.map((value, i) => value - slow[i]);
  }

  private localEnergy(values: Float64Array): Float64Array {
    return movingAverage(
      values.map((value) => value * value),
      this.halfCycle / 2,
    );
  }

  private solve(data: Float64Array, weights: Float64Array): Float64Array {
    const size = this.basis.length;
    const normal = new Cholesky(size);
    const amplitudes = new Float64Array(size);
    const weighted = new Float64Array(data.length);
    this.basis.forEach((wave, row) => {
      for (let i = 0; i < data.length; i++) weighted[i] = wave[i] * weights[i];
      amplitudes[row] = dot(weighted, data);
      // The slight excess on the diagonal keeps the system solvable when the quiet stretches are short.
      for (let column = 0; column <= row; column++) {
        normal.lower[row * size + column] = dot(weighted, this.basis[column]) * (column === row ? 1 + 1e-4 : 1);
      }
    });
    if (!normal.factor(size)) return amplitudes.fill(0);
    normal.solve(amplitudes);
    return amplitudes;
  }
}

/** A quantile of smooth values, from 64 of them. */
function levelOf(values: Float64Array, fraction: number): number {
  const spread = new Float64Array(64).map((_, i) => values[Math.floor(((i + 0.5) * values.length) / 64)]);
  return quantiles(spread, [fraction])[0];
}

function blockMeans(samples: Float64Array, block: number): Float64Array {
  const means = new Float64Array(Math.floor(samples.length / block));
  for (let i = 0; i < means.length; i++) {
    for (let k = 0; k < block; k++) means[i] += samples[i * block + k] / block;
  }
  return means;
}

/** The filter for 50 or 60 Hz, or a little off either, that quietens these traces. They are of one length. */
export function findHum(traces: readonly Float64Array[], sampleInterval: number): HumFilter | undefined {
  if (traces.length === 0) return undefined;
  const trial = (frequency: number): { filter: HumFilter; leftOver: number } => {
    const filter = new HumFilter(frequency, sampleInterval, traces[0].length);
    return {
      filter,
      leftOver: quantiles(
        traces.map((samples) => filter.leftOver(samples)),
        [0.25],
      )[0],
    };
  };
  let best = [trial(50), trial(60)].reduce((a, b) => (b.leftOver < a.leftOver ? b : a));
  if (best.leftOver > WORTHWHILE) return undefined;
  for (const step of [0.2, 0.1, 0.05]) {
    const { frequency } = best.filter;
    for (const other of [trial(frequency - step), trial(frequency + step)]) {
      if (other.leftOver < 0.9 * best.leftOver) best = other;
    }
  }
  return best.filter;
}
