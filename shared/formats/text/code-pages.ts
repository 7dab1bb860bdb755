// Node 20's TextDecoder reads windows-1252 as Latin-1 and lacks the Hangul that CP949 adds to EUC-KR, while browsers
// have both. These decoders give the same text everywhere.

const REPLACEMENT = 0xfffd;
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const DOS_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤' +
  'ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

export function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (letter) => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
}

/** The code page of names in a zip made by Windows in Western Europe. Its letters include those of the US page, 437. */
export function decodeDos850(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : DOS_850[byte - 0x80])).join('');
}

export function decodeCp949(bytes: Uint8Array): string {
  const table = cp949Table();
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const unit = bytes[at] < 0x80 ? bytes[at] : table[(bytes[at] << 8) | bytes[at + 1]] || REPLACEMENT;
    if (unit >= 0x80 && unit !== REPLACEMENT) at++;
    units[length++] = unit;
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}

/**
 * Whether every high byte belongs to a CP949 character, and most are everyday Hangul or symbols. The second test
 * matters because Western text such as "µs" or "°C" is valid CP949 too, as rare syllables.
 */
export function looksKorean(bytes: Uint8Array): boolean {
  const table = cp949Table();
  let everyday = 0;
  let rare = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    const trail = bytes[++at];
    if (!table[(lead << 8) | trail]) return false;
    if (lead >= 0xa1 && lead <= 0xc8 && trail >= 0xa1) everyday++;
    else rare++;
  }
  return everyday > 2 * rare;
}

/**
 * Whether the high bytes all pair up as GBK, nearly always as its 3,755 everyday characters or its punctuation.
 * Cyrillic words are as often of odd length as even, and Japanese kana have other lead bytes.
 */
export function looksChinese(bytes: Uint8Array): boolean {
  let everyday = 0;
  let rare = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    if (!(bytes[++at] >= 0xa1)) return false;
    if ((lead >= 0xb0 && lead <= 0xd7) || lead === 0xa1 || lead === 0xa3) everyday++;
    else rare++;
  }
  return everyday > 9 * rare;
}

let cached: Uint16Array | undefined;

function cp949Table(): Uint16Array {
  if (cached) return cached;
  const table = new Uint16Array(0x10000);
  const eucKr = new TextDecoder('euc-kr');
  for (let lead = 0xa1; lead <= 0xfd; lead++) {
    if (lead === 0xc9) continue; // A user-defined row.
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const unit = eucKr.decode(Uint8Array.of(lead, trail)).charCodeAt(0);
      if (unit !== REPLACEMENT) table[(lead << 8) | trail] = unit;
    }
  }
  table[0xa2e6] = 0x20ac; // € and ® are later additions.
  table[0xa2e7] = 0xae;
  addRareHangul(table);
  return (cached = table);
}

/** CP949 puts the 8,822 syllables that EUC-KR lacks into its unused codes, in Unicode order. */
function addRareHangul(table: Uint16Array): void {
  const present = new Set(table);
  let syllable = 0xac00;
  for (let lead = 0x81; lead <= 0xc6; lead++) {
    for (let trail = 0x41; trail <= (lead < 0xa1 ? 0xfe : 0xa0); trail++) {
      if ((trail > 0x5a && trail < 0x61) || (trail > 0x7a && trail < 0x81)) continue;
      while (present.has(syllable)) syllable++;
      if (syllable > 0xd7a3) return;
      table[(lead << 8) | trail] = syllable++;
    }
  }
}
