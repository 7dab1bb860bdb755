import { InputError, type Warning } from '../../core/errors.ts';
import type { TableSettings } from '../settings.ts';
import type { InputFile } from '../types.ts';
import { withCoverFacts } from './covers.ts';
import { findTables, type SheetTables } from './find-tables.ts';
import { headingKey, isUsualHeading } from './headings.ts';
import { findLayout } from './layout.ts';
import { readSheets, type Sheet, type WorkbookFormat } from './sheets.ts';

/** The tables of every sheet, or of the stated one. `table` is the first under usual headings. */
export function readWorkbook(file: InputFile, format: WorkbookFormat, settings: TableSettings): SheetTables {
  const sheets = readSheets(file, format);
  const names = sheets.map(({ name }) => `"${name}"`).join(', ');
  const read = ({ grid, name }: Sheet): SheetTables => findTables(grid, format, settings.decimal, name);
  const laidOut = sheets.map((sheet) => ({ ...sheet, layout: findLayout(sheet.grid) }));
  const withNumbers = laidOut.filter(({ layout }) => layout);
  const headed = withNumbers.filter(({ layout }) => layout?.names?.cells.some(isUsualHeading));
  const stated = sheets.length > 1 ? statedSheet(file, sheets, settings.worksheet, names) : undefined;
  const chosen = stated ?? headed.at(0) ?? withNumbers.at(0) ?? sheets[0];
  const first = read(chosen);
  const unread: Warning[] = [];
  const others = (stated ? [] : withNumbers).flatMap((sheet) => {
    try {
      return sheet === chosen ? first.tables : read(sheet).tables;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `The sheet "${sheet.name}" was not read. ${error.message}`;
      unread.push({ code: 'worksheet-unread', message, severity: 'caution' });
      return [];
    }
  });
  const tables = withCoverFacts(stated ? first.tables : others, sheets).map((table) => ({
    ...table,
    warnings: [...unread, ...table.warnings],
  }));
  if (stated || withNumbers.length < 2) return { table: first.table, tables };
  const message = `${file.name} has the sheets ${names}. Only "${chosen.name}" was read; set "worksheet" to read another.`;
  const warning: Warning = { code: 'worksheet-chosen', message, severity: 'caution' };
  return { table: { ...first.table, warnings: [warning, ...first.table.warnings] }, tables };
}

function statedSheet(file: InputFile, sheets: Sheet[], wanted: string | undefined, names: string): Sheet | undefined {
  if (wanted === undefined) return undefined;
  const found =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => headingKey(name) === headingKey(wanted));
  if (found) return found;
  const reason = `The workbook has no sheet "${wanted}"`;
  throw new InputError({ file: file.name, reason, remedy: `Set "worksheet" to one of ${names}`, setting: 'worksheet' });
}
