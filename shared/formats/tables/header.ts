import type { Column } from '../types.ts';
import { isSameQuantity, isSameUnit, isUnit } from '../units.ts';
import { termsOf, wordingOf } from '../vocabulary/words.ts';
import { isUnitsRow, type Row } from './body.ts';
import { extentOf, filledCount, isEvenlySpaced, isLevelCell, isNumberCell } from './cells.ts';
import type { Grid } from './grid.ts';
import { isAxisHeading, isUsualHeading, splitHeading } from './headings.ts';
import { holeLikeName } from './hole-names.ts';
import type { Layout } from './layout.ts';

export type Heading = Pick<Column, 'name' | 'heading' | 'unit' | 'group' | 'description'>;

/** One heading for each column that the header names, from its row of names, its units and any row of groups. */
export function readHeadings(grid: Grid, layout: Layout): Heading[] {
  const { names, subheadings, preamble, body } = layout;
  if (!names) return [];
  const units = subheadings.find(({ cells }) => isUnitsRow(cells, body))?.cells ?? [];
  const lower = subheadings.filter(({ cells }) => cells !== units && filledCount(cells) > 1);
  const above = preamble.at(-1)?.index === names.index - 1 ? (preamble.at(-1)?.cells ?? []) : [];
  const isSetting = /\p{L}/u.test(above[0] ?? '') && !isAxisHeading(above[0]) && above.slice(1, 3).some(isNumberCell);
  const upper = isSetting && !isEvenlySpaced(above, 3) ? holesAbove(layout) : above;
  const width = Math.max(...[names, ...lower].map(({ cells }) => extentOf(cells)));
  const own = Array.from({ length: width }, (_, column) => names.cells[column] ?? '');
  const groups = spreadRight(upper, width, grid.spans?.(preamble.at(-1)?.index ?? 0));
  const tiers = groupRows(layout).map(({ cells, index }) => spreadRight(cells, width, grid.spans?.(index)));
  const isGrouped = filledCount(upper) > 1;
  // A title such as "Logged by, P. Smith" says nothing of the columns under it, as "BH-1, Measured, Corrected" does.
  const labels = upper.slice(1).filter(Boolean);
  const isPlain = labels.length > 1 && labels.every((cell) => !wordingOf(splitHeading(cell).name).unknown.length);
  const spread = lower.length ? spreadRight(own, width) : own;
  const counts = new Map<string, number>();
  for (const name of own) counts.set(name, (counts.get(name) ?? 0) + 1);

  return own.map((name, column) => {
    const parts = [spread[column], ...lower.map(({ cells }) => cells[column])];
    if (isGrouped && name && (counts.get(name) ?? 0) > 1) parts.unshift(groups[column]);
    else if (isGrouped && !spread[column]) parts.unshift(upper[column]);
    else if (isGrouped && isUnit(name) && upper[column]) parts.splice(0, 1, upper[column], `(${unbracketed(name)})`);
    const heading = parts.filter(Boolean).join(' ').replace(/\s+/g, ' ').normalize();
    const below = isNumberCell(units[column] ?? '') ? '' : unbracketed(units[column] ?? '');
    const isUnder = isGrouped && (isPlain || parts[0] !== spread[column]);
    const group = tiers.length ? tiers.flatMap((tier) => tier[column] || []).join(' ') : isUnder && groups[column];
    const split = withUnitBelow(heading, below);
    // "Time (ms)" over "P" and "S" gives both their unit, but none to a column with a subject of its own.
    const isBare = !split.unit && tiers.length > 0 && !isUsualHeading(heading) && termsOf(heading).size > 0;
    const unit = isBare ? splitHeading(group || '').unit : split.unit;
    return { heading, name: split.name, unit, ...(group !== false && { group }) };
  });
}

/** The one or two rows just above the names whose cells head groups of columns. Over the first column a title has its label. */
export function groupRows({ names, preamble, body }: Layout): Row[] {
  const rows: Row[] = [];
  for (const row of preamble.slice(-2).reverse()) {
    const corner = row.cells.slice(0, body.isNumeric.indexOf(true) + 1).findLast(Boolean);
    const isProse = row.cells.some((cell) => isNumberCell(cell) || isLevelCell(cell) || /[:=：]/.test(cell));
    if (row.index !== ((rows.at(0) ?? names)?.index ?? 0) - 1 || isProse) break;
    if (corner && (filledCount(row.cells) < 2 || !isAxisHeading(corner))) break;
    rows.unshift(row);
  }
  return rows;
}

/** A row that names a hole over each group of columns, with the holes' own lengths between it and the headings. */
function holesAbove({ preamble }: Layout): string[] {
  const holesIn = (cells: string[]): number =>
    new Set(cells.slice(0, 500).flatMap((cell) => holeLikeName(cell) ?? [])).size;
  return preamble.slice(-5).findLast(({ cells }) => holesIn(cells) > 1)?.cells ?? [];
}

/** Joins a heading to its cell in the row of units. Two units that disagree make one that no study accepts. */
function withUnitBelow(heading: string, below: string): { name: string; unit: string } {
  const split = splitHeading(heading);
  if (!below || below === '-' || isSameUnit(split.unit, below)) return split;
  // The ending of "time_s" or "t (S)" over "ms" names a wave.
  if (!split.unit || (/^([sS]|[([]S[)\]])$/.test(split.unit) && heading.endsWith(split.unit)))
    return { name: heading, unit: below };
  return isSameQuantity(split.unit, below) ? { name: split.name, unit: `${split.unit} or ${below}` } : split;
}

/** `key: value`, `key = value` and `key, value` lines above the header, and settings stored beside the units. */
export function readMetadata(grid: Grid, { preamble, names, subheadings }: Layout): Record<string, string> {
  const entries: [string, string][] = [];
  for (const { index } of preamble) {
    const cells = grid.cells(index).filter(Boolean);
    const text = cells.join(' ').replace(/^[#%/!;\s]+/, '');
    const pair = /^([^:=]{1,80})[:=](.*)$/s.exec(text);
    const isPaired = pair && (grid.separator === ' ' || /[:=]/.test(cells[0]));
    if (isPaired) entries.push([pair[1], pair[2]]);
    else if (grid.separator !== ' ' && cells.length > 1) entries.push([cells[0], cells.slice(1).join(' ')]);
    else if (/^[^\d]{1,80}\s[-+]?\.?\d/.test(text))
      entries.push(text.split(/\s(?=[-+]?\.?\d)(.*)/s, 2) as [string, string]);
  }
  // Rigol oscilloscopes write "Start" and "Increment" as headings, with their values in the row of units.
  for (const [column, cell] of (subheadings[0]?.cells ?? []).entries()) {
    if (isNumberCell(cell) && names?.cells[column]) entries.push([names.cells[column], cell]);
  }
  return Object.fromEntries(entries.map(([key, value]) => [key.trim().toLowerCase(), value.trim()]));
}

function unbracketed(text: string): string {
  return text.replace(/^[([]|[)\]]$/g, '').trim();
}

/** A merged cell holds its text in its first column alone. Where the merges are not known, it reaches to the next text. */
function spreadRight(cells: readonly string[], width: number, merges: [number, number][] = []): string[] {
  const isCovered = (column: number): boolean =>
    !merges.length || merges.some(([first, last]) => column > first && column <= last);
  let last = '';
  return Array.from({ length: width }, (_, column) => (last = cells[column] || (isCovered(column) ? last : '')));
}
