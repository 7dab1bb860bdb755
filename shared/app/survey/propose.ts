import { InputError } from '../../core/errors.ts';
import { openFile } from '../../formats/open.ts';
import type { TableSettings } from '../../formats/settings.ts';
import { withStatedColumns } from '../../formats/tables/stated-columns.ts';
import type { OpenedFile } from '../../formats/types.ts';
import type { Proposal, SurveyFiles } from '../../study-kit/study.ts';
import { tableFields, type SurveyDraft } from '../../study-kit/survey/fields.ts';
import { KINDS, loadStudy } from '../registry.ts';
import { unknownKind } from './unknown-kind.ts';

/**
 * Guesses a survey for files that came without one, by asking every study. What the user has `stated` so far counts: a
 * kind, the columns, and how to open the files. Photos, notes and other unreadable files are passed over, but if no
 * file can be read, the first one's error is thrown, as it says more than "unknown kind".
 */
export async function proposeSurvey(files: SurveyFiles, stated: SurveyDraft = {}): Promise<SurveyDraft | undefined> {
  return surveyFor(await openAll(files, stated), stated);
}

/** The same, but where there is no guess it refuses the upload, saying what was found and what is lacking. */
export async function requireSurvey(
  files: SurveyFiles,
  uploadName: string,
  stated: SurveyDraft = {},
): Promise<SurveyDraft> {
  const opened = await openAll(files, stated);
  const survey = await surveyFor(opened, stated);
  if (survey) return survey;
  throw unknownKind(opened, uploadName, await otherWay(stated.kind));
}

/** What else to set: a kind that reads files or, once that is set, the field that names its table. */
async function otherWay(stated: unknown): Promise<string> {
  const kinds = Object.keys(KINDS);
  const fields = await Promise.all(kinds.map(tableField));
  const field = fields[kinds.findIndex((kind) => kind === stated)];
  if (field) return `set "${field}" to the name of its file`;
  return `set "kind" to one of ${kinds.filter((_, at) => fields[at]).join(', ')}`;
}

async function tableField(kind: string): Promise<string | undefined> {
  return Object.keys((await loadStudy(kind)).tables ?? {}).find((field, at) => at === 0 && !field.includes('.'));
}

async function surveyFor(opened: OpenedFile[], stated: SurveyDraft): Promise<SurveyDraft | undefined> {
  const kinds = Object.keys(KINDS).filter((kind) => stated.kind === undefined || kind === stated.kind);
  let best: Proposal | undefined;
  for (const kind of kinds) {
    const proposal = (await loadStudy(kind)).propose?.(opened);
    if (proposal && proposal.confidence > (best?.confidence ?? 0)) best = proposal;
  }
  if (!best && opened.length === 1 && opened[0].tracesError) throw opened[0].tracesError;
  if (kinds.length !== 1) return best?.survey;
  const survey = best?.survey ?? (await withOnlyTable(kinds[0], opened));
  // A file that the user has given a place is not guessed into another.
  const isPlaced = ([key, value]: [string, unknown]): boolean =>
    stated[key] === undefined && opened.some(({ name }) => name === value) && Object.values(stated).includes(value);
  return survey && Object.fromEntries(Object.entries(survey).filter((entry) => !isPlaced(entry)));
}

/** The only table is the one that a stated kind reads, whatever its headings, so that the study can say what it lacks. */
async function withOnlyTable(kind: string, opened: OpenedFile[]): Promise<SurveyDraft | undefined> {
  const field = await tableField(kind);
  // A kind that reads no table is asked for its own fields.
  if (!field) return { kind };
  const tables = opened.filter(({ table }) => table);
  return tables.length === 1 ? { kind, [field]: tables[0].name } : undefined;
}

async function openAll(files: SurveyFiles, stated: SurveyDraft): Promise<OpenedFile[]> {
  // A setting that is not valid is refused later, with the rest of the survey.
  const settings: TableSettings = Object.fromEntries(
    Object.entries(tableFields).map(([key, field]) => [key, field.safeParse(stated[key]).data]),
  );
  const opened: OpenedFile[] = [];
  const refusals: InputError[] = [];
  // Sorted, so that the proposal does not depend on the order of arrival.
  for (const name of files.names.toSorted()) {
    try {
      // A stated time column would make any table pass for traces.
      const file = await openFile(await files.read(name), { ...settings, columns: undefined });
      const table = file.table && withStatedColumns(file.table, settings);
      opened.push({ ...file, table, tables: file.tables?.map((each) => withStatedColumns(each, settings)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      opened.push({ name });
    }
  }
  if (refusals.length && refusals.length === opened.length) throw refusals[0];
  return opened;
}
