import type { Units } from '../../shared/presentation/units.ts';
import type { PartLoader } from '../../shared/study-kit/presenter.ts';
import type { StoredResult, StudyResult } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';

/** What the result page hands to `views/KIND/View.svelte`, the interactive part of a kind's page. */
export interface ViewProps<Result extends StudyResult = StudyResult> {
  /** The overview, where the result has one. */
  result: StoredResult<Result>;
  loadPart: PartLoader;
  units: Units;
  /** One hole of several. */
  hole?: string;
  /**
   * Asks who is saving, replaces these top-level survey fields in a new revision and opens it. The page shows any
   * failure itself; the promise then gives false and the view keeps its edits.
   */
  revise(changes: SurveyDraft, notes: string[]): Promise<boolean>;
}
