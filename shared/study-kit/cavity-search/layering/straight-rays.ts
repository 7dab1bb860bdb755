import { clamp } from '../../../core/statistics.ts';
import { velocityOf, type Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { distance } from '../../../science/cavities/section.ts';
import { descend, type Trial } from '../descent.ts';
import type { MeasuredFan } from '../records/measure.ts';

/** In periods. A peak that is further out has probably hopped to another arrival. */
const OUTLYING = 0.3;
/** The cost of a step in slowness of 100%, in periods of error on one ray. */
const SMOOTHING = 8;

/**
 * Each layer's velocity over the survey's own, from the times of the envelopes' peaks along straight rays. It is rough,
 * but comes within half a cycle of most rays, which is what a fit of phases needs to start from.
 */
export function straightRayFactors(
  acoustics: Acoustics,
  fans: readonly MeasuredFan[],
  boundaries: readonly number[],
): number[] {
  const { frequency } = acoustics.pulse;
  const edges = [-Infinity, ...boundaries, Infinity];
  const rays = fans.flatMap(({ source, receivers, travelTimes }) =>
    receivers.map((receiver, at) => {
      const periods = (frequency * distance(source, receiver)) / velocityOf(acoustics);
      const [upper, lower] = [Math.min(source.depth, receiver.depth), Math.max(source.depth, receiver.depth) + 1e-6];
      const reached = edges.map((edge) => (clamp(edge, upper, lower) - upper) / (lower - upper));
      const inLayers = reached.slice(1).map((share, layer) => periods * (share - reached[layer]));
      return { inLayers, delay: frequency * travelTimes[at] - periods };
    }),
  );
  const evaluate = (slowing: number[]): Trial => {
    const errors = rays.map(({ inLayers, delay }) =>
      inLayers.reduce((rest, periods, at) => rest - periods * slowing[at], delay),
    );
    const residuals = Float64Array.from([
      ...errors.map((error) => error / (1 + (error / OUTLYING) ** 2) ** 0.25),
      ...slowing.slice(1).map((value, at) => SMOOTHING * (value - slowing[at])),
    ]);
    return { parameters: slowing, residuals };
  };
  const confine = (slowing: number[]): number[] => slowing.map((value) => clamp(value, -0.6, 1.5));
  return descend(evaluate, confine, evaluate(edges.slice(1).fill(0))).best.parameters.map(
    (slowing) => 1 / (1 + slowing),
  );
}
