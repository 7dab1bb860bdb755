import { median, quantiles } from '../../../core/statistics.ts';
import { fitTrace, traceDepth } from '../fractures/trace.ts';
import { compassOf, wrapDegrees, type Compass, type WallImage } from '../image.ts';

/** A dim or recessed arc of the wall, in one short slab of the hole. Degrees, as on the image. */
export interface Strip {
  azimuth: number;
  /** At half its depth. */
  width: number;
  /** Its mean depth, where 1 just stands out. */
  strength: number;
  evidence: 'amplitude' | 'travel-time' | 'both';
}

/** In sectors. */
interface Arc {
  middle: number;
  count: number;
  strength: number;
}

/** A breakout much wider than a quarter turn runs away into a washout. */
const WIDEST = 110;
const MOST_SECTORS = 240;
const SIGNIFICANT = 3.5;
/** The unevenness of sound rock stays under these: a share of its echo, and of the radius. */
const LEAST_DIMMING = 0.2;
const LEAST_RECESS = 0.02;
/** Sound wall this narrow, in degrees, does not part a strip. */
const WIDEST_ISLAND = 5;
const FIT_PASSES = 4;

export function sectorCount(columns: number): number {
  return Math.round(columns / Math.ceil(columns / MOST_SECTORS));
}

/** Gives the strips between two rows of an amplitude image, or of an image of the wall's radius. */
export function stripFinder(
  image: WallImage,
  evidence: 'amplitude' | 'travel-time',
): (first: number, end: number) => Strip[] {
  const sectors = sectorCount(image.columns);
  const firstAzimuth = image.firstAzimuth + 180 / sectors - 180 / image.columns;
  const compass = compassOf({ columns: sectors, firstAzimuth });
  return (first, end) => {
    const medians = slabProfile(image, first, end, sectors);
    if (!medians) return [];
    const profile = evidence === 'amplitude' ? medians : medians.map((radius) => -radius);
    const [level] = quantiles(profile, [0.8]);
    // Where the beam glances off, the echo is too faint for a ratio to mean anything.
    const least = (sound: number): number =>
      evidence === 'amplitude' ? LEAST_DIMMING * Math.max(sound, 0.4 * level) : -LEAST_RECESS * level;
    const noise = SIGNIFICANT * noiseOf(profile);
    const threshold = (sound: number): number => Math.max(least(sound), noise);
    const arcs = stripsOf(deficits(profile, compass, threshold)).filter((arc) => hasEdges(profile, arc, threshold));
    return arcs.map(({ middle, count, strength }) => ({
      azimuth: wrapDegrees(firstAzimuth + (360 * middle) / sectors),
      width: (360 * count) / sectors,
      strength,
      evidence,
    }));
  };
}

