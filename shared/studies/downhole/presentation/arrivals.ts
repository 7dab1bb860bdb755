import type { Arrivals } from '../../../presentation/content.ts';
import { TRACES_PART, type DisplayTraces } from '../../../science/picking/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import type { PartLoader } from '../../../study-kit/presenter.ts';
import type { StoredResult } from '../../../study-kit/study.ts';
import { isUsed } from '../analyse-wave.ts';
import { loadHole } from '../holes.ts';
import { hasRecords } from '../input/records/fields.ts';
import { SWING } from '../../../study-kit/profile/appearance.ts';
import type { DownholeResult } from '../result.ts';
import type { DownholeSurvey } from '../survey.ts';

/** Each wave's picks, over its stacked traces where the survey has records. */
export async function arrivalsOf(
  result: StoredResult<DownholeResult>,
  id: string,
  loadPart: PartLoader,
): Promise<Arrivals[]> {
  const hole = await loadHole(result, loadPart, id);
  const survey = result.provenance.settings as DownholeSurvey;
  const gathers = hasRecords(survey) ? await loadPart<DisplayTraces>(TRACES_PART) : {};
  return WAVES.flatMap((wave): Arrivals[] => {
    const picks = hole?.[wave]?.recommended.map((pick) => ({ depth: pick.depth, time: pick.time, used: isUsed(pick) }));
    if (!picks?.length) return [];
    const gather = gathers[wave];
    if (!gather?.rows.length) return [{ wave: WAVE_TITLES[wave], picks }];
    const rows = gather.rows.map(({ depth, left, right }) => ({ depth, overlaid: [left, right] }));
    return [{ wave: WAVE_TITLES[wave], picks, traces: { ...gather, fullScale: 1 / SWING, rows } }];
  });
}
