import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { decodeCp949, decodeDos850, looksKorean } from '../../formats/text/code-pages.ts';
import { decodeAs, decodeCommonText, strictUtf8 } from '../../formats/text/decode.ts';
import type { InputFile } from '../../formats/types.ts';
import { isZip, listZip, workbookFormat, type ZipEntry } from '../../formats/zip.ts';
import { leavesSurvey, plainPath } from '../../study-kit/survey/files.ts';

const JUNK = /(^|\/)(__MACOSX(\/|$)|\.[^/]|~\$|(Thumbs\.db|desktop\.ini|Icon\r)$)/i;

/** Whether the file is a zip of files rather than a workbook. A damaged zip counts, so that unpacking explains it. */
export function isBundle(file: InputFile): boolean {
  if (!isZip(file.bytes)) return false;
  try {
    return !workbookFormat(listZip(file));
  } catch (error) {
    if (error instanceof InputError) return !/\.(xls[xm]|ods)$/i.test(file.name);
    throw error;
  }
}

/** The files of a zip, under tidy names. Every limit is checked before anything is unpacked. */
export function unpackBundle(file: InputFile, tidier = tidyPaths): InputFile[] {
  checkLimit('fileBytes', file.bytes.length, { file: file.name });
  const listed = listZip(file);
  checkLimit(
    'unpackedBytes',
    listed.reduce((total, entry) => total + entry.size, 0),
    { file: file.name },
  );
  const names = decodeNames(listed);
  const tidy = tidier(names, file.name);
  const kept = listed.flatMap((entry, index) => {
    const name = tidy.get(names[index]);
    return name === undefined ? [] : [{ name, entry }];
  });
  checkLimit('fileCount', kept.length, { file: file.name });
  checkEntries(file.name, kept);
  return kept.map(({ name, entry }) => ({ name, bytes: entry.unpack() }));
}

/** Maps each path worth keeping to its name in the survey: no folders, system files or wrapping folder. */
export function tidyPaths(paths: Iterable<string>, source = 'The survey'): Map<string, string> {
  const plain = plainPaths(paths, source);
  const names = fromSurveyFolder([...plain.values()]);
  return new Map([...plain.keys()].map((path, index) => [path, names[index]]));
}

/** The same for what may be a project, where the folder of a lone survey.json is no wrapper. */
export function plainPaths(paths: Iterable<string>, source = 'The survey'): Map<string, string> {
  const kept: [original: string, parts: string[]][] = [];
  for (const path of paths) {
    if (leavesSurvey(path)) {
      const remedy = 'Make it again from inside the survey folder';
      throw new InputError({ file: source, place: path, reason: 'This path leads outside the survey', remedy });
    }
    const plain = plainPath(path);
    if (plain && !/[/\\]$/.test(path) && !JUNK.test(plain)) kept.push([path, plain.split('/')]);
  }
  const first = kept[0]?.[1] ?? [];
  let depth = 0;
  while (kept.length && kept.every(([, parts]) => parts.length > depth + 1 && parts[depth] === first[depth])) depth++;
  return new Map(kept.map(([path, parts]) => [path, parts.slice(depth).join('/')]));
}

/** A stray note beside the folder that holds the only survey.json does not stop that folder being the wrapper. */
function fromSurveyFolder(names: string[]): string[] {
  const folders = names.flatMap((name) => /^(.*\/|)survey\.json$/i.exec(name)?.[1] ?? []);
  if (folders.length !== 1) return names;
  const shortened = names.map((name) => (name.startsWith(folders[0]) ? name.slice(folders[0].length) : name));
  return new Set(shortened).size === new Set(names).size ? shortened : names;
}

function checkEntries(file: string, kept: { name: string; entry: ZipEntry }[]): void {
  if (!kept.length) throw new InputError({ file, reason: 'The zip holds no files', remedy: 'Zip the survey folder' });
  const seen = new Set<string>();
  for (const { name, entry } of kept) {
    checkLimit('fileBytes', entry.size, { file, place: name });
    if (entry.isLink) {
      throw new InputError({ file, place: name, reason: 'This is a link', remedy: 'Zip the file that it points to' });
    }
    if (seen.has(name)) {
      throw new InputError({ file, place: name, reason: 'The zip holds two files of this name', remedy: 'Keep one' });
    }
    seen.add(name);
  }
}

/** Windows writes names in its own code page and does not say which. Prefer the one whose names the survey mentions. */
function decodeNames(entries: ZipEntry[]): string[] {
  const unicode = entries.map((entry) => strictUtf8(entry.name));
  const legacy = entries.filter((_, index) => unicode[index] === undefined).map((entry) => entry.name);
  const decode = legacy.length ? chooseCodePage(legacy, entries) : decodeDos850;
  return entries.map((entry, index) => unicode[index] ?? decode(entry.name));
}

function chooseCodePage(names: Uint8Array[], entries: ZipEntry[]): (name: Uint8Array) => string {
  const usual = names.filter(looksKorean).length > names.length / 2 ? decodeCp949 : decodeDos850;
  const others = ['euc-kr', 'shift_jis', 'gbk', 'big5', 'ibm866', 'windows-1252'].map(
    (encoding) => (name: Uint8Array) => decodeAs(name, encoding),
  );
  const mentions = entries
    .filter((entry) => entry.size < 1e6 && /(^|[/\\])[^./\\][^/\\]*\.json$/i.test(decodeDos850(entry.name)))
    .slice(0, 5)
    .map((entry) => decodeCommonText(entry.unpack()).normalize().toLowerCase())
    .join('\n');
  const isMentioned = (path: string): boolean =>
    path.split(/[/\\]/).some((part) => /[^ -~]/.test(part) && mentions.includes(part.toLowerCase()));
  const sample = names.slice(0, 200);
  return [usual, decodeDos850, ...others].find((decode) => sample.map(decode).some(isMentioned)) ?? usual;
}
