import { parseEither } from '../text/numbers.ts';
import { unitFactor } from '../units.ts';
import { waveIn } from '../vocabulary/meaning.ts';
import { isAside, says, termsOf, wordingOf } from '../vocabulary/words.ts';
import { quantitiesIn, type Quantity } from './quantities.ts';

/** In SI, unless it `lacksUnit`: a length is then in the unit of the table's depths, and a time in that of its times. */
export interface Measure {
  value: number;
  /** The user's own words, to be shown as text only. */
  text: string;
  lacksUnit?: boolean;
  /** Words that give it a different value. */
  rival?: string;
}

/** Each measure, the terms that name it and those that rule it out, as for `says`. The first that fits is taken. */
const MEASURES = [
  ['preTrigger', 'time', 'pretrigger', ''],
  ['triggerDelay', 'time', 'trigger', ''],
  ['receiverAboveTip', 'length', 'receiver tip|receiver offset|tip offset|above tip', 'source horizontal hole'],
  ['casingLevel', 'length', 'casing elevation', 'ground'],
  ['casingHeight', 'length', 'casing height|casing above', 'depth'],
  ['casingHeight', 'length', 'casing above ground|depth above ground', 'source receiver water elevation'],
  ['sourceLevel', 'length', 'source elevation', 'below ground'],
  ['sourceDepth', 'length', 'source depth|source below', 'offset distance'],
  [
    'groundLevel',
    'length',
    'ground|elevation',
    'water depth below above source receiver casing bottom distance spacing',
  ],
  ['nearDistance', 'length', 'source near', ''],
  ['receiverSpacing', 'length', 'receiver spacing|receiver distance|receiver interval', 'source hole'],
  ['holeSpacing', 'length', 'hole spacing|hole distance', 'source offset horizontal shot'],
  [
    'offset',
    'length',
    'offset|source distance|source spacing|horizontal distance|source from hole|source to hole|p distance|s distance',
    'vertical slant time depth',
  ],
  [
    'offset',
    'length',
    'source to ground|source from ground|source to casing|source from casing|shot distance|shot from hole|shot hole spacing',
    'vertical slant time depth height above below elevation',
  ],
] as const;

type Kind = (typeof MEASURES)[number];

/** `offset` is the source's from the hole, and `sOffset` and `pOffset` those of one wave's source. */
export type Measures = Partial<Record<Kind[0] | 'sOffset' | 'pOffset', Measure>> & {
  /** Lengths and times that were not understood, and are of a size to bear on depths, offsets or times. */
  unread?: UnreadMeasure[];
};

export type UnreadMeasure = Measure & { dimension: Kind[1] };

/** The mouth of a hole, which is at the ground unless it is given a height. */
export const COLLAR = /collar|well ?head|孔口|井口|\bboca\b/i;
/** In metres. Anything higher is a level. */
const HIGHEST_COLLAR = 3;
/** In SI. Outside these are diameters and sample intervals, and holes' depths, coordinates and records' lengths. */
const TELLING_SIZES = { length: [0.1, 12], time: [0.0006, 0.2] };
const MOST_NAMED = 5;
/** A plate is struck down for P, and a beam on its end for S. */
const SOURCES = {
  p: /plate|platte|plaque|placa|piastra/i,
  s: /beam|plank|balken|bohle|madrier|poutre|tabl[oó]n|viga|trave/i,
};

/** The lengths and times that lines about a table give. */
export function readMeasures(lines: readonly string[]): Measures {
  // An offset that does not say whose it is may be from a road's centre line, so it yields to one that does.
  const [sure, bare]: Measures[] = [{}, {}];
  const unread: UnreadMeasure[] = [];
  const offsets: Measure[] = [];
  for (const line of lines) {
    let before: { kind: Kind; label: string; unit: string } | undefined;
    for (const quantity of quantitiesIn(line)) {
      const { label, number, unit, tail } = quantity;
      const own = kindOf(withCollarAsCasing(quantity));
      const text = `${label} ${number} ${unit} ${tail}`.replace(/\s+/g, ' ').trim().slice(0, 100);
      before = own
        ? { kind: own, label, unit }
        : continues(quantity, before?.kind, /\t[\d.]+\t[\d.]+(\t|$)/.test(line))
          ? before
          : undefined;
      if (!before) {
        unread.push(...ifTelling(quantity, text));
        continue;
      }
      const [name, dimension] = before.kind;
      // "Zero mark 0.8 m off the ground" mentions the ground, but need not be its level.
      if (name === 'groundLevel' && !says(termsOf(label), 'ground|elevation') && !termsOf(tail).has('elevation'))
        unread.push(...ifTelling(quantity, text));
      const wave = name === 'offset' ? (waveIn(termsOf(label)) ?? waveIn(termsOf(tail))) : undefined;
      const { terms, unknown } = wordingOf(`${before.label} ${tail}`);
      const isBare = name === 'offset' && !says(terms, 'source|horizontal|hole|p|s');
      if (isBare && unknown.length > 0 && wordingOf(before.label).unknown.length > 0) {
        unread.push(...ifTelling(quantity, text));
        continue;
      }
      const value = parseEither(number) * (unitFactor(dimension, unit || before.unit) ?? 1);
      const measure = { value, text, ...(!unit && { lacksUnit: true }) };
      if (name === 'offset' && !wave) offsets.push(measure);
      const [measures, key] = [isBare ? bare : sure, wave ? (`${wave}Offset` as const) : name];
      const known = measures[key];
      if (!known) measures[key] = { ...measure };
      else if (Math.abs(known.value - value) > 0.03 * Math.abs(value)) known.rival = text;
    }
  }
  return {
    ...bare,
    ...(sure.offset?.rival && offsetsBySource(offsets)),
    ...sure,
    ...(unread.length > 0 && { unread }),
  };
}

