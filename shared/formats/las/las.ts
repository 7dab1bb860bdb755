import { InputError, type Warning } from '../../core/errors.ts';
import { cachedCells, checkTableSize } from '../tables/assemble.ts';
import type { Heading } from '../tables/header.ts';
import { blankUndeclaredNulls } from '../tables/nulls.ts';
import type { Lines } from '../text/lines.ts';
import { isNullWord, parseEither, parseNumber } from '../text/numbers.ts';
import type { Column, Table } from '../types.ts';
import { contentLines, findSections, readEntries, type Entry, type Section } from './header.ts';
import { findRecords, judgeOddRows, type Records } from './records.ts';

const SEPARATORS: Record<string, string> = { COMMA: ',', TAB: '\t' };

export function isLas(lines: Lines): boolean {
  return /^[ \t]*~[VWCA]/im.test(lines.text.slice(0, 20_000));
}

/** Reads LAS 1.2 and 2.0, and the log data of 3.0 (Canadian Well Logging Society). */
export function readLas(lines: Lines, file: string): Table {
  const sections = findSections(lines);
  // In 3.0, names such as ~Core_Data and ~Perforations share a first letter with the main sections.
  const find = (pattern: RegExp): Section | undefined => sections.find(({ title }) => pattern.test(title));
  const data = find(/^(LOG_DATA|A(SCII\w*)?\b)/) ?? find(/^A/);
  const curves = readEntries(lines, find(/^(LOG_DEFINITION|CURVE)/) ?? find(/^C(?!ORE)/));
  if (!data && !curves.length) {
    throw new InputError({ file, reason: 'This LAS file has neither curves nor data', remedy: 'Export the log again' });
  }
  const metadata = readMetadata(
    readEntries(lines, find(/^V/)),
    readEntries(lines, find(/^W/)),
    readEntries(lines, find(/^(LOG_)?PARAM/) ?? find(/^P(?!ERF)/)),
  );
  const dataLines = contentLines(lines, data);
  const records = findRecords({
    file,
    lines,
    dataLines,
    separator: separatorOf(metadata, dataLines.length ? lines.at(dataLines[0]) : '', curves.length),
    curveCount: curves.length,
    isWrapped: /^y/i.test(metadata.wrap ?? ''),
  });
  checkTableSize(records.count, Math.max(records.width, curves.length), lines.text.length, file);

  const headings = curveHeadings(curves, records.width, data ? lines.at(data.start) : '');
  const { columns, oddRows } = readColumns(records, headings, parseEither(metadata.null?.split(/[\s:]/)[0] ?? ''));
  const warnings = [
    ...(records.count ? judgeWidth(records.width, curves.length, file) : [noData(sections, file)]),
    ...judgeOddRows(oddRows, records, file),
    ...blankUndeclaredNulls(columns, file, records.lineOf),
  ];
  return { file, format: 'las', rowCount: records.count, columns, lineOf: records.lineOf, metadata, warnings };
}

function readMetadata(version: Entry[], well: Entry[], parameters: Entry[]): Record<string, string> {
  const key = (entry: Entry): string => entry.mnemonic.toLowerCase();
  // Version 1.2 puts the well's details after the colon.
  const isOld = parseFloat(version.find((entry) => key(entry) === 'vers')?.value ?? '2') < 2;
  const isSwapped = (entry: Entry): boolean =>
    isOld && well.includes(entry) && !/^(strt|stop|step|null)$/.test(key(entry));
  const withUnit = ({ value, unit }: Entry): string => (unit && value ? `${value} ${unit}` : value || unit);
  return Object.fromEntries([
    ...parameters.map((entry) => [key(entry), withUnit(entry)]),
    ...well
      .slice(0, 1000)
      .map((entry) => [
        key(entry),
        isSwapped(entry) ? entry.description : key(entry) === 'null' ? entry.value || entry.unit : withUnit(entry),
      ]),
    ...version.map((entry) => [key(entry), entry.value || entry.unit]),
  ]);
}

/** The stated delimiter, if the first row bears it out. Some programs write commas without saying so. */
function separatorOf(metadata: Record<string, string>, firstRow: string, curveCount: number): string {
  const stated = SEPARATORS[metadata.dlm?.toUpperCase()];
  const fits = (separator: string): boolean => curveCount > 1 && firstRow.trim().split(separator).length === curveCount;
  if (stated && (fits(stated) || (stated === ',' && firstRow.includes(',')))) return stated;
  return firstRow.trim().split(/\s+/).length === curveCount && !/,\s/.test(firstRow)
    ? ' '
    : ([';', ','].find(fits) ?? ' ');
}

function curveHeadings(curves: Entry[], width: number, dataTitle: string): Heading[] {
  const headings = curves.map(({ mnemonic, unit, description }) => ({
    name: mnemonic.toUpperCase(),
    heading: mnemonic,
    unit,
    description,
  }));
  if (isImage(width, curves.length)) {
    const [depth, image] = headings;
    const element = (at: number): Heading => ({
      ...image,
      name: `${image.name}[${at}]`,
      heading: `${image.heading}[${at}]`,
    });
    return [depth, ...Array.from({ length: width - 1 }, (_, at) => element(at))];
  }
  const titles = dataTitle.trim().split(/\s+/).slice(1);
  for (let column = headings.length; column < width; column++) {
    headings.push({ name: '', heading: titles.length === width ? titles[column] : '', unit: '', description: '' });
  }
  return headings;
}

/** An image log may declare one curve for all the values that follow the depth. */
function isImage(width: number, curveCount: number): boolean {
  return curveCount === 2 && width > 8;
}

function readColumns(
  records: Records,
  headings: Heading[],
  declaredNull: number,
): { columns: Column[]; oddRows: number[] } {
  const cellAt = cachedCells(records.cells);
  const columns: Column[] = headings.map((heading, column) => ({
    ...heading,
    numbers: new Float64Array(records.count).fill(NaN),
    text: (row) => cellAt(row, column),
  }));
  const oddRows: number[] = [];
  for (let row = 0; row < records.count; row++) {
    const cells = records.cells(row);
    if (cells.length !== records.width) oddRows.push(row);
    // Only the depth of an uneven row is known to be in its place.
    for (let column = 0; column < (cells.length === records.width ? cells.length : 1); column++) {
      const cell = cells[column];
      // LAS has no thousands marks, so a comma is a decimal mark.
      const value = parseNumber(cell, cell.includes(',') ? 'comma' : 'point');
      if (Number.isNaN(value) && !isNullWord(cell)) columns[column].firstTextRow ??= row;
      if (value !== declaredNull || column === 0) columns[column].numbers[row] = value;
    }
  }
  return { columns, oddRows };
}

function judgeWidth(width: number, curveCount: number, file: string): Warning[] {
  if (width === curveCount || isImage(width, curveCount)) return [];
  const message = `${file} declares ${curveCount} curves but has ${width} values a row. They were paired from the left; check that this is right.`;
  return [{ code: 'curve-count', message }];
}

function noData(sections: Section[], file: string): Warning {
  const last = sections[sections.length - 1];
  const hint = /^(A|LOG_DATA)/.test(last.title)
    ? ''
    : ` If the section at line ${last.start + 1} is the data, start its title with ~A.`;
  return { code: 'no-data', message: `${file} has no rows in a ~A section.${hint}` };
}
