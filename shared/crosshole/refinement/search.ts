import { clamp } from '../../numerics/statistics.ts';
import { indexOfMaximum } from '../../signal/correlation.ts';
import type { MeasuredFan } from '../records/measure.ts';
import type { Circle } from '../result.ts';
import type { Wall } from '../scattering/cavity-wall.ts';
import { CavitySimulator, wavelengthOf, type Acoustics } from '../scattering/simulator.ts';
import { boundsOf, within } from './bounds.ts';
import { costOf, descend, type Trial } from './descent.ts';
import { Misfit } from './misfit.ts';

/** Where one search ended. */
export interface Fit {
  circle: Circle;
  wall: Wall;
  residuals: Float64Array;
  /** Simulated amplitude ratios and travel times, ray by ray. */
  ratios: Float64Array;
  times: Float64Array;
  simulations: number;
}

export interface Polished extends Fit {
  /** How the residuals change with each parameter. */
  slopes: Float64Array[];
}

/**
 * The parameters are x, depth, radius and the loose rock on the wall, all in wavelengths; and in the polish, the wall's
 * loss and the changes in ln Vp and ln Vs.
 */
type Candidate = Omit<Fit, 'simulations'> & Trial;

/** The cost of one search on one core. */
export const SECONDS_PER_RAY = 0.002;

const WALL_AND_GROUND_RANGES = [
  [0, 0.12],
  [0, 0.5],
  [-0.5, 0.5],
  [-0.5, 0.5],
] as const;
/** The usual size of the loose rock and of the loss, as standard deviations about a smooth wall. */
const WALL_DOUBT = [0.05, 0.1];

/** Simulates candidates from `start` downhill to the nearest best fit. */
export function search(acoustics: Acoustics, fans: readonly MeasuredFan[], start: Circle): Fit {
  const candidates = new Candidates(acoustics, fans);
  // A geometric shadow overstates a small cavity, and the waves that creep round it depend on its wall.
  const openers = [1, 0.75, 0.5].flatMap((share) =>
    [0, 0.05].map((loose) => {
      const lengths = [start.x, start.depth, share * start.radius].map((length) => length / candidates.wavelength);
      return candidates.simulate(candidates.confine([...lengths, loose]));
    }),
  );
  const opener = openers[indexOfMaximum(openers.map((candidate) => -costOf(candidate)))];
  const { best } = descend(candidates.simulate, candidates.confine, opener);
  const { circle, wall, residuals, ratios, times } = best;
  return { circle, wall, residuals, ratios, times, simulations: candidates.count };
}

/**
 * Goes on from a fit with Vp and Vs set free, each held to its own value by its `doubt`, the standard deviation of
 * its logarithm. Waves that circle the cavity travel at nearly Vs, so a wrong velocity trades against the radius.
 */
export function polish(
  acoustics: Acoustics,
  fans: readonly MeasuredFan[],
  fit: Fit,
  doubt: Record<'vp' | 'vs', number>,
): Polished {
  const candidates = new Candidates(acoustics, fans);
  const deviation = Math.sqrt(candidates.misfit.effectiveVariance(fit.residuals));
  const doubts = [...WALL_DOUBT, doubt.vp, doubt.vs];
  const evaluate = (parameters: number[]): Candidate => {
    const candidate = candidates.simulate(parameters);
    const pulls = parameters.slice(3).map((value, at) => (deviation * value) / doubts[at]);
    return { ...candidate, residuals: Float64Array.of(...candidate.residuals, ...pulls) };
  };
  const lengths = [fit.circle.x, fit.circle.depth, fit.circle.radius, fit.wall.loose];
  const start = evaluate([...lengths.map((length) => length / candidates.wavelength), 0, 0, 0]);
  const { best, slopes } = descend(evaluate, candidates.confine, start);
  const { circle, wall, ratios } = best;
  const residuals = best.residuals.slice(0, -doubts.length);
  // The times stay those of the measured velocities.
  return { circle, wall, ratios, residuals, times: fit.times, slopes, simulations: candidates.count };
}

/** Turns parameters into simulated shadows and their misfit. */
class Candidates {
  readonly wavelength: number;
  readonly misfit: Misfit;
  count = 0;
  private readonly grounds = new Map<string, { simulator: CavitySimulator; reference: Float64Array }>();

  constructor(
    private readonly acoustics: Acoustics,
    private readonly fans: readonly MeasuredFan[],
  ) {
    this.wavelength = wavelengthOf(acoustics);
    this.misfit = new Misfit(fans);
  }

  readonly simulate = (parameters: number[]): Candidate => {
    this.count++;
    const [loose, loss = 0, p = 0, s = 0] = parameters.slice(3);
    const [circle, wall] = [this.circleOf(parameters), { loose: loose * this.wavelength, loss }];
    const { simulator, reference } = this.groundWith(p, s);
    const { amplitudes, times } = simulator.peaks(circle, wall);
    const ratios = amplitudes.map((amplitude, ray) => amplitude / reference[ray]);
    return { parameters, circle, wall, ratios, times, residuals: this.misfit.residuals(ratios) };
  };

  readonly confine = (parameters: number[]): number[] => {
    const { x, depth, radius } = within(boundsOf(this.fans, this.wavelength), this.circleOf(parameters));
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
