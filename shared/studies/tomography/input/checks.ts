import { InputError, type Warning } from '../../../core/errors.ts';
import { median, quantiles } from '../../../core/statistics.ts';
import { pathLength } from '../../../science/cavities/section.ts';
import { ENDS, placeCount, type Arrival, type Arrivals } from './arrivals.ts';

const FEWEST = { rays: 20, places: 3 };
const MOST_RAYS = 50_000;
const SPARSE_RAYS = 100;

export const isSeismic = (velocity: number): boolean => velocity > 25 && velocity < 9000;

/** Leaves out the rows that hold no ray, and refuses a survey that cannot make a section. */
export function checked({ file, arrivals: all, reading, warnings }: Arrivals): Arrivals {
  const arrivals = all.filter(({ source, receiver, time }) => time > 0 && pathLength(source, receiver) > 0);
  const added: Warning[] = [];
  if (arrivals.length < all.length) {
    const message = `${all.length - arrivals.length} of the ${all.length} picks were left out: a value is missing, the time is not positive, or the source is at the receiver.`;
    added.push({ code: 'picks-skipped', severity: arrivals.length < 0.8 * all.length ? 'caution' : 'note', message });
  }
  const refuse = (reason: string, remedy: string, setting = 'times'): InputError =>
    new InputError({ file, reason, remedy, setting });
  const [sources, receivers] = ENDS.map((end) => placeCount(arrivals.map((arrival) => arrival[end])));
  const counts = `${arrivals.length} rays, from ${sources} source and ${receivers} receiver positions`;
  if (arrivals.length < FEWEST.rays || Math.min(sources, receivers) < FEWEST.places) {
    throw refuse(
      `There are too few rays for a tomogram: ${counts}`,
      `Give at least ${FEWEST.rays}, from ${FEWEST.places} positions or more of each. A useful section takes a few hundred`,
    );
  }
  if (arrivals.length > MOST_RAYS) {
    throw refuse(
      `There are ${arrivals.length} rays, over the limit of ${MOST_RAYS}`,
      'Leave out some sources, or split the section by depth',
    );
  }
  const stray = strayPosition(arrivals);
  if (stray) throw refuse(stray, 'Correct that row, or leave it out');
  if (isLevel(arrivals)) {
    throw refuse(
      'There are too few crossing rays for a tomogram: each source has one receiver, at its own depth',
      'Set "kind" to crosshole-profile, which gives velocity against depth',
      'kind',
    );
  }
  const velocity = median(arrivals.map(({ source, receiver, time }) => pathLength(source, receiver) / time));
  if (!isSeismic(velocity)) {
    throw refuse(
      `Distance over time is typically ${Number(velocity.toPrecision(3))} m/s, which no seismic wave in the ground has`,
      'Check the hole spacing, which is in metres, and the unit of the times',
      'holeSpacing',
    );
  }
  if (arrivals.length < SPARSE_RAYS) {
    const message = `There are too few rays to resolve much: ${counts}. The section shows only the broadest changes, and its intervals were not tested on so few.`;
    added.push({ code: 'few-rays', severity: 'critical', message });
  }
  return { file, arrivals, reading: [...reading, `There are ${counts}.`], warnings: [...added, ...warnings] };
}

/** A sensor that lies farther from nearly all the others than they span, which would stretch the grid to reach it. */
function strayPosition(arrivals: readonly Arrival[]): string | undefined {
  const axes = (['x', 'depth'] as const).map((axis) => {
    const [least, most] = quantiles(
      arrivals.flatMap((arrival) => ENDS.map((end) => arrival[end][axis])),
      [0.01, 0.99],
    );
    return { axis, least, most };
  });
  const span = Math.max(...axes.map(({ least, most }) => most - least));
  for (const { axis, least, most } of axes) {
    for (const end of ENDS) {
      const stray = arrivals.map((arrival) => arrival[end][axis]).find((at) => at < least - span || at > most + span);
      if (stray === undefined) continue;
      const [at, from, to] = [stray, least, most].map((value) => Number(value.toFixed(2)));
      return `A ${end} has a ${axis === 'x' ? 'position x' : axis} of ${at} m, far from the other sensors, which lie from ${from} to ${to} m`;
    }
  }
  return undefined;
}

function isLevel(arrivals: readonly Arrival[]): boolean {
  const depths = new Set(arrivals.map(({ source }) => source.depth));
  const level = arrivals.every(
    ({ source, receiver }) => Math.abs(source.depth - receiver.depth) < 0.03 * pathLength(source, receiver),
  );
  return level && depths.size > arrivals.length / 4;
}
