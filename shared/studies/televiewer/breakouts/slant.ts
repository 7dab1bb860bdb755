import { mean, median } from '../../../core/statistics.ts';
import { DEGREE, degreesBetween, wrapDegrees } from '../image.ts';
import { type Streak } from './streaks.ts';

/** The tangent of the least angle to the hole's axis at which a fracture can be traced. */
const LEAST_SLANT = 0.07;
/** The share of its width by which a ragged edge can move a streak's middle. */
const RAGGED = 0.5;

/**
 * The parts of a streak that run along the hole. One that slants is a limb of a steep plane, but a limb may lead into a
 * breakout, so its longest stretch on one azimuth is tried apart from the rest.
 */
export function axialParts(streak: Streak, radius: number): Streak[] {
  if (streak.length < 2) return [];
  if (!slants(streak, radius)) return [streak];
  const [first, end] = longestOnOneAzimuth(streak);
  if (end - first === streak.length) return [];
  return [streak.slice(0, first), streak.slice(first, end), streak.slice(end)].flatMap((part) =>
    axialParts(part, radius),
  );
}

/** Over the depths that they share, they slant opposite ways. */
export function areLimbs(a: Streak, b: Streak, radius: number): boolean {
  const [top, bottom] = [Math.max(a[0].top, b[0].top), Math.min(a[a.length - 1].bottom, b[b.length - 1].bottom)];
  const shared = [a, b].map((streak) => streak.filter((strip) => strip.bottom > top && strip.top < bottom));
  if (shared.some(({ length }) => length < 2)) return false;
  const [first, second] = shared.map(driftRate);
  const closing = Math.abs(first - second) / 2;
  const width = mean(shared.flat().map((strip) => strip.width));
  return first * second < 0 && closing * DEGREE * radius > LEAST_SLANT && closing * (bottom - top) > width / 3;
}

function slants(streak: Streak, radius: number): boolean {
  const rate = Math.abs(driftRate(streak));
  const length = streak[streak.length - 1].top - streak[0].top;
  const width = median(streak.map((strip) => strip.width));
  return rate * DEGREE * radius > LEAST_SLANT && rate * length > RAGGED * width;
}

/** Degrees per metre: the median slope between strips half the streak apart. */
function driftRate(streak: Streak): number {
  const lag = Math.ceil(streak.length / 2);
  const slopes = streak
    .slice(lag)
    .map(({ azimuth, top }, i) => (wrapDegrees(azimuth - streak[i].azimuth + 180) - 180) / (top - streak[i].top));
  return median(slopes);
}

/** The longest run of strips that all lie across the middle of one of them. */
function longestOnOneAzimuth(streak: Streak): [first: number, end: number] {
  let best: [number, number] = [0, 0];
  streak.forEach(({ azimuth }, seed) => {
    const crosses = (i: number): boolean =>
      i in streak && degreesBetween(streak[i].azimuth, azimuth) <= streak[i].width / 2;
    let [first, end] = [seed, seed + 1];
    while (crosses(first - 1)) first--;
    while (crosses(end)) end++;
    if (end - first > best[1] - best[0]) best = [first, end];
  });
  return best;
}
