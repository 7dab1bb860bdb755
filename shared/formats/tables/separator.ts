import type { Lines } from '../text/lines.ts';
import { filledCount, isNumberCell } from './cells.ts';
import { splitCells } from './grid.ts';

const SAMPLE_LINES = 60;
const DECIMAL_COMMA = /^[-+−]?[\d.]*\d,\d+(e[-+]?\d+)?$/i;

/** The separator of a text table. A space means any run of white space. */
export function detectSeparator(lines: Lines): string {
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines.at(0));
  if (declared) return declared[1];
  const { all, data } = sampleLines(lines);
  const share = (test: (line: string) => boolean): number => data.filter(test).length / data.length;
  const numbersUnder = (separator: string): number =>
    data.flatMap((line) => splitCells(line, separator)).filter(isNumberCell).length;

  // Commas come last, as they may be decimal marks. Another mark in most lines is the separator unless it is mere text.
  for (const separator of ['\t', ';', '|']) {
    const isCommon = share((line) => splitCells(line.trim(), separator).length > 1) >= 0.5;
    if (!isCommon || (!numbersUnder(separator) && numbersUnder(','))) continue;
    return separator === '\t' && (isPadded(all) || share(mixesTabsAndSpaces) > 0.5) ? ' ' : separator;
  }
  if (share((line) => line.includes(',')) < 0.3 || share(isSpacedWithDecimalCommas) > 0.5) return ' ';
  // "-0,0012" is one number with a decimal comma, since nobody writes 0012 by itself.
  if (share((line) => DECIMAL_COMMA.test(line.trim())) > 0.7 && share((line) => /^\s*-?\d+,0\d+\s*$/.test(line)) > 0)
    return ' ';
  return numbersUnder(' ') > 2 * numbersUnder(',') ? ' ' : ',';
}

/** Lines spread over the file, since a preamble may be long, and those of them that look like data. */
function sampleLines(lines: Lines): { all: string[]; data: string[] } {
  // An odd stride cannot land only on the blank lines of a double-spaced file.
  const stride = Math.floor(lines.count / SAMPLE_LINES) | 1;
  const all = Array.from({ length: Math.ceil(lines.count / stride) }, (_, at) =>
    // The spaces in "160 ± 12" part no cells.
    lines
      .at(at * stride)
      .slice(0, 2000)
      .replace(/ ?(±|\+\/-) ?/g, '±'),
  ).filter((line) => /\S/.test(line) && !/^\s*#\s/.test(line));
  // Lines that are mostly words are titles, whose punctuation says nothing about the table.
  const isData = (line: string): boolean =>
    2 * line.replace(/\D/g, '').length > line.replace(/\P{L}/gu, '').length && !/^\D+[:=]/.test(line);
  const data = all.filter(isData);
  return { all, data: data.length > all.length / 4 ? data : [...all, ''] };
}

function isSpacedWithDecimalCommas(line: string): boolean {
  const words = splitCells(line, ' ');
  const withCommas = words.filter((word) => word.includes(','));
  return (
    words.filter(isNumberCell).length > 1 &&
    withCommas.length > 0 &&
    withCommas.every((word) => DECIMAL_COMMA.test(word))
  );
}

/** Tabs typed to line columns up: every line has as many values, but not as many tabs between them. */
function isPadded(sample: string[]): boolean {
  const rows = sample.map((line) => splitCells(line, '\t')).filter((cells) => filledCount(cells) > 1);
  const differ = (counts: number[]): boolean => new Set(counts).size > 1;
  const hasGaps = sample.some((line) => /\S *\t *\t\s*\S/.test(line));
  return hasGaps && differ(rows.map((cells) => cells.length)) && !differ(rows.map(filledCount));
}

function mixesTabsAndSpaces(line: string): boolean {
  return splitCells(line, '\t').some(
    (cell) =>
      cell.includes(' ') &&
      !isNumberCell(cell) &&
      cell.split(/ +/).every((word) => /^[-+.\d]/.test(word) && isNumberCell(word)),
  );
}
