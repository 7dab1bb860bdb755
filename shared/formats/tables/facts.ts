import { parseEither } from '../text/numbers.ts';
import { unitFactor } from '../units.ts';
import { waveIn } from '../vocabulary/meaning.ts';
import type { Term } from '../vocabulary/terms.ts';
import { termsOf, wordingOf } from '../vocabulary/words.ts';
import { holeLikeName, holeNamedIn } from './hole-names.ts';
import { quantitiesIn, type Quantity } from './quantities.ts';

/** Something that a title, a footnote or a sheet's name says. `text` is the user's own, to be shown as text only. */
export interface Fact<Value> {
  value: Value;
  text: string;
}

/** In SI, unless it `lacksUnit`: a length is then in the unit of the table's depths, and a time in that of its times. */
export interface Measure extends Fact<number> {
  lacksUnit?: boolean;
  /** Another line gives a different value. */
  rival?: string;
}

export interface Facts extends Partial<Record<MeasureName, Measure>> {
  hole?: Fact<string>;
  /** One named `inPassing`, as in "Shear wave survey", yields to the name of the sheet or the file. */
  wave?: Fact<'s' | 'p'> & { inPassing?: boolean };
  method?: Fact<'downhole' | 'crosshole' | 'suspension'>;
  /** Whether the times have been corrected to the vertical. */
  corrected?: Fact<boolean>;
  /** What the depths are of, or are measured from. */
  depthsOf?: Fact<'tip' | 'casing' | 'receiver' | 'ground'>;
}

/** Each measure with its test, in order. In a test, words are terms that must all be there, and "|" parts choices. */
const MEASURES = [
  ['preTrigger', 'time', 'pretrigger', ''],
  ['triggerDelay', 'time', 'trigger', ''],
  ['receiverAboveTip', 'length', 'receiver tip|receiver offset|tip offset', 'source horizontal hole'],
  ['casingLevel', 'length', 'casing elevation', 'ground'],
  ['casingHeight', 'length', 'casing height|casing above', 'depth'],
  ['sourceLevel', 'length', 'source elevation', 'below ground'],
  ['sourceDepth', 'length', 'source depth|source below', 'offset distance'],
  ['groundLevel', 'length', 'ground|elevation', 'water depth below above source receiver casing bottom distance'],
  ['nearDistance', 'length', 'source near', ''],
  ['receiverSpacing', 'length', 'receiver spacing|receiver distance|receiver interval', 'source hole'],
  ['holeSpacing', 'length', 'hole spacing|hole distance', 'source offset horizontal shot'],
  ['pOffset', 'length', 'p offset|p distance|p source', 's height'],
  ['sOffset', 'length', 's offset|s distance|s source', 'p height'],
  [
    'offset',
    'length',
    'offset|source distance|source spacing|horizontal distance|source hole',
    'vertical slant time depth',
  ],
] as const;

export type MeasureName = (typeof MEASURES)[number][0];

const MOST_LINES = 200;

function says(terms: ReadonlySet<Term>, any: string, none = ''): boolean {
  const has = (term: string): boolean => terms.has(term as Term);
  return any.split('|').some((all) => all.split(' ').every(has)) && !none.split(' ').some(has);
}

/** What lines about a table state. Cells of a line are parted by tabs. Lines that disagree on a choice state nothing. */
export function readFacts(written: readonly string[]): Facts {
  const lines = written.slice(0, MOST_LINES).map((line) => line.slice(0, 500));
  const facts: Facts = {};
  for (const quantity of lines.flatMap(quantitiesIn)) addMeasure(facts, quantity);
  const agreed = <Value>(read: (line: string) => Value | undefined): Fact<Value> | undefined => {
    const found = lines.flatMap((line) => {
      const value = read(line);
      return value === undefined ? [] : [{ value, text: shown(line) }];
    });
    return found.every(({ value }) => value === found[0].value) ? found[0] : undefined;
  };
  const mentioned = agreed((line) => waveStated(line, false));
  const choices = {
    hole: agreed((line) => holeNamedIn(line, true)) ?? agreed((line) => holeNamedIn(line, false)),
    wave: agreed((line) => waveStated(line, true)) ?? (mentioned && { ...mentioned, inPassing: true }),
    method: agreed(methodStated),
    corrected: agreed(correctionStated),
    depthsOf: agreed(depthsStated),
  };
  return { ...facts, ...Object.fromEntries(Object.entries(choices).filter(([, fact]) => fact)) };
}

