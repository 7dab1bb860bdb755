import type { Warning } from '../../core/errors.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { analyseHole, type AnalysisSettings } from './analyse-hole.ts';
import { markedAsPicked } from './by-picks.ts';
import type { HoleResult } from './result.ts';

/**
 * A finished hole analysed again under other edits or settings, by the study's own code and quickly enough to follow
 * a drag. The intervals are null until the survey is run again. A wave that the edits leave no pick of is null too.
 */
export function reviewHole(hole: HoleResult, settings: AnalysisSettings): { hole: HoleResult; warnings: Warning[] } {
  // The pickers' own reductions take as long as all the rest, and a drag hardly changes them.
  const [s, p] = WAVES.map((wave) => hole[wave] && { ...hole[wave], picks: {} });
  const { hole: reviewed, warnings } = analyseHole({ ...hole, s, p }, settings, false);
  for (const wave of WAVES) {
    const [before, after] = [hole[wave], reviewed[wave]];
    if (before && after) Object.assign(after, { picks: before.picks, profilesByPicker: before.profilesByPicker });
  }
  return { hole: markedAsPicked(reviewed, hole.frequency ?? null), warnings };
}
