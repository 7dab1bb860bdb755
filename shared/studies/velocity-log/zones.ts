import { median, robustDeviation } from '../../core/statistics.ts';
import type { ElasticMedians, LogRow, Zone } from './result.ts';

const MOST_BLOCKS = 400;
const MOST_ZONES = 12;
/** A zone must be worth at least this contrast in velocity, over this share of the log. */
const LEAST_CONTRAST = 0.08;
const LEAST_SHARE = 0.02;

export function elasticMedians(rows: readonly LogRow[]): ElasticMedians {
  const of = (key: keyof ElasticMedians): number | null => {
    const values = rows.flatMap((row) => row[key] ?? []);
    return values.length ? median(values) : null;
  };
  return {
    vp: of('vp'),
    vs: of('vs'),
    density: of('density'),
    poissonRatio: of('poissonRatio'),
    shearModulus: of('shearModulus'),
    youngModulus: of('youngModulus'),
    bulkModulus: of('bulkModulus'),
  };
}

/** Stretches of like velocity, with their medians. The layers of a short table are its zones. */
export function zonesOf(log: readonly LogRow[]): Zone[] {
  const rows = log.filter(({ vp, vs }) => vp ?? vs);
  const isLayered = rows.length <= MOST_ZONES && rows.every(({ top }) => top !== undefined);
  const starts = isLayered ? [...rows.keys()] : zoneStarts(rows);
  const step = median(rows.slice(1).map(({ depth }, i) => depth - rows[i].depth));
  // Zones meet halfway between two rows, unless a gap in the log parts them.
  const edge = (row: LogRow, beyond = row): number =>
    Number((Math.abs(beyond.depth - row.depth) <= 3 * step ? (row.depth + beyond.depth) / 2 : row.depth).toFixed(4));
  return starts.map((first, i) => {
    const end = starts[i + 1] ?? rows.length;
    const own = rows.slice(first, end);
    return {
      top: rows[first].top ?? edge(rows[first], rows[first - 1]),
      bottom: rows[end - 1].bottom ?? edge(rows[end - 1], rows[end]),
      rowCount: own.length,
      ...elasticMedians(own),
    };
  });
}

/** Steps fitted to ln Vp and ln Vs. A long log is first cut to the medians of blocks, which also drops cycle skips. */
function zoneStarts(rows: readonly LogRow[]): number[] {
  const size = Math.ceil(rows.length / MOST_BLOCKS);
  const count = Math.ceil(rows.length / size);
  const curves = (['vp', 'vs'] as const).map((key) =>
    Array.from({ length: count }, (_, block) =>
      Math.log(median(rows.slice(block * size, (block + 1) * size).flatMap((row) => row[key] ?? []))),
    ),
  );
  const noises = curves.map((curve) => {
    const steps = curve.slice(1).map((value, i) => value - curve[i]);
    return robustDeviation(steps.filter(Number.isFinite)) ** 2 / 2 || 0;
  });
  const misfit = misfitFinder(curves);
  let penalty = Math.max(
    4 * Math.log(count) * Math.max(...noises),
    Math.max(1, LEAST_SHARE * count) * LEAST_CONTRAST ** 2,
  );
  for (; ; penalty *= 1.3) {
    const starts = partition(count, count < 30 ? 1 : 3, misfit, penalty);
    if (starts.length <= MOST_ZONES) return starts.map((block) => block * size);
  }
}

/** Gives the squared misfit of one level per curve between two places, passing over NaN. */
function misfitFinder(curves: readonly number[][]): (first: number, end: number) => number {
  const sums = curves.map((curve) =>
    [0, 1, 2].map((power) => {
      let total = 0;
      return [0, ...curve.map((value) => (total += Number.isNaN(value) ? 0 : value ** power))];
    }),
  );
  return (first, end) =>
    sums.reduce((total, [counts, values, squares]) => {
      const count = counts[end] - counts[first];
      return count ? total + squares[end] - squares[first] - (values[end] - values[first]) ** 2 / count : total;
    }, 0);
}

/** The starts of the parts with the least misfit plus a penalty for each, by dynamic programming. */
function partition(
  count: number,
  shortest: number,
  misfit: (first: number, end: number) => number,
  penalty: number,
): number[] {
  const costs = [0, ...new Array<number>(count).fill(Infinity)];
  const previous = new Array<number>(count + 1).fill(0);
  for (let end = shortest; end <= count; end++) {
    for (let first = 0; first <= end - shortest; first++) {
      const cost = costs[first] + misfit(first, end) + penalty;
      if (cost < costs[end]) [costs[end], previous[end]] = [cost, first];
    }
  }
  const starts: number[] = [];
  for (let end = count; end > 0; end = previous[end]) starts.unshift(previous[end]);
  return starts;
}
