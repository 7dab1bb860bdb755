import { InputError, type Warning } from '../../core/errors.ts';
import { median, quantiles } from '../../core/statistics.ts';
import type { Wave } from '../../science/picking/types.ts';
import { WAVES, type TimePick } from '../../science/travel-times/types.ts';
import { isPossible, VELOCITY_TITLES, WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import { metres } from '../../science/travel-times/wording.ts';
import type { Analysis, CrossholeTimes } from './analyse.ts';
import { fitWave } from './fit/fit-wave.ts';

/** The spacing is wrong where correcting it by over this share improves the score by this much. */
const WRONG_SPACING = { share: 0.06, score: 25 };
/** The spacing is tested on the shallowest times, up to this many. */
const MOST_TESTED = 100;
/** Two holes do not part by more than this, in metres and in metres for each metre down. */
const MOST_DRIFT = { jump: 0.15, slope: 0.25 };
/** Only saturated soil has Vp over 5·Vs, and its Vp is then within these, near that of water. */
const SATURATED = { ratio: 5, least: 1000, most: 2600 };

/** The median, over the depths that both have, of the second time over the first. NaN where there are none. */
function usualRatio(first: readonly TimePick[] = [], second: readonly TimePick[] = []): number {
  const times = new Map(first.map(({ depth, time }) => [depth, time]));
  return median(second.flatMap(({ depth, time }) => (times.has(depth) ? time / (times.get(depth) ?? NaN) : [])));
}

/** Refuses times that no ground could give at these distances, and names the likely slip. */
export function checkTimes({ times, stations, receivers }: CrossholeTimes, file: string): void {
  const refuse = (reason: string, remedy: string): never => {
    throw new InputError({ file, reason, remedy });
  };
  const [near, far] = receivers.map((_, index) => median(stations.map(({ distances }) => distances[index])));
  if (receivers.some((_, index) => usualRatio(times.p?.[index], times.s?.[index]) < 1))
    refuse(
      'The S times are shorter than the P times, so their columns look swapped',
      'Exchange their headings, or name them under "columns"',
    );
  for (const wave of WAVES) {
    const [own, title] = [times[wave], WAVE_TITLES[wave]];
    if (!own) continue;
    const ratio = usualRatio(own[0], own[1]);
    if (far > 1.2 * near && ratio < 1) {
      refuse(
        `The ${title} reaches ${receivers[1]}, ${metres(far)} away, before ${receivers[0]}, ${metres(near)} away, so the two receivers look swapped`,
        'Exchange their columns of times or of distances, or the order of the holes. The far time must be from the source, not from the near receiver',
      );
    }
    if (far <= 1.2 * near && Math.abs(Math.log(ratio)) > Math.log(1.5)) {
      refuse(
        `Both receivers are about ${metres(near)} from the source, yet the ${title} takes ${Math.max(ratio, 1 / ratio).toFixed(1)} times as long to reach one, so a spacing is wrong`,
        'Give each distance from the source hole, not from the other receiver',
      );
    }
    const velocity = median(own.flatMap((picks, index) => picks.map(({ time }) => [near, far][index] / time)));
    if (!isPossible(wave, velocity)) {
      refuse(
        `A spacing of ${metres(near)} makes ${VELOCITY_TITLES[wave]} about ${Number(velocity.toPrecision(2))} m/s, which no ground has`,
        'Check the spacing of the holes, and the units of the distances and the times',
      );
    }
  }
}

/** What the times themselves say of the spacing. */
export function spacingWarnings(analysis: Analysis): Warning[] {
  const messages = [farSpacing(analysis, analysis.waves.s ? 's' : 'p') ?? waterVelocity(analysis), jump(analysis)];
  return messages.flatMap((message) => (message ? [{ code: 'spacing-suspect', severity: 'critical', message }] : []));
}

/** Two receivers fix the ratio of their distances, wherever the velocity changes enough to tell it from a delay. */
function farSpacing({ waves, hole }: Analysis, wave: Wave): string | undefined {
  const fit = waves[wave]?.fit;
  const own = fit?.problem.observations.slice(0, MOST_TESTED) ?? [];
  const pairs = own.flatMap((far, i) =>
    far.receiver > 0 && own[i - 1]?.level === far.level ? [[own[i - 1], far]] : [],
  );
  if (!fit || pairs.length < 5) return undefined;
  // Head waves and a delay both shorten the ratio of the times, so a high quantile starts the fit.
  const [guess] = quantiles(
    pairs.map(([near, far]) => (near.distance * far.time) / near.time - far.distance),
    [0.7],
  );
  const moved = own.map((each) => ({ ...each, distance: each.distance + each.receiver * guess }));
  const freed = fitWave(moved, { wave, fitsSpacing: true });
  const { pinned, fitsDelay, observations } = fit.problem;
  const isComparable = !pinned && fitsDelay && fit.freedom !== null && own.length === observations.length;
  const stated = isComparable ? fit : fitWave(own, { wave });
  const correction = guess + freed.model.spacing;
  const [near, far] = [0, 1].map((index) => median(pairs.map((pair) => pair[index].distance)));
  if (Math.abs(correction) < WRONG_SPACING.share * far || freed.score > stated.score - WRONG_SPACING.score)
    return undefined;
  return `The times do not fit the spacing of the holes. If ${hole.receivers[0]} is ${metres(near)} from the source, they put ${hole.receivers[1]} at ${metres(far + correction)}, not ${metres(far)}. One of the two distances is probably wrong, and the velocities with it.`;
}

function jump({ hole: { stations, receivers } }: Analysis): string | undefined {
  const jumps = stations.slice(1).flatMap(({ depth, distances }, above) =>
    distances.flatMap((distance, receiver) => {
      const before = stations[above];
      const most = MOST_DRIFT.jump + MOST_DRIFT.slope * (depth - before.depth);
      return Math.abs(distance - before.distances[receiver]) > most
        ? `The distance to ${receivers[receiver]} goes from ${metres(before.distances[receiver])} at ${metres(before.depth)} to ${metres(distance)} at ${metres(depth)}, and no hole bends that sharply. Check the distances there.`
        : [];
    }),
  );
  return jumps.at(0);
}

function waterVelocity({ hole }: Analysis): string | undefined {
  const vs = new Map(hole.s?.rows.map(({ depth, velocity }) => [depth, velocity]));
  const wet =
    hole.p?.rows.filter(({ depth, velocity }) => velocity > SATURATED.ratio * (vs.get(depth) ?? Infinity)) ?? [];
  const vp = median(wet.map(({ velocity }) => velocity));
  if (wet.length < 4 || (vp >= SATURATED.least && vp <= SATURATED.most)) return undefined;
  const cause =
    vp > SATURATED.most
      ? 'too great, as when feet are read as metres, or the P-wave ran down the casing'
      : 'too small, unless the soil holds gas';
  return `Vp is over five times Vs, as in saturated soil, yet it is about ${Math.round(vp)} m/s where water gives 1500 m/s. The spacing of the holes is probably ${cause}.`;
}
