import { Random } from '../../../core/random.ts';
import type { Wave } from '../../../science/picking/types.ts';
import type { RealizedGround } from '../../../study-kit/profile/types.ts';
import { realizeGround, type Series } from './realize.ts';

export interface DownholePlan {
  seed: number;
  /** In the order of the result's holes, S before P. */
  series: (Series & { hole: string; wave: Wave })[];
}

/** One realization of every series in turn: its number of layers, a normal deviate, its boundaries and its slownesses. */
export type DownholeSample = Float64Array;

/** A hole's random numbers depend on its name, so it gets the same intervals alone as in any table. */
export function realizeAll({ seed, series }: DownholePlan, index: number): DownholeSample {
  const numbers: number[] = [];
  for (const each of series) {
    const random = new Random(seed, each.hole, each.wave, index);
    const { boundaries, slowness } = realizeGround(each, random);
    numbers.push(slowness.length, random.normal(), ...boundaries, ...slowness);
  }
  return Float64Array.from(numbers);
}

/** Unpacks one series at a time, so that a table of many holes is never unpacked whole. */
export class SampleReader {
  private readonly places: Int32Array;

  constructor(private readonly samples: readonly DownholeSample[]) {
    this.places = new Int32Array(samples.length);
  }

  nextSeries(): RealizedGround[] {
    return this.samples.map((sample, i) => {
      const start = this.places[i] + 2;
      const layers = sample[start - 2];
      this.places[i] = start + 2 * layers - 1;
      const numbers = Array.from(sample.subarray(start, this.places[i]));
      return {
        deviate: sample[start - 1],
        boundaries: numbers.slice(0, layers - 1),
        slowness: numbers.slice(layers - 1),
      };
    });
  }
}
