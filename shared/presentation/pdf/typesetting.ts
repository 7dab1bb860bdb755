import { LineBreaker } from 'linebreak';
import { mainFace } from './fonts/faces.ts';
import { text, type Shape, type TextStyle } from './shapes.ts';

export const LEADING = 1.28;

/** Composed, since macOS spells Korean and accents in parts, and with nothing that has no glyph by design. */
export function printable(words: string): string {
  return words
    .normalize('NFC')
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')
    .replace(/[\p{Cc}\p{Z}]/gu, ' ');
}

/** A letter from a fallback font counts as one em, which is at least its width, so layout need not wait for that font. */
export function widthOf(words: string, { size, bold }: TextStyle): number {
  const face = mainFace(bold);
  let ems = 0;
  for (const letter of printable(words)) ems += face.has(letter) ? face.advance(letter) : 1;
  return ems * size;
}

/** Lines no wider than `width`. Past `most` lines, the last ends in an ellipsis. */
export function wrap(words: string, width: number, style: TextStyle, most = Infinity): string[] {
  const plain = printable(words).trim();
  if (widthOf(plain, style) <= width) return [plain];
  const lines = [''];
  const fits = (more: string): boolean => widthOf((lines[lines.length - 1] + more).trimEnd(), style) <= width;
  for (const substring of unbreakables(plain)) {
    for (const piece of widthOf(substring.trimEnd(), style) > width ? substring : [substring]) {
      if (lines[lines.length - 1] && !fits(piece)) lines.push('');
      lines[lines.length - 1] += piece;
      if (lines.length > most) return [...lines.slice(0, most - 1), elided(lines[most - 1], width, style)];
    }
  }
  return lines.map((each) => each.trimEnd());
}

/** Unicode allows a break after a slash, which would split m/s. */
function unbreakables(words: string): string[] {
  const pieces: string[] = [];
  for (const { substring } of new LineBreaker(words)) {
    if (pieces.at(-1)?.endsWith('/')) pieces[pieces.length - 1] += substring;
    else pieces.push(substring);
  }
  return pieces;
}

function elided(words: string, width: number, style: TextStyle): string {
  const letters = [...words.trimEnd()];
  while (letters.length > 0 && widthOf(`${letters.join('')}…`, style) > width) letters.pop();
  return `${letters.join('')}…`;
}

/** Lines set downward from `top`. */
export function setLines(lines: readonly string[], x: number, top: number, style: TextStyle): Shape[] {
  return lines.map((each, i) => text(each, x, top + style.size * (0.95 + i * LEADING), style));
}

/** Text centred in the height of a box: smaller if it must be, and cut short only as a last resort. */
export function fitted(words: string, x: number, top: number, room: [number, number], style: TextStyle): Shape[] {
  const [width, height] = room;
  for (let size = style.size; ; size *= 0.92) {
    const most = Math.max(1, Math.floor(height / (size * LEADING)));
    const isLast = size * 0.92 < Math.min(style.size, 5);
    const lines = wrap(words, width, { ...style, size }, isLast ? most : most + 1);
    if (lines.length > most) continue;
    return setLines(lines, x, top + (height - lines.length * size * LEADING) / 2, { ...style, size });
  }
}
