import type { Column } from '../types.ts';
import { isSameQuantity, isSameUnit, isUnit } from '../units.ts';
import { isUnitsRow } from './body.ts';
import { extentOf, filledCount, isNumberCell } from './cells.ts';
import type { Grid } from './grid.ts';
import { splitHeading } from './headings.ts';
import type { Layout } from './layout.ts';

export type Heading = Pick<Column, 'name' | 'heading' | 'unit' | 'group' | 'description'>;

/** One heading for each column that the header names, from its row of names, its units and any row of groups. */
export function readHeadings({ names, subheadings, preamble, body }: Layout): Heading[] {
  if (!names) return [];
  const units = subheadings.find(({ cells }) => isUnitsRow(cells, body))?.cells ?? [];
  const lower = subheadings.filter(({ cells }) => cells !== units && filledCount(cells) > 1);
  const upper = preamble.at(-1)?.index === names.index - 1 ? (preamble.at(-1)?.cells ?? []) : [];
  const width = Math.max(...[names, ...lower].map(({ cells }) => extentOf(cells)));
  const own = Array.from({ length: width }, (_, column) => names.cells[column] ?? '');
  const groups = spreadRight(upper, width);
  const isGrouped = filledCount(upper) > 1;
  const spread = lower.length ? spreadRight(own, width) : own;
  const counts = new Map<string, number>();
  for (const name of own) counts.set(name, (counts.get(name) ?? 0) + 1);

  return own.map((name, column) => {
    const parts = [spread[column], ...lower.map(({ cells }) => cells[column])];
    if (isGrouped && name && (counts.get(name) ?? 0) > 1) parts.unshift(groups[column]);
    else if (isGrouped && !name) parts.unshift(upper[column]);
    else if (isGrouped && isUnit(name) && upper[column]) parts.splice(0, 1, upper[column], `(${unbracketed(name)})`);
    const heading = parts.filter(Boolean).join(' ').replace(/\s+/g, ' ').normalize();
    const below = isNumberCell(units[column] ?? '') ? '' : unbracketed(units[column] ?? '');
    return { heading, ...withUnitBelow(heading, below), ...(isGrouped && { group: groups[column] }) };
  });
}

/** Joins a heading to its cell in the row of units. Two units that disagree make one that no study accepts. */
function withUnitBelow(heading: string, below: string): { name: string; unit: string } {
  const split = splitHeading(heading);
  if (!below || below === '-' || isSameUnit(split.unit, below)) return split;
  // The ending of "time_s" over "ms" names a wave.
  if (!split.unit || (/^s$/i.test(split.unit) && heading.endsWith(split.unit))) return { name: heading, unit: below };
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

/** A merged cell holds its text in its first column alone. */
function spreadRight(cells: readonly string[], width: number): string[] {
  let last = '';
  return Array.from({ length: width }, (_, column) => (last = cells[column] || last));
}
