import { InputError } from '../../core/errors.ts';
import { listColumns } from '../../formats/tables/match.ts';
import type { OpenedFile, Table } from '../../formats/types.ts';
import { unitFactor } from '../../formats/units.ts';
import { isAxisName } from '../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../formats/vocabulary/words.ts';

const OPENING = 'There is no survey.json, and the content does not show what kind of study this is';

/** The refusal of files that no study claims: what the likeliest table has, what it lacks, and the settings that supply it. */
export function unknownKind(files: readonly OpenedFile[], uploadName: string, otherWay: string): InputError {
  const byKind = `${otherWay}, in a survey.json, with --set or in the site's form`;
  const tables = files.flatMap(({ tables = [] }) => tables);
  const table = tables.toSorted((a, b) => lacking(a).length - lacking(b).length || b.rowCount - a.rowCount).at(0);
  if (!table) {
    const reason = `${OPENING}. ${withoutTables(files)}`;
    return new InputError({
      file: uploadName,
      reason,
      remedy: `Add the seismic times or records, or ${byKind}`,
      setting: 'kind',
    });
  }
  const place = table.sheet === undefined ? table.file : `Sheet "${table.sheet}" of ${table.file}`;
  const roles = lacking(table);
  const lacks = roles.map((role) => (role === 'depth' ? 'depths' : 'travel times or velocities')).join(', nor of ');
  const found = `${place} has ${table.rowCount} rows under ${listColumns(table, table.columns)}`;
  const reason = `${OPENING}. ${found}, but ${lacks ? `no heading is known as one of ${lacks}` : 'no study knows those headings together'}`;
  const unknown = roles.length ? roles : ['depth', 'time'];
  const settings = unknown.map((role) => `"columns.${role}"`).join(' and ');
  const others = unknown.includes('time')
    ? ' ("columns.sTime" and "columns.pTime" for two waves, "columns.vs" for a profile)'
    : '';
  const remedy = `Set ${settings} to the column's heading or number${others}, or ${byKind}`;
  return new InputError({ file: uploadName, reason, remedy, setting: 'kind' });
}

function lacking({ columns }: Table): ('depth' | 'time')[] {
  const numeric = columns.slice(0, 500).filter(({ numbers }) => numbers.some(Number.isFinite));
  const isReading = ({ name, unit }: Table['columns'][number]): boolean =>
    (['time', 'velocity'] as const).some((quantity) =>
      unit ? unitFactor(quantity, unit) : termsOf(name).has(quantity),
    );
  return [
    ...(numeric.some(({ name, unit }) => isAxisName(name) && (!unit || unitFactor('length', unit)))
      ? []
      : ['depth' as const]),
    ...(numeric.some(isReading) ? [] : ['time' as const]),
  ];
}

function withoutTables(files: readonly OpenedFile[]): string {
  const ags = files.find((file) => file.ags)?.ags;
  if (!ags)
    return `No table was found, and ${files.filter(({ waveforms }) => waveforms).length} of the files hold records`;
  const names = ags.groups.slice(0, 12).map(({ name }) => name.slice(0, 8));
  return `${ags.file} has the groups ${names.join(', ')}${ags.groups.length > 12 ? ' and more' : ''}, but no seismic times or velocities (ISTA)`;
}
