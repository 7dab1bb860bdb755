import { clamp, sum } from '../../../core/statistics.ts';
import { distance } from '../../../science/cavities/section.ts';
import { dot } from '../../../science/signal/correlation.ts';
import type { MeasuredFan } from '../records/measure.ts';

/** Spatial variability also shifts a shadow whole, which a fit absorbs and so hides from its residuals. */
const HIDDEN_ERROR = 1.5;

/**
 * Compares shadow curves with the measured ones, in the logarithm. Each shot's strength and one decay with distance are
 * fitted afresh for every candidate, so that a reference spoilt by the shadow itself cannot bias the answer.
 */
export class Misfit {
  /** Where each fan starts in the list of all rays, and where the last ends. */
  readonly starts: number[] = [0];
  /** The misfit of cavity-free ground. */
  readonly intact: Float64Array;
  private readonly depths: number[];
  private readonly weights: Float64Array;
  private readonly noise: Float64Array;
  private readonly logRatios: Float64Array;
  /** The weighted distance term, with the shot strengths taken out and of unit length. */
  private readonly decay: Float64Array;

  constructor(fans: readonly MeasuredFan[]) {
    for (const { ratios } of fans) this.starts.push(this.starts[this.starts.length - 1] + ratios.length);
    const ratios = Float64Array.from(fans.flatMap((fan) => fan.ratios));
    this.depths = fans.flatMap(({ receivers }) => receivers.map(({ depth }) => depth));
    this.logRatios = ratios.map(Math.log);
    this.noise = Float64Array.from(fans.flatMap((fan) => fan.noise));
    // Halfway between errors that add, as noise does, and errors that multiply, as spatial variability does.
    this.weights = ratios.map((ratio) => Math.sqrt(clamp(ratio, 0.1, 1)));
    const distances = fans.flatMap(({ source, receivers }) => receivers.map((at) => Math.log(distance(source, at))));
    const decay = this.withoutGains(this.weights.map((weight, ray) => weight * distances[ray]));
    const length = Math.sqrt(dot(decay, decay)) || 1;
    this.decay = decay.map((value) => value / length);
    this.intact = this.residuals(new Float64Array(ratios.length).fill(1));
  }

  residuals(simulated: Float64Array): Float64Array {
    return this.projected(simulated.map((ratio, ray) => this.logRatios[ray] - Math.log(this.withNoise(ratio, ray))));
  }

  /** The weighted part of a logarithmic curve that shot strengths and decay cannot account for. */
  projected(logarithms: Float64Array): Float64Array {
    const rest = this.withoutGains(logarithms.map((value, ray) => value * this.weights[ray]));
    const along = dot(rest, this.decay);
    return rest.map((value, ray) => value - along * this.decay[ray]);
  }

  /** The simulated curve on the scale of the measured one. */
  fitted(residuals: Float64Array): Float64Array {
    return residuals.map((residual, ray) => Math.exp(this.logRatios[ray] - residual / this.weights[ray]));
  }

  /** Σ e(i)·e(i + 1) down each string: the misfit that is smooth, and so due to the ground and not to noise or coupling. */
  smoothPart(residuals: Float64Array): number {
    let total = 0;
    for (let fan = 1; fan < this.starts.length; fan++) {
      for (let ray = this.starts[fan - 1] + 1; ray < this.starts[fan]; ray++)
        total += residuals[ray - 1] * residuals[ray];
    }
    return total;
  }

  /**
   * The variance to give each ray as if all were independent. Residuals that run together down the string, or repeat
   * from shot to shot at one receiver, are fewer than they seem.
   */
  effectiveVariance(residuals: Float64Array): number {
    const total = dot(residuals, residuals);
    const along = clamp(this.smoothPart(residuals) / total, 0, 0.95);
    const byReceiver = new Map<number, number>();
    this.depths.forEach((depth, ray) => byReceiver.set(depth, (byReceiver.get(depth) ?? 0) + residuals[ray]));
    const acrossShots = Math.max(total, sum([...byReceiver.values()].map((value) => value ** 2)));
    const freedom = Math.max(1, residuals.length - this.starts.length - 3);
    return (acrossShots / freedom) * ((1 + along) / (1 - along)) * HIDDEN_ERROR ** (2 * along);
  }

  /** The highest of many noisy samples stands above the signal, most of all in a deep shadow. */
  withNoise(ratio: number, ray: number): number {
    const noise = this.noise[ray];
    return Math.sqrt(ratio ** 2 + noise ** 2 * (1 + 6 / (1 + (ratio / (3 * noise || 1)) ** 2)));
  }

  private withoutGains(weighted: Float64Array): Float64Array {
    for (let fan = 1; fan < this.starts.length; fan++) {
      const [values, weights] = [weighted, this.weights].map((all) =>
        all.subarray(this.starts[fan - 1], this.starts[fan]),
      );
      const gain = dot(values, weights) / dot(weights, weights);
      for (let i = 0; i < values.length; i++) values[i] -= gain * weights[i];
    }
    return weighted;
  }
}
