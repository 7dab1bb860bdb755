import type { Arrivals } from '../../../presentation/content.ts';
import { TRACES_PART, type DisplayTraces } from '../../../science/picking/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import type { PartLoader } from '../../../study-kit/presenter.ts';
import { SWING } from '../../../study-kit/profile/appearance.ts';
import type { CrossholeProfileResult } from '../result.ts';
import { isUsed } from './figures.ts';

/** A log has room for one receiver of each wave: the farthest that has picks. */
export async function arrivalsOf(
  { holes: [hole], picked }: CrossholeProfileResult,
  _id: string,
  loadPart: PartLoader,
): Promise<Arrivals[]> {
  const gathers = picked ? await loadPart<DisplayTraces[]>(TRACES_PART) : [];
  return WAVES.flatMap((wave): Arrivals[] => {
    const all = hole[wave]?.recommended ?? [];
    if (all.length === 0) return [];
    const farthest = Math.max(...all.map(({ receiver }) => receiver));
    const picks = all
      .filter(({ receiver }) => receiver === farthest)
      .map((pick) => ({ depth: pick.depth, time: pick.time, used: isUsed(pick) }));
    const gather = gathers.at(farthest)?.[wave];
    const traces = gather && {
      ...gather,
      fullScale: 1 / SWING,
      rows: gather.rows.map(({ depth, left, right }) => ({ depth, overlaid: [left, right] })),
    };
    return [{ wave: `${hole.receivers[farthest]} ${WAVE_TITLES[wave]}`, picks, traces }];
  });
}
