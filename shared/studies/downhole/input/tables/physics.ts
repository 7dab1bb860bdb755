import { median } from '../../../../core/statistics.ts';
import { evenly } from '../../../../core/subsample.ts';
import { VELOCITY_LIMITS } from '../../../../science/travel-times/velocity-limits.ts';

/** A pick by its depth below the source, its offset and its time. */
export interface Ray {
  drop: number;
  offset: number;
  time: number;
}

const MOST_COMPARED = 80;
/** In m/s: P in dry soil, and in soil under the water table. */
const DRY_SOIL = [280, 900];
const SATURATED = [1400, 2000];
const SLOWEST_MEAN_P = 500;

const slant = ({ drop, offset }: Ray): number => Math.hypot(drop, offset);
const within = (value: number, [least, most]: number[]): boolean => value >= least && value <= most;

function downward(rays: readonly Ray[]): Ray[] {
  return evenly(
    rays.toSorted((a, b) => a.drop - b.drop),
    MOST_COMPARED,
  );
}

/**
 * Well below the offset, a downhole time grows with depth however the ray bends, so nearly every pair of picks is in
 * order (Kendall's τ near 1). Crosshole and suspension times follow the velocity instead, and stand still within a layer.
 */
export function growsWithDepth(rays: readonly Ray[]): boolean {
  const deep = downward(rays.filter(({ drop, offset }) => drop > 1.5 * offset));
  const pairs = deep.flatMap((upper, at) =>
    deep.slice(at + 1).flatMap((lower) => (lower.drop > upper.drop ? Math.sign(lower.time - upper.time) : [])),
  );
  const count = new Set(deep.map(({ drop }) => drop)).size;
  // One bad pick among a few upsets their order, so those are judged only by whether any is later than the first.
  if (count < 5) return count < 3 || deep.some(({ time }) => time > deep[0].time);
  const tau = pairs.reduce((sum, sign) => sum + sign, 0) / pairs.length;
  const slownesses = deep.slice(2).map((ray, at) => (ray.time - deep[at].time) / (slant(ray) - slant(deep[at])));
  return tau > 0.7 || (tau > 0.3 && median(slownesses.filter(Number.isFinite)) > 1 / VELOCITY_LIMITS.p[1]);
}

/**
 * P keeps to about 1,500 m/s from the water table down, whatever the soil, and is a few hundred above it. S does so
 * only where soil lies straight on hard rock. Gives the depth of such a stretch, and whether all above it suits P too.
 */
export function waterTableSign(rays: readonly Ray[]): { depth: number; isTypical: boolean } | undefined {
  const picks = downward(rays);
  const vertical = picks.map((ray) => (ray.time * ray.drop) / slant(ray));
  const between = (upper: number, lower: number): number =>
    (picks[lower].drop - picks[upper].drop) / (vertical[lower] - vertical[upper]);
  const span = Math.max(3, Math.round(picks.length / 6));
  const first = picks.findIndex((_, at) => at + span < picks.length && !(between(at, at + span) < SATURATED[0]));
  if (first < 0 || picks[first].drop > 30) return undefined;
  const below = between(Math.min(first + 1, picks.length - span - 1), Math.min(picks.length - 1, first + 1 + 2 * span));
  if (!within(below, SATURATED)) return undefined;
  const top = slant(picks[0]) / picks[0].time;
  // Above the water table P hardly changes, where S in ground as stiff would climb toward the rock.
  const isStep = first <= span || !(between(first - span - 1, first - 1) > DRY_SOIL[1]);
  return { depth: picks[first].drop, isTypical: within(top, DRY_SOIL) && isStep };
}

/** Whether the mean velocity down to the deepest pick is one that P could have. */
export function couldBeP(rays: readonly Ray[]): boolean {
  const deepest = rays.reduce((a, b) => (b.drop > a.drop ? b : a));
  return slant(deepest) / deepest.time > SLOWEST_MEAN_P;
}

/** Whether the first three times are in proportion to depth, and clearly not to slant distance; or the reverse. */
export function formShown(rays: readonly Ray[]): 'vertical' | 'slant' | undefined {
  const top = downward(rays)
    .filter((ray, at, all) => ray.drop > (all[at - 1]?.drop ?? 0))
    .slice(0, 3);
  const spread = (length: (ray: Ray) => number): number => {
    const speeds = top.map((ray) => length(ray) / ray.time);
    return Math.max(...speeds) / Math.min(...speeds) - 1;
  };
  const [ofDepth, ofSlant] = [spread(({ drop }) => drop), spread(slant)];
  if (top.length < 3 || Math.min(ofDepth, ofSlant) > 0.04 || Math.max(ofDepth, ofSlant) < 0.3) return undefined;
  return ofDepth < ofSlant ? 'vertical' : 'slant';
}
