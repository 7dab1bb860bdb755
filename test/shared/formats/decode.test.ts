import { expect, it } from 'vitest';
import { decodeCp949 } from '../../../shared/formats/text/code-pages.ts';
import { decodeText } from '../../../shared/formats/text/decode.ts';
import { codesOf, fileOf, rawBytes, refusalOf } from './fixtures.ts';

const TEXT = '심도 depth (m),time (µs)\n1,2\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
])('reads %s without a guess', async (_, bytes) => {
  expect(await decodeText(fileOf(bytes))).toMatchObject({ text: TEXT, warnings: [] });
});

it.each([
  ['\xbd\xc9\xb5\xb5(m),\xbd\xc3\xb0\xa3(\xa7\xc1)', '심도(m),시간(㎲)'],
  ['time (\xb5s),T (\xb0C)', 'time (µs),T (°C)'],
  ['\x90\x5b\x93\x78,\x83\x7b\x81\x5b\x83\x8a\x83\x93\x83\x4f\x82\xcc\x8e\x9e\x8a\xd4', '深度,ボーリングの時間'],
  ['\xd7\xea\xbf\xd71,2\n\xd7\xea\xbf\xd71,4', '钻孔1,2\n钻孔1,4'],
  ['Gr\xf6\xdfe \x96 5 \x80', 'Größe – 5 €'],
  ['\xc3\xa9\xc3\xa8\xc3\xa0\xc3\xa7 \xe9', 'éèàç \ufffd'],
])('guesses the code page of %j, and says so', async (bytes, text) => {
  const decoded = await decodeText(fileOf(rawBytes(bytes)));
  expect([decoded.text, codesOf(decoded)]).toEqual([text, ['encoding-guessed']]);
});

it('decodes every Hangul syllable of CP949, which Node by itself does not', () => {
  expect(decodeCp949(rawBytes('\x81\x41\x8c\x63\xc6\x52'))).toBe('갂똠힣');
  const codes = Array.from({ length: 0x4800 }, (_, at) => decodeCp949(Uint8Array.of(0x81 + (at >> 8), at & 255)));
  expect(new Set(codes.filter((letter) => /^[가-힣]$/.test(letter))).size).toBe(11_172);
});

it('obeys a stated encoding, and refuses an unknown one', async () => {
  expect((await decodeText(fileOf(rawBytes('\xe3\xeb')), 'windows-1251')).text).toBe('гл');
  expect((await decodeText(fileOf(rawBytes('\x8c\x63')), 'CP949')).text).toBe('똠');
  expect(await refusalOf(() => decodeText(fileOf('a'), 'klingon'))).toMatchObject({ setting: 'encoding' });
});
