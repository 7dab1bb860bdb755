import { mean, median } from '../../../core/statistics.ts';
import type { Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { movingAverage } from '../../../science/signal/filters.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { Candidates, type Candidate } from './candidates.ts';
import { costOf, descend, type Trial } from '../descent.ts';
import type { Start } from './starts.ts';

/** Where one search ended. */
export interface Fit extends Candidate {
  simulations: number;
}

export interface Polished extends Fit {
  /** How the residuals change with each parameter. */
  slopes: Float64Array[];
}

/** The cost of one search on one core. */
export const SECONDS_PER_RAY = 0.005;
/** A wall this lossy carries no creeping waves. */
const DEAD_WALL = 0.5;
/** In wavelengths: the hollow round the right radius is about twice this wide. */
const RUNG = 0.15;
const MOST_RUNGS = 24;
/** The share of the cavity-free misfit that a good fit leaves. */
const GOOD_FIT = 0.03;
/** The usual size of the loose rock and of the loss, as standard deviations about a smooth wall. */
const WALL_UNCERTAINTY = [0.05, 0.1];

/**
 * Waves that creep round the cavity put fine fringes in its shadow, and so many false hollows in the misfit. A search
 * therefore fits the shadow's outline first, then tries a ladder of radii, and only then goes downhill.
 */
export function search(acoustics: Acoustics, fans: readonly MeasuredFan[], { circle, shift }: Start): Fit {
  const candidates = new Candidates(acoustics, fans);
  const { wavelength } = candidates;
  const [x, depth, radius] = fitOutline(
    candidates,
    fans,
    [circle.x, circle.depth, 0.5 * circle.radius].map((length) => length / wavelength),
  );
  // Moved along the middle ray, the candidate keeps its shadow.
  const scale = Math.max(0.5, 1 + shift / x);
  const level = mean(fans.map(({ source }) => source.depth)) / wavelength;
  // A dead wall casts the darkest shadow for its size, and a geometric shadow the narrowest, so the two bound the radius.
  const least = 0.7 * radius * scale;
  const most = Math.max(2 * least, (x * scale * circle.radius) / circle.x);
  const rungs = Math.min(MOST_RUNGS, Math.ceil((most - least) / RUNG) + 1);
  const ladder = Array.from({ length: rungs }, (_, rung) => least + ((most - least) * rung) / (rungs - 1))
    .flatMap((size) => [0, 0.06].map((loose) => [x * scale, level + (depth - level) * scale, size, loose]))
    .map((parameters) => candidates.simulate(candidates.confine(parameters)));
  const settle = (openers: Candidate[]): Candidate =>
    descend(candidates.simulate, candidates.confine, cheapest(openers)).best;
  const first = settle(ladder);
  // A small rough cavity and a large smooth one can pass for each other, so a fit that leaves much over tries both.
  const larger = ladder.filter((rung) => rung.circle.radius > 1.6 * first.circle.radius);
  const rougher = ladder.filter(
    (rung) => rung.circle.radius < 0.8 * first.circle.radius && rung.wall.loose > first.wall.loose,
  );
  const isGood = costOf(first) < GOOD_FIT * costOf({ residuals: candidates.misfit.intact });
  const retries = isGood ? [] : [larger, rougher].filter((rungs) => rungs.length > 0).map(settle);
  return { ...cheapest([first, ...retries]), simulations: candidates.count };
}

function cheapest(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((best, next) => (costOf(next) < costOf(best) ? next : best));
}

function fitOutline(candidates: Candidates, fans: readonly MeasuredFan[], start: number[]): number[] {
  const { starts } = candidates.misfit;
  const spacing = median(
    fans.map(({ receivers }) => (receivers[receivers.length - 1].depth - receivers[0].depth) / receivers.length),
  );
  const reach = Math.round((0.7 * candidates.wavelength) / spacing);
  const blurred = (parameters: number[]): Trial => {
    const { residuals } = candidates.simulate([...parameters, 0, DEAD_WALL]);
    fans.forEach((_, fan) =>
      residuals.set(movingAverage(residuals.subarray(starts[fan], starts[fan + 1]), reach), starts[fan]),
    );
    return { parameters, residuals };
  };
  return descend(blurred, candidates.confine, blurred(candidates.confine(start)), 5).best.parameters;
}

/**
 * Goes on from a fit with Vp and Vs set free, each held to its own value by its `uncertainty`, the standard deviation of
 * its logarithm. Waves that circle the cavity travel at nearly Vs, so a wrong velocity trades against the radius.
 */
export function polish(
  acoustics: Acoustics,
  fans: readonly MeasuredFan[],
  fit: Fit,
  uncertainty: Record<'vp' | 'vs', number>,
): Polished {
  const candidates = new Candidates(acoustics, fans);
  const first = candidates.simulate(candidates.confine([...fit.parameters, 0, 0, 0]));
  const deviation = Math.sqrt(candidates.misfit.effectiveVariance(first.residuals));
  const uncertainties = [...WALL_UNCERTAINTY, uncertainty.vp, uncertainty.vs];
  const withPulls = (candidate: Candidate): Candidate => {
    const pulls = candidate.parameters.slice(3).map((value, at) => (deviation * value) / uncertainties[at]);
    return { ...candidate, residuals: Float64Array.of(...candidate.residuals, ...pulls) };
  };
  const { best, slopes } = descend(
    (parameters) => withPulls(candidates.simulate(parameters)),
    candidates.confine,
    withPulls(first),
  );
  // The times stay those of the measured velocities.
  return {
    ...best,
    residuals: best.residuals.slice(0, -uncertainties.length),
    times: first.times,
    slopes,
    simulations: candidates.count,
  };
}
