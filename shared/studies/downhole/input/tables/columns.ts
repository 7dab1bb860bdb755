import type { ColumnSpec, Table } from '../../../../formats/types.ts';
import { meaningOf } from '../../../../formats/vocabulary/meaning.ts';
import { columnFor } from '../../../../formats/vocabulary/roles.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { timeColumnsOf, type TimeColumn } from './time-columns.ts';

const FORMS: TimeColumn['form'][] = ['slant', 'vertical', 'interval'];

/** The key under `columns` and `units` for a column of times. */
export function roleOf({ wave, blow }: Pick<TimeColumn, 'wave' | 'blow'>): string {
  return blow && wave === 's' ? `${blow}Time` : wave ? `${wave}Time` : 'time';
}

/** Times as picked are better than corrected ones, and those better than intervals. */
export function byMerit(a: TimeColumn, b: TimeColumn): number {
  return FORMS.indexOf(a.form) - FORMS.indexOf(b.form) || a.rank - b.rank;
}

function timeSpec(role: string, title: string): ColumnSpec {
  const find = (table: Table): Table['columns'][number] | undefined => {
    const all = timeColumnsOf(table).sort(byMerit);
    const own = all.find((each) => roleOf(each) === role);
    const best = own && all.find(({ wave }) => wave === (own.wave ?? 's') || (!own.wave && !wave));
    const heading = own && best && byMerit(own, best) <= 0 ? own.column.heading : undefined;
    return table.columns.find((column) => column.heading === heading);
  };
  return columnFor('time', { role, title, find });
}

export const TIME_COLUMNS = [
  timeSpec('time', 'Travel time'),
  timeSpec('sTime', 'S-wave time'),
  timeSpec('pTime', 'P-wave time'),
  timeSpec('leftTime', 'Left blow’s time'),
  timeSpec('rightTime', 'Right blow’s time'),
];

export const PICK_COLUMNS: readonly ColumnSpec[] = [
  columnFor('hole', { aliases: [...columnFor('hole').aliases, 'id'] }),
  columnFor('pickDepth', { role: 'depth', optional: false }),
  ...TIME_COLUMNS,
  columnFor('wave'),
  columnFor('offset'),
  columnFor('slantDistance'),
  columnFor('error'),
  { role: 'relativeError', title: 'Relative pick error', aliases: ['sig', 'relative error'], optional: true },
  {
    role: 'shot',
    title: 'Blow number, shared by two receivers',
    aliases: ['shot', 'shot no', 'blow', 'blow no'],
    optional: true,
  },
];

const length = (role: string, title: string, ...aliases: string[]): ColumnSpec => ({
  role,
  title,
  quantity: 'length',
  aliases,
  optional: true,
});

/** Columns that few tables have, which the form does not offer. */
export const RARE_COLUMNS: readonly ColumnSpec[] = [
  columnFor('top'),
  columnFor('sourceDepth', { plausible: [-100, 10_000] }),
  length('groundLevel', 'Ground level', 'ground level', 'ground elevation'),
  ...['S', 'P'].map((wave) =>
    length(`${wave.toLowerCase()}Offset`, `${wave}-wave source offset`, `${wave} offset`, `${wave} source offset`),
  ),
  ...['source', 'receiver'].flatMap((end) =>
    ['X', 'Y'].map((axis) => length(end + axis, `The ${end}'s ${axis}`, `${end} ${axis}`)),
  ),
];

/** The wave that a cell of a "Wave" column names, perhaps with its blow, as "SL" and "S right" do. */
export function waveOf(text: string): Wave | undefined {
  const meaning = meaningOf(text.replace(/^s[lr]$/i, 's')).replace(/ velocity|left |right /g, '');
  return meaning === 's' || meaning === 'p' ? meaning : undefined;
}
