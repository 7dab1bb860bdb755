import { create, type Font } from 'fontkit';
import { fromBase64 } from '../base64.ts';
import { WOFF as BOLD } from './bold.generated.ts';
import { WOFF as REGULAR } from './regular.generated.ts';

/** A font set one glyph to a character. With no ligatures, every word can be found by searching. */
export class Face {
  private readonly font: Font;
  private readonly glyphs = new Map<number, { id: number; advanceWidth: number; codePoints: number[] }>();
  /** What PDFKit is given. Its own shaping would take most of a report's time. */
  readonly embedded: Font;

  constructor(woff: string) {
    this.font = create(fromBase64(woff)) as Font;
    this.embedded = Object.create(this.font, { layout: { value: (text: string) => this.layout(text) } });
  }

  has(letter: string): boolean {
    return this.glyph(letter).id !== 0;
  }

  /** In ems. */
  advance(letter: string): number {
    return this.glyph(letter).advanceWidth / this.font.unitsPerEm;
  }

  private glyph(letter: string): { id: number; advanceWidth: number; codePoints: number[] } {
    const code = letter.codePointAt(0) ?? 0;
    let glyph = this.glyphs.get(code);
    if (!glyph) {
      const { id, advanceWidth } = this.font.glyphForCodePoint(code);
      this.glyphs.set(code, (glyph = { id, advanceWidth, codePoints: [code] }));
    }
    return glyph;
  }

  private layout(text: string): object {
    const glyphs = Array.from(text, (letter) => this.glyph(letter));
    const positions = glyphs.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, xOffset: 0, yOffset: 0 }));
    return {
      glyphs,
      positions,
      // PDFKit rescales the positions in place.
      get advanceWidth() {
        return positions.reduce((total, { xAdvance }) => total + xAdvance, 0);
      },
    };
  }
}

const [regular, bold] = [new Face(REGULAR), new Face(BOLD)];

/** Source Sans 3: Latin, Greek, Cyrillic and the symbols. */
export function mainFace(isBold = false): Face {
  return isBold ? bold : regular;
}

const FALLBACKS = {
  korean: () => import('./korean.generated.ts'),
  japanese: () => import('./japanese.generated.ts'),
  chinese: () => import('./chinese.generated.ts'),
};
const opened = new Map<string, Face>();

async function fallback(name: keyof typeof FALLBACKS): Promise<Face> {
  const face = opened.get(name) ?? new Face((await FALLBACKS[name]()).WOFF);
  opened.set(name, face);
  return face;
}

/**
 * The Noto Sans faces for the letters that the main face lacks, in the order to try them. Japanese and Chinese draw
 * some shared characters differently: the text counts as Japanese if it has kana, or if that font has all of it.
 */
export async function fallbacksFor(letters: Iterable<string>): Promise<Face[]> {
  const lacking = [...letters].filter((letter) => !regular.has(letter));
  const isHangul = (letter: string): boolean => /\p{sc=Hangul}/u.test(letter);
  const korean = lacking.some(isHangul) ? [await fallback('korean')] : [];
  const others = lacking.filter((letter) => !isHangul(letter));
  if (others.length === 0) return korean;
  const japanese = await fallback('japanese');
  if (others.every((letter) => japanese.has(letter))) return [japanese, ...korean];
  const chinese = await fallback('chinese');
  const hasKana = others.some((letter) => /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(letter));
  return [...(hasKana ? [japanese, chinese] : [chinese, japanese]), ...korean];
}
