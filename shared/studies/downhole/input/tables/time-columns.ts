import { correctionStated, waveStated } from '../../../../formats/tables/facts.ts';
import { splitHeading } from '../../../../formats/tables/headings.ts';
import type { Column, Table } from '../../../../formats/types.ts';
import { unitFactor } from '../../../../formats/units.ts';
import { headingWording, waveIn } from '../../../../formats/vocabulary/meaning.ts';
import type { Term } from '../../../../formats/vocabulary/terms.ts';
import { says, termsOf, wordingOf } from '../../../../formats/vocabulary/words.ts';
import type { Wave } from '../../../../science/picking/types.ts';

/** What a column's heading says of the times in it. */
export interface TimeColumn {
  column: Column;
  wave?: Wave;
  /** `slant` is as picked, `vertical` corrected for the offset, and `interval` the gain from one depth to the next. */
  form: 'slant' | 'vertical' | 'interval';
  /** Also set for the intervals of corrected times. */
  isCorrected: boolean;
  /** Set where the heading or its footnote settles the form, so that a title cannot. */
  isExplicit: boolean;
  /** The heading has a star or a prime that no footnote explains. */
  isUnexplained: boolean;
  /** Twice the vertical time, as for a reflection survey. */
  isTwoWay: boolean;
  blow?: 'left' | 'right';
  /** One of a pair of receivers, whose depths are the table's tops and bottoms. */
  end?: 'top' | 'bottom';
  /** Of a crosshole test or a suspension log. */
  isNearOrFar: boolean;
  /** The heading has words that are not known, or is of a later phase than the first arrival. */
  isDoubtful: boolean;
  /** Of columns of one wave and form, the lowest are read. */
  rank: number;
}

