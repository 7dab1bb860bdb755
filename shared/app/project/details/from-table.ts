import { InputError, type Warning } from '../../../core/errors.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import type { Table } from '../../../formats/types.ts';
import type { HoleDetails, Stratum } from '../../../study-kit/profile/details.ts';
import { DETAIL_COLUMNS, statedColumns, usualUnits } from './columns.ts';
import { withoutBlanks } from './merge.ts';
import { blowsIn, byHole, inOrder, note, type DetailsReading } from './reading.ts';

const OF_THE_HOLE = ['east', 'north', 'groundLevel', 'waterTable'] as const;

/** A table that has none of the columns of a project's details. */
export class NoDetailsError extends InputError {}

/** Reads a table of holes, strata or SPT values, or of all at once. `hole` is for a table that names none. */
export function detailsFromTable(table: Table, hole?: string): DetailsReading {
  const columns = statedColumns(table);
  const reader = new ColumnReader(table, DETAIL_COLUMNS, { columns, units: usualUnits(table, columns) });
  const has = (role: string): boolean =>
    (role in columns || ['hole', 'top', 'bottom', 'depth'].includes(role)) && reader.has(role);
  const hasStrata = has('description') && (has('top') || has('bottom'));
  const hasTests = has('blows') && (has('depth') || has('top'));
  if (!hasStrata && !hasTests && ![...OF_THE_HOLE, 'waterLevel'].some(has)) {
    const remedy =
      'Head its columns Hole, then Easting, Northing, Ground level and Water table; or Top, Bottom and Description; or Depth and SPT N';
    throw new NoDetailsError({
      file: table.file,
      reason: 'No column is known to hold coordinates, levels, a soil log or SPT values',
      remedy,
    });
  }
  const read = new Map<string, Float64Array>();
  const at = (role: string, row: number): number | undefined => {
    if (has(role) && !read.has(role)) read.set(role, reader.numbers(role));
    const value = read.get(role)?.[row] ?? NaN;
    return Number.isNaN(value) ? undefined : value;
  };
  const [descriptions, counts] = ['description', 'blows'].map((role) => (has(role) ? reader.texts(role) : []));
  const notes: Warning[] = [];

  const strataOf = (rows: number[], name: string): Stratum[] => {
    const described = rows.filter((row) => descriptions[row].trim());
    const strata = described.map((row, i) =>
      withoutBlanks({
        top: (has('top') ? at('top', row) : i === 0 ? 0 : at('bottom', described[i - 1])) ?? NaN,
        bottom: at('bottom', row) ?? NaN,
        description: descriptions[row].trim().slice(0, 4000),
        plasticityIndex: at('plasticityIndex', row),
        waterContent: at('waterContent', row),
        undrainedStrength: at('undrainedStrength', row),
      }),
    );
    return inOrder(strata, `${table.file}, ${name}`, notes);
  };
  const unread: number[] = [];
  const testsOf = (rows: number[]): NonNullable<HoleDetails['spt']> =>
    rows.flatMap((row) => {
      const [depth, count] = [at(has('depth') ? 'depth' : 'top', row), blowsIn(counts[row])];
      if (depth !== undefined && count) return [{ depth, ...count }];
      if (/[\p{L}\d]/u.test(counts[row])) unread.push(table.lineOf(row));
      return [];
    });

  const holes = [...rowsByHole(table, has('hole') ? reader.texts('hole') : [], hole)].map(([name, rows]) => {
    const first = (role: string): number | undefined =>
      rows.map((row) => at(role, row)).find((value) => value !== undefined);
    const details: HoleDetails = Object.fromEntries(OF_THE_HOLE.map((role) => [role, first(role)]));
    const waterDepth = (details.groundLevel ?? NaN) - (first('waterLevel') ?? NaN);
    if (!Number.isNaN(waterDepth)) details.waterTable ??= Number(waterDepth.toFixed(6));
    const [strata, spt] = [hasStrata ? strataOf(rows, name) : [], hasTests ? testsOf(rows) : []];
    if (strata.length > 0) details.strata = strata;
    if (spt.length > 0) details.spt = spt.sort((a, b) => a.depth - b.depth);
    return [name, withoutBlanks(details)] as const;
  });
  if (unread.length > 0) {
    notes.push(
      note(
        `${table.file}: SPT values with no depth, or that are not a count, were left out, the first on line ${Math.min(...unread)}.`,
        'caution',
      ),
    );
  }
  const used = [...read.keys(), ...(hasStrata ? ['description'] : []), ...(hasTests ? ['blows'] : [])];
  const roles = DETAIL_COLUMNS.filter(({ role }) => used.includes(role));
  const said = roles.map(({ role, title }) => `"${reader.column(role).heading}" is the ${title}`);
  // The table reader's advice names survey fields, which a project does not have.
  const guesses = reader.warnings.map(({ message }) =>
    note(message.replace(/; if that is wrong, set .*/, '; if that is wrong, put the unit in the heading.'), 'caution'),
  );
  return {
    details: { holes: Object.fromEntries(holes) },
    notes: [note(`${table.file}: ${said.join(', ')}.`), ...guesses, ...notes],
  };
}

/** A blank takes the name above it, as under a spreadsheet's merged cell. */
function rowsByHole(table: Table, names: string[], given: string | undefined): Map<string, number[]> {
  let current = names.length > 0 ? '' : (table.facts?.hole?.value ?? given ?? '');
  const holes = Array.from({ length: table.rowCount }, (_, row) => (current = names[row]?.trim() || current));
  const rows = byHole([...holes.keys()], (row) => holes[row]);
  if (rows.size > 0) return rows;
  throw new InputError({
    file: table.file,
    reason: 'The table does not say which hole it is of',
    remedy: 'Add a column headed Hole',
  });
}