/** The median down each sector, which drops speckle and crossing fractures. Gaps are bridged; null if they are half. */
function slabProfile({ values, columns }: WallImage, first: number, end: number, sectors: number): Float64Array | null {
  const profile = new Float64Array(sectors);
  const sorted = new Float64Array((end - first) * Math.ceil(columns / sectors));
  const known: number[] = [];
  for (let sector = 0; sector < sectors; sector++) {
    let count = 0;
    const last = Math.floor(((sector + 1) * columns) / sectors);
    for (let column = Math.floor((sector * columns) / sectors); column < last; column++) {
      for (let row = first; row < end; row++) {
        const value = values[row * columns + column];
        if (Number.isNaN(value)) continue;
        let at = count++;
        for (; at > 0 && sorted[at - 1] > value; at--) sorted[at] = sorted[at - 1];
        sorted[at] = value;
      }
    }
    if (count === 0) continue;
    profile[sector] = (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
    known.push(sector);
  }
  if (2 * known.length < sectors) return null;
  known.forEach((from, i) => {
    const to = known[i + 1] ?? known[0] + sectors;
    const step = (profile[to % sectors] - profile[from]) / (to - from);
    for (let at = from + 1; at < to; at++) profile[at % sectors] = profile[from] + step * (at - from);
  });
  return profile;
}

function noiseOf(profile: Float64Array): number {
  const { length } = profile;
  const bends = profile.map((value, i) => Math.abs(value - 2 * profile[(i + 1) % length] + profile[(i + 2) % length]));
  return (1.4826 * median(bends)) / Math.sqrt(6);
}

/**
 * How far each sector lies below sound wall, in thresholds. A tool off centre by e meets the wall at sin α = e·sin θ/R,
 * so its echo goes as 1 − k·sin²θ, with troughs that only get flatter than that as e grows; an oval hole's radius is a
 * second harmonic too. So sound wall is two harmonics, fitted without the hollows, and no higher than a hollow's rims.
 */
function deficits(profile: Float64Array, compass: Compass, threshold: (sound: number) => number): Float64Array {
  const half = Math.round(((WIDEST / 360) * profile.length) / 2);
  const rims = runningExtreme(runningExtreme(profile, half, 1), half, -1);
  const against = (sound: Float64Array): Float64Array =>
    sound.map((level, i) => (level - profile[i]) / threshold(level));
  let scores = against(rims);
  for (let pass = 0; pass < FIT_PASSES && scores.some((score) => score >= 1); pass++) {
    const points = [];
    for (let column = 0; column < profile.length; column++)
      if (scores[column] < 0.75) points.push({ column, depth: profile[column] });
    const fit = fitTrace(points, compass, 'free');
    if (!fit) return scores.fill(0);
    scores = against(rims.map((rim, i) => Math.min(rim, traceDepth(fit, compass.east[i], compass.north[i]))));
  }
  return scores;
}

/** The wall itself must rise on both sides, or the hollow is only a place where two harmonics fit it badly. */
function hasEdges(profile: Float64Array, { middle, count }: Arc, threshold: (sound: number) => number): boolean {
  const { length } = profile;
  const run = (from: number, size: number): number[] =>
    Array.from({ length: size }, (_, i) => profile[(from + i + length) % length]);
  const [first, flank] = [middle - (count - 1) / 2, Math.ceil(Math.max(count / 2, length / 36))];
  const rim = Math.min(Math.max(...run(first - flank, flank)), Math.max(...run(first + count, flank)));
  return rim - median(run(first, count)) >= threshold(rim);
}

/** The greatest (sign 1) or least (sign −1) value within `half` places round the turn. */
function runningExtreme(values: Float64Array, half: number, sign: 1 | -1): Float64Array {
  const { length } = values;
  const extremes = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    let best = -Infinity;
    for (let at = i - half; at <= i + half; at++)
      best = Math.max(best, sign * values[at < 0 ? at + length : at < length ? at : at - length]);
    extremes[i] = sign * best;
  }
  return extremes;
}

/** Runs of sectors that pass the threshold somewhere, each cut back to half its depth. */
function stripsOf(scores: Float64Array): Arc[] {
  const { length } = scores;
  const start = scores.indexOf(Math.min(...scores));
  const turn = scores.map((_, i) => scores[(start + i) % length]);
  const island = Math.floor((WIDEST_ISLAND / 360) * length);
  const runs: [first: number, last: number][] = [];
  turn.forEach((score, i) => {
    if (!(score >= 0.6)) return;
    const run = runs.at(-1);
    if (run && i - run[1] <= 1 + island && score >= 1 && turn[run[1]] >= 1) run[1] = i;
    else if (run?.[1] === i - 1) run[1] = i;
    else runs.push([i, i]);
  });
  return runs.flatMap(([first, last]) => {
    const run = turn.subarray(first, last + 1);
    const [floor] = quantiles(run, [0.85]);
    const [from, to] = [run.findIndex((score) => score >= floor / 2), run.findLastIndex((score) => score >= floor / 2)];
    const count = to - from + 1;
    const strength = run.subarray(from, to + 1).reduce((total, score) => total + score) / count;
    const stands = Math.max(...run) >= 1 && count <= (WIDEST / 360) * length;
    return stands ? { middle: start + first + (from + to) / 2, count, strength } : [];
  });
}
