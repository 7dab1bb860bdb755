import { parseEither } from '../text/numbers.ts';
import { waveIn } from '../vocabulary/meaning.ts';
import type { Term } from '../vocabulary/terms.ts';
import { says, termsOf, wordingOf } from '../vocabulary/words.ts';
import { holeLikeName, holeNamedIn } from './hole-names.ts';
import { readMeasures, type Measures } from './measures.ts';
import { quantitiesIn } from './quantities.ts';

/** Something that a title, a footnote or a sheet's name says. `text` is the user's own, to be shown as text only. */
export interface Fact<Value> {
  value: Value;
  text: string;
}

export interface Facts extends Measures {
  hole?: Fact<string>;
  /** One named `inPassing`, as in "Shear wave survey", yields to the name of the sheet or the file. */
  wave?: Fact<'s' | 'p'> & { inPassing?: boolean };
  method?: Fact<'downhole' | 'crosshole' | 'suspension'>;
  /** Whether the times have been corrected to the vertical. */
  corrected?: Fact<boolean | 'vague'>;
  /** What the depths are of, or are measured from. */
  depthsOf?: Fact<'tip' | 'casing' | 'receiver' | 'ground'>;
  /** Set where the hole is said to be far from vertical. */
  inclined?: Fact<true>;
}

const MOST_LINES = 200;
/** A time multiplied by depth over slant distance, or by a cosine. */
const CORRECTION_FORMULA = /[=*†‡※]\s*t\w{0,4}\s*[x*×·]?\s*\(?\s*(?:(?:[zdh]|depth)\s*\/|cos)/i;
/** In degrees. At this tilt a depth along the hole is 0.4% more than the vertical one. */
const NEARLY_VERTICAL = 5;

/** What lines about a table state. Cells of a line are parted by tabs. Lines that disagree on a choice state nothing. */
export function readFacts(written: readonly string[]): Facts {
  const lines = written.slice(0, MOST_LINES).map((line) => line.slice(0, 500));
  const agreed = <Value>(read: (line: string) => Value | undefined): Fact<Value> | undefined => {
    const found = lines.flatMap((line) => {
      const value = read(line);
      return value === undefined ? [] : [{ value, text: line.replace(/\s+/g, ' ').trim().slice(0, 100) }];
    });
    return found.every(({ value }) => value === found[0].value) ? found[0] : undefined;
  };
  const mentioned = agreed((line) => waveStated(line, false));
  const choices = {
    hole: agreed((line) => holeNamedIn(line, true)) ?? agreed((line) => holeNamedIn(line, false)),
    wave: agreed((line) => waveStated(line, true)) ?? (mentioned && { ...mentioned, inPassing: true }),
    method: agreed(methodStated),
    corrected: agreed((line) => [correctionStated(line)].find((said) => said !== 'vague')) ?? agreed(correctionStated),
    depthsOf: agreed((line) =>
      [...line.split(';'), ...(line.match(/[(（][^()（）]*/g) ?? [])].map(depthsStated).find(Boolean),
    ),
    inclined: agreed(inclinationStated),
  };
  return { ...readMeasures(lines), ...Object.fromEntries(Object.entries(choices).filter(([, fact]) => fact)) };
}

/** A lone letter counts only beside a word for a wave or a time, or alone: "S-1" is a hole, and "m/s" a unit. */
export function waveStated(line: string, plainly: boolean): 's' | 'p' | undefined {
  const bare = line
    .replace(holeLikeName(line) ?? '', ' ')
    .replace(/(?<![a-z])[ps][-_ .]?\d+|[/'’]s\b|[([]s[)\]]|\b(in|\d+) s\b/gi, ' ');
  const { terms, unknown } = wordingOf(bare);
  const plain: Term[] = ['s', 'p', 'wave', 'time', 'hole', 'number', 'downhole', 'measured', 'corrected'];
  const isPlain = !unknown.length && [...terms].every((term) => plain.includes(term));
  const isSpeltOut = !/(?<![a-z])[ps](?![a-z])/i.test(bare) && !/(primary|secondary)/i.test(bare);
  const isOfWave =
    terms.has('wave') || (isSpeltOut && (says(terms, 'time|velocity|shot') || /[\u3040-\ud7a3]/.test(bare)));
  return (isPlain || (!plainly && isOfWave)) && !says(terms, 'offset|distance|not') ? waveIn(terms) : undefined;
}

function methodStated(line: string): 'downhole' | 'crosshole' | 'suspension' | undefined {
  const terms = termsOf(line);
  // In Japanese and Chinese, "between source and hole" ends in the word for crosshole.
  if (says(terms, 'source distance', 'receiver') && /孔[間间]距/.test(line)) return undefined;
  return (['downhole', 'crosshole', 'suspension'] as const).find((method) => terms.has(method));
}

/**
 * Whether a text says that times are, or are not, corrected to the vertical. Other corrections do not count. One that
 * does not say what for, among words that are not known, is `vague`, as is a formula or one that is also of velocities.
 */
export function correctionStated(line: string): boolean | 'vague' | undefined {
  const { terms, unknown } = wordingOf(line);
  if (CORRECTION_FORMULA.test(line)) return 'vague';
  if (says(terms, 'velocity|depth|elevation', 'time')) return undefined;
  const isClear = says(terms, 'corrected vertical|corrected slant|corrected offset|corrected distance');
  const isLikely =
    says(terms, 'corrected time', 'trigger pretrigger') ||
    says(terms, 'vertical time', 'source shot receiver component hole') ||
    (says(terms, 'corrected') && terms.size === 1 && !unknown.length);
  if (terms.has('velocity')) return isClear && !terms.has('not') ? 'vague' : undefined;
  if (!isClear && !isLikely) return says(terms, 'measured time|slant time', 'corrected') ? false : undefined;
  if (
    terms.has('not') ||
    /\b(un(corr|adj|korr)|no?\s*$|no\s+(\w+\s+)?correc)|未|미보정|[보補校修][정正] ?[전前]/i.test(line)
  )
    return false;
  if (/=.*[*×/·]/.test(line)) return 'vague';
  return isClear || !unknown.some((word) => /^[a-z]{2}/.test(word)) || 'vague';
}

function depthsStated(line: string): 'tip' | 'casing' | 'receiver' | 'ground' | undefined {
  const terms = termsOf(line);
  // "Casing depth: 30 m" is a measure of something else, unlike "Depths from the casing, 0.9 m high".
  const isMeasure = quantitiesIn(line).length > 0 && !says(terms, 'from|number');
  if (!says(terms, 'depth', 'source water total not corrected')) return undefined;
  // A zero of depth above the ground is a casing or a platform, by whatever name.
  if (says(terms, 'above ground', 'receiver tip elevation') && quantitiesIn(line).length > 0) return 'casing';
  if (isMeasure) return undefined;
  return (['tip', 'casing', 'receiver', 'ground'] as const).find((term) => terms.has(term));
}

/** The angle may be from the vertical or from the horizontal. */
function inclinationStated(line: string): true | undefined {
  return quantitiesIn(line).some(({ label, number }) => {
    const { terms, unknown } = wordingOf(label);
    const isOfHole = terms.has('hole')
      ? says(terms, 'inclination|dip|slant')
      : says(terms, 'inclination|dip') && !unknown.length;
    const angle = Math.abs(parseEither(number));
    const isAngle = /°|deg|grad|度|도/i.test(line) && !says(terms, 'tip|source|receiver|ground|layer');
    return isOfHole && isAngle && Math.min(angle, Math.abs(90 - angle)) > NEARLY_VERTICAL;
  })
    ? true
    : undefined;
}
