import { InputError, messageOf } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { suggest } from '../../core/suggest.ts';
import { decodeCommonText, needsDetector } from '../../formats/text/decode.ts';
import type { InputFile } from '../../formats/types.ts';
import type { Study } from '../../study-kit/study.ts';
import type { CommonSurvey, SurveyDraft } from '../../study-kit/survey/fields.ts';
import { leavesSurvey } from '../../study-kit/survey/files.ts';
import { KINDS, loadStudy } from '../registry.ts';
import { adviseOn } from './advice.ts';
import { findJsonFault, plainJson } from './json-text.ts';
import { fileNames, outlineOf } from './outline.ts';

export { applyOverrides } from '../../study-kit/survey/overrides.ts';

/** Reads a survey file as an editor may have saved it: in any common encoding, with comments or a trailing comma. */
export function parseSurvey(file: InputFile): SurveyDraft {
  checkLimit('surveyBytes', file.bytes.length, { file: file.name });
  if (needsDetector(file.bytes)) {
    throw new InputError({
      file: file.name,
      reason: 'Its text is in an unknown code page',
      remedy: 'Save it as UTF-8',
    });
  }
  const text = plainJson(decodeCommonText(file.bytes));
  const example = 'Start from { "kind": "downhole" }, or fill in the form on the site';
  if (!text.trim()) throw new InputError({ file: file.name, reason: 'The file is empty', remedy: example });
  const fault = findJsonFault(text);
  if (fault) throw new InputError({ file: file.name, ...fault });
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    const reason = `This is not valid JSON (${messageOf(cause)})`;
    throw new InputError({ file: file.name, reason, remedy: 'Check its quotes, commas and brackets' }, { cause });
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as SurveyDraft;
  throw new InputError({ file: file.name, reason: 'A survey is a group of fields in { }', remedy: example });
}

/** Checks a draft against the schema of its kind and fills in the defaults. */
export async function checkSurvey(
  draft: SurveyDraft,
  fileName = 'survey.json',
): Promise<{ study: Study; survey: CommonSurvey & SurveyDraft }> {
  const kind = kindIn(draft, fileName);
  const study = await loadStudy(kind);
  const outline = outlineOf(study.schema);
  const checked = study.schema.safeParse({ ...draft, kind });
  if (!checked.success) throw new InputError(adviseOn(checked.error.issues, outline, draft, fileName));

  const outside = fileNames(outline, checked.data).find(({ name }) => leavesSurvey(name));
  if (outside) {
    const reason = `"${outside.name}" leads outside the survey`;
    throw fieldError(
      fileName,
      outside.path.join('.'),
      reason,
      'Put the file in the survey folder and give its name from there',
    );
  }
  checkRoles(study, draft, fileName);
  return { study, survey: checked.data };
}

function kindIn(draft: SurveyDraft, file: string): string {
  const kinds = Object.keys(KINDS);
  if (draft.kind === undefined) {
    const misspelt = suggest('kind', Object.keys(draft));
    if (misspelt && misspelt !== 'kind')
      throw fieldError(file, misspelt, `"${misspelt}" is not a field`, 'Did you mean "kind"?');
    throw fieldError(
      file,
      'kind',
      'The survey does not say what kind it is',
      `Set "kind" to one of ${kinds.join(', ')}`,
    );
  }
  const typed = typeof draft.kind === 'string' ? draft.kind : JSON.stringify(draft.kind);
  const kind = typed.normalize('NFKC').trim().toLowerCase();
  if (kinds.includes(kind)) return kind;
  const meant = suggest(kind, kinds);
  const remedy = `${meant ? `Did you mean "${meant}"? ` : ''}Use one of ${kinds.join(', ')}`;
  throw fieldError(file, 'kind', `"${typed.slice(0, 60)}" is not a kind of study`, remedy);
}

/** A misspelt role under `columns` or `units` would otherwise be ignored, and a guess used in its place. */
function checkRoles(study: Study, draft: SurveyDraft, file: string): void {
  const roles = new Set(Object.values(study.tables ?? {}).flatMap((specs) => specs.map((spec) => spec.role)));
  if (!roles.size) return;
  roles.add('time'); // The time column of text traces.
  for (const group of ['columns', 'units']) {
    const role = Object.keys(draft[group] ?? {}).find((key) => !roles.has(key));
    if (role === undefined) continue;
    const meant = suggest(role, roles);
    const remedy = meant ? `Did you mean "${meant}"?` : `Use one of ${[...roles].join(', ')}`;
    throw fieldError(file, `${group}.${role}`, `This kind of survey reads no column called "${role}"`, remedy);
  }
}

function fieldError(file: string, setting: string, reason: string, remedy: string): InputError {
  return new InputError({ file, place: setting, reason, remedy, setting });
}
