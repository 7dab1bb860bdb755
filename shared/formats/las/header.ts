import { fromAscii } from '../text/ascii.ts';
import type { Lines } from '../text/lines.ts';

export interface Section {
  /** Upper case, without the tilde. */
  title: string;
  /** The indexes of its title line and of the line after its last. */
  start: number;
  end: number;
}

/** One `MNEM.UNIT value : description` line. */
export interface Entry {
  mnemonic: string;
  unit: string;
  value: string;
  description: string;
}

export function findSections(lines: Lines): Section[] {
  const sections: Section[] = [];
  for (let start = 0; start < lines.count; start++) {
    const line = lines.at(start).trimStart();
    if (line[0] !== '~') continue;
    if (sections.length) sections[sections.length - 1].end = start;
    sections.push({ title: line.slice(1).trim().toUpperCase(), start, end: lines.count });
  }
  return sections;
}

/** The indexes of a section's lines, but for blanks and comments. */
export function contentLines(lines: Lines, section: Section | undefined): number[] {
  const kept: number[] = [];
  for (let line = (section?.start ?? 0) + 1; line < (section?.end ?? 0); line++) {
    if (/^\s*[^\s#]/.test(lines.at(line))) kept.push(line);
  }
  return kept;
}

export function readEntries(lines: Lines, section: Section | undefined): Entry[] {
  return contentLines(lines, section).flatMap((line) => readEntry(lines.at(line).slice(0, 1000).trim()) ?? []);
}

function readEntry(line: string): Entry | undefined {
  const text = /^\.[^\s.]+\s*\./.test(line) ? line.slice(1) : line;
  const firstColon = text.includes(':') ? text.indexOf(':') : text.length;
  const dot = unitDot(text.slice(0, firstColon));
  if (dot < 0) return undefined;
  const unit = /^[^\s:]*/.exec(text.slice(dot + 1))?.[0] ?? '';
  const rest = text.slice(dot + 1 + unit.length);
  const colon = dividingColon(rest);
  return {
    mnemonic: text.slice(0, dot).trim(),
    unit: unit.replace(/^\[(.*)\]$|^\((.*)\)$/, '$1$2').replace(/\.$/, ''),
    value: fromAscii(rest.slice(0, colon).trim()),
    description: rest.slice(colon + 1).trim(),
  };
}

/** The standard says the last colon, but one inside a time or a {format} divides nothing, and a spaced one is surest. */
function dividingColon(text: string): number {
  const bare = text.replace(/\{[^{}]*\}|\d:\d\d/g, (match) => '_'.repeat(match.length));
  const spaced = bare.replaceAll('\t', ' ').lastIndexOf(' :');
  if (spaced >= 0) return spaced + 1;
  return bare.includes(':') ? bare.lastIndexOf(':') : text.length;
}

/** The first dot, unless the mnemonic is an abbreviation that ends in one, as in "Cond..MS/M". In "DEPT..1IN" the unit starts with one. */
function unitDot(text: string): number {
  const abbreviation = /^[^.]*(\. [^.\s]+)*(?<=\S)\.(?=\.(?!\d))/.exec(text);
  return abbreviation ? abbreviation[0].length : text.indexOf('.');
}
