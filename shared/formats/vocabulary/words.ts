import { chinese } from './chinese.ts';
import { english } from './english.ts';
import { french } from './french.ts';
import { german } from './german.ts';
import { italian } from './italian.ts';
import { japanese } from './japanese.ts';
import { korean } from './korean.ts';
import { spanish } from './spanish.ts';
import type { Term } from './terms.ts';

/** To add a language, write its file and list it here. */
export const LANGUAGES = [english, korean, german, french, spanish, italian, japanese, chinese];

export interface Wording {
  terms: Set<Term>;
  /** The words and numbers that the vocabulary lacks. */
  unknown: string[];
}

const LONGEST_PHRASE = 9;
const LONGEST_TEXT = 300;
/** A number, a word of an alphabet, or one letter of a script that is written without spaces. */
const ATOM = /\d+|[a-zßα-ωа-я]+|\p{L}/gu;

function atomsOf(text: string): string[] {
  const plain = text
    .slice(0, LONGEST_TEXT)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/∆/g, 'δ')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ');
  return plain.toLowerCase().match(ATOM) ?? [];
}

const listed = (list: string): string[] => list.split(',').map((word) => atomsOf(word).join(' '));

const PHRASES = new Map(
  LANGUAGES.flatMap(({ words, compounds }) =>
    [...Object.entries(words).map(([term, list]): [Term[], string] => [[term as Term], list]), ...compounds].flatMap(
      ([terms, list]) => listed(list).map((phrase): [string, Term[]] => [phrase, terms]),
    ),
  ),
);
const UNSPACED = new Map([...PHRASES].map(([phrase, terms]) => [phrase.replaceAll(' ', ''), terms]));
const NO_READING = new Set(LANGUAGES.flatMap(({ noReading }) => listed(noReading)));
const ASIDES = LANGUAGES.flatMap(({ asides }) => listed(asides));

/** The terms of a heading or a title, in any of the languages. The longest known phrase is taken first. */
export function wordingOf(text: string): Wording {
  // "R1" is a receiver, though a lone "R" is not; "EL" is an elevation, though the Spanish "el" is not.
  const atoms = atomsOf(text.replace(/(?<![a-z])r(?=\d(?!\d))/gi, 'receiver ').replace(/\b[Ee]l (?=\p{L})/gu, ''));
  const wording: Wording = { terms: new Set(), unknown: [] };
  for (let at = 0, length; at < atoms.length; at += length) {
    length = Math.min(LONGEST_PHRASE, atoms.length - at);
    const phrase = (count: number): Term[] | undefined => PHRASES.get(atoms.slice(at, at + count).join(' '));
    while (length > 1 && !phrase(length)) length--;
    const terms = phrase(length) ?? splitCompound(atoms[at]);
    if (!terms) wording.unknown.push(atoms[at]);
    for (const term of terms ?? depthEnding(atoms[at])) if (term !== 'filler') wording.terms.add(term);
  }
  return wording;
}

export function termsOf(text: string): Set<Term> {
  return wordingOf(text).terms;
}

/** Whether all the terms of one choice are there, as in "source offset|source distance", and none of `none`. */
export function says(terms: ReadonlySet<Term>, choices: string, none = ''): boolean {
  const has = (term: string): boolean => terms.has(term as Term);
  return choices.split('|').some((all) => all.split(' ').every(has)) && !none.split(' ').some(has);
}

export function saysNoReading(cell: string): boolean {
  return cell.length <= 20 && !/\d/.test(cell) && NO_READING.has(atomsOf(cell).join(' '));
}

/** Only the start of a word has to agree, so that "sampl" stands for "sample" and "sampling". */
export function isAside(text: string): boolean {
  const words = ` ${atomsOf(text).join(' ')}`;
  return ASIDES.some((aside) => words.includes(` ${aside}`));
}

/** How many known words of two or more Korean, Japanese or Chinese letters a text holds. It tells code pages apart. */
export function countEastAsianWords(text: string): number {
  return [...UNSPACED.keys()].filter((word) => /^[\u3040-\ud7a3]{2}/.test(word) && text.includes(word)).length;
}

/** An unknown compound that ends in a word for depth, as "Einbautiefe" does, is a depth of some kind. */
function depthEnding(word: string): Term[] {
  return word.length > 7 && UNSPACED.get(word.slice(-5))?.join() === 'depth' ? ['depth'] : [];
}

/** A word that is wholly made of known ones, as "Quellabstand", "traveltimes" and "ptime" are. */
function splitCompound(word: string): Term[] | undefined {
  if (word.length < 4 || word.length > 40) return undefined;
  const whole = UNSPACED.get(word) ?? (word.length > 4 ? UNSPACED.get(word.replace(/s$/, '')) : undefined);
  if (whole) return whole;
  for (let cut = word.length - 1; cut > 0; cut--) {
    const [start, end] = [word.slice(0, cut), word.slice(cut)];
    const first = start.length > 2 || /^[ps]$/.test(start) ? UNSPACED.get(start) : undefined;
    const rest = first && (end === 'p' ? UNSPACED.get(end) : splitCompound(end));
    if (first && rest) return [...first, ...rest];
  }
  return undefined;
}
