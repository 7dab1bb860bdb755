import type { Groups, Row } from '../../formats/ags/dictionary.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { crew } from '../../study-kit/ags/seismic.ts';
import { layerRows, setupOf, stepRow, vs30Remark } from '../../study-kit/profile/ags.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { CrossholeProfileResult } from './result.ts';

const PLAIN = { direct: 'Direct', interval: 'Interval' } as const;

/** A setup for each wave, with the layers and the plain velocities as analyses. */
export function crossholeGroups(result: StoredResult<CrossholeProfileResult>): Groups[] {
  const [hole] = result.holes;
  return WAVES.flatMap((wave): Groups[] => {
    const own = hole[wave];
    if (!own) return [];
    const general: Row<'ISTG'> = {
      ...setupOf(hole.id, wave),
      ...crew(result),
      ISTG_TYPE: { code: 'CST', meaning: 'Cross-hole test in borehole' },
      ISTG_RECC: hole.receivers.length > 1 ? { code: 'DUAL', meaning: 'Dual' } : null,
      ISTG_SHOF: hole.stations[0].distances[0],
      ISTG_REM: vs30Remark(wave, hole.vs30),
    };
    const method = `Layers fitted ${own.arrivals === 'first' ? 'with head waves' : 'to direct waves'}`;
    const plain = (['direct', 'interval'] as const).flatMap((name) =>
      own.profiles[name].map((step) => ({
        ...stepRow(hole.id, wave, step),
        ISTA_ANYN: PLAIN[name],
        ISTA_WVLM: `${PLAIN[name]} velocity, for comparison`,
        ISTA_REM: step.flag,
      })),
    );
    return [{ ISTG: [general], ISTA: [...layerRows(hole.id, wave, own.layers, method), ...plain] }];
  });
}
