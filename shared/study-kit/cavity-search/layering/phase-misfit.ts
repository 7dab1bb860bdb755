import { rms } from '../../../core/statistics.ts';
import { LayeredSimulator } from '../../../science/cavities/layers/simulator.ts';
import { dampedSpectra, sourceFactor, spansOf, type RecordedFan } from '../../../science/cavities/layers/spectra.ts';
import type { LayeredGround } from '../../../science/cavities/layers/stack.ts';
import type { Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { costOf } from '../descent.ts';

/** A modelled wave under this share of its fan's has no phase to speak of. */
const FAINT = 0.15;
/** In radians. Errors beyond this count for less, as those of rays round a cavity should. */
const OUTLYING = 0.5;

/**
 * Compares the phases of the records, which are their travel times at each frequency, with those in layered ground.
 * Amplitudes only weight the rays, so layers cannot be made up to fit a shadow. Each shot has its own phase at each
 * frequency, so neither the wavelet nor the trigger has to be known.
 */
export class PhaseMisfit {
  private readonly simulator: LayeredSimulator;
  private readonly spans: [number, number][];
  /** The recorded phases, with their weights as lengths. The squares of the weights sum to 1. */
  private readonly recorded: Float64Array[];

  constructor(
    acoustics: Acoustics,
    fans: readonly RecordedFan[],
    private readonly frequencies: readonly number[],
  ) {
    this.simulator = new LayeredSimulator(acoustics, fans);
    this.spans = spansOf(fans);
    this.recorded = dampedSpectra(fans, frequencies, this.simulator.alpha);
    for (const [from, to] of this.spans) {
      const shot = this.recorded.map((spectrum) => spectrum.subarray(from, to));
      for (const values of shot) {
        for (let at = 0; at < values.length; at += 2) {
          const root = Math.sqrt(Math.hypot(values[at], values[at + 1])) || 1;
          values[at] /= root;
          values[at + 1] /= root;
        }
      }
      const length = rms(shot.map(rms)) * Math.sqrt((to - from) * shot.length * fans.length) || 1;
      for (const values of shot) values.forEach((value, at) => (values[at] = value / length));
    }
  }

  /** About the mean square error of phase, in radians. */
  readonly cost = (ground: LayeredGround): number => costOf({ residuals: this.residuals(ground) });

  residuals(ground: LayeredGround): Float64Array {
    const size = this.recorded[0].length;
    const residuals = new Float64Array(size * this.frequencies.length);
    this.simulator.responses(ground, this.frequencies).forEach((modelled, bin) => {
      for (const span of this.spans) compare(this.recorded[bin], modelled, span, residuals.subarray(bin * size));
    });
    return residuals;
  }
}

function compare(recorded: Float64Array, modelled: Float64Array, span: [number, number], out: Float64Array): void {
  const [from, to] = span;
  const floor = 2 * (FAINT * rms(modelled.subarray(from, to))) ** 2;
  for (let at = from; at < to; at += 2) {
    const weight = recorded[at] ** 2 + recorded[at + 1] ** 2;
    const factor = Math.sqrt(weight / (modelled[at] ** 2 + modelled[at + 1] ** 2 + floor || 1));
    modelled[at] *= factor;
    modelled[at + 1] *= factor;
  }
  const source = sourceFactor(recorded, modelled, span);
  const [cos, sin] = source.map((part) => part / (Math.hypot(...source) || 1));
  for (let at = from; at < to; at += 2) {
    const re = recorded[at] - cos * modelled[at] + sin * modelled[at + 1];
    const im = recorded[at + 1] - cos * modelled[at + 1] - sin * modelled[at];
    const squared = (re * re + im * im) / (recorded[at] ** 2 + recorded[at + 1] ** 2 || 1);
    const kept = 1 / Math.sqrt(Math.sqrt(1 + squared / OUTLYING ** 2));
    out[at] = kept * re;
    out[at + 1] = kept * im;
  }
}
