import type { Calibration } from '../../study-kit/strength/calibration.ts';
import type { StudyResult } from '../../study-kit/study.ts';

export interface CalibrationResult extends StudyResult, Calibration {}
