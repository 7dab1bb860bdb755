import { isUnit, unitFactor } from '../units.ts';

const BRACKET = /[([{]((?:[^()[\]{}]|\(-\))*)[)\]}]/g;
const QUALIFIER =
  /^([pslrxyz+]|s[hv]\d?|h\d|left|east|west|up|down|top|base|raw|avg|mean|min|max|obs|calc|pick|near|far|\d+)$/i;
const HEADING_WORDS = new RegExp(
  [
    '(?<![a-z])(dept|time|travel|arriv|offset|veloc|hole|sounding|file|record|blow|trace|chan|ampl|dens|source|receiver)',
    '(?<![a-z])(v[ps]|tt|md|ch ?\\d+|rer|ucs|x[-_](axis|value))(?![a-z])|^[tz]$',
    '심도|깊이|시간|주시|속도|공번|시추공|파일|밀도|거리|진폭|강도',
  ].join('|'),
  'i',
);

/** Whether a cell reads like a column's heading rather than a title or a value. */
export function isUsualHeading(cell: string): boolean {
  if (cell.length > 60 || /\.(dat|sg2|seg2|se?gy|su|csv|txt)$|:$/i.test(cell)) return false;
  return HEADING_WORDS.test(cell) || isUnit(splitHeading(cell).unit);
}

/** Parts "Depth (m)", "vp_m_s", "Time, ms", "Vs m/s" or "심도m" into a name and a unit. */
export function splitHeading(heading: string): { name: string; unit: string } {
  const text = heading.replace(/[（［]/g, '(').replace(/[）］]/g, ')');
  if (text.length > 200) return { name: text, unit: '' };
  const brackets = [...text.matchAll(BRACKET)].reverse();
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
  if (text === 'S' && /[a-z\p{Script=Hangul}]/u.test(heading)) return false;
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
  const breaks = /(?:\s+in\s+|[\s_,/.]+)|(?<=\p{Script=Hangul})(?=[a-zµμ㎀-㏟])|(?<=[a-z]{3})(?=(?:Ms|Us|Ft|M|Sec)$)/gu;
  for (const { 0: gap, index } of text.matchAll(breaks)) {
    const [name, unit] = [tidy(text.slice(0, index)), text.slice(index + gap.length)];
    // A lone letter is more often a label, as in "Time S" or "geophone_v". "1.0 m" is a depth, not a name and a unit.
    const isLabel =
      /^([cfgnv-]|samples?|counts?|ratio|sequence|dec|도)$/i.test(unit) || (unit === 'S' && /[a-z]/.test(name));
    if (/\p{L}/u.test(name) && !/(^|[\s_])[\d.,]+$/.test(name) && !isLabel && isUnit(unit)) {
      return { name, unit: unit.replace(/_(per_)?(?!bg)/g, '/') };
    }
  }
  return undefined;
}

function tidy(name: string): string {
  return name.replace(/\s+/g, ' ').replace(/^[\s_,]+|[\s_,]+$/g, '');
}
