import { median } from '../../../core/statistics.ts';
import { SAME_DEPTH } from '../edits.ts';
import { layerAt, Ray, verticalTime } from '../rays.ts';
import { refractedRay } from '../reductions/refracted-ray.ts';
import { Fitter } from './fitter.ts';
import {
  MOST_AUTOMATIC_LAYERS,
  slantDistances,
  uniformLayering,
  withoutPicks,
  type Layering,
  type Problem,
} from './problem.ts';
import { errorScale } from './scatter.ts';
import { searchLayers, type ScoredLayering } from './search.ts';

/** An outlier misses the layers by this many standard deviations, and by more where few picks show the scatter. */
const GROSS_DEVIATIONS = 5;
/** A miss smaller than this share of the time between receivers could be the ground's, and has to be twice as clear. */
const GROUND_SHARE = 0.6;
const isLarge = (miss: number, time: number): boolean => Math.abs(miss) > Math.min(1e-3, 0.05 * time);
/** In boundaries. A thin bed takes two to explain and is kept; a spike takes three, or two at the first pick. */
const OUTLIER_COST = 2.5;
/** With fewer picks than this, none can be told from the ground. */
const FEWEST_PICKS = 5;
const MOST_TESTED = 12;
/** The last pick alone may show this much change of velocity: much for rock at the foot of a hole, less for softer ground. */
const LAST_INTERVAL_RATIOS = [1 / 1.6, 4];

export interface RobustLayers {
  /** Indices into the problem's picks. */
  outliers: Set<number>;
  /** The automatic layers of the other picks. */
  layering: ScoredLayering;
}

/**
 * Automatic layers that gross outliers do not bend. Every spike in the time–depth curve is left out at first, so that
 * outliers cannot hide each other. Each is then let back in unless it misses the layers grossly and no new layer explains it.
 */
export function robustLayers(problem: Problem, trusted: ReadonlySet<number>): RobustLayers {
  const outliers = spikes(problem, trusted);
  let layering = readmitHarmless(problem, outliers, layersWithout(problem, outliers));
  for (const group of groupsOf(outliers).slice(0, MOST_TESTED)) {
    if (!group.every((pick) => outliers.has(pick))) continue;
    const fitter = fitterWithout(problem, new Set([...outliers].filter((pick) => !group.includes(pick))));
    // Layers fitted without the first pick say nothing of the ground above the second.
    const explained = searchLayers(fitter, group[0] === 0 ? uniformLayering(fitter.problem) : layering, 3);
    const allowance =
      (OUTLIER_COST * group.length - (group[0] === 0 ? 1 : 0)) * fitter.boundaryCost(explained.slowness.length);
    if (explained.score > fitter.score(layering, layering.misfit) + allowance) continue;
    if (group[0] >= problem.depths.length - 2 && endsAbruptly(fitter, explained)) continue;
    for (const pick of group) outliers.delete(pick);
    // The new layer may explain others too, such as the last pick of a hole that ends just inside rock.
    layering = readmitHarmless(problem, outliers, explained);
  }
  return { outliers, layering };
}

/** Takes from `outliers` those that the layers do not miss grossly, and returns the layers fitted with them. */
function readmitHarmless(problem: Problem, outliers: Set<number>, layering: ScoredLayering): ScoredLayering {
  const harmless = [...outliers].filter((pick) => !isGross(problem, outliers, layering, pick));
  if (harmless.length === 0) return layering;
  for (const pick of harmless) outliers.delete(pick);
  return readmitHarmless(
    problem,
    outliers,
    layersWithout(problem, outliers, harmless.includes(0) ? undefined : layering),
  );
}

/** Each run of neighbouring picks, which one bed could explain together, and then each pick alone. */
function groupsOf(picks: ReadonlySet<number>): number[][] {
  const runs: number[][] = [];
  for (const pick of [...picks].sort((a, b) => a - b)) {
    if (picks.has(pick - 1)) runs[runs.length - 1].push(pick);
    else runs.push([pick]);
  }
  return [...runs.filter((run) => run.length > 1), ...[...picks].reverse().map((pick) => [pick])];
}

function fitterWithout(problem: Problem, dropped: ReadonlySet<number>): Fitter {
  const kept = withoutPicks(problem, dropped);
  return new Fitter(kept, Math.min(MOST_AUTOMATIC_LAYERS, kept.depths.length));
}

function layersWithout(problem: Problem, dropped: ReadonlySet<number>, start?: Layering): ScoredLayering {
  const fitter = fitterWithout(problem, dropped);
  return searchLayers(fitter, start ?? uniformLayering(fitter.problem));
}

