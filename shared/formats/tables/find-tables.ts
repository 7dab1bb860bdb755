import { InputError } from '../../core/errors.ts';
import type { DecimalMark } from '../text/numbers.ts';
import type { Table } from '../types.ts';
import { tableFromGrid } from './assemble.ts';
import { findBlocks } from './blocks.ts';
import { readFacts, type Facts } from './facts.ts';
import type { Grid } from './grid.ts';
import { splitHolesAcross } from './holes-across.ts';
import { turnedUpright } from './turned.ts';

/** A sheet as one table, and as the tables that it holds. */
export interface SheetTables {
  table: Table;
  tables: Table[];
}

/** Finds the tables of a text file or a worksheet, each with what its titles, its footnotes and the sheet's name say. */
export function findTables(written: Grid, format: string, decimal?: DecimalMark, sheet?: string): SheetTables {
  const grid = turnedUpright(written);
  const ofSheet = sheet === undefined ? {} : readFacts([sheet.replaceAll('_', ' ')]);
  const read = (part: Grid): Table => ({ ...tableFromGrid(part, format, decimal), sheet });
  const blocks = findBlocks(grid);
  const parts = blocks.map(read);
  const tables = inheriting(parts, ofSheet);
  const table = blocks.length === 1 ? tables[0] : (unlessRefused(() => read(grid)) ?? firstOf(tables));
  return { table, tables: tables.flatMap(splitHolesAcross) };
}

/** How a crew works, which holds from hole to hole as a hole's own lengths do not. */
const PRACTICE = ['method', 'wave', 'corrected', 'depthsOf', 'preTrigger', 'receiverAboveTip'];

/**
 * A block takes what it does not say itself from the one before it. A block of another hole takes only the practice,
 * and what was said before the first hole was named. A footnote under the last block holds for all that are like it.
 */
function inheriting(tables: Table[], ofSheet: Facts): Table[] {
  const last = tables[tables.length - 1];
  const titles = tables[0].notes ?? [];
  const named = titles.findIndex((line) => readFacts([line]).hole);
  const common = { ...ofSheet, ...readFacts(titles.slice(0, Math.max(0, named))) };
  const corrected = readFacts(last.notes ?? []).corrected ? undefined : readFacts(last.footnotes ?? []).corrected;
  const headingsOf = ({ columns }: Table): string => columns.map(({ heading }) => heading).join();
  let before: Facts = common;
  return tables.map((table) => {
    const own = { ...table.facts, ...(table.facts?.wave?.inPassing && ofSheet.wave && { wave: ofSheet.wave }) };
    const isNewHole = own.hole && before.hole && own.hole.value !== before.hole.value;
    const practice = Object.fromEntries(Object.entries(before).filter(([name]) => PRACTICE.includes(name)));
    before = { ...(isNewHole ? { ...common, ...practice } : before), ...own };
    if (table === last || headingsOf(table) !== headingsOf(last)) return { ...table, facts: before };
    const footnotes = [...(table.footnotes ?? []), ...(last.footnotes ?? [])];
    return { ...table, facts: { ...(corrected && { corrected }), ...before }, footnotes };
  });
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
