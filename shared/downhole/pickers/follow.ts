import { median, sum } from '../../numerics/statistics.ts';
import { crossCorrelate, dot, parabolicPeak } from '../../signal/correlation.ts';
import { peakOf } from '../../signal/filters.ts';
import { excerpt, valueAt } from '../../signal/resample.ts';
import { spreadOf, type Arrival, type ArrivalGather, type Row } from './gather.ts';
import { firstMainLobe, highestNear, medianWavelet, negated } from './lobes.ts';

/** Below these, what was found is as likely to be noise. */
const LEAST_LIKENESS = 0.6;
const LEAST_CLARITY = 3.5;
/** The highest peak of plain noise falls short of this, so a wave as clear needs no neighbour to vouch for it. */
const SURE_CLARITY = 6.5;
/** How many of the last arrivals make the wavelet that the next trace is matched against. */
const MEMORY = 4;

/** In periods: the matched window about the anchor, and how far from the guide the wave is sought. */
const REACH = { s: { before: 1, after: 1, search: 1.5 }, p: { before: 0.9, after: 0.45, search: 0.6 } };

type Setting = Pick<ArrivalGather, 'wave' | 'turns'>;

interface Match {
  anchor: number;
  sign: number;
  likeness: number;
  strength: number;
}

/**
 * Follows one lobe of the wave from depth to depth, and returns the rows on which it was found. This is the guard
 * against cycle skips: every picker then measures within a fraction of a period of that lobe.
 */
export function followWave(rows: readonly Row[], setting: Setting): Arrival[] {
  const clear = rows.filter((row) => heightNear(row, row.guide) > SURE_CLARITY * row.noise);
  if (clear.length <= rows.length / 10) return [];
  const clarities = clear.map((row) => heightNear(row, row.guide) / (row.noise || Number.MIN_VALUE));
  const enough = Math.min(20, median(clarities));
  const seeds = spreadOf(
    clear.filter((_, i) => clarities[i] >= enough),
    3,
  );
  const worth = (arrivals: Arrival[]): number => sum(arrivals.map(({ likeness }) => likeness));
  const best = seeds.map((seed) => followFrom(rows, seed, setting)).reduce((a, b) => (worth(b) > worth(a) ? b : a));
  return anchoredOnFirstLobe(doubtReversals(best)).map((arrival) =>
    arrival.sign > 0 ? arrival : { ...arrival, smooth: negated(arrival.smooth), sharp: negated(arrival.sharp) },
  );
}

function heightNear({ smooth, period }: Row, position: number): number {
  return peakOf(smooth.subarray(Math.max(0, position - period / 4), Math.max(0, position + period / 2)));
}

function followFrom(rows: readonly Row[], seed: Row, setting: Setting): Arrival[] {
  const top = highestNear(seed.smooth, seed.guide, seed.period / (setting.wave === 's' ? 2 : 8));
  const anchor = setting.wave === 's' ? firstMainLobe(seed.smooth, top, seed.period) : top;
  const sign = Math.sign(seed.smooth[anchor]);
  const first = { ...seed, anchor, sign, amplitude: heightNear(seed, anchor), likeness: 1, ambiguous: false };
  const index = rows.indexOf(seed);
  const [above, below] = [rows.slice(0, index).reverse(), rows.slice(index + 1)].map((ahead) => {
    const found: Arrival[] = [first];
    for (const row of ahead) {
      const arrival = findNext(row, found.slice(-MEMORY), setting);
      if (arrival) found.push(arrival);
    }
    return found.slice(1);
  });
  const beside = [above[0], below[0]].flatMap((arrival) => arrival?.likeness ?? []);
  return [...above.reverse(), { ...first, likeness: beside.length > 0 ? Math.max(...beside) : 1 }, ...below];
}

