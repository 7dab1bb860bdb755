import { mean } from '../../../../core/statistics.ts';
import { dot } from '../../../../science/signal/correlation.ts';
import { excerpt, resample } from '../../../../science/signal/resample.ts';
import { strongestMotion } from './blows.ts';
import type { PlacedBlow } from './station.ts';

/** The blows at one station, stacked by direction and turned onto the wave's own direction of motion. */
export interface Stack {
  left?: Float64Array;
  right?: Float64Array;
  /** Half of left minus right, in which motion that does not reverse with the blow cancels; or the one direction. */
  samples: Float64Array;
  /** Times this, `samples` are as strong as the mean blow was recorded. */
  scale: number;
  /** Of the wave's motion, from the first horizontal toward the second, in radians. */
  angle: number;
  /** The samples times this are in the records' own units. */
  strength: number;
  /** Half of left plus right on each horizontal, where there are both. */
  unreversed?: Float64Array[];
}

/** Of the two opposite angles that fit, the one nearer `lastAngle` is taken. */
export function stackBlows(blows: readonly PlacedBlow[], period: number, lastAngle: number): Stack {
  const sides = [1, -1].map((direction) => blows.filter((blow) => blow.direction === direction));
  const stacked = (of: (blow: PlacedBlow) => Float64Array[]): (Float64Array[] | undefined)[] =>
    sides.map((side) => (side.length > 0 ? meanOf(side, of, period) : undefined));
  const [left, right] = stacked(({ recording }) => recording.along);
  const axis = principalAngle(
    combine(
      stacked(({ filtered }) => filtered),
      -1,
    ),
    period,
  );
  const angle = axis + Math.PI * Math.round((lastAngle - axis) / Math.PI);
  return {
    left: left && project(left, angle),
    right: right && project(right, angle),
    samples: project(combine([left, right], -1), angle),
    scale: mean(blows.map(({ strength }) => strength)),
    angle,
    strength: mean(blows.map(({ strength }) => strength)),
    unreversed: left && right ? combine([left, right], 1) : undefined,
  };
}

/** Blows differ in force, so each is scaled to one strength. The slightest lags are left: other waves cause those. */
function meanOf(
  blows: readonly PlacedBlow[],
  of: (blow: PlacedBlow) => Float64Array[],
  period: number,
): Float64Array[] {
  const totals = of(blows[0]).map(({ length }) => new Float64Array(length));
  for (const blow of blows) {
    of(blow)
      .slice(0, totals.length)
      .forEach((samples, component) => {
        const aligned = Math.abs(blow.lag) > period / 40 ? resample(samples, blow.lag, 1, samples.length) : samples;
        const weight = 1 / (blow.strength * blows.length);
        for (let i = 0; i < aligned.length; i++) totals[component][i] += weight * aligned[i];
      });
  }
  return totals;
}

/** The mean of left and `sign` times right, over those that exist. */
export function combine([left, right]: readonly (Float64Array[] | undefined)[], sign: number): Float64Array[] {
  if (!left) return right?.map((samples) => samples.map((value) => sign * value)) ?? [];
  if (!right) return left;
  return left.slice(0, right.length).map((samples, k) => samples.map((value, i) => (value + sign * right[k][i]) / 2));
}

/** The long axis of the particle motion around its strongest moment: tan 2θ = 2·Σxy / (Σx² − Σy²). */
function principalAngle(components: readonly Float64Array[], period: number): number {
  if (components.length < 2) return 0;
  const { peak } = strongestMotion(components, period);
  const [x, y] = components.map((samples) => excerpt(samples, peak - Math.ceil(period), Math.ceil(1.75 * period)));
  return Math.atan2(2 * dot(x, y), dot(x, x) - dot(y, y)) / 2;
}

export function project([x, y]: readonly Float64Array[], angle: number): Float64Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return y ? x.map((value, i) => cos * value + sin * y[i]) : x;
}
