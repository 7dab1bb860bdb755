import type { ProfileHole } from '../../study-kit/profile/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';

export interface ProfileResult extends StudyResult {
  holes: ProfileHole[];
  /** How many realizations stand behind each interval of Vs30 and of the moduli. */
  realizations: number;
}
