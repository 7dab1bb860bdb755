import { isNullWord, parseEither } from '../text/numbers.ts';
import { isUnit } from '../units.ts';

/** Parts a cell such as "1.5 m" into its number and its unit, or one such as "160 ± 12" into its number and its error. */
export function splitUnit(cell: string): { number: string; unit: string; error?: string } | undefined {
  if (cell.length > 40) return undefined;
  const [, value, error, after] =
    /^([-+−]?[\d.,]*\d)\s*\(?(?:±|\+\/?-)\s*([\d.,]*\d(?:\s*%)?)\)?\s*(.*)$/.exec(cell) ?? [];
  if (error && (!after || isUnit(after))) return { number: value, unit: after, error };
  const feet = feetAndInches(cell);
  if (feet !== undefined) return { number: String(feet), unit: 'ft' };
  const [, number, unit] = /^([-+−]?[\d.,]*\d)\s*(\D.*)$/.exec(cell) ?? [];
  return unit && unit !== '-' && isUnit(unit) ? { number, unit } : undefined;
}

/** "8 ft 6 in" or 8'-6", in feet. */
export function feetAndInches(cell: string): number | undefined {
  const parts = /^(\d+)\s*(?:['′’]|ft\.?|feet|foot)[\s-]*(\d+(?:\.\d+)?)\s*(?:["″”]|''|inch(?:es)?|in\.?)?$/i.exec(
    cell,
  );
  return parts ? Number(parts[1]) + Number(parts[2]) / 12 : undefined;
}

/** Parts a cell such as "4.0 - 11.0" or "4~11 m". */
export function splitRange(cell: string): { ends: string[]; unit: string } | undefined {
  const [, from, to, unit = ''] =
    /^(\d+(?:[.,]\d+)?)\s*(?:m|ft)?\s*(?:[-–—~〜～∼]|to|bis|à|a)\s*(\d+(?:[.,]\d+)?)\s*(m|ft)?$/i.exec(cell) ?? [];
  return parseEither(from ?? '') < parseEither(to ?? '') ? { ends: [from, to], unit } : undefined;
}

export function isNumberCell(cell: string): boolean {
  return !Number.isNaN(parseEither(cell)) || splitUnit(cell) !== undefined;
}

/** A number after its datum, as in "EL. 35.20m" or "GL-9.0". */
export function isLevelCell(cell: string): boolean {
  const [, rest] = /^(?:[EGR]\.?L|T\.?P)\.?\s*(.+)$/.exec(cell) ?? [];
  return rest !== undefined && /[.,m]/.test(rest) && isNumberCell(rest);
}

export function isTextCell(cell: string): boolean {
  return !isNumberCell(cell) && !isNullWord(cell);
}

export function filledCount(cells: readonly string[]): number {
  return cells.reduce((count, cell) => count + Number(cell !== ''), 0);
}

/** The number of cells up to the last filled one. */
export function extentOf(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** Whether the cells after any leading labels are numbers that rise in equal steps, as azimuths and times do. */
export function isEvenlySpaced(cells: readonly string[], fewest: number): boolean {
  const values = cells
    .slice(Math.max(1, cells.findIndex(isNumberCell)), extentOf(cells))
    .map((cell) => parseEither(cell));
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  return (
    values.length >= fewest &&
    step > 0 &&
    values.every((value, at) => Math.abs(value - values[0] - at * step) < 0.51 * step)
  );
}

/** A remark such as "# pump off" or "// shot again". A "#" alone or before a number may be a heading or a name. */
export function isComment(cells: readonly string[], separator: string): boolean {
  if (separator === ' ') return /^(#(?!\d|[A-Z/0]+[!?]$|N\/A)|%|\/\/|!)/.test(cells[0]);
  return /^(#[\s#=-]|%\s|\/\/)/.test(cells[0]) || (cells[0]?.[0] === '#' && filledCount(cells) === 1);
}
