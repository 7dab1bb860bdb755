import type { Random } from '../../core/random.ts';
import { sum } from '../../core/statistics.ts';
import { logDeviation } from '../../science/random-fields/stiffness.ts';
import { dot } from '../../science/signal/correlation.ts';
import { principalComponents } from './components.ts';
import { COV_STEPS, covAt, LENGTH_STEPS, NODES, type Point, type SearchSpace } from './search-space.ts';
import { fitTrend, TAIL, type Terms, termsAt, type Trend } from './trend.ts';
import { JOINT_TAIL, Whitening } from './whitening.ts';

/** One simulated ground, and what the user's receivers would have measured in it. */
export interface Member extends Point {
  observations: Float64Array;
}

/** Standard deviations of the error in each observation. */
export interface Noise {
  independent: Float64Array;
  /** One draw scales the whole of each of these, as a wrong mean velocity scales every travel time. */
  shared: Float64Array[];
}

export interface Likelihood {
  /** The logarithm at each of the search space's nodes, less a constant. */
  logs(observations: Float64Array): Float64Array;
  /** The squared distance from what one node expects, in units of the scatter expected there. */
  misfit(observations: Float64Array, node: number): number;
}

const MOST_COMPONENTS = 60;

export function withNoise(member: Member, noise: Noise, random: Random): Member {
  const observations = member.observations.map((value, i) => value + noise.independent[i] * random.normal());
  for (const errors of noise.shared) {
    const draw = random.normal();
    errors.forEach((error, i) => (observations[i] += draw * error));
  }
  return { ...member, observations };
}

/**
 * A synthetic likelihood (Wood 2010). The principal components of the observations follow a joint t law whose centre,
 * scales and correlations change smoothly with COV and length. The members must already carry their noise.
 */
export function fitLikelihood(space: SearchSpace, members: readonly Member[], noise: Noise): Likelihood {
  const scaled = members.map((member) => {
    const sigma = logDeviation(covAt(space, member.covFraction));
    return member.observations.map((value) => value / sigma);
  });
  const components = principalComponents(scaled, Math.min(MOST_COMPONENTS, members.length >> 3));
  const project = (observations: Float64Array): Float64Array =>
    Float64Array.from(components, (weights) => dot(weights, observations));
  const projected = members.map((member) => project(member.observations));
  const places = members.map((member) => termsOf(space, member));
  const trends = components.map((weights, j) =>
    fitTrend(
      places,
      projected.map((values) => values[j]),
      noiseVariance(weights, noise),
    ),
  );
  const residuals = members.map(({ lengthFraction }, i) => ({
    lengthFraction,
    values: standardize(projected[i], lawAt(trends, places[i])),
  }));
  const whitenings = Array.from(
    { length: LENGTH_STEPS },
    (_, step) => new Whitening(residuals, NODES[step * COV_STEPS].lengthFraction),
  );
  const nodes = NODES.map((node, i) => ({
    law: lawAt(trends, termsOf(space, node)),
    whitening: whitenings[Math.floor(i / COV_STEPS)],
  }));
  const bases = Float64Array.from(
    nodes,
    ({ law, whitening }) => sum(law.inverseScales.map(Math.log)) - whitening.logDeterminant,
  );
  const scratch = new Float64Array(components.length);
  const misfitAt = (values: Float64Array, node: number): number =>
    nodes[node].whitening.misfit(standardize(values, nodes[node].law, scratch));
  return {
    logs(observations) {
      const values = project(observations);
      return bases.map(
        (base, node) => base - ((JOINT_TAIL + values.length) / 2) * Math.log1p(misfitAt(values, node) / JOINT_TAIL),
      );
    },
    misfit: (observations, node) => misfitAt(project(observations), node),
  };
}

/** Every component's centre and scale at one place in the search space. */
interface Law {
  centres: Float64Array;
  inverseScales: Float64Array;
}

function lawAt(trends: readonly Trend[], terms: Terms): Law {
  const law = { centres: new Float64Array(trends.length), inverseScales: new Float64Array(trends.length) };
  trends.forEach((trend, j) => {
    const { centre, squaredScale } = trend(terms);
    law.centres[j] = centre;
    law.inverseScales[j] = 1 / Math.sqrt(squaredScale);
  });
  return law;
}

function standardize(
  values: Float64Array,
  { centres, inverseScales }: Law,
  into = new Float64Array(values.length),
): Float64Array {
  for (let j = 0; j < values.length; j++) into[j] = (values[j] - centres[j]) * inverseScales[j];
  return into;
}

function termsOf(space: SearchSpace, { covFraction, lengthFraction }: Point): Terms {
  const lengthKnown = space.correlationLength[0] === space.correlationLength[1];
  const strength = logDeviation(covAt(space, covFraction)) ** 2;
  return termsAt(strength, 2 * covFraction - 1, lengthKnown ? 0 : 2 * lengthFraction - 1);
}

/** As a t law's squared scale, which is less than its variance. */
function noiseVariance(weights: Float64Array, { independent, shared }: Noise): number {
  const weighted = weights.map((weight, i) => weight * independent[i]);
  const variance = shared.reduce((total, errors) => total + dot(weights, errors) ** 2, dot(weighted, weighted));
  return (variance * (TAIL - 2)) / TAIL;
}
