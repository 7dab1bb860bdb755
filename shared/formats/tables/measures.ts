import { parseEither } from '../text/numbers.ts';
import { unitFactor } from '../units.ts';
import { waveIn } from '../vocabulary/meaning.ts';
import { says, termsOf, wordingOf } from '../vocabulary/words.ts';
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
  ['sourceLevel', 'length', 'source elevation', 'below ground'],
  ['sourceDepth', 'length', 'source depth|source below', 'offset distance'],
  ['groundLevel', 'length', 'ground|elevation', 'water depth below above source receiver casing bottom distance'],
  ['nearDistance', 'length', 'source near', ''],
  ['receiverSpacing', 'length', 'receiver spacing|receiver distance|receiver interval', 'source hole'],
  ['holeSpacing', 'length', 'hole spacing|hole distance', 'source offset horizontal shot'],
  [
    'offset',
    'length',
    'offset|source distance|source spacing|horizontal distance|source from hole|source to hole|p distance|s distance',
    'vertical slant time depth',
  ],
  ['offset', 'length', 'source to ground|source from ground', 'vertical slant time depth height above below elevation'],
] as const;

type Kind = (typeof MEASURES)[number];

/** `offset` is the source's from the hole, and `sOffset` and `pOffset` those of one wave's source. */
export type Measures = Partial<Record<Kind[0] | 'sOffset' | 'pOffset', Measure>>;

/** The lengths and times that lines about a table give. */
export function readMeasures(lines: readonly string[]): Measures {
  // An offset that does not say whose it is may be from a road's centre line, so it yields to one that does.
  const [sure, bare]: Measures[] = [{}, {}];
  for (const line of lines) {
    let before: { kind: Kind; label: string; unit: string } | undefined;
    for (const quantity of quantitiesIn(line)) {
      const { label, number, unit, tail } = quantity;
      const own = kindOf(quantity);
      before = own
        ? { kind: own, label, unit }
        : continues(quantity, before?.kind, /\t[\d.]+\t[\d.]+(\t|$)/.test(line))
          ? before
          : undefined;
      if (!before) continue;
      const [name, dimension] = before.kind;
      const wave = name === 'offset' ? (waveIn(termsOf(label)) ?? waveIn(termsOf(tail))) : undefined;
      const { terms, unknown } = wordingOf(`${before.label} ${tail}`);
      const isBare = name === 'offset' && !says(terms, 'source|horizontal|hole|p|s');
      if (isBare && unknown.length > 0 && wordingOf(before.label).unknown.length > 0) continue;
      const value = parseEither(number) * (unitFactor(dimension, unit || before.unit) ?? 1);
      const words = `${label} ${number} ${unit} ${tail}`;
      const text = words.replace(/\s+/g, ' ').trim().slice(0, 100);
      const [measures, key] = [isBare ? bare : sure, wave ? (`${wave}Offset` as const) : name];
      const known = measures[key];
      if (!known) measures[key] = { value, text, ...(!unit && { lacksUnit: true }) };
      else if (Math.abs(known.value - value) > 0.03 * Math.abs(value)) known.rival = text;
    }
  }
  return { ...bare, ...sure };
}

function kindOf({ label, tail, unit }: Quantity): Kind | undefined {
  // A bare number is a measure only after a label of known words: "Ground investigation 2024" is no level.
  const { terms, unknown } = wordingOf(label);
  if (!unit && unknown.length > 0 && (terms.size < 2 || !/[:=]\s*$/.test(label))) return undefined;
  // A label says enough in "Offset: 2 m", but not in "Geophone 0.5 m above the tip".
  const readings = [label, `${label} ${tail}`, `${label.replace(/^.*[:,]/, '')} ${tail}`].map(termsOf);
  const fits = ([, dimension]: Kind): boolean => !unit || unitFactor(dimension, unit) !== undefined;
  return readings
    .flatMap((said) => MEASURES.filter((kind) => fits(kind) && says(said, kind[2], `${kind[3]} number error length`)))
    .at(0);
}

/** Whether a number is a second value of the measure before it, as in "Offset: 1 m (P), 3 m (S)" or in a row of bare numbers. */
function continues({ label, unit, tail }: Quantity, kind: Kind | undefined, isBare: boolean): boolean {
  const { terms, unknown } = wordingOf(label);
  const isNextCell = isBare && !label && !tail;
  const isOfWave = [...terms].every((term) => ['p', 's', 'wave'].includes(term));
  return (
    kind !== undefined &&
    (unit ? unitFactor(kind[1], unit) !== undefined : isNextCell) &&
    isOfWave &&
    !unknown.length &&
    !/±|\+\/-/.test(label)
  );
}
