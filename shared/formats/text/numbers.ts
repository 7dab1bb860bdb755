import { saysNoReading } from '../vocabulary/words.ts';

export type DecimalMark = 'point' | 'comma';

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, COMMA, ZERO] = ['-', '.', ',', '0'].map((letter) => letter.charCodeAt(0));

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = {
  point: /^[-+]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?$/,
};
const NULL =
  /^(|nan|n\/?a|#n\/a|n\.a\.|\(?null\)?|none|nil|[-–—]+|\*+|\.|\?|-?1\.#(ind|qnan|inf)\d*|-nan(\(ind\))?|없음|결측)$/i;
/** #DIV/0!, #VALUE!, #NAME? and their like, in any language. */
const ERROR_CELL = /^(#[¡¿]?[\p{L}/0]{2,12}[!?]|#N[/.]?[ADV]|#{3,}|Err:\d+)$/u;

/** A trimmed cell as a finite number, or NaN. Thousands separators must be in their right places. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  // Up to 15 digits and their power of ten are both exact, so one division rounds as Number() would, but far sooner.
  const markCode = mark === 'point' ? POINT : COMMA;
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let markAt = -1;
  for (let at = start; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === markCode && markAt < 0) markAt = at;
    else return parseUnusual(cell, mark);
  }
  const count = cell.length - start - (markAt < 0 ? 0 : 1);
  if (count <= 0) return NaN;
  if (count > 15) return parseUnusual(cell, mark);
  const value = markAt < 0 ? digits : digits / POWERS_OF_TEN[cell.length - 1 - markAt];
  return start ? -value : value;
}

/** Reads a cell under the given mark, or under the other where only that makes sense. */
export function parseEither(cell: string, mark: DecimalMark = 'point'): number {
  const value = parseNumber(cell, mark);
  return Number.isNaN(value) && /[.,]/.test(cell) ? parseNumber(cell, otherMark(mark)) : value;
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === 'point' ? 'comma' : 'point';
}

/** Whether a cell is empty or says that it has no value. */
export function isNullWord(cell: string): boolean {
  return NULL.test(cell) || ERROR_CELL.test(cell) || saysNoReading(cell);
}

function parseUnusual(cell: string, mark: DecimalMark): number {
  if (cell.length > 64) return NaN;
  let text = cell;
  if (mark === 'comma' || !PLAIN.test(text)) {
    text = text
      .normalize('NFKC')
      .replace(/[−–]/g, '-')
      .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, '-$1$2')
      .replace(/(?<=[.,]\d*)d(?=[-+]\d+$)/i, 'e'); // Fortran's double-precision exponent.
    if (GROUPED[mark].test(text)) text = text.replace(mark === 'point' ? /[, '’]/g : /[. '’]/g, '');
    if (mark === 'comma') text = text.includes('.') ? '' : text.replace(',', '.');
    if (!PLAIN.test(text)) return NaN;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : NaN;
}
