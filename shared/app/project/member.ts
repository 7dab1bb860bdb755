import type { ProfileHole, ProfileLayer } from '../../study-kit/profile/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';
import type { Job } from '../jobs/job.ts';

/** What a project needs of one result: small enough to send hundreds at once. */
export interface ProfileSummary {
  holes: ProfileHole[];
  /** The warnings that could change an answer. One with no `hole` concerns them all. */
  critical: { hole?: string; code: string }[];
}

/** The newest revision of one of a project's surveys. It has a summary once it is done. */
export interface Member extends Partial<ProfileSummary> {
  job: Job;
}

export function summaryOf(result: StudyResult): ProfileSummary {
  const { holes } = result as { holes?: unknown };
  const critical = result.warnings.filter(({ severity }) => severity === 'critical');
  return {
    holes: Array.isArray(holes) ? holes.filter(isProfile).map(profileAlone) : [],
    critical: critical.map(({ hole, code }) => ({ hole, code })),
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