function shown(line: string): string {
  return line.replace(/\s+/g, ' ').trim().slice(0, 100);
}

function addMeasure(facts: Facts, { label, tail, number, unit }: Quantity): void {
  // A label says enough in "Offset: 2 m", but not in "Geophone 0.5 m above the tip".
  const [found] = [label, `${label} ${tail}`].flatMap((text) => {
    const terms = termsOf(text);
    return MEASURES.filter(
      ([, quantity, any, none]) =>
        says(terms, any, `${none} number error`) && (!unit || unitFactor(quantity, unit) !== undefined),
    );
  });
  // A bare number is a measure only after a label of known words: "Ground investigation 2024" is no level.
  const { terms, unknown } = wordingOf(label);
  if (!found || (!unit && unknown.length > 0 && (terms.size < 2 || !/[:=]\s*$/.test(label)))) return;
  const [name, quantity] = found;
  const value = parseEither(number) * (unitFactor(quantity, unit) ?? 1);
  const text = shown(`${label} ${number} ${label.includes(unit) && /[([]/.test(label) ? '' : unit} ${tail}`);
  const known = facts[name];
  if (!known) facts[name] = { value, text, ...(!unit && { lacksUnit: true }) };
  else if (Math.abs(known.value - value) > 0.03 * Math.abs(value)) known.rival = text;
}

/** A lone letter counts only beside a word for a wave or a time, or alone: "S-1" is a hole, and "m/s" a unit. */
function waveStated(line: string, plainly: boolean): 's' | 'p' | undefined {
  const bare = line
    .replace(holeLikeName(line) ?? '', ' ')
    .replace(/(?<![a-z])[ps][-_ .]?\d+|[/'’]s\b|[([]s[)\]]|\b(in|\d+) s\b/gi, ' ');
  const { terms, unknown } = wordingOf(bare);
  const plain: Term[] = ['s', 'p', 'wave', 'time', 'hole', 'number', 'downhole', 'measured', 'corrected'];
  const isPlain = !unknown.length && [...terms].every((term) => plain.includes(term));
  const isSpeltOut = !/(?<![a-z])[ps](?![a-z])/i.test(bare) && !/(primary|secondary)/i.test(bare);
  const isOfWave = says(terms, 'wave|time') || (isSpeltOut && (says(terms, 'velocity') || /[^\0-\u2fff]/.test(bare)));
  return (isPlain || (!plainly && isOfWave)) && !says(terms, 'offset|distance|not') ? waveIn(terms) : undefined;
}

function methodStated(line: string): 'downhole' | 'crosshole' | 'suspension' | undefined {
  const terms = termsOf(line);
  return (['downhole', 'crosshole', 'suspension'] as const).find((method) => terms.has(method));
}

/** Whether a note says that times are, or are not, corrected to the vertical. Other corrections do not count. */
export function correctionStated(line: string): boolean | undefined {
  const { terms, unknown } = wordingOf(line.replace(/^\W*\p{L}+\s*\d?\s*[:：]\s*(?=\S{4})/u, keepKnown));
  if (says(terms, 'velocity') || (says(terms, 'depth|elevation') && !says(terms, 'time'))) return undefined;
  const isCorrected =
    says(terms, 'corrected vertical|corrected slant|corrected offset|corrected distance') ||
    says(terms, 'corrected time', 'trigger pretrigger') ||
    says(terms, 'vertical time', 'source shot receiver component hole') ||
    (says(terms, 'corrected') && terms.size === 1 && !unknown.length);
  if (!isCorrected) return says(terms, 'measured time|slant time', 'corrected') ? false : undefined;
  return (
    !terms.has('not') && !/\b(un(corr|adj|korr)|no\s*$|no\s+(\w+\s+)?correc)|未|미보정|[보補校修]正?[전前]/i.test(line)
  );
}

/** Drops a lead such as "Note:", but not "Corrected:". */
function keepKnown(lead: string): string {
  return termsOf(lead).size > 0 ? lead : '';
}

function depthsStated(line: string): 'tip' | 'casing' | 'receiver' | 'ground' | undefined {
  const terms = termsOf(line);
  if (!says(terms, 'depth', 'source water total') || /[:=\t]\s*[-+]?\d[\d.,]*\s*\p{L}{0,2}\s*$/u.test(line))
    return undefined;
  return (['tip', 'casing', 'receiver', 'ground'] as const).find((term) => terms.has(term));
}
