import { InputError } from '../../core/errors.ts';
import { isUnit } from '../units.ts';
import type { Body, Row } from './body.ts';
import { isNumberCell } from './cells.ts';
import { spacedWords, type Grid, type Word } from './grid.ts';

// In spaced text a heading may have several words and an empty cell leaves no mark, so words are not yet cells.

const LONGEST_WORDY_HEADER = 3000;

/** Groups the words of a line above the data into one cell for each column, where some way of doing so fits. */
export function fitHeadings(grid: Grid, row: Row, body: Body): Row {
  const line = grid.line?.(row.index);
  if (line === undefined) return row;
  if (grid.separator !== ' ')
    return { ...row, cells: row.cells.with(0, row.cells[0].replace(/^(#+|%|\/\/)\s*(?=\p{L})/u, '')) };

  const bare = line.replace(/^\s*(#+|%|\/\/|!)/, (mark) => ' '.repeat(mark.length));
  if (/^[^:=]+[:=]/.test(bare)) return { ...row, cells: [bare.trim()] };
  const words = spacedWords(bare);
  const texts = words.map((word) => word.text);
  // R heads every column but the first, its row names, and quotes each.
  if (bare[0] === '"' && texts.length === body.width - 1) return { ...row, cells: ['', ...texts] };
  if (bare.length > LONGEST_WORDY_HEADER) return { ...row, cells: texts };
  const areUnits = texts.every((text) => isUnit(text) || /^[([]/.test(text));
  const ways = [
    areUnits ? texts : joinWhere(texts, (word) => /^[([]/.test(word)),
    bare.trim().split(/\s{2,}|\t/),
    bare.trim().split(/\s*,\s*/),
    joinWhere(texts, (word) => /^[([]/.test(word) || (word !== 'S' && isUnit(word))),
    bare.trim().split(/(?<=[)\]])\s+/),
    joinWhere(texts, (word, previous) => /^([([]|time|depth|wave|offset)/i.test(word) && !/[)\]]$/.test(previous)),
    texts,
  ];
  // A last column that is mostly empty, such as remarks, has a heading but no typical value.
  const fitted =
    ways.find((cells) => cells.length === body.width) ??
    ways.slice(0, 2).find((cells) => cells.length > body.width && cells.length <= body.isNumeric.length + 1) ??
    alignWords(words, spacedWords(grid.line?.(body.model) ?? ''), true);
  return { ...row, cells: fitted ?? (body.width > 8 ? ways[0] : [bare.trim()]) };
}

/** Puts the words of a data row that has too few or too many into their columns, or refuses it. */
export function fitSpacedRow(grid: Grid, row: number, cells: string[], body: Body, width: number): string[] {
  if (cells.length === width) return cells;
  const fitsKinds = cells.slice(0, width).every((cell, column) => !body.isNumeric[column] || isNumberCell(cell));
  const endsInText = cells.length > width && cells.slice(width).some((cell) => !isNumberCell(cell));
  if (fitsKinds && cells.length > width && !body.isNumeric[width - 1]) {
    return [...cells.slice(0, width - 1), cells.slice(width - 1).join(' ')];
  }
  if (fitsKinds && endsInText) return cells.slice(0, width);
  const wordsAt = (index: number): Word[] => spacedWords(grid.line?.(index) ?? '');
  const aligned = body.width <= 500 && alignWords(wordsAt(row), wordsAt(body.model), false);
  if (aligned) return aligned;
  const isOnlyShortOfEnd = cells.length === body.width || !body.isNumeric.slice(cells.length).includes(true);
  if (cells.length < width && isOnlyShortOfEnd) return cells;
  throw new InputError({
    file: grid.file,
    place: `line ${grid.lineOf(row)}`,
    reason: `This row has ${cells.length} values where the others have ${width}, so their columns are unknown`,
    remedy: 'Write NaN in each empty cell, or separate the columns with commas',
  });
}

function joinWhere(words: string[], continues: (word: string, previous: string) => boolean): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    const isUnclosed = last !== undefined && /[([][^)\]]*$/.test(last.slice(-30));
    if (last !== undefined && (isUnclosed || continues(word, last))) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
  }
  return cells;
}

/** Places each word under the model row's word that it overlaps. This is sound only where the file is laid out in columns. */
function alignWords(words: Word[], model: Word[], areHeadings: boolean): string[] | undefined {
  const isInColumns = model.some((word, at) => at > 0 && word.start - model[at - 1].end > 1);
  if (!isInColumns || model.length > 500) return undefined;
  const cells = model.map(() => '');
  for (const word of words) {
    const gaps = model.map((value) => Math.max(value.start - word.end, word.start - value.end));
    const gap = Math.min(...gaps);
    const column = gaps.indexOf(gap);
    if (gap > (areHeadings ? 4 : -1) || (!areHeadings && cells[column])) return undefined;
    cells[column] = `${cells[column]} ${word.text}`.trim();
  }
  const hasGap = words.some((word, at) => at > 0 && word.start - words[at - 1].end > 1);
  return hasGap || words.length === 1 || words[0].start > 1 ? cells : undefined;
}
