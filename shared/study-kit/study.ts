import type * as z from 'zod';
import type { Warning } from '../core/errors.ts';
import type { ColumnSpec, InputFile, OpenedFile } from '../formats/types.ts';
import type { CommonSurvey, SurveyDraft } from './survey/fields.ts';

/** The files of one survey. A name is matched whatever its letter case or slashes. */
export interface SurveyFiles {
  readonly names: readonly string[];
  has(name: string): boolean;
  /** Throws an InputError where the survey has no such file. */
  read(name: string): Promise<InputFile>;
}

export interface StudyResult {
  warnings: Warning[];
  /** How the input was read, a sentence each: which column was which, and what was assumed. */
  reading?: string[];
}

export interface Output<Result> {
  /** Plain JSON in SI units. A value that cannot be had is null, never NaN. */
  result: Result;
  /** Bulky display data (traces, images, movies), fetched only when shown. Names are [a-z0-9-]; typed arrays are fine. */
  parts?: Record<string, unknown>;
  /** A lighter result for the page to load first, where `result` is large. The parts then hold the rest. */
  overview?: Result;
}

/** The first result, before any realization, and the work that completes it. */
export interface Planned<Plan, Result> extends Output<Result> {
  /** All that `realize` needs and no more, since every solver loads it. Typed arrays are fine. */
  plan: Plan;
  /** How many times to call `realize`, over all cases. With none, the first result is final. */
  realizations: number;
  /** Estimated seconds for one realization on one core, from the size of the problem, never from a clock. */
  secondsEach: number;
  /** The most memory that one realization takes, in bytes, where a survey within the limits could outgrow a function. */
  bytesEach?: number;
}

export interface Realized<Sample> {
  index: number;
  sample: Sample;
}

export interface Proposal {
  survey: SurveyDraft;
  /** From 0 to 1. The surest kind is taken. */
  confidence: number;
}

/** A new survey made from a finished result. */
export interface DerivedSurvey {
  survey: SurveyDraft;
  files: InputFile[];
}

/** One kind of analysis. Every step is pure: no clock, no file system, no state that changes an answer. */
export interface Study<
  Survey extends CommonSurvey = CommonSurvey,
  Plan = unknown,
  Sample = unknown,
  Result extends StudyResult = StudyResult,
> {
  schema: z.ZodType<Survey>;
  /** The columns read from the table that each survey field names, for the site's column and unit pickers. */
  tables?: Record<string, readonly ColumnSpec[]>;
  /** What a form for this kind starts from when it has no files. */
  starter?: SurveyDraft;
  /** Guesses a survey for files that came without one. It may lack fields that only the user knows. */
  propose?(files: readonly OpenedFile[]): Proposal | undefined;
  /** How `plan` will read the files, for the form. It throws what `plan` would ask. */
  previewReading?(survey: Survey, files: SurveyFiles): Promise<StudyResult | undefined>;
  derive?(source: StoredResult, hole: string | undefined): DerivedSurvey;
  /** Every file the survey needs. It may read a field sheet that has arrived to learn of more. */
  inputs(survey: Survey, files: SurveyFiles): Promise<string[]>;
  /** `memory` is the bytes that it may use, where they are limited. It may refuse a survey for that, but never change an answer. */
  plan(survey: Survey, files: SurveyFiles, memory?: number): Promise<Planned<Plan, Result>>;
  /** Depends on its arguments alone. Work may be cached against the plan object, which a solver keeps between calls. */
  realize(plan: Plan, index: number): Sample;
  /**
   * Samples come sorted by index. While a job runs they are only some of them, for a preview.
   * Parts returned here join those from `plan`, replacing any of the same name.
   */
  summarize(plan: Plan, first: Result, samples: readonly Realized<Sample>[]): Output<Result>;
}

export interface Provenance {
  softwareVersion: string;
  seed: number;
  inputs: { name: string; bytes: number; sha256: string }[];
  /** The survey with its defaults filled in. */
  settings: CommonSurvey & SurveyDraft;
}

/** What result.json holds. It has no job id or clock time, so the same inputs give the same bytes. */
export type StoredResult<Result extends StudyResult = StudyResult> = Result & {
  formatVersion: number;
  kind: string;
  name: string;
  provenance: Provenance;
};
