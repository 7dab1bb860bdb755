import type { ColumnQuantity, ColumnSpec, Table } from '../types.ts';
import { isUnit, unitFactor } from '../units.ts';
import { meaningOf } from '../vocabulary/meaning.ts';
import { headingKey } from './headings.ts';
import { aliasKeys, aliasOf } from './names.ts';

/** What a title or a footnote says of units: "Depths and offsets in feet", "Time unit: ms" or "Units: ft, ms". */
export interface UnitNote {
  subjects: string[];
  units: string[];
}

const MARK = /\s[ie]n\s|[:：=([]/;
const ANY_COLUMN =
  /^(units?|lengths?|distances?|dimensions?|measurements?|values?|단위|einheit(en)?|unités?|unidad(es)?|単位|单位|單位)$/;

export function unitNotes({ titles = [], footnotes = [] }: Table): UnitNote[] {
  return [...titles, ...footnotes].flatMap((title) => {
    const parts = title.slice(0, 300).toLowerCase().split(MARK);
    return parts.slice(1).flatMap((part, i) => {
      const words = part.split(/[\s,;)\]]+|\.(?:\s|$)/).filter((word) => word && word !== 'and');
      const end = words.findIndex((word) => !isUnit(word));
      // "Water depth (ft): 12" gives one value, not the unit of a column.
      if (/^[-+.]?\d/.test(words[end] ?? parts[i + 2]?.trim() ?? '')) return [];
      const units = end < 0 ? words : words.slice(0, end);
      const subjects = parts[i].replace(/^.*[,;.)\]]/s, '').match(/\p{L}+/gu) ?? [];
      return units.length > 0 ? { subjects, units } : [];
    });
  });
}

/** The one unit that the notes give a column. A note that names the column outranks one about the whole table. */
export function notedUnit(table: Table, spec: ColumnSpec & { quantity: ColumnQuantity }): string | undefined {
  const keys = aliasKeys(spec.aliases);
  const meanings = spec.aliases.map((alias) => aliasOf(alias).meaning).filter(Boolean);
  const isOwn = (word: string): boolean =>
    word.length > 1 &&
    [word, word.replace(/s$/, ''), word.replace(/ies$/, 'y')].some(
      (own) => keys.includes(headingKey(own)) || meanings.includes(meaningOf(own)),
    );
  const notes = unitNotes(table);
  const named = notes.filter(({ subjects }) => subjects.some(isOwn));
  const general = notes.filter(({ subjects }) => subjects.some((word) => ANY_COLUMN.test(word)));
  const units = (named.length > 0 ? named : general)
    .flatMap((note) => note.units)
    .filter((unit) => unitFactor(spec.quantity, unit) && (unit !== 'ms' || spec.quantity === 'time'));
  return new Set(units.map((unit) => unitFactor(spec.quantity, unit))).size === 1 ? units[0] : undefined;
}
