import { checkLimit, LIMITS } from '../../core/limits.ts';
import type { Lines } from '../text/lines.ts';

// CSV libraries hold every cell as a string and lose line numbers. An image log has millions of cells and a message
// needs its line, so rows are split here, on demand.

/** Rows of trimmed cells, before any is known to be a title, a header or data. */
export interface Grid {
  file: string;
  rowCount: number;
  /** A space for spaced text, and empty for a workbook. */
  separator: string;
  /** How much content the source has, in characters or cells. It bounds what may be allocated. */
  size: number;
  cells(row: number): string[];
  lineOf(row: number): number;
  /** The row as written, in a text file. */
  line?: (row: number) => string;
  /** The first and last column of each merged cell that starts in the row, in a workbook. */
  spans?: (row: number) => [number, number][];
}

const LONGEST_QUOTED_LINES = 50;

export function textGrid(lines: Lines, separator: string, file: string): Grid {
  const firstLines = new Uint32Array(lines.count);
  const lastLines = new Map<number, number>();
  let rowCount = 0;
  for (let first = 0; first < lines.count; first++) {
    const text = lines.at(first);
    if (!/\S/.test(text) || text.startsWith('```')) continue;
    firstLines[rowCount++] = first;
    const last = separator !== ' ' && text.includes('"') ? endOfQuote(lines, first, separator) : first;
    if (last > first) lastLines.set(first, last);
    first = last;
  }
  const line = (row: number): string => lines.at(firstLines[row], lastLines.get(firstLines[row]));
  const lineOf = (row: number): number => firstLines[row] + 1;
  const cells = (row: number): string[] => {
    const found = splitCells(line(row), separator);
    if (found.length > LIMITS.tableColumns)
      checkLimit('tableColumns', found.length, { file, place: `line ${lineOf(row)}` });
    return found;
  };
  return { file, rowCount, separator, size: lines.text.length, cells, lineOf, line };
}

/** Splits a row into trimmed cells. A space as separator means any run of white space. */
export function splitCells(line: string, separator: string): string[] {
  const most = LIMITS.tableColumns + 1;
  if (separator === ' ') {
    if (!/["']/.test(line)) return line.trim().split(/[ \t\u3000]+/, most);
    return spacedWords(line).map((word) => word.text);
  }
  if (line.includes('"')) return splitQuoted(line, separator).cells;
  const cells = line.split(separator, most);
  if (/\s/.test(line)) for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
  return cells;
}

export interface Word {
  text: string;
  start: number;
  end: number;
}

/** The words of spaced text, with their places. Quotes hold several words together. */
export function spacedWords(line: string): Word[] {
  const words: Word[] = [];
  for (const match of line.matchAll(/"([^"]{0,500})"(?!\S)|'([^']{0,500})'(?!\S)|\S+/g)) {
    const word = { text: match[1] ?? match[2] ?? match[0], start: match.index, end: match.index + match[0].length };
    if (words.push(word) > LIMITS.tableColumns) break;
  }
  return words;
}

/** A quote counts only at the start of a cell. One that never closes, such as a ditto mark, is ordinary text. */
function splitQuoted(line: string, separator: string): { cells: string[]; isOpen: boolean } {
  const cells: string[] = [];
  let isOpen = false;
  for (let at = 0; at <= line.length && cells.length <= LIMITS.tableColumns;) {
    while (line[at] === ' ') at++;
    const close = line[at] === '"' ? closingQuote(line, at) : -1;
    const next = line.indexOf(separator, Math.max(at, close));
    const end = next < 0 ? line.length : next;
    const cell =
      close < 0 ? line.slice(at, end) : line.slice(at + 1, close).replaceAll('""', '"') + line.slice(close + 1, end);
    isOpen ||= close < 0 && cell[0] === '"' && cell.trim().length > 1;
    cells.push(cell.trim());
    at = end + 1;
  }
  return { cells, isOpen };
}

function closingQuote(line: string, open: number): number {
  let at = line.indexOf('"', open + 1);
  while (at >= 0 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
  return at;
}

/** The last line of a row whose quoted cell holds line breaks. */
function endOfQuote(lines: Lines, first: number, separator: string): number {
  if (!splitQuoted(lines.at(first), separator).isOpen) return first;
  for (let last = first + 1; last < Math.min(lines.count, first + LONGEST_QUOTED_LINES); last++) {
    if (lines.at(last).includes('"') && !splitQuoted(lines.at(first, last), separator).isOpen) return last;
  }
  return first;
}
