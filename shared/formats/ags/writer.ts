import { defuseFormula } from '../../core/safe-names.ts';
import { toAscii } from '../text/ascii.ts';
import {
  GROUPS,
  TYPE_MEANINGS,
  UNIT_MEANINGS,
  type Code,
  type GroupName,
  type Groups,
  type Row,
  type Value,
} from './dictionary.ts';

const GROUP_NAMES = Object.keys(GROUPS) as GroupName[];

/** These hold the format's own characters, such as the concatenator +, and never a user's text. */
const OWN_SYMBOLS = new Set(['TRAN_DLIM', 'TRAN_RCON']);

interface Field {
  heading: string;
  type: string;
  unit: string;
}

/** Joins the parts and adds the ABBR, TYPE and UNIT groups that define all they use. */
export function writeAgs(parts: readonly Groups[]): string {
  const rowsOf = (name: GroupName): Record<string, Value>[] =>
    parts.flatMap<Record<string, Value>>((part) => part[name] ?? []);
  const abbreviations = new Map<string, Row<'ABBR'>>();
  const types = new Set<string>();
  const units = new Set<string>();
  for (const name of GROUP_NAMES) {
    const rows = rowsOf(name);
    for (const { heading, type, unit } of rows.length ? fieldsOf(name) : []) {
      types.add(type);
      if (unit) units.add(unit);
      for (const { [heading]: value } of rows) {
        if (type === 'PU') units.add(String(value));
        if (isCode(value)) abbreviations.set(`${heading} ${value.code}`, abbreviation(heading, value));
      }
    }
  }
  const definitions: Partial<Record<GroupName, Record<string, Value>[]>> = {
    ABBR: [...abbreviations.values()],
    TYPE: [...types].map((type) => ({ TYPE_TYPE: type, TYPE_DESC: TYPE_MEANINGS[type] })),
    UNIT: [...units].map((unit) => ({ UNIT_UNIT: unit, UNIT_DESC: UNIT_MEANINGS[unit] ?? unit })),
  };
  return GROUP_NAMES.flatMap((name) => groupText(name, definitions[name] ?? rowsOf(name))).join('\r\n');
}

function fieldsOf(name: GroupName): Field[] {
  return Object.entries<string>(GROUPS[name]).map(([heading, definition]) => {
    const [type, unit = ''] = definition.split(' ');
    return { heading, type, unit };
  });
}

function isCode(value: Value): value is Code {
  return typeof value === 'object' && value !== null;
}

function abbreviation(heading: string, { code, meaning, own }: Code): Row<'ABBR'> {
  return { ABBR_HDNG: heading, ABBR_CODE: code, ABBR_DESC: meaning, ABBR_LIST: own ? 'Borewave' : 'AGS4' };
}

function groupText(name: GroupName, rows: readonly Record<string, Value>[]): string[] {
  if (rows.length === 0) return [];
  const fields = fieldsOf(name);
  const lines = [
    ['GROUP', name],
    ['HEADING', ...fields.map((field) => field.heading)],
    ['UNIT', ...fields.map((field) => field.unit)],
    ['TYPE', ...fields.map((field) => field.type)],
    ...rows.map((row) => ['DATA', ...fields.map(({ heading, type }) => cell(row[heading], heading, type))]),
  ];
  return [lines.map((line) => `${line.map((text) => `"${text.replaceAll('"', '""')}"`).join(',')}\r\n`).join('')];
}

function cell(value: Value, heading: string, type: string): string {
  if (value === null || value === undefined) return '';
  if (isCode(value)) return value.code;
  if (typeof value === 'string') return OWN_SYMBOLS.has(heading) ? value : defuseFormula(toAscii(value));
  return type.endsWith('DP') ? value.toFixed(parseInt(type)) : String(Number(value.toPrecision(6)));
}
