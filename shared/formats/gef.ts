import { InputError } from '../core/errors.ts';
import { checkLimit } from '../core/limits.ts';
import { readFacts } from './tables/facts.ts';
import { tableFromRows } from './tables/from-rows.ts';
import type { Lines } from './text/lines.ts';
import type { Table } from './types.ts';

/** The columns that GEF-CPT-Report numbers, whatever language their names are in. */
const QUANTITIES: Record<string, string | undefined> = { 1: 'Penetration length', 11: 'Corrected tip depth' };

export function isGef(lines: Lines): boolean {
  return /^\s*#GEFID\s*=/i.test(lines.text.slice(0, 100));
}

/** Reads the Geotechnical Exchange Format of cone soundings: `#KEYWORD= values` down to `#EOH=`, then the rows. */
export function readGef(lines: Lines, file: string): Table {
  const entries: { key: string; text: string; values: string[] }[] = [];
  let at = 0;
  for (; at < lines.count && entries.at(-1)?.key !== 'EOH'; at++) {
    const [, key, text] = /^\s*#(\w+)\s*=(.*)$/.exec(lines.at(at).slice(0, 1000)) ?? [];
    if (key) entries.push({ key: key.toUpperCase(), text: text.trim(), values: text.split(',').map((v) => v.trim()) });
  }
  const all = (key: string): typeof entries => entries.filter((entry) => entry.key === key);
  const infos = all('COLUMNINFO').sort((a, b) => Number(a.values[0]) - Number(b.values[0]));
  if (!all('EOH').length || !infos.length || infos.some(({ values }, column) => Number(values[0]) !== column + 1)) {
    const reason = 'The GEF header does not describe each column and end in #EOH=';
    throw new InputError({ file, reason, remedy: 'Copy or export it again' });
  }
  checkLimit('workbookCells', (lines.count - at) * infos.length, { file, remedy: 'Export fewer rows or columns' });
  const headings = infos.map(({ values: [, unit = '', name = '', number = ''] }) => ({
    name: (Object.hasOwn(QUANTITIES, number) && QUANTITIES[number]) || name,
    unit,
  }));
  const voids = new Map(all('COLUMNVOID').map(({ values }) => [Number(values[0]) - 1, Number(values[1])]));
  const [separator, ending] = ['COLUMNSEPARATOR', 'RECORDSEPARATOR'].map((key) => all(key).at(0)?.text || undefined);
  const records: { cells: string[]; line: number }[] = [];
  for (; at < lines.count; at++) {
    for (const record of ending ? lines.at(at).split(ending) : [lines.at(at)]) {
      if (!record.trim()) continue;
      const cells = record.trim().split(separator ?? /\s+/, infos.length);
      if (cells.length < infos.length) {
        const reason = `This row has ${cells.length} values where the header describes ${infos.length}`;
        throw new InputError({ file, place: `line ${at + 1}`, reason, remedy: 'Copy or export it again' });
      }
      const known = cells.map((cell, column) => (Number(cell) === voids.get(column) ? '' : cell.trim()));
      records.push({ cells: known, line: at + 1 });
    }
  }
  const notes = [
    ...all('TESTID').map(({ text }) => `Hole: ${text}`),
    ...all('ZID').map(({ values }) => `Ground level: ${values[1]} m`),
    ...all('MEASUREMENTVAR').map(({ values: [, value, unit, ...name] }) => `${name.join(' ')}: ${value} ${unit}`),
    ...all('COMMENT').map(({ text }) => text),
  ];
  const [rows, numbers] = [records.map(({ cells }) => cells), records.map(({ line }) => line)];
  return {
    ...tableFromRows({ file, format: 'gef', headings, rows, lines: numbers }),
    metadata: Object.fromEntries(entries.map(({ key, text }) => [key.toLowerCase(), text])),
    notes,
    facts: readFacts(notes),
  };
}