/** Weighs each candidate's likeness against where the energy is, where the last depths point, and their sign. */
function findNext(row: Row, recent: readonly Arrival[], { wave, turns }: Setting): Arrival | undefined {
  const { period } = row;
  const last = recent[recent.length - 1];
  const byGuide = row.guide + median(recent.map(({ anchor, guide }) => anchor - guide));
  const byTrend = extrapolate(recent, row) ?? byGuide;
  const reach = REACH[wave].search * period;
  const centres = Math.abs(byTrend - byGuide) > reach / 2 ? [byGuide, byTrend] : [byGuide];
  const matches = centres.flatMap((centre) => matchesNear(row, recent, centre, wave));
  const strongest = Math.max(...matches.map(({ strength }) => strength));
  const usualSign = Math.sign(sum(recent.map(({ sign }) => sign)));
  const slack = period / 2 + Math.abs(byTrend - last.anchor) / 2;
  const miss = (gap: number, scale: number): number => Math.min(1, (gap / scale) ** 2);
  const score = ({ anchor, sign, likeness, strength }: Match): number =>
    likeness -
    0.15 * miss(anchor - byTrend, slack) -
    (wave === 's' ? 0.1 * miss(anchor - byGuide, period) : 0.3 * miss(anchor - byGuide, period / 2)) +
    (wave === 's' ? (0.2 * strength) / strongest : 0) +
    (!turns && sign === usualSign ? 0.1 : 0);
  const [best, ...others] = matches.sort((a, b) => score(b) - score(a));
  if (!best || best.likeness < LEAST_LIKENESS) return undefined;
  const amplitude = heightNear(row, best.anchor);
  const isExpected = Math.abs(best.anchor - byTrend) < Math.min(slack, period);
  if (amplitude <= (isExpected ? LEAST_CLARITY : SURE_CLARITY) * row.noise) return undefined;
  const rival = others.find(({ anchor }) => Math.abs(anchor - best.anchor) > period / 4);
  // A vertical blow always pushes down, so a P-wave of the other sign had better be a very good match.
  const isSuspect = wave === 'p' && best.sign !== usualSign && best.likeness < 0.95;
  const ambiguous = isSuspect || (rival !== undefined && score(best) - score(rival) < 0.03);
  return { ...row, anchor: best.anchor, sign: best.sign, likeness: best.likeness, amplitude, ambiguous };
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
  const [before, after, search] = Object.values(REACH[wave]).map((periods) => Math.ceil(periods * row.period));
  const wavelet = new Float64Array(before + after);
  recent.forEach(({ smooth, anchor, sign, amplitude, likeness }, age) => {
    const weight = (sign * (age + 1) * likeness ** 4) / amplitude;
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
    const [sign, strength] = [Math.sign(products[i]), Math.abs(products[i])];
    matches.push({ anchor: first + position, sign, likeness: Math.min(1, value), strength });
  }
  return matches;
}

/** Time can fall a little with depth under a stiff layer, but a quarter period is more likely a skipped cycle. */
function doubtReversals(arrivals: readonly Arrival[]): Arrival[] {
  const falls = (from: Arrival, to: Arrival): boolean => from.anchor - to.anchor > to.period / 4;
  const isLate = arrivals.map((own, i) => arrivals.slice(i + 1, i + 4).filter((below) => falls(own, below)).length > 1);
  return arrivals.map((own, i) => {
    const isEarly = i > 0 && !isLate[i - 1] && falls(arrivals[i - 1], own);
    return isLate[i] || isEarly ? { ...own, ambiguous: true } : own;
  });
}

/** One trace can mislead as to which lobe is the first main one, so all of them together settle it. */
function anchoredOnFirstLobe(arrivals: readonly Arrival[]): Arrival[] {
  const turned = spreadOf(arrivals, 25).map((a) => (a.sign > 0 ? a : { ...a, sharp: negated(a.sharp) }));
  const { samples, anchor, period } = medianWavelet(turned);
  const top = firstMainLobe(samples, highestNear(samples, anchor + period / 4, period / 2), period);
  const turn = Math.sign(samples[top]) || 1;
  return arrivals.map((arrival) => ({ ...arrival, anchor: arrival.anchor + top - anchor, sign: arrival.sign * turn }));
}