export function unreadSentence(unread: readonly UnreadMeasure[]): string {
  const texts = [...new Set(unread.map(({ text }) => `"${text}"`))];
  const more = texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : '';
  return `Not understood, and so not used: ${texts.slice(0, MOST_NAMED).join(', ')}${more}.`;
}

/** Two offsets are one for each wave if they are those of a plate and a beam. */
function offsetsBySource(offsets: Measure[]): Measures {
  const [pOffset, sOffset] = [SOURCES.p, SOURCES.s].map((source) => offsets.find(({ text }) => source.test(text)));
  return offsets.length === 2 && pOffset && sOffset && pOffset !== sOffset ? { pOffset, sOffset } : {};
}

function withCollarAsCasing(quantity: Quantity): Quantity {
  const { label, number, unit, tail } = quantity;
  const isRaised =
    COLLAR.test(label) &&
    says(termsOf(`${label} ${tail}`), 'height|above', 'elevation source receiver water') &&
    Math.abs(parseEither(number)) * (unitFactor('length', unit) ?? 1) <= HIGHEST_COLLAR;
  return isRaised ? { ...quantity, label: label.replace(COLLAR, ' casing ') } : quantity;
}

/** A quantity that was not understood, unless its size or its words show that it has no bearing on the reading. */
function ifTelling({ label, number, unit, tail, following }: Quantity, text: string): UnreadMeasure[] {
  const words = `${label} ${tail}`;
  const terms = termsOf(words);
  // As in "2 m x 0.3 m" and "15 cm2".
  const isSize = /^[23]$/.test(following) || /^\s*[x×]\s*$/i.test(following) || /^\s*[x×]\s*$/i.test(label);
  const isOfOther =
    says(terms, 'water|length|thickness|error|velocity|interval|density') ||
    (!says(terms, 'above|offset|receiver|tip|source|shot') &&
      (says(terms, 'hole depth|casing|layer|clock|total|bottom|final', 'from height') ||
        /^(mm|in|inch|inches|")$/i.test(unit)));
  if (!unit || !/\p{L}/u.test(words) || isSize || isOfOther || isAside(`${label} ${following}`)) return [];
  return (['length', 'time'] as const).flatMap((dimension) => {
    const value = parseEither(number) * (unitFactor(dimension, unit) ?? NaN);
    const [least, most] = TELLING_SIZES[dimension];
    return Math.abs(value) >= least && Math.abs(value) <= most ? { value, text, dimension } : [];
  });
}

function kindOf({ label, tail, unit }: Quantity): Kind | undefined {
  // A bare number is a measure only after a label of known words: "Ground investigation 2024" is no level.
  const { terms, unknown } = wordingOf(label);
  if (!unit && unknown.length > 0 && (terms.size < 2 || !/[:=]\s*$/.test(label))) return undefined;
  // A label says enough in "Offset: 2 m", but not in "Geophone 0.5 m above the tip".
  const readings = [label, `${label} ${tail}`, `${label.replace(/^.*[:,]/, '')} ${tail}`].map(termsOf);
  const fits = ([, dimension]: Kind): boolean => !unit || unitFactor(dimension, unit) !== undefined;
  return readings
    .flatMap((said) =>
      MEASURES.filter(
        (kind) => fits(kind) && says(said, kind[2], `${kind[3]} number error${kind[1] === 'length' ? ' length' : ''}`),
      ),
    )
    .at(0);
}

/** Whether a number is a second value of the measure before it, as in "Offset: 1 m (P), 3 m (S)" or in a row of bare numbers. */
function continues({ label, unit, tail }: Quantity, kind: Kind | undefined, isBare: boolean): boolean {
  const { terms, unknown } = wordingOf(label);
  const isNextCell = isBare && !label && !tail;
  // In "Offsets: plate 1 m; beam 3 m" the sources stand for the waves.
  const isOfSource = kind?.[0] === 'offset' && !tail && (SOURCES.p.test(label) || SOURCES.s.test(label));
  const isOfWave = [...terms].every((term) => ['p', 's', 'wave'].includes(term) || (isOfSource && term === 'source'));
  return (
    kind !== undefined &&
    (unit ? unitFactor(kind[1], unit) !== undefined : isNextCell) &&
    isOfWave &&
    !unknown.length &&
    !/±|\+\/-/.test(label)
  );
}
