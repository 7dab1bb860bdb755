import type { Lines } from '../text/lines.ts';
import { parseEither } from '../text/numbers.ts';
import { splitCells } from './grid.ts';

const SAMPLE_LINES = 60;
const DECIMAL_COMMA = /^[-+−]?[\d.]*\d,\d+(e[-+]?\d+)?$/i;

/** The separator under which the lines hold the most numbers. A space means any run of white space. */
export function detectSeparator(lines: Lines): string {
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines.at(0));
  if (declared) return declared[1];
  const sample = sampleLines(lines);
  const share = (test: (line: string) => boolean): number => sample.filter(test).length / sample.length;
  const numbersUnder = (separator: string): number =>
    sample.flatMap((line) => splitCells(line, separator)).filter((cell) => !Number.isNaN(parseEither(cell))).length;
  const splits = (separator: string): number => share((line) => splitCells(line.trim(), separator).length > 1);

  // Commas come last, as they may be decimal marks. Another mark in most lines is the separator unless it is mere text.
  for (const separator of ['\t', ';', '|']) {
    if (splits(separator) < 0.5 || (!numbersUnder(separator) && numbersUnder(','))) continue;
    if (
      separator === '\t' &&
      (isPadded(sample) || numbersUnder(' ') > 1.4 * numbersUnder('\t') + 1) &&
      !hasUnitsOrGroups(sample)
    )
      break;
    return separator;
  }
  if (share((line) => line.includes(',')) < 0.3 || share(isSpacedWithDecimalCommas) > 0.5) return ' ';
  return numbersUnder(' ') > 2 * numbersUnder(',') ? ' ' : ',';
}

/** Lines with digits, spread over the file, since a preamble may be long. */
function sampleLines(lines: Lines): string[] {
  const stride = Math.max(1, Math.floor(lines.count / SAMPLE_LINES));
  const sample: string[] = [];
  for (let index = lines.count - 1; index >= 0; index -= stride) {
    let line = index;
    while (line > index - stride + 1 && line > 0 && !/\d/.test(lines.at(line))) line--;
    sample.push(lines.at(line).slice(0, 2000));
  }
  const filled = sample.filter((line) => /\S/.test(line) && !/^\s*#\s/.test(line));
  // Lines that are mostly words are titles, whose punctuation says nothing about the table.
  const digits = (line: string): number => line.replace(/\D/g, '').length;
  const data = filled.filter(
    (line) => 2 * digits(line) > line.replace(/[^\p{L}]/gu, '').length && !/^[^\d]+[:=]/.test(line),
  );
  return [data, filled, ['']].find((choice) => choice.length) as string[];
}

function isSpacedWithDecimalCommas(line: string): boolean {
  const words = splitCells(line, ' ');
  const withCommas = words.filter((word) => word.includes(','));
  const numbers = words.filter((word) => !Number.isNaN(parseEither(word)));
  return numbers.length > 1 && withCommas.length > 0 && withCommas.every((word) => DECIMAL_COMMA.test(word));
}

/** Tabs typed to line columns up: every line has as many values, but not as many tabs between them. */
function isPadded(sample: string[]): boolean {
  const rows = sample.map((line) => line.trim().split('\t'));
  const distinct = (counts: number[]): number => new Set(counts).size;
  return (
    distinct(rows.map((row) => row.length)) > 1 && distinct(sample.map((line) => splitCells(line, ' ').length)) === 1
  );
}

/** Spaces inside tabbed cells, as in "1 234", "1.5 m" or "BH 1", do not separate columns. */
function hasUnitsOrGroups(sample: string[]): boolean {
  return sample.some((line) => /\d \p{L}|\p{L} \d|\d \d{3}(?![\d.])/u.test(line));
}
