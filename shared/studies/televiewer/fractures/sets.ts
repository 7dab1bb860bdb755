import { mean, median, sum } from '../../../core/statistics.ts';
import { evenly } from '../../../core/subsample.ts';
import { DEGREE } from '../image.ts';
import { terzaghiWeight } from '../intervals.ts';
import { attitudeOf, axisAt, combine, inner, normalOf, unit, type Vector } from '../orientation.ts';
import type { Fracture, FractureSet, HoleOrientation } from '../result.ts';

/** Of the Fisher kernel that smooths the poles: about 9° of standard deviation. */
const CONCENTRATION = 40;
const MOST_STARTS = 150;
const FEWEST_MEMBERS = 3;
/** Degrees: the cones in which a peak is tested, the least angle between sets, and a set's reach. */
const TEST_CONES = [6, 12, 18, 25];
const LEAST_APART = 22;
const REACH = 30;
/** The number of sets that random orientations may be expected to give. */
const CHANCE = 0.1;

interface Pole {
  fracture: Fracture;
  normal: Vector;
  axis: Vector;
  weight: number;
}

const isWithin = (a: Vector, b: Vector, angle: number): boolean => Math.abs(inner(a, b)) >= Math.cos(angle * DEGREE);

/** Its mean over the hemisphere is 1, so a weighted mean of it is a density in multiples of a uniform one. */
export function poleKernel(a: Vector, b: Vector): number {
  return CONCENTRATION * Math.exp(CONCENTRATION * (Math.abs(inner(a, b)) - 1));
}

/**
 * Sets are the peaks of the poles' density that hold more fractures than chance would put there. They are numbered from
 * the largest. `loggedAbove` gives the length logged above a depth, so that a gap in the log is no spacing.
 */
export function findSets(
  fractures: readonly Fracture[],
  orientation: HoleOrientation,
  loggedAbove: (depth: number) => number,
): { fractures: Fracture[]; sets: FractureSet[] } {
  const poles = fractures.map((fracture) => ({
    fracture,
    normal: normalOf(fracture),
    axis: axisAt(orientation, fracture.depth),
    weight: terzaghiWeight(fracture),
  }));
  const peaks = significantPeaks(poles);
  const nearest = ({ normal }: Pole): Vector | undefined =>
    peaks
      .filter((peak) => isWithin(peak, normal, REACH))
      .sort((a, b) => Math.abs(inner(b, normal)) - Math.abs(inner(a, normal)))[0];
  const groups = peaks
    .map((peak) => ({ peak, members: poles.filter((pole) => nearest(pole) === peak) }))
    .filter(({ members }) => members.length >= FEWEST_MEMBERS)
    .sort((a, b) => b.members.length - a.members.length);
  const numbers = new Map(
    groups.flatMap(({ members }, i) => members.map(({ fracture }) => [fracture, i + 1] as const)),
  );
  return {
    fractures: fractures.map((fracture) => ({ ...fracture, set: numbers.get(fracture) ?? null })),
    sets: groups.map(({ peak, members }, i) => describe(i + 1, peak, members, loggedAbove)),
  };
}

/** The weighted sum of the normals, each turned to the side of `near`. */
function resultant(poles: readonly Pole[], near: Vector, weightOf: (pole: Pole) => number): Vector {
  return poles.reduce<Vector>(
    (total, pole) => combine(1, total, weightOf(pole) * Math.sign(inner(pole.normal, near)), pole.normal),
    [0, 0, 0],
  );
}

function significantPeaks(poles: readonly Pole[]): Vector[] {
  const sample = evenly(poles, 10 * MOST_STARTS);
  const climbed = evenly(sample, MOST_STARTS).map(({ normal }) => {
    let peak = normal;
    for (let step = 0, last = 0; step < 40 && last < 1 - 1e-7; step++) {
      const from = peak;
      peak = unit(resultant(sample, from, (pole) => poleKernel(pole.normal, from)));
      last = inner(peak, from);
    }
    return { peak, density: sum(sample.map((pole) => poleKernel(pole.normal, peak))) };
  });
  const peaks: Vector[] = [];
  let rest = sample;
  for (const { peak } of climbed.sort((a, b) => b.density - a.density)) {
    if (peaks.some((other) => isWithin(other, peak, LEAST_APART)) || !isBeyondChance(peak, rest)) continue;
    peaks.push(peak);
    rest = rest.filter(({ normal }) => !isWithin(peak, normal, LEAST_APART));
  }
  return peaks;
}

/** Of planes that lie at random, a hole meets those in a cone in proportion to 2·cos(angle to the hole). */
function isBeyondChance(peak: Vector, poles: readonly Pole[]): boolean {
  const bias = 2 * Math.max(0.25, mean(poles.map(({ axis }) => Math.abs(inner(axis, peak)))));
  return TEST_CONES.some((cone) => {
    const count = poles.filter(({ normal }) => isWithin(peak, normal, cone)).length;
    const chance = binomialTail(poles.length - 1, count - 1, bias * (1 - Math.cos(cone * DEGREE)));
    // One pole only places the cone, and a cone could have been placed on any.
    return count >= FEWEST_MEMBERS && chance * poles.length * TEST_CONES.length < CHANCE;
  });
}

function binomialTail(trials: number, least: number, share: number): number {
  let logTerm = trials * Math.log1p(-share);
  let tail = 0;
  for (let count = 0; count <= trials; count++) {
    if (count >= least) tail += Math.exp(logTerm);
    logTerm += Math.log(((trials - count) / (count + 1)) * (share / (1 - share)));
  }
  return tail;
}

/** Fisher's concentration is K = (n − 1)/(n − R). Spacing is measured along the mean normal (Priest 1993). */
function describe(id: number, peak: Vector, members: Pole[], loggedAbove: (depth: number) => number): FractureSet {
  const total = resultant(members, peak, ({ weight }) => weight);
  const normal = unit(total);
  const count = members.length;
  const shortfall = 1 - Math.hypot(...total) / sum(members.map(({ weight }) => weight));
  const angles = members.map((pole) => Math.acos(Math.min(1, Math.abs(inner(pole.normal, normal)))) / DEGREE);
  const gaps = members.slice(1).map(({ fracture, axis }, i) => {
    return (loggedAbove(fracture.depth) - loggedAbove(members[i].fracture.depth)) * Math.abs(inner(axis, normal));
  });
  return {
    id,
    count,
    ...attitudeOf(normal),
    scatter: Number(Math.sqrt(mean(angles.map((angle) => angle * angle))).toFixed(1)),
    fisherK: shortfall > 1e-9 ? Number(((count - 1) / (count * shortfall)).toPrecision(3)) : null,
    spacing: Number(mean(gaps).toFixed(4)),
    medianSpacing: Number(median(gaps).toFixed(4)),
  };
}
