// One synthetic ground, and the means to write its times as contractors do.
import { utils, write } from '@e965/xlsx';
import { travelTime } from '../../shared/science/travel-times/rays.ts';
import { depthsTo, layered } from './downhole-sites.ts';

const GROUND = {
  s: layered([5, 170], [12, 240], [22, 330], [40, 520]),
  p: layered([5, 420], [12, 1520], [22, 1640], [40, 1850]),
};
export const VS30 = 30 / (5 / 170 + 7 / 240 + 10 / 330 + 8 / 520);
export const OFFSET = 2.5;
export const DEPTHS = depthsTo(31.5, 1.5);

export type Cell = string | number | null;

/** In milliseconds, to two decimals. */
export function timeTo(wave: 's' | 'p', depth: number, offset = OFFSET, sourceDepth = 0) {
  return Number((1000 * travelTime(GROUND[wave], offset, depth, sourceDepth)).toFixed(2));
}

/** Text in a legacy code page, by running its decoder backward. */
export function encoded(text: string, encoding: string) {
  const decoder = new TextDecoder(encoding);
  const codes = (CODES[encoding] ??= new Map());
  for (let code = codes.size ? Infinity : 0x80; code <= 0xfefe; code = code === 0xff ? 0x8140 : code + 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const letter = decoder.decode(Uint8Array.from(bytes));
    if (letter.length === 1 && !codes.has(letter)) codes.set(letter, bytes);
    if (code === 0xff && encoding === 'windows-1252') break;
  }
  return Uint8Array.from([...text].flatMap((letter) => (letter < '\x80' ? letter.charCodeAt(0) : codes.get(letter)!)));
}

const CODES: Record<string, Map<string, number[]>> = {};

/** `merges` are ranges such as "B1:C1", in every sheet. */
export function workbookOf(sheets: Record<string, Cell[][]>, bookType: 'xlsx' | 'xls' | 'ods', merges: string[] = []) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) }, name);
  }
  return { name: `report.${bookType}`, bytes: new Uint8Array(write(book, { type: 'array', bookType })) };
}
