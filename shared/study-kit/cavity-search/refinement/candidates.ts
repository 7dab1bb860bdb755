import { clamp } from '../../../core/statistics.ts';
import type { Wall } from '../../../science/cavities/scattering/cavity-wall.ts';
import { CavitySimulator, wavelengthOf, type Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import type { Circle } from '../../../science/cavities/types.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { boundsOf, within, type Bounds } from './bounds.ts';
import type { Trial } from '../descent.ts';
import { Misfit } from './misfit.ts';

/**
 * The parameters are x, depth, radius and the loose rock on the wall, all in wavelengths, then the wall's loss and the
 * changes in ln Vp and ln Vs. Those left off the end are zero.
 */
export interface Candidate extends Trial {
  circle: Circle;
  wall: Wall;
  /** Simulated amplitude ratios and travel times, ray by ray. */
  ratios: Float64Array;
  times: Float64Array;
}

const WALL_AND_GROUND_RANGES = [
  [0, 0.12],
  [0, 0.5],
  [-0.5, 0.5],
  [-0.5, 0.5],
] as const;

/** Turns parameters into simulated shadows and their misfit. */
export class Candidates {
  readonly wavelength: number;
  readonly misfit: Misfit;
  count = 0;
  private readonly bounds: Bounds;
  private readonly grounds = new Map<string, { simulator: CavitySimulator; reference: Float64Array }>();

  constructor(
    private readonly acoustics: Acoustics,
    private readonly fans: readonly MeasuredFan[],
  ) {
    this.wavelength = wavelengthOf(acoustics);
    this.bounds = boundsOf(fans, this.wavelength);
    this.misfit = new Misfit(fans);
  }

  readonly simulate = (parameters: number[]): Candidate => {
    this.count++;
    const [loose = 0, loss = 0, p = 0, s = 0] = parameters.slice(3);
    const [circle, wall] = [this.circleOf(parameters), { loose: loose * this.wavelength, loss }];
    const { simulator, reference } = this.groundWith(p, s);
    const { amplitudes, times } = simulator.peaks(circle, wall);
    const ratios = amplitudes.map((amplitude, ray) => amplitude / reference[ray]);
    return { parameters, circle, wall, ratios, times, residuals: this.misfit.residuals(ratios) };
  };

  readonly confine = (parameters: number[]): number[] => {
    const { x, depth, radius } = within(this.bounds, this.circleOf(parameters));
    const rest = parameters
      .slice(3)
      .map((value, at) => clamp(value, WALL_AND_GROUND_RANGES[at][0], WALL_AND_GROUND_RANGES[at][1]));
    return [x / this.wavelength, depth / this.wavelength, radius / this.wavelength, ...rest];
  };

  private circleOf([x, depth, radius]: number[]): Circle {
    return { x: x * this.wavelength, depth: depth * this.wavelength, radius: radius * this.wavelength };
  }

  private groundWith(p: number, s: number): { simulator: CavitySimulator; reference: Float64Array } {
    let ground = this.grounds.get(`${p} ${s}`);
    if (!ground) {
      const vs = this.acoustics.vs * Math.exp(s);
      const vp = Math.max(1.2 * vs, this.acoustics.vp * Math.exp(p));
      const simulator = new CavitySimulator({ ...this.acoustics, vp, vs }, this.fans);
      ground = { simulator, reference: simulator.peaks(null).amplitudes };
      this.grounds.set(`${p} ${s}`, ground);
    }
    return ground;
  }
}
