import { extent } from '../../../core/statistics.ts';
import { hannRise } from '../../signal/filters.ts';
import { shearComesLate, SOURCE_KIND, velocityOf, type Acoustics, type Fan } from '../scattering/simulator.ts';
import { Stack, type LayeredGround } from './stack.ts';

/** The row of sources that the sum stands for is this many hole spacings apart. */
const REPEAT = 4.5;
/** Records are damped by this many nepers in the time that the main wave takes to cross, which silences that row. */
const DAMPING = 1.5;
/** The sum fades out between these distances past the slowest wave's wavenumber, in units of 2π over the spacing. */
const [FADE_FROM, FADE_TO] = [0.5, 3];

/** Whether the direct S wave is modelled. Conversions are either way. */
export function hasShear(acoustics: Omit<Acoustics, 'pulse'>): boolean {
  return acoustics.direction !== 'explosive' && !shearComesLate(acoustics);
}

/**
 * The 2-D elastic field of a survey in level layers, as a sum of plane waves at a complex frequency (the discrete
 * wavenumber method). It holds head waves, guided waves and the focusing that rays miss.
 */
export class LayeredSimulator {
  /** The responses are those of records multiplied by exp(−alpha·t). */
  readonly alpha: number;
  private readonly receiverDepths: number[];
  private readonly rays: { source: number; receiver: number; offset: number }[];
  private readonly spacing: number;
  /** exp(ik·offset) + exp(−ik·offset) for each wavenumber and ray, or their difference where the field is odd in k. */
  private readonly phases: Float64Array[] = [];

  constructor(
    private readonly acoustics: Omit<Acoustics, 'pulse'>,
    private readonly fans: readonly Fan[],
  ) {
    this.receiverDepths = [...new Set(fans.flatMap(({ receivers }) => receivers.map(({ depth }) => depth)))];
    this.rays = fans.flatMap((fan, source) =>
      fan.receivers.map(({ x, depth }) => ({
        source,
        receiver: this.receiverDepths.indexOf(depth),
        offset: x - fan.source.x,
      })),
    );
    this.spacing = extent(this.rays.map(({ offset }) => offset))[1];
    this.alpha = (DAMPING * velocityOf(acoustics)) / this.spacing;
  }

  /**
   * For each frequency, each ray's response, real then imaginary, with time factor exp(−iωt). A factor that depends
   * only on the shot and the frequency is left out, as the source's own spectrum is unknown anyway.
   */
  responses(ground: LayeredGround, frequencies: readonly number[]): Float64Array[] {
    const { direction, sensor } = this.acoustics;
    const sourceDepths = this.fans.map(({ source }) => source.depth);
    const stack = new Stack(ground, { source: SOURCE_KIND[direction], sensor }, sourceDepths, this.receiverDepths);
    const slowest = Math.min(...ground.vs) * (hasShear(this.acoustics) ? 1 : ground.vpOverVs);
    return frequencies.map((frequency) => {
      const field = new Float64Array(2 * this.rays.length);
      const complex = { omega: 2 * Math.PI * frequency, alpha: this.alpha };
      const last = (frequency * this.spacing) / slowest + FADE_TO;
      for (let n = 0; n < last * REPEAT; n++) {
        const k = (2 * Math.PI * n) / (REPEAT * this.spacing);
        const weight = (n === 0 ? 0.5 : 1) * hannRise((last - n / REPEAT) / (FADE_TO - FADE_FROM));
        const phases = (this.phases[n] ??= this.phasesAt(k));
        stack.solve(complex, k);
        for (let ray = 0; ray < phases.length; ray++)
          stack.add(this.rays[ray].source, this.rays[ray].receiver, weight * phases[ray], field, 2 * ray);
      }
      return field;
    });
  }

  private phasesAt(k: number): Float64Array {
    const { direction, sensor } = this.acoustics;
    const isOdd = (direction === 'horizontal') !== (sensor === 'inline');
    return Float64Array.from(this.rays, ({ offset }) => (isOdd ? Math.sin(k * offset) : Math.cos(k * offset)));
  }
}
