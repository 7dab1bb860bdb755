import Papa from 'papaparse';

export const BLOWS = ['left', 'right', 'vertical'] as const;

export type Blow = (typeof BLOWS)[number];

export interface SheetRow {
  file: string;
  /** Null leaves the record out. */
  blow: Blow | null;
  depth: number;
}

export interface Pattern {
  firstDepth: number;
  /** Negative for a survey made on the way up. */
  step: number;
  blows: readonly Blow[];
}

/** A recorder numbers its files, with or without leading zeros. */
export function inRecordingOrder(names: readonly string[]): string[] {
  return names.toSorted(new Intl.Collator('en', { numeric: true }).compare);
}

/** Records that are left out take no place in the pattern, so a misfire does not shift those after it. */
export function rowsOf(
  files: readonly string[],
  { firstDepth, step, blows }: Pattern,
  leftOut: ReadonlySet<string>,
): SheetRow[] {
  let place = 0;
  return files.map((file) => {
    const depth = Number((firstDepth + step * Math.floor(place / blows.length)).toFixed(6));
    return { file, depth, blow: leftOut.has(file) ? null : blows[place++ % blows.length] };
  });
}

/** "L, R, V" or "left right vertical". Undefined where a word is no blow. */
export function blowsIn(text: string): Blow[] | undefined {
  const words = text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  const blows = words.flatMap((word) => BLOWS.filter((blow) => blow.startsWith(word)));
  return blows.length > 0 && blows.length === words.length ? blows : undefined;
}

export function sheetText(rows: readonly SheetRow[]): string {
  const data = rows.flatMap(({ file, depth, blow }) => (blow ? [[file, depth, blow]] : []));
  return `${Papa.unparse({ fields: ['File', 'Depth (m)', 'Blow'], data }, { newline: '\n' })}\n`;
}
