import { InputError, type Warning } from '../../core/errors.ts';
import type { InputFile } from '../types.ts';
import { countEastAsianWords } from '../vocabulary/words.ts';
import { decodeCp949, decodeWindows1252, looksChinese, looksKorean } from './code-pages.ts';

export interface DecodedText {
  text: string;
  encoding: string;
  warnings: Warning[];
}

const LABELS: Record<string, string> = {
  cp949: 'euc-kr',
  ms949: 'euc-kr',
  uhc: 'euc-kr',
  cp932: 'shift_jis',
  cp936: 'gbk',
};
const EAST_ASIAN = ['euc-kr', 'shift_jis', 'gb18030', 'big5', 'euc-jp'];
const DETECTED = new Set(['Shift_JIS', 'GB18030', 'Big5', 'EUC-JP', 'windows-1251', 'KOI8-R']);

/** Decodes by the byte-order mark, else as stated, else by the content. A guessed code page comes with a warning. */
export async function decodeText(file: InputFile, stated?: string): Promise<DecodedText> {
  const marked = utf16Of(file.bytes) ?? (hasUtf8Mark(file.bytes) ? 'utf-8' : undefined);
  const known = marked ?? (stated ? canonicalName(stated, file.name) : undefined);
  if (known) return { text: decodeAs(file.bytes, known), encoding: known, warnings: [] };
  const text = strictUtf8(file.bytes);
  if (text !== undefined) return { text, encoding: 'utf-8', warnings: [] };

  const common = commonEncoding(file.bytes);
  const encoding =
    (common === 'utf-8' ? common : encodingByWords(file.bytes)) ??
    (common === 'windows-1252' ? ((await otherScript(file.bytes)) ?? common) : common);
  const reading = encoding === 'utf-8' ? 'UTF-8 with some damaged letters' : encoding.replace('euc-kr', 'cp949');
  const message = `${file.name} does not state its text encoding and was read as ${reading}. If names look wrong, set "encoding".`;
  return { text: decodeAs(file.bytes, encoding), encoding, warnings: [{ code: 'encoding-guessed', message }] };
}

/** Decodes Unicode, CP949 or Windows-1252 without loading the detector of other scripts. */
export function decodeCommonText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  return utf16 ? decodeAs(bytes, utf16) : (strictUtf8(bytes) ?? decodeAs(bytes, commonEncoding(bytes)));
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'euc-kr') return decodeCp949(bytes);
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
  return new TextDecoder(encoding).decode(bytes);
}

export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text has few control codes, in any encoding. The start of a SEG-Y file is text, so look beyond its 3,200 bytes. */
export function isText(bytes: Uint8Array): boolean {
  if (utf16Of(bytes)) return true;
  const head = bytes.subarray(0, 8192);
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  return controls <= 2 + 0.025 * head.length;
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** Without a byte-order mark, UTF-16 shows as printable ASCII with a zero in every other byte. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 2048);
  const printable = (byte: number): boolean => byte >= 9 && byte < 0x7f;
  let little = 0;
  let big = 0;
  for (let at = 0; at < 2 * pairs; at += 2) {
    if (printable(bytes[at]) && bytes[at + 1] === 0) little++;
    if (bytes[at] === 0 && printable(bytes[at + 1])) big++;
  }
  if (Math.max(little, big) <= 0.6 * pairs) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function commonEncoding(bytes: Uint8Array): string {
  if (looksKorean(bytes)) return 'euc-kr';
  const letters = new TextDecoder().decode(highRuns(bytes)).replace(/[ -~]/g, '');
  const damaged = letters.replace(/[^\ufffd]/g, '').length;
  return letters.length > 3 * damaged ? 'utf-8' : 'windows-1252';
}

/** Whether text is in a legacy code page that `decodeCommonText` would garble. */
export function needsDetector(bytes: Uint8Array): boolean {
  if (utf16Of(bytes) || strictUtf8(bytes) !== undefined) return false;
  return commonEncoding(bytes) === 'windows-1252' && hasHighRuns(highRuns(bytes));
}

/** Western text has lone accented letters; other scripts have runs of high bytes. */
function hasHighRuns(bytes: Uint8Array): boolean {
  return bytes.some((byte, at) => byte >= 0x80 && bytes[at + 1] >= 0x80 && bytes[at + 2] >= 0x80);
}

/** A few headings are too little for letter frequencies, but they spell known words in only one code page. */
function encodingByWords(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 16_384);
  const counts = EAST_ASIAN.map((encoding) => countEastAsianWords(decodeAs(head, encoding)));
  return Math.max(...counts) > 0 ? EAST_ASIAN[counts.indexOf(Math.max(...counts))] : undefined;
}

async function otherScript(bytes: Uint8Array): Promise<string | undefined> {
  const sample = highRuns(bytes);
  if (!hasHighRuns(sample)) return undefined;
  // The detector goes by letter frequencies, which a few hole names repeated on every row do not have.
  if (looksChinese(bytes)) return 'gb18030';
  const { analyse } = await import('chardet');
  return analyse(sample)
    .find((match) => DETECTED.has(match.name) && match.confidence >= 10)
    ?.name.toLowerCase();
}

/** The bytes above ASCII, each run with the byte that follows it and a space. */
function highRuns(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let at = 0; at < bytes.length && kept.length < 16_384; at++) {
    if (bytes[at] >= 0x80) kept.push(bytes[at]);
    else if (at > 0 && bytes[at - 1] >= 0x80) kept.push(Math.max(bytes[at], 0x20), 0x20);
  }
  return Uint8Array.from(kept);
}

function canonicalName(stated: string, file: string): string {
  const label = stated.trim().toLowerCase();
  try {
    return new TextDecoder(Object.hasOwn(LABELS, label) ? LABELS[label] : label).encoding;
  } catch (cause) {
    const remedy = 'Use a name such as utf-8, utf-16le, windows-1252 or cp949';
    throw new InputError(
      { file, reason: `"${stated}" is not a known encoding`, remedy, setting: 'encoding' },
      { cause },
    );
  }
}
