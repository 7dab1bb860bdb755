import { InputError } from '../../core/errors.ts';
import type { DecimalMark } from '../text/numbers.ts';
import type { Table } from '../types.ts';
import { tableFromGrid } from './assemble.ts';
import { findBlocks } from './blocks.ts';
import { readFacts, type Facts } from './facts.ts';
import type { Grid } from './grid.ts';
import { splitHolesAcross } from './holes-across.ts';

/** A sheet as one table, and as the tables that it holds. */
export interface SheetTables {
  table: Table;
  tables: Table[];
}

/** Finds the tables of a text file or a worksheet, each with what its titles, its footnotes and the sheet's name say. */
export function findTables(grid: Grid, format: string, decimal?: DecimalMark, sheet?: string): SheetTables {
  const ofSheet = sheet === undefined ? {} : readFacts([sheet.replaceAll('_', ' ')]);
  const read = (part: Grid): Table => ({ ...tableFromGrid(part, format, decimal), sheet });
  const blocks = findBlocks(grid);
  const parts = blocks.map(read);
  const tables = inheriting(parts, ofSheet);
  const table = blocks.length === 1 ? tables[0] : (unlessRefused(() => read(grid)) ?? firstOf(tables));
  return { table, tables: tables.flatMap(splitHolesAcross) };
}

/**
 * A block takes what it does not say itself from the one before it. A block of another hole takes only what was said
 * before the first hole was named, and a footnote under the last block holds for all.
 */
function inheriting(tables: Table[], ofSheet: Facts): Table[] {
  const titles = tables[0].notes ?? [];
  const named = titles.findIndex((line) => readFacts([line]).hole);
  const { corrected } = readFacts(tables.at(-1)?.footnotes ?? []);
  const common = { ...ofSheet, ...(corrected && { corrected }), ...readFacts(titles.slice(0, Math.max(0, named))) };
  let before: Facts = common;
  return tables.map((table) => {
    const own = { ...table.facts, ...(table.facts?.wave?.inPassing && ofSheet.wave && { wave: ofSheet.wave }) };
    const { method, wave } = before;
    const isNewHole = own.hole && before.hole && own.hole.value !== before.hole.value;
    before = { ...(isNewHole ? { ...(method && { method }), ...(wave && { wave }), ...common } : before), ...own };
    return { ...table, facts: before, footnotes: [...(table.footnotes ?? []), ...lastFootnotes(tables, table)] };
  });
}

function lastFootnotes(tables: Table[], table: Table): string[] {
  return table === tables.at(-1) ? [] : (tables.at(-1)?.footnotes ?? []);
}

function firstOf([first, ...others]: Table[]): Table {
  const message = `${first.file} holds ${others.length + 1} tables. Only the first, from line ${first.lineOf(0)}, was read.`;
  return { ...first, warnings: [{ code: 'table-chosen', message, severity: 'caution' }, ...first.warnings] };
}

function unlessRefused(read: () => Table): Table | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
