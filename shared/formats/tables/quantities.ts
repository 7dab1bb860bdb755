import { unitFactor } from '../units.ts';
import { feetAndInches } from './cells.ts';
import { splitHeading } from './headings.ts';

/** A number in a title, with the words before and after it. */
export interface Quantity {
  /** Without its unit. */
  label: string;
  number: string;
  /** Of length or time, from after the number or from the label. Empty if there is none. */
  unit: string;
  tail: string;
  /** The clause after the unit, even where it may be the next number's label. */
  following: string;
}

/** Not the number in a name, a date or a range, such as BH-1, R2 or 12/03/2024. */
const NUMBER =
  /(?:(?<![\dA-Za-z.,/-])|(?<=[GE]\.?L\.?|T\.?P\.?))(?<![A-Za-z]-)[-+−]?(?:\d+(?:[.,]\d+)?|\.\d+)(?![\d/]|[-.,:]\d)/g;
const FEET_AND_INCHES = /\d+\s*(?:'|′|ft\.?|feet|foot)[\s-]*\d+(?:\.\d+)?\s*(?:"|″|''|inch(?:es)?|in\b\.?)/gi;
const UNIT = /^\s*[([]?([a-zµμ]+|['"]|米|毫秒|ミリ秒|秒|초|미터)[)\]]?(?!\/)/i;
const CLAUSE_END = /[\t;|、。]|[,.]\s|\s{3}/;

const isMeasureUnit = (unit: string): boolean => (unitFactor('length', unit) ?? unitFactor('time', unit)) !== undefined;

/** The numbers in a line such as "Hole: BH-1; Offset = 8 ft 6 in" or "Offset (m) ⇥ 2 ⇥ Level ⇥ 41.5 ⇥ m". */
export function quantitiesIn(written: string): Quantity[] {
  const line = written.replace(FEET_AND_INCHES, (text) => `${feetAndInches(text)} ft`).normalize('NFKC');
  const matches = [...line.matchAll(NUMBER)];
  let start = 0;
  return matches.map(({ 0: number, index }, at) => {
    const label = lastClause(line.slice(start, index));
    const after = line.slice(index + number.length, matches[at + 1]?.index);
    const [withUnit = '', word = ''] = UNIT.exec(after) ?? [];
    // In "1.5 in a pit", "in" is no unit.
    const isUnit = isMeasureUnit(word) && !/^\s*in\s+(an?|the)\b/i.test(after);
    const rest = isUnit ? after.slice(withUnit.length) : after;
    const [clause, ...others] = rest.trimStart().split(CLAUSE_END);
    const isNextLabel =
      /[:=]/.test(clause) || (at + 1 < matches.length && !others.join('').trim() && !/[,;]\s*$/.test(rest));
    const tail = isNextLabel ? (/^\([^)]*\)/.exec(clause)?.[0] ?? '') : clause;
    start = index + number.length + after.length - rest.trimStart().length + tail.length;
    const heading = splitHeading(label.replace(/[\s:=]+$/, ''));
    const name = heading.unit ? heading.name + (/[:=]\s*$/.exec(label)?.[0] ?? '') : label;
    return { label: name, number, unit: isUnit ? word : heading.unit, tail, following: clause };
  });
}

/** The words that lead up to a number. A cell that holds only a unit, a sign or a datum belongs to the one before it. */
function lastClause(text: string): string {
  // A cell that is all label, as "Distance, source to rod (m)" is, may have a comma in it.
  const cell = /(?:^|\t)([^\t\d.;:=]+,[^\t\d.;:=]+:?\t)$/.exec(text)?.[1];
  const clauses = (cell?.replaceAll(',', '') ?? text).split(CLAUSE_END).filter((clause) => clause.trim());
  const last = clauses.at(-1) ?? '';
  const isPartial =
    isMeasureUnit(last.trim()) || /^\W*([GE]\.?L\.?|T\.?P\.?)?\W*$/.test(last.replace(/\P{ASCII}/gu, 'x'));
  const label = isPartial && clauses.length > 1 ? `${clauses.at(-2)} ${last}` : last;
  // What comes before an earlier value is another statement, as in "Hole: BH-1 Offset:".
  return label.replace(/^.*[:=]\s*\S+\s+(?=\S.*[:=]\s*$)/, '').replace(/^[\s#*%/!,]+/, '');
}
