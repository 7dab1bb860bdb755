import type { Warning } from '../../../core/errors.ts';
import { given, ofColumns, unusedWarning } from '../../../study-kit/survey/unused.ts';
import type { DownholeSurvey } from '../survey.ts';
import { recordFields } from './records/fields.ts';
import { SHEET_COLUMNS } from './records/sheet.ts';
import { pickTableFields } from './tables/fields.ts';

const OF_TABLES = Object.keys(pickTableFields);

/** A warning of the fields that had no effect on pick tables, given those that did. */
export function unusedByTables(survey: DownholeSurvey, used: ReadonlySet<string>): Warning[] {
  const candidates = [...Object.keys(recordFields), ...OF_TABLES, 'wave', 'worksheet', 'encoding'];
  const others = [
    ...(survey.picker === 'recommended' ? [] : ['picker']),
    ...(survey.sourceOffset ? ['sourceOffset'] : []),
  ];
  return unusedWarning(
    [...given(survey, candidates), ...others, ...ofColumns(survey)].filter((field) => !used.has(field)),
    'pick tables',
  );
}

export function unusedByRecords(survey: DownholeSurvey): Warning[] {
  const roles = ['time', ...SHEET_COLUMNS.map(({ role }) => role)];
  const strays = ofColumns(survey).filter((field) => !roles.includes(field.replace(/^\w+\./, '')));
  return unusedWarning([...given(survey, OF_TABLES), ...strays], 'records');
}
