import { median, sum } from '../../core/statistics.ts';
import { crossCorrelate, dot, parabolicPeak } from '../signal/correlation.ts';
import { peakOf } from '../signal/filters.ts';
import { excerpt, valueAt } from '../signal/resample.ts';
import type { Arrival, ArrivalGather, Row } from './gather.ts';

/** Below these, what was found is as likely to be noise. */
const LEAST_CORRELATION = 0.6;
const LEAST_CLARITY = 3.5;
/** The highest peak of plain noise falls short of this, so a wave as clear needs no neighbour to vouch for it. */
export const SURE_CLARITY = 6.5;

const FIRST_MOTION_RATIO = 4;

/** In periods: the matched window about the anchor, and how far from the guide the wave is sought. */
const REACH = { s: { before: 1, after: 1, search: 1.5 }, p: { before: 0.9, after: 0.45, search: 0.6 } };

export type Setting = Pick<ArrivalGather, 'wave' | 'turns' | 'sourceDepth'>;

interface Match {
  anchor: number;
  sign: number;
  correlation: number;
}

/** Where the wave should be on a row, and with which sign. `slack` is how far it may well be from the trend. */
interface Expected {
  byGuide: number;
  byTrend: number;
  slack: number;
  sign: number;
}

export function heightNear({ smooth, period }: Row, position: number): number {
  return peakOf(smooth.subarray(Math.max(0, position - period / 4), Math.max(0, position + period / 2)));
}

/** The wave on the next row, if it is there. */
export function findNext(row: Row, recent: readonly Arrival[], setting: Setting): Arrival | undefined {
  const { period } = row;
  const expected = expectation(row, recent);
  const [best, ...others] = rankedMatches(row, recent, expected, setting);
  if (!best || best.correlation < LEAST_CORRELATION) return undefined;
  const { anchor, sign, correlation } = best;
  const amplitude = heightNear(row, anchor);
  const jump = Math.abs(anchor - expected.byTrend);
  if (amplitude <= (jump < Math.min(expected.slack, period) ? LEAST_CLARITY : SURE_CLARITY) * row.noise)
    return undefined;
  if (setting.wave === 'p' && jump > period / 2 && !comesFirst(row, anchor, amplitude)) return undefined;
  const rival = others.find((other) => Math.abs(other.anchor - anchor) > period / 4);
  // A change of sign is the mark of a skip if it comes with a jump of half a period, or on a P-wave that matches poorly.
  const isHalfCycle = !setting.turns && Math.abs(jump - period / 2) < period / 6;
  const isSuspect = sign !== expected.sign && (isHalfCycle || (setting.wave === 'p' && correlation < 0.95));
  const ambiguous = isSuspect || (rival !== undefined && best.score - rival.score < 0.03);
  return { ...row, anchor, sign, correlation, amplitude, ambiguous };
}

/** Hum and its spikes fit a wavelet somewhere on any trace. A P-wave far from the trend must stand clear of all before it. */
function comesFirst({ smooth, period }: Row, anchor: number, amplitude: number): boolean {
  return amplitude > FIRST_MOTION_RATIO * peakOf(smooth.subarray(0, Math.max(0, anchor - period)));
}

function expectation(row: Row, recent: readonly Arrival[]): Expected {
  const byGuide = row.guide + median(recent.map(({ anchor, guide }) => anchor - guide));
  const byTrend = extrapolate(recent, row) ?? byGuide;
  const slack = row.period / 2 + Math.abs(byTrend - recent[recent.length - 1].anchor) / 2;
  return { byGuide, byTrend, slack, sign: Math.sign(sum(recent.map(({ sign }) => sign))) };
}

/** Weighs each candidate's correlation against where the energy is, where the last depths point, and their sign. */
function rankedMatches(
  row: Row,
  recent: readonly Arrival[],
  expected: Expected,
  { wave, turns }: Setting,
): (Match & { score: number })[] {
  const { period } = row;
  const { byGuide, byTrend, slack } = expected;
  const centres = Math.abs(byTrend - byGuide) > (REACH[wave].search * period) / 2 ? [byGuide, byTrend] : [byGuide];
  const matches = centres.flatMap((centre) => matchesNear(row, recent, centre, wave));
  const miss = (gap: number, scale: number): number => Math.min(1, (gap / scale) ** 2);
  const scoreOf = ({ anchor, sign, correlation }: Match): number => {
    const shared = correlation - 0.15 * miss(anchor - byTrend, slack) + (!turns && sign === expected.sign ? 0.1 : 0);
    return shared - (wave === 'p' ? 0.3 * miss(anchor - byGuide, period / 2) : 0.1 * miss(anchor - byGuide, period));
  };
  return matches.map((match) => ({ ...match, score: scoreOf(match) })).sort((a, b) => b.score - a.score);
}

function extrapolate(recent: readonly Arrival[], row: Row): number | undefined {
  const slownesses = recent.slice(1).flatMap((arrival, i) => {
    const step = arrival.distance - recent[i].distance;
    return step === 0 ? [] : (arrival.anchor - recent[i].anchor) / step;
  });
  if (slownesses.length === 0) return undefined;
  const slowness = median(slownesses);
  return median(recent.slice(-3).map(({ anchor, distance }) => anchor + slowness * (row.distance - distance)));
}

/** The peaks and troughs of the normalised correlation of the row with the recent arrivals' wavelet. */
function matchesNear(row: Row, recent: readonly Arrival[], centre: number, wave: Setting['wave']): Match[] {
  const reach = REACH[wave];
  const [before, after, search] = [reach.before, reach.after, reach.search].map((periods) =>
    Math.ceil(periods * row.period),
  );
  const wavelet = new Float64Array(before + after);
  recent.forEach(({ smooth, anchor, sign, amplitude, correlation }, age) => {
    const weight = (sign * (age + 1) * correlation ** 4) / amplitude;
    for (let i = 0; i < wavelet.length; i++) wavelet[i] += weight * valueAt(smooth, anchor + i - before);
  });
  const first = Math.round(centre) - search;
  const stretch = excerpt(row.smooth, first - before, wavelet.length + 2 * search);
  const products = crossCorrelate(wavelet, stretch, 0, 2 * search);
  const energies = crossCorrelate(
    new Float64Array(wavelet.length).fill(1),
    stretch.map((v) => v * v),
    0,
    2 * search,
  );
  const floor = 1e-9 * peakOf(energies) + Number.MIN_VALUE;
  const norm = dot(wavelet, wavelet);
  const sizes = products.map((product, i) => Math.abs(product) / Math.sqrt(norm * (Math.abs(energies[i]) + floor)));
  const matches: Match[] = [];
  for (let i = 1; i < sizes.length - 1; i++) {
    if (!(sizes[i] > sizes[i - 1] && sizes[i] >= sizes[i + 1])) continue;
    const { position, value } = parabolicPeak(sizes, i);
    matches.push({ anchor: first + position, sign: Math.sign(products[i]), correlation: Math.min(1, value) });
  }
  return matches;
}
