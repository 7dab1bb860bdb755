import { parseNumber } from '../text/numbers.ts';
import { viewOf } from './samples.ts';

export type Keywords = Map<string, string>;

const ONE_LETTER_A_BYTE = new TextDecoder('latin1');
const NEEDED = /(SAMPLE_INTERVAL|DELAY|DESCALING_FACTOR|CHANNEL_NUMBER|UNITS|INSTRUMENT)[ \t]+([ -~]{1,80})/g;

/**
 * Reads a block of `KEYWORD value` strings. Each starts with its own length, which is trusted rather than the
 * terminators that the file declares, since those may be absent or wrong.
 */
export function readKeywords(block: Uint8Array, little: boolean): Keywords {
  const keywords: Keywords = new Map();
  const view = viewOf(block);
  const text = ONE_LETTER_A_BYTE.decode(block);
  let at = 0;
  while (at + 2 <= block.length) {
    const length = view.getUint16(at, little);
    if (length < 2 || at + length > block.length + 2) break;
    const [, keyword, value] = /^\s*(\w+)[\s=]*([^\0]*)/.exec(text.slice(at + 2, at + length)) ?? [];
    if (keyword && !keywords.has(keyword.toUpperCase())) keywords.set(keyword.toUpperCase(), value.trim());
    at += length;
  }
  // Some recorders write wrong lengths, which breaks the chain. The words that matter can still be found.
  if (!keywords.has('SAMPLE_INTERVAL') && !keywords.has('UNITS')) {
    for (const [, keyword, value] of text.matchAll(NEEDED))
      if (!keywords.has(keyword)) keywords.set(keyword, value.trim());
  }
  return keywords;
}

/** The numbers at the start of a value. A recorder set to a European locale writes decimal commas. */
export function numbersIn(value: string | undefined): number[] {
  if (!value) return [];
  const single = parseNumber(value, 'point');
  if (!Number.isNaN(single) && !/[ ,]/.test(value)) return [single];
  const words = value.split(value.includes('.') ? /[\s,;]+/ : /[\s;]+/, 3);
  const numbers = words.map((word) =>
    parseNumber(/^[-+\d.,]*(e[-+]?\d+)?/i.exec(word)?.[0].replace(',', '.') ?? '', 'point'),
  );
  const end = numbers.findIndex(Number.isNaN);
  return end < 0 ? numbers : numbers.slice(0, end);
}
