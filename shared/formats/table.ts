import { InputError } from '../core/errors.ts';
import { identify } from './identify.ts';
import { isLas, readLas } from './las/las.ts';
import type { TableSettings } from './settings.ts';
import { tableFromGrid } from './tables/assemble.ts';
import { textGrid } from './tables/grid.ts';
import { detectSeparator } from './tables/separator.ts';
import { decodeText } from './text/decode.ts';
import { Lines } from './text/lines.ts';
import type { InputFile, Table } from './types.ts';

const FORMAT_OF_SEPARATOR: Record<string, string> = { '\t': 'tsv', ' ': 'text' };

/** Reads CSV, TSV, spaced text, xlsx or LAS, known by content. */
export async function readTable(file: InputFile, settings: TableSettings = {}): Promise<Table> {
  const content = identify(file);
  if (content === 'xlsx') return (await import('./tables/xlsx.ts')).readXlsx(file, settings);
  if (content !== 'text') {
    const remedy = 'Give a CSV, text, xlsx or LAS file here';
    throw new InputError({
      file: file.name,
      reason: 'This file holds seismic records or other binary data, not a table',
      remedy,
    });
  }
  const { text, warnings } = await decodeText(file, settings.encoding);
  const lines = new Lines(text, file.name);
  const table = isLas(lines) ? readLas(lines, file.name) : readDelimited(lines, file.name, settings);
  table.warnings.unshift(...warnings);
  return table;
}

function readDelimited(lines: Lines, file: string, settings: TableSettings): Table {
  if (/^\s*(\{\s*["}]|<[?!a-z])/i.test(lines.text.slice(0, 200))) {
    throw new InputError({
      file,
      reason: 'This is JSON, XML or a web page, not a table',
      remedy: 'Export it as CSV or xlsx',
    });
  }
  if (/^\s*"(GROUP",|\*\*[A-Z]{4}")/.test(lines.text.slice(0, 200))) {
    throw new InputError({
      file,
      reason: 'This AGS file holds many tables',
      remedy: 'Export the group that you need as CSV',
    });
  }
  const separator = detectSeparator(lines);
  return tableFromGrid(textGrid(lines, separator, file), FORMAT_OF_SEPARATOR[separator] ?? 'csv', settings.decimal);
}
