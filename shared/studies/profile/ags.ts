import type { Groups } from '../../formats/ags/dictionary.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { crew } from '../../study-kit/ags/seismic.ts';
import { layerRows, setupOf, vs30Remark } from '../../study-kit/profile/ags.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { ProfileResult } from './result.ts';

/** A table of velocities does not say which test measured them, and the standard codes each name one. */
const TYPE = { code: 'VPROF', meaning: 'Velocity profile, test not stated', own: true };

export function profileGroups(result: StoredResult<ProfileResult>, id: string): Groups[] {
  const hole = result.holes.find((each) => each.id === id);
  return WAVES.flatMap((wave): Groups[] => {
    if (!hole?.[wave]) return [];
    const general = { ...setupOf(id, wave), ...crew(result), ISTG_TYPE: TYPE, ISTG_REM: vs30Remark(wave, hole.vs30) };
    return [{ ISTG: [general], ISTA: layerRows(id, wave, hole[wave].layers, 'As given') }];
  });
}
