import { isNullWord, parseEither } from '../text/numbers.ts';
import { isUnit } from '../units.ts';

/** Parts a cell such as "1.5 m" into its number and its unit. */
export function splitUnit(cell: string): { number: string; unit: string } | undefined {
  if (cell.length > 40) return undefined;
  const [, number, unit] = /^([-+−]?[\d.,]*\d)\s*(\D.*)$/.exec(cell) ?? [];
  return unit && unit !== '-' && isUnit(unit) ? { number, unit } : undefined;
}

export function isNumberCell(cell: string): boolean {
  return !Number.isNaN(parseEither(cell)) || splitUnit(cell) !== undefined;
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
