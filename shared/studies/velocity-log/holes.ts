import { InputError, type Warning } from '../../core/errors.ts';
import type { Table } from '../../formats/types.ts';
import { statedProfiles, type StatedProfiles } from '../../study-kit/profile/stated/holes.ts';
import type { VelocityLogSurvey } from './survey.ts';

/** What only a site class depends on. The log's own reading gives the other warnings. */
const OF_THE_SITE = /^(vs30-|class-|profile-gap|depth-meaning|probably-p)/;

/** The logs as profiles, for Vs30 and the site class. One that makes none, as a single row, still has its void ratios. */
export function holesOf(
  tables: Table[],
  survey: VelocityLogSurvey,
  hasVs: boolean,
): Omit<StatedProfiles, 'realizations'> {
  const { seed, realizations, uncertainty, soil } = survey;
  const errors = { s: uncertainty.vs, p: uncertainty.vp };
  try {
    const { holes, reading, warnings } = statedProfiles(tables, survey, {
      seed,
      realizations: Math.min(realizations, 1000),
      errors,
      density: soil?.bulkDensity,
    });
    const isRated = holes.some(({ vs30 }) => vs30.value !== null);
    const asNote = (warning: Warning): Warning => (isRated ? warning : { ...warning, severity: 'note' });
    // The log's own reader says which column was which, and the rest bears only on Vs30.
    const assumed = isRated ? reading.filter((sentence) => !/: read "|^Not used/.test(sentence)) : [];
    return { holes, reading: assumed, warnings: warnings.filter(({ code }) => OF_THE_SITE.test(code)).map(asNote) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reading = hasVs
      ? [`The log gives no profile for Vs30. ${error.problem.reason}. ${error.problem.remedy}.`]
      : [];
    return { holes: [], reading, warnings: [] };
  }
}