/** Terms that may stand beside "time" in the heading of travel times. Any other makes it something else. */
const QUALIFIERS: Term[] = [
  ...(['time', 'wave', 'p', 's', 'left', 'right', 'mean', 'total', 'measured', 'corrected', 'vertical'] as const),
  ...([
    'slant',
    'horizontal',
    'interval',
    'top',
    'bottom',
    'near',
    'far',
    'peak',
    'not',
    'downhole',
    'twoWay',
  ] as const),
];
const BESIDE_TIME: Term[] = ['shot', 'source', 'receiver', 'component', 'offset', 'trigger', 'number', 'tip'];
/** In m/s. Values under "Vs (ms)" that start below this and only grow are times. */
const SLOWEST_GROUND = 50;
const MARK = /[*†‡※]|(?<=(?<![a-z])t[ps]?)['′’]/i;

/** The columns of numbers that are headed as travel times, in whatever language. */
export function timeColumnsOf(table: Table): TimeColumn[] {
  const found = table.columns
    .slice(0, 500)
    .flatMap((column) => (isTravelTime(column) ? describeTimes(column, table) : []));
  const hasBlows = found.some(({ blow }) => blow);
  // Beside left and right, "vertical" is the blow that gives P.
  const isBlow = ({ column, form }: TimeColumn): boolean => {
    const terms = termsOf(column.name);
    return hasBlows && !terms.has('corrected') && (form === 'vertical' || terms.has('vertical'));
  };
  // Beside "Shear", "Comp." is compression and not a component.
  const hasShear = found.some(({ column }) => /shear/i.test(column.name));
  return found.map((each) => {
    if (each.wave) return each;
    if (hasShear && /\bcomp\b/i.test(each.column.name))
      return describeTimes({ ...each.column, name: each.column.name.replace(/\bcomp\b/i, 'compression') }, table);
    return isBlow(each) ? { ...each, wave: 'p', form: 'slant', isCorrected: false } : each;
  });
}

/** Whether a column could be taken for times by a reader, whatever they are of. */
export function looksLikeTimes({ name, unit, numbers }: Column): boolean {
  const terms = termsOf(name);
  const isTimed = unit ? unitFactor('time', unit) !== undefined && !says(terms, 'velocity', 'time') : terms.has('time');
  return isTimed && numbers.some(Number.isFinite);
}

function isTravelTime({ name, unit, group = '', numbers }: Column): boolean {
  const { terms, unknown } = headingWording(name);
  if ((unit && !unitFactor('time', unit)) || !numbers.some(Number.isFinite)) return false;
  const above = termsOf(group);
  // "Vs" often stands for the wave, as in "Vs arrival (ms)".
  if (unit && waveIn(terms) && (terms.has('time') || above.has('time') || growsFromLittle(numbers)))
    terms.delete('velocity');
  const own = [...terms];
  const mayHave = terms.has('time') || unit ? [...QUALIFIERS, ...BESIDE_TIME] : QUALIFIERS;
  const isShift = (terms.has('trigger') || (terms.has('offset') && !/\d/.test(name))) && !terms.has('corrected');
  if (!own.every((term) => mayHave.includes(term)) || isShift || /^correction|correction$/i.test(name)) return false;
  if (terms.has('time')) return !above.has('fitted');
  const isWordless = unknown.every((word) => /^\d+$/.test(word));
  if (above.has('velocity') || above.has('error')) return false;
  return unit
    ? own.length > 0 || !name || above.has('time')
    : isWordless && (above.has('time') || waveIn(terms) !== undefined);
}

function growsFromLittle(numbers: Float64Array): boolean {
  const values = numbers.filter(Number.isFinite);
  return values.length > 5 && values[0] < SLOWEST_GROUND && values.every((value, at) => !(value <= values[at - 3]));
}

/** Among other words a lone letter may be an initial, or part of a hole's name. */
function waveOfGroup(group = ''): Wave | undefined {
  const { terms, unknown } = wordingOf(splitHeading(group).name);
  return unknown.length ? waveStated(group, false) : waveIn(terms);
}

/** At the surface, a blow downward gives P and one sideways S. */
function waveOfBlow(terms: ReadonlySet<Term>): Wave | undefined {
  if (!says(terms, 'shot|source', 'corrected offset')) return undefined;
  return terms.has('vertical') ? 'p' : terms.has('horizontal') ? 's' : undefined;
}

export function describeTimes(written: Column, table: Table): TimeColumn {
  const column = withoutWaveAsUnit(written, table);
  const { terms, unknown } = headingWording(column.name);
  const group = termsOf(column.group ?? '');
  const either = (term: Term): boolean => terms.has(term) || group.has(term);
  const mark = MARK.exec(column.heading)?.[0];
  const note = mark && [...(table.footnotes ?? []), ...(table.notes ?? [])].find((line) => line.includes(mark));
  const isTwoWay = either('twoWay');
  const corrected =
    (isTwoWay || undefined) ??
    correctionIn(column.name) ??
    correctionIn(column.group ?? '') ??
    (note ? correctionIn(note) : undefined);
  const blow = (['left', 'right'] as const).find(either);
  const isDoubtful = terms.has('peak') || unknown.some((word) => !/^(\d+|[a-c]|m|ft)$/.test(word));
  const isPreferred = terms.has('mean') || /travel|slant|measured/i.test(column.name);
  return {
    column,
    wave: waveIn(terms) ?? waveOfGroup(column.group) ?? (blow && 's') ?? waveOfBlow(terms),
    form: either('interval') ? 'interval' : corrected ? 'vertical' : 'slant',
    isCorrected: corrected === true,
    isExplicit: corrected !== undefined,
    isUnexplained: mark !== undefined && !note && corrected === undefined,
    isTwoWay,
    blow,
    end: (['top', 'bottom'] as const).find(either),
    isNearOrFar: either('near') || either('far') || (terms.has('receiver') && unknown.some((word) => /^\d/.test(word))),
    isDoubtful,
    rank:
      16 * Number(terms.has('peak') || isTwoWay) +
      8 * Number(isDoubtful || mark !== undefined) +
      4 * Number(blow !== undefined) +
      2 * Number(!column.unit) +
      Number(!isPreferred),
  };
}

/** In a heading or its own footnote, "corrected" or "vertical" alone is enough. */
function correctionIn(heading: string): boolean | undefined {
  const stated = correctionStated(`arrival ${heading}`);
  return stated === undefined ? undefined : stated !== false;
}

/** In "t_s" beside "t_p", the ending is the wave and not seconds. */
function withoutWaveAsUnit(column: Column, { columns }: Table): Column {
  const twin = column.heading.replace(/s(?=\W*$)/i, 'p').toLowerCase();
  const isWave = /^[([]?s[)\]]?$/i.test(column.unit) && columns.some(({ heading }) => heading.toLowerCase() === twin);
  return isWave && twin !== column.heading.toLowerCase() ? { ...column, name: column.heading, unit: '' } : column;
}
