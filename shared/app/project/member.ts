import type { Warning } from '../../core/errors.ts';
import type { ProfileHole, ProfileLayer } from '../../study-kit/profile/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';
import { ranked } from '../../study-kit/warnings/ranking.ts';
import type { Job } from '../jobs/job.ts';

/** What a project needs of one result: small enough to send hundreds at once. */
export interface ProfileSummary {
  holes: ProfileHole[];
  /** The warnings that could change an answer. One with no `hole` concerns them all. */
  critical: Warning[];
}

/** The newest revision of one of a project's surveys. It has a summary once it is done. */
export interface Member extends Partial<ProfileSummary> {
  job: Job;
}

const CLASS_CODES = new Set(['class-set-by-soil', 'class-needs-soil-data', 'class-near-limit']);

/** A result is made without the soil log, so whoever has that raises the warnings on the site class afresh. */
export function besidesClass(warnings: readonly Warning[]): Warning[] {
  return warnings.filter(({ code }) => !CLASS_CODES.has(code));
}

export function profilesIn(result: StudyResult): ProfileHole[] {
  const { holes } = result as { holes?: unknown };
  return Array.isArray(holes) ? holes.filter(isProfile).map(profileAlone) : [];
}

export function summaryOf(result: StudyResult): ProfileSummary {
  return {
    holes: profilesIn(result),
    critical: besidesClass(result.warnings)
      .map(ranked)
      .filter(({ severity }) => severity === 'critical'),
  };
}

function isProfile(hole: unknown): hole is ProfileHole {
  return typeof hole === 'object' && hole !== null && 'id' in hole && 'vs30' in hole;
}

function profileAlone({ id, vs30, siteClass, s, p, elastic = [] }: ProfileHole): ProfileHole {
  const layersAlone = (wave: ProfileHole['s']): { layers: ProfileLayer[] } | null =>
    wave ? { layers: wave.layers } : null;
  return { id, vs30, siteClass, s: layersAlone(s), p: layersAlone(p), elastic };
}
