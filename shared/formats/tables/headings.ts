import { isUnit, unitFactor } from '../units.ts';
import { isAxisName } from '../vocabulary/meaning.ts';
import type { Term } from '../vocabulary/terms.ts';
import { termsOf } from '../vocabulary/words.ts';

const BRACKET = /[([{]((?:[^()[\]{}]|\(-\))*)[)\]}]/g;
const QUALIFIER =
  /^([pslrxyz+]|s[hv]\d?|h\d|left|east|west|up|down|top|base|raw|avg|mean|min|max|obs|calc|pick|near|far|\d+)$/i;
const HEADING_WORDS = new RegExp(
  [
    '(?<![a-z])(dept|time|travel|arriv|offset|veloc|hole|sounding|file|record|blow|trace|chan|ampl|dens|source|receiver)',
    '(?<![a-z])(v[ps]|tt|md|ch ?\\d+|rer|ucs|x[-_](axis|value))(?![a-z])|^[tz]$',
    '진폭|강도',
  ].join('|'),
  'i',
);
const SUBJECTS: Term[] = ['depth', 'time', 'velocity', 'hole', 'file', 'density', 'distance', 'offset', 'thickness'];

/** Whether a cell reads like a column's heading rather than a title or a value. */
export function isUsualHeading(cell: string): boolean {
  if (cell.length > 60 || /\.(dat|sg2|seg2|se?gy|su|csv|txt)$|:$/i.test(cell)) return false;
  if (HEADING_WORDS.test(cell) || isUnit(splitHeading(cell).unit)) return true;
  // A name such as "BH-1" is a value, though it holds a known word.
  const terms = /\d/.test(cell) ? undefined : termsOf(cell);
  return SUBJECTS.some((term) => terms?.has(term));
}

export function isAxisHeading(cell: string): boolean {
  return cell.length < 60 && isAxisName(splitHeading(cell).name);
}

/** Parts "Depth (m)", "vp_m_s", "Time, ms", "Vs m/s" or "심도m" into a name and a unit. */
export function splitHeading(heading: string): { name: string; unit: string } {
  const text = heading.replace(/[（［【〔]/g, '(').replace(/[）］】〕]/g, ')');
  if (text.length > 200) return { name: text, unit: '' };
  const brackets = [...text.matchAll(BRACKET)].reverse();
  // In "Time (ms) SH(-)" the dash is a polarity.
  brackets.sort(([, a], [, b]) => Number(a === '-') - Number(b === '-'));
  const bracket =
    brackets.find(([, inner]) => isStatedUnit(inner.trim(), text)) ??
    brackets.find(([, inner]) => resemblesUnit(inner.trim()));
  if (bracket) {
    const name = `${text.slice(0, bracket.index)} ${text.slice(bracket.index + bracket[0].length)}`;
    return { name: tidy(name) || text, unit: bracket[1].trim() };
  }
  return splitSuffix(text) ?? { name: text, unit: '' };
}

/** Case, spaces and punctuation do not count in a heading. */
export function headingKey(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function isStatedUnit(text: string, heading: string): boolean {
  // "Velocity (S)" names a wave, and "TIME (S)" may name either, so its values decide.
  if (text === 'S' && /[a-z\u3040-\ud7a3]/.test(heading)) return false;
  return isUnit(text) || unitFactor('time', text) !== undefined || unitFactor('length', text) !== undefined;
}

/** A unit that we do not know must not pass for no unit at all. */
function resemblesUnit(text: string): boolean {
  if (/^min$/i.test(text)) return true;
  return !QUALIFIER.test(text) && /^([a-zµμ]{1,3}|yards?|hours?|minutes?|[a-zµμ]{1,4}\d?\/[a-z]{1,3}\d?)$/i.test(text);
}

/** The longest ending that is a unit and leaves a name. */
function splitSuffix(text: string): { name: string; unit: string } | undefined {
  if (isUnit(text)) return undefined;
  const breaks =
    /(?:\s+in\s+|[\s_,/.]+)|(?<=[\u3040-\u30ff\u4e00-\ud7a3])(?=[a-zµμ㎀-㏟])|(?<=[a-z]{3})(?=(?:Ms|Us|Ft|M|Sec)$)/gu;
  for (const { 0: gap, index } of text.matchAll(breaks)) {
    const [name, unit] = [tidy(text.slice(0, index)), text.slice(index + gap.length)];
    // A lone letter is more often a label, as in "Time S" or "geophone_v". "1.0 m" is a depth, not a name and a unit.
    const isLabel =
      /^([cfgnv-]|samples?|counts?|ratio|sequence|dec|도)$/i.test(unit) ||
      (unit === 'S' && /[a-z\u3040-\ud7a3]/.test(name));
    if (/\p{L}/u.test(name) && !/(^|[\s_])[\d.,]+$/.test(name) && !isLabel && isUnit(unit)) {
      return { name, unit: unit.replace(/_(per_)?(?!bg)/g, '/') };
    }
  }
  return undefined;
}

function tidy(name: string): string {
  return name.replace(/\s+/g, ' ').replace(/^[\s_,]+|[\s_,]+$/g, '');
}
