import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { isBundle, tidyPaths, unpackBundle } from '../../../../shared/app/survey/bundle.ts';
import { LIMITS } from '../../../../shared/core/limits.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { fileOf, refusalOf, workbook } from '../../formats/fixtures.ts';

const zip = (files: Record<string, string>) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))));
const namesIn = (bytes: Uint8Array) => unpackBundle(fileOf(bytes, 'site.zip')).map((file) => file.name);

/** Rewrites a stand-in name with the bytes that Windows would have written. */
const renamed = (bytes: Buffer, from: string, to: string) =>
  Buffer.from(bytes.toString('latin1').replaceAll(from, to), 'latin1');

describe('bundles', () => {
  it('drops the wrapping folder and system files', () => {
    const bytes = zip({
      'Site A/': '',
      'Site A/survey.json': '{}',
      'Site A\\raw\\1001.dat': 'one',
      'Site A/.DS_Store': '',
      'Site A/Thumbs.db': '',
      'Site A/~$picks.xlsx': '',
      '__MACOSX/Site A/._survey.json': '',
    });
    const files = unpackBundle(fileOf(bytes));
    expect(files.map(({ name, bytes }) => [name, new TextDecoder().decode(bytes)])).toEqual([
      ['survey.json', '{}'],
      ['raw/1001.dat', 'one'],
    ]);
  });

  it('keeps folders that tell files apart', () => {
    const besideNotes = tidyPaths(['day 1/survey.json', 'day 1/s/1.dat', 'notes.txt']);
    expect([...besideNotes.values()]).toEqual(['survey.json', 's/1.dat', 'notes.txt']);
    expect([...tidyPaths(['./x/s/1.dat', 'x/p/1.dat']).values()]).toEqual(['s/1.dat', 'p/1.dat']);
  });

  it("decodes Korean and Western Windows names, and macOS's separated letters", () => {
    expect(namesIn(renamed(zip({ 'ABCD.csv': '1' }), 'ABCD', '\xbd\xc9\xb5\xb5'))).toEqual(['심도.csv']);
    expect(namesIn(renamed(zip({ 'GrABe.csv': '1' }), 'GrAB', 'Gr\x94\xe1'))).toEqual(['Größe.csv']);
    expect(namesIn(zip({ ['심도.csv'.normalize('NFD')]: '1' }))).toEqual(['심도.csv']);
  });

  it('takes the code page whose names the survey mentions', () => {
    const bytes = renamed(zip({ 'survey.json': '{"picks": "深度.csv"}', 'ABCD.csv': '1' }), 'ABCD', '\x90\x5b\x93\x78');
    expect(namesIn(bytes)).toContain('深度.csv');
  });

  it('tells a bundle from a workbook', async () => {
    const files = [zip({ a: '1' }), zip({ a: '1' }).subarray(0, 40), await workbook({ A: [[1]] }), 'a,b'];
    expect(files.map((content) => isBundle(fileOf(content)))).toEqual([true, true, false, false]);
  });

  it.each(['../up.csv', 'a/../../up.csv', '/top.csv', 'C:\\top.csv', '..\\up.csv'])(
    'refuses the entry %s',
    async (name) => {
      expect((await refusalOf(() => namesIn(zip({ 'a.csv': '1', [name]: '1' })))).reason).toMatch(/outside the survey/);
    },
  );

  const declaring = (size: number, files: Record<string, string>) => {
    const bytes = zip(files);
    for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1))
      bytes.writeUInt32LE(size, at + 24);
    return bytes;
  };

  it('refuses by the declared sizes, before unpacking', async () => {
    const five = Object.fromEntries([1, 2, 3, 4, 5].map((name) => [name, 'x']));
    expect((await refusalOf(() => namesIn(declaring(5e8, five)))).reason).toMatch(/unpacked size is 2,500 MB/);
    expect((await refusalOf(() => namesIn(declaring(6e8, { a: 'x' })))).reason).toMatch(/size of the file/);
    expect((await refusalOf(() => namesIn(declaring(5e8, { a: 'x' })))).reason).toMatch(/cut short/);
    expect((await refusalOf(() => namesIn(declaring(10, { a: 'x'.repeat(1e5) })))).reason).toMatch(
      /larger than it declares/,
    );
  });

  it('refuses a changed byte, a password and too many files', async () => {
    const stored = Buffer.from(zipSync({ a: strToU8('depth 12') }, { level: 0 }));
    expect((await refusalOf(() => namesIn(renamed(stored, 'depth 12', 'depth 13')))).reason).toMatch(/checksum/);
    stored[stored.indexOf('PK\x01\x02') + 8] |= 1;
    expect((await refusalOf(() => namesIn(stored))).reason).toMatch(/password/);
    const many = zipSync(
      Object.fromEntries(Array.from({ length: LIMITS.fileCount + 1 }, (_, name) => [name, new Uint8Array()])),
      { level: 0 },
    );
    expect((await refusalOf(() => namesIn(many))).reason).toMatch(/number of files is 10,001/);
  });
});

describe("a survey's files", () => {
  const files = filesInMemory(
    ['Picks.CSV', 'raw/1001.dat', 's/1.dat', 'p/1.dat', '심도.csv'.normalize('NFD')].map((name) => fileOf('1', name)),
  );

  it.each([
    ['picks.csv', 'Picks.CSV'],
    ['.\\RAW\\1001.DAT', 'raw/1001.dat'],
    ['1001.dat', 'raw/1001.dat'],
    ['심도.csv', '심도.csv'.normalize('NFD')],
  ])('finds %s', async (asked, name) =>
    expect([files.has(asked), (await files.read(asked)).name]).toEqual([true, name]),
  );

  it.each([
    ['1.dat', /fits 2 files/],
    ['pikcs.csv', /did you mean "Picks.CSV"/],
    ['../Picks.CSV', /outside the survey/],
    ['/Picks.CSV', /outside the survey/],
  ])('refuses %s', async (asked, message) =>
    expect((await refusalOf(() => files.read(asked))).message).toMatch(message),
  );
});
