import { mean, median, sum } from '../../../core/statistics.ts';
import { DEGREE, degreesBetween, wrapDegrees, type WallImage } from '../image.ts';
import { hasSoundFlanks } from './flanks.ts';
import { areLimbs, axialParts } from './slant.ts';
import { lengthOf, type PlacedStrip, type Streak } from './streaks.ts';
import type { Strip } from './strips.ts';

/** One wall of a breakout or an induced fracture, as on the image. */
export interface WallFailure extends Pick<PlacedStrip, 'top' | 'bottom' | 'azimuth' | 'width' | 'evidence'> {
  type: 'breakout' | 'induced';
}

/** Degrees from opposite. A tool off centre by a quarter of the radius sees opposite walls 29° out of line. */
const OPPOSITE_WITHIN = 30;
/** Metres by which one wall's failure may run past the other's. */
const OVERRUN = 0.1;
/** Metres. A thin streak must be longer to show that it does not slant. */
const SHORTEST = { wide: 0.06, thin: 0.15 };
/** Degrees. A tensile crack is as wide as the beam, and a breakout is wider. */
const WIDEST_CRACK = 10;
/** A rival axis at the same depth must be this much fainter. */
const DOMINANCE = 1.5;
const GREATEST_IMBALANCE = 3;
/** A streak is traced down to a strength of 1, but blotchy rock reaches that, so its mean must be more. */
const LEAST_STRENGTH = 1.25;
/** Strength that no blotch has, and metres that no crossing of fractures has. */
const PLAIN = { strength: 2, length: 0.15 };

interface Candidate extends WallFailure {
  streak: Streak;
  strength: number;
}

/**
 * Stress fails a hole on two opposite walls, along its axis. That leaves out a key seat, which has one wall; the
 * limbs of a steep plane, which slant; a washout, which has no sound wall on one side; and broken rock, which has no
 * one axis.
 */
export function pairedFailures(
  streaks: readonly Streak[],
  radius: number,
  sectorWidth: number,
  amplitude?: WallImage,
): WallFailure[] {
  const described = (list: readonly Streak[]): Candidate[] =>
    list
      .flatMap((streak) => axialParts(streak, radius))
      .map((streak) => describe(streak, sectorWidth))
      .filter(({ streak, width }) => lengthOf(streak) >= (width > WIDEST_CRACK ? SHORTEST.wide : SHORTEST.thin))
      .filter(({ strength }) => strength >= LEAST_STRENGTH);
  const whole = described(streaks);
  const facing = described(
    whole.flatMap((own) => {
      const partners = beside(own, whole).filter(
        (other) => other.type === own.type && areAlike(own, other) && !areLimbs(own.streak, other.streak, radius),
      );
      return runsWhere(own.streak, (strip) => partners.some(({ streak }) => streak.some((each) => faces(strip, each))));
    }),
  );
  const leading = facing.filter((own) => !isRivalled(own, facing) && (!amplitude || hasSoundFlanks(amplitude, own)));
  return leading
    .filter((own) => beside(own, leading).some((other) => other.type === own.type && isOpposite(own, other)))
    .map(({ type, top, bottom, azimuth, width, evidence }) => ({ type, top, bottom, azimuth, width, evidence }));
}

function beside(own: Candidate, all: readonly Candidate[]): Candidate[] {
  return all.filter((other) => other !== own && other.top < own.bottom && own.top < other.bottom);
}

function isOpposite(a: Pick<Strip, 'azimuth'>, b: Pick<Strip, 'azimuth'>): boolean {
  return degreesBetween(a.azimuth, b.azimuth) >= 180 - OPPOSITE_WITHIN;
}

/** The mean of width times depth, over the depths of another candidate. */
function sizeBeside({ streak }: Candidate, { top, bottom }: Candidate): number {
  const shared = streak.filter((strip) => strip.top < bottom && strip.bottom > top);
  return mean(shared.map(({ width, strength }) => width * strength));
}

/** The same stress works on both walls, so a long or deep groove that faces a faint blotch is a key seat. */
function areAlike(a: Candidate, b: Candidate): boolean {
  const sizes = [sizeBeside(a, b), sizeBeside(b, a)];
  const isEven = (pair: number[]): boolean => Math.min(...pair) * GREATEST_IMBALANCE >= Math.max(...pair);
  const [shorter, longer] = [a, b].sort((p, q) => lengthOf(p.streak) - lengthOf(q.streak));
  const isPlain = shorter.strength >= PLAIN.strength && lengthOf(shorter.streak) >= PLAIN.length;
  return isEven(sizes) && (isPlain || isEven([shorter, longer].map(({ streak }) => lengthOf(streak))));
}

function faces(a: PlacedStrip, b: PlacedStrip): boolean {
  return a.top - b.bottom < OVERRUN && b.top - a.bottom < OVERRUN && isOpposite(a, b);
}

function runsWhere(streak: Streak, holds: (strip: PlacedStrip) => boolean): Streak[] {
  const runs: Streak[] = [];
  for (const strip of streak.filter(holds)) {
    const run = runs.at(-1);
    if (run && strip.top - run[run.length - 1].bottom < OVERRUN) run.push(strip);
    else runs.push([strip]);
  }
  return runs;
}

function meanAzimuth(streak: Streak): number {
  const [east, north] = [Math.sin, Math.cos].map((part) =>
    sum(streak.map(({ azimuth, width }) => width * part(azimuth * DEGREE))),
  );
  return wrapDegrees(Math.atan2(east, north) / DEGREE);
}

function describe(streak: Streak, sectorWidth: number): Candidate {
  const width = median(streak.map((strip) => strip.width));
  const shows = (other: Strip['evidence']): boolean =>
    3 * streak.filter(({ evidence }) => evidence !== other).length >= streak.length;
  return {
    streak,
    strength: mean(streak.map((strip) => strip.strength)),
    // On a coarse image a crack and a narrow breakout look alike, and a breakout is far the commoner.
    type: width <= WIDEST_CRACK && sectorWidth < 0.8 * WIDEST_CRACK ? 'induced' : 'breakout',
    top: streak[0].top,
    bottom: streak[streak.length - 1].bottom,
    azimuth: meanAzimuth(streak),
    width,
    evidence: !shows('amplitude') ? 'amplitude' : shows('travel-time') ? 'both' : 'travel-time',
  };
}

function isRivalled(own: Candidate, all: readonly Candidate[]): boolean {
  const weight = ({ streak }: Candidate): number =>
    sum(
      streak.map(({ top, bottom, width, strength }) => (top < own.bottom && bottom > own.top ? width * strength : 0)),
    );
  return beside(own, all).some((other) => {
    const apart = degreesBetween(2 * own.azimuth, 2 * other.azimuth) / 2;
    return other.type === own.type && apart > 1.5 * OPPOSITE_WITHIN && DOMINANCE * weight(other) > weight(own);
  });
}