function isGross(problem: Problem, dropped: ReadonlySet<number>, layering: ScoredLayering, pick: number): boolean {
  if (pick === 0 && isTopsoil(problem, layering)) return false;
  const { depths, times, offsets, errors } = problem;
  const fitted = new Ray(layering.slowness.length, problem.sourceDepth).trace(layering, offsets[pick], depths[pick]);
  const miss = Math.abs(times[pick] - fitted);
  const { scale, freedom } = errorScale(withoutPicks(problem, dropped), layering);
  const [above, below] = [depths[pick - 1] ?? 0, depths[pick + 1] ?? 2 * depths[pick] - depths[pick - 1]];
  const interval = (verticalTime(layering, below) - verticalTime(layering, above)) / 2;
  const deviations = GROSS_DEVIATIONS * (1 + 4 / (freedom ?? Infinity)) * (miss < GROUND_SHARE * interval ? 2 : 1);
  return isLarge(miss, fitted) && miss > deviations * scale * errors[pick];
}

/** An odd first pick is most often soft topsoil or a stiff crust, and is taken so if it leaves the next interval ordinary. */
function isTopsoil(problem: Problem, { boundaries, slowness }: ScoredLayering): boolean {
  const { wave, depths, times, offsets, sourceDepth = 0 } = problem;
  // No other pick crosses the ground above a buried source.
  if (depths[0] <= sourceDepth) return true;
  if (depths[1] - depths[0] < SAME_DEPTH) return false;
  const readings = [0, 1].map((i) => ({
    depth: depths[i] - sourceDepth,
    time: times[i],
    offset: offsets[i],
    weight: 1,
  }));
  const { velocity } = refractedRay(wave, readings).intervals[1];
  const ratio = (velocity ?? Infinity) * slowness[layerAt(boundaries, depths[2])];
  return ratio > 0.7 && ratio < 1.4;
}

function endsAbruptly({ stations }: Fitter, { boundaries, slowness }: ScoredLayering): boolean {
  const last = boundaries.length;
  if (last === 0 || !stations.inLastInterval(boundaries[last - 1])) return false;
  const ratio = slowness[last - 1] / slowness[last];
  return ratio < LAST_INTERVAL_RATIOS[0] || ratio > LAST_INTERVAL_RATIOS[1];
}

interface Point {
  pick: number;
  depth: number;
  time: number;
}

/** Up to a fifth of the picks, the worst first. */
function spikes(problem: Problem, trusted: ReadonlySet<number>): Set<number> {
  const { depths, times, sourceDepth = 0 } = problem;
  const distances = slantDistances(problem);
  const found = new Set<number>();
  if (depths.length < FEWEST_PICKS) return found;
  const points = depths.map((depth, pick) => ({
    pick,
    depth,
    time: (times[pick] * (depth - sourceDepth)) / distances[pick],
  }));
  points.unshift({ pick: -1, depth: 0, time: (-sourceDepth * times[0]) / distances[0] });
  const spacing = depths[depths.length - 1] / depths.length;
  const usual = median(points.slice(1).map((_, i) => Math.abs(departure(points, i + 1)) / problem.errors[i]));
  while (found.size < Math.floor(depths.length / FEWEST_PICKS)) {
    let worst = 0;
    let mostSmoothing = 0;
    for (let i = 1; i < points.length; i++) {
      const { pick, time } = points[i];
      const miss = departure(points, i);
      if (trusted.has(pick) || !isLarge(miss, time) || Math.abs(miss) < 3 * usual * problem.errors[pick]) continue;
      const near = points.slice(Math.max(0, i - 2), i + 3);
      const smoothing =
        roughness(near, spacing) -
        roughness(
          near.filter((point) => point.pick !== pick),
          spacing,
        );
      if (smoothing > mostSmoothing) [worst, mostSmoothing] = [i, smoothing];
    }
    if (worst === 0) break;
    found.add(points.splice(worst, 1)[0].pick);
  }
  return found;
}

/** How far a time lies off the line between its neighbours, or for the last, off the line through two depths above it. */
function departure(points: readonly Point[], i: number): number {
  const to = points[i + 1] ?? points[i - 1];
  let from = i - 1;
  while (!points[i + 1] && from > 0 && to.depth - points[from].depth < SAME_DEPTH) from--;
  const span = to.depth - points[from].depth;
  const share = span < SAME_DEPTH ? 0.5 : (points[i].depth - points[from].depth) / span;
  return points[i].time - points[from].time - share * (to.time - points[from].time);
}

/** The total change of slope. Removing a spike lowers it; removing the pick at a layer's boundary does not. */
function roughness(points: readonly Point[], spacing: number): number {
  const slopes = points
    .slice(1)
    .map(({ depth, time }, i) => (time - points[i].time) / Math.max(depth - points[i].depth, spacing / 2));
  return slopes.slice(1).reduce((total, slope, i) => total + Math.abs(slope - slopes[i]), 0);
}
