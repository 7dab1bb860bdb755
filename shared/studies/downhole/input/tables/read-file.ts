import { InputError, type Warning } from '../../../../core/errors.ts';
import { median } from '../../../../core/statistics.ts';
import { hasColumns } from '../../../../formats/columns.ts';
import type { Table } from '../../../../formats/types.ts';
import { PICK_COLUMNS } from './columns.ts';
import type { PickTableSettings } from './fields.ts';
import { holeNamedBy } from './file-names.ts';
import { readPicks, type PickRow, type PickTable } from './read-picks.ts';
import { timeColumnsOf } from './time-columns.ts';
import { waveNamedBy } from './waves.ts';

/** Picks of one arrival in two tables differ by less than this share of the time. */
const SAME_PICKS = 0.05;

/** Where a table is in its file, for messages. */
export function placeOf({ sheet, facts, lineOf }: Table): string {
  const place = sheet === undefined ? `the table from line ${lineOf(0)}` : `sheet "${sheet}"`;
  return facts?.hole && facts.hole.value !== sheet ? `${facts.hole.value} in ${place}` : place;
}

export function holdsPicks(table: Table, settings: PickTableSettings = {}): boolean {
  const isStated = ['time', 'sTime', 'pTime'].some((role) => settings.columns?.[role] !== undefined);
  const specs = PICK_COLUMNS.map((spec) =>
    isStated && settings.columns?.[spec.role] ? { ...spec, optional: false } : spec,
  );
  const times = timeColumnsOf(table);
  // Beside the times of a named wave, a heading such as "Depth of probe" is likely enough to be used, with its warning.
  const isSure = times.some(({ wave, isDoubtful }) => wave && !isDoubtful);
  return (isStated || times.length > 0) && hasColumns(table, specs, settings, isSure);
}

/** The picks of every table in a file that has them. One that cannot be read is a warning, unless none can. */
export function readPickFile(tables: Table[], settings: PickTableSettings): { read: PickTable[]; warnings: Warning[] } {
  const headed = tables.filter((table) => holdsPicks(table, settings));
  const timed = tables.find((table) => timeColumnsOf(table).length > 0);
  const chosen = headed.length ? headed : [timed ?? tables.reduce((a, b) => (b.rowCount > a.rowCount ? b : a))];
  // One setting cannot be true of tables that name different waves themselves.
  const namesWaves = new Set(chosen.flatMap((table) => waveNamedBy(table)?.wave ?? [])).size > 1;
  const read: PickTable[] = [];
  const failures: { table: Table; error: InputError }[] = [];
  for (const table of chosen) {
    try {
      read.push(readPicks(table, namesWaves && waveNamedBy(table) ? { ...settings, wave: undefined } : settings));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push({ table, error });
    }
  }
  if (!read.length) throw failures[0].error;
  const warnings = failures.map(({ table, error }): Warning => {
    const message = `Nothing comes from ${placeOf(table)}. ${error.message}`;
    return { code: 'table-unread', message, severity: 'critical' };
  });
  const strays = tables.filter((table) => !chosen.includes(table) && table.rowCount > 2 && table.format !== 'ags');
  if (strays.length) {
    const message = `${tables[0].file}: ${strays.length > 1 ? `${strays.length} tables, the first of them ${placeOf(strays[0])}, have` : `${placeOf(strays[0])} has`} no known columns of depths and travel times, and went unused.`;
    warnings.push({ code: 'table-unused', message, severity: 'caution' });
  }
  return { read: distinct(named(read), warnings), warnings };
}

/** Rows take the hole that their table's notes name. Sheets that name none, and whose times differ, are each a hole. */
function named(tables: PickTable[]): PickTable[] {
  const noted = tables.map((table) => withHole(table, table.account.table.facts?.hole?.value));
  const bySheet = noted.some((table, at) =>
    noted
      .slice(0, at)
      .some(
        (other) =>
          sheetOf(other) !== sheetOf(table) && table.holes.includes(undefined) && overlap(table, other) === 'differs',
      ),
  );
  return bySheet ? noted.map((table) => withHole(table, holeNamedBy(`${sheetOf(table)}.sheet`))) : noted;
}

const sheetOf = ({ account }: PickTable): string | undefined => account.table.sheet;

function withHole(table: PickTable, name: string | undefined): PickTable {
  if (name === undefined || table.holes.some((hole) => hole !== undefined)) return table;
  return { ...table, holes: [name], isNamedByNotes: true, rows: table.rows.map((row) => ({ ...row, hole: name })) };
}

/** Tables of one hole and wave continue or repeat one another. Another sheet's working of the same picks is left out. */
function distinct(tables: PickTable[], warnings: Warning[]): PickTable[] {
  const kept: PickTable[] = [];
  for (const table of tables) {
    const earlier = kept.find((other) => overlap(table, other));
    const { file } = table.account.table;
    const [own, other] = [table, earlier ?? table].map(({ account }) => placeOf(account.table));
    if (!earlier || (sheetOf(earlier) === sheetOf(table) && overlap(table, earlier) === 'repeats')) kept.push(table);
    else if (sheetOf(earlier) === sheetOf(table) && overlap(table, earlier) === 'differs') {
      const reason = `${own[0].toUpperCase()}${own.slice(1)} and ${other} give different times of one wave at the same depths`;
      throw new InputError({ file, reason, remedy: 'Put a line such as "Hole: BH-2" or "Wave: P" above each' });
    } else {
      const message = `${file}: ${own} has times for the same depths as ${other}, and was left out. Set "worksheet" to read another sheet.`;
      const severity = overlap(table, earlier) === 'differs' ? 'critical' : 'note';
      warnings.push({ code: 'worksheet-chosen', message, severity });
    }
  }
  return kept;
}

/** How two tables stand where they have picks of one hole, wave and depth. One is `reworked` if only it is corrected. */
function overlap(a: PickTable, b: PickTable): 'repeats' | 'reworked' | 'differs' | undefined {
  if (!a.holes.some((hole) => b.holes.includes(hole))) return undefined;
  const keyOf = ({ hole, wave, depth }: PickRow): string => `${hole} ${wave} ${depth.toFixed(2)}`;
  const others = new Map(b.rows.map((row) => [keyOf(row), row]));
  const pairs = a.rows.flatMap((row) => (others.has(keyOf(row)) ? [[row, others.get(keyOf(row)) as PickRow]] : []));
  if (!pairs.length) return undefined;
  const speed = ({ depth, offset, time }: PickRow): number => Math.hypot(depth, offset) / time;
  if (median(pairs.map(([one, other]) => Math.abs(speed(one) / speed(other) - 1))) > SAME_PICKS) return 'differs';
  return (pairs[0][0].notedOffset === undefined) === (pairs[0][1].notedOffset === undefined) ? 'repeats' : 'reworked';
}
