import type { InputError } from '../../shared/core/errors.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { Units } from '../../shared/presentation/units.ts';
import type { PartLoader } from '../../shared/study-kit/presenter.ts';
import type { StoredResult, StudyResult, SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';

/** What the result page hands to `views/KIND/View.svelte`, the interactive part of a kind's page. */
export interface ViewProps<Result extends StudyResult = StudyResult> {
  /** The overview, where the result has one. */
  result: StoredResult<Result>;
  loadPart: PartLoader;
  units: Units;
  /** One hole of several. */
  hole?: string;
  /** A depth to bring into sight, such as a warning's. */
  depth?: number;
  /** Names this revision and hole, for keeping edits until they are saved. */
  storageKey: string;
  /**
   * Asks who is saving, replaces these top-level survey fields in a new revision and opens it. The page shows any
   * failure itself; the promise then gives false and the view keeps its edits.
   */
  revise(changes: SurveyDraft, notes: string[]): Promise<boolean>;
}

/** What a kind's own part of the form adds to the survey when it is run. */
export interface Supplement {
  files: InputFile[];
  /** Top-level fields. Undefined removes one. */
  fields: SurveyDraft;
  /** Fields that these files cannot do without. */
  required: string[];
  /** Why it cannot be run yet. */
  problem?: InputError;
}

/** What the form hands to `views/KIND/Form.svelte`. An element marked `data-beside` stands beside the fields. */
export interface FormProps {
  draft: SurveyDraft;
  files: SurveyFiles;
  /** Absent where the survey can take no more files. */
  supply?: (supplement?: Supplement) => void;
}
