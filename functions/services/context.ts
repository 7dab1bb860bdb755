import type { Study } from '../../shared/study-kit/study.ts';
import type { CommonSurvey, SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import type { Queue } from './queue.ts';
import type { Settings } from './settings.ts';
import type { Store } from './store.ts';

export type Log = (level: 'info' | 'warn' | 'error', message: string, fields: Record<string, unknown>) => void;

/** What every handler is given, in either home. */
export interface Context {
  store: Store;
  queue: Queue;
  settings: Settings;
  log: Log;
  /** Milliseconds since 1970. */
  now(): number;
}

export interface Studies {
  check(draft: SurveyDraft): Promise<{ study: Study; survey: CommonSurvey & SurveyDraft }>;
  load(kind: string): Promise<Study>;
}

/** For the handlers that run a study's steps. */
export interface StudyContext extends Context {
  studies: Studies;
}
