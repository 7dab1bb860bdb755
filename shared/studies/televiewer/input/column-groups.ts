import { mean, median } from '../../../core/statistics.ts';
import type { Column, Table } from '../../../formats/types.ts';
import { DEGREE, degreesBetween, wrapDegrees } from '../image.ts';

/** The columns of a table that make one image. */
export interface ColumnGroup {
  /** What their headings share, such as AMP in AMP[1] to AMP[144]. */
  stem: string;
  columns: Column[];
  /** Undefined where the headings only count the columns, or are blank. */
  azimuths?: number[];
}

export const FEWEST_AZIMUTHS = 16;
const MOST_AZIMUTHS = 2000;
const NUMBERED = /^(.*?)[\s_#:=[(]*(-?\d+(?:[.,]\d+)?)\s*(?:°|º|deg\w*|도)?[\s\])]*(?:[([][^\d]*[)\]])?$/i;

/** Runs of columns with one stem. Single curves beside them, such as tilt or gamma, are passed over. */
export function imageGroups(table: Table, depth: Column): ColumnGroup[] {
  const runs = new Map<string, { column: Column; number: number }[]>();
  let stem = '';
  for (const column of table.columns.filter((each) => each !== depth)) {
    const [, name = column.name, number] =
      [column.name, `${column.name} ${column.unit}`].map((text) => NUMBERED.exec(text.slice(0, 80))).find(Boolean) ??
      [];
    // An export may name an image above its first column alone.
    stem = name.trim() || stem;
    const run = runs.get(stem) ?? [];
    run.push({ column, number: Number(number?.replace(',', '.')) });
    runs.set(stem, run);
  }
  return [...runs].flatMap(([name, run]) => toGroup(name, run) ?? []);
}

function toGroup(stem: string, run: { column: Column; number: number }[]): ColumnGroup | undefined {
  // A separator at the end of each line leaves an empty column with no heading.
  while (run.length && !run[run.length - 1].column.heading && !run[run.length - 1].column.numbers.some(Number.isFinite))
    run.pop();
  if (run.length < FEWEST_AZIMUTHS || run.length > MOST_AZIMUTHS) return undefined;
  const numbered = run.filter(({ number }) => !Number.isNaN(number));
  if (numbered.length === run.length) return numberedGroup(stem, run);
  // A curve or a row index just before a whole turn of numbered columns is no part of the image.
  const turn = numbered.length >= FEWEST_AZIMUTHS ? numberedGroup(stem, numbered) : undefined;
  return turn ?? { stem, columns: run.map(({ column }) => column) };
}

function numberedGroup(stem: string, run: { column: Column; number: number }[]): ColumnGroup | undefined {
  run.sort((a, b) => a.number - b.number);
  const [columns, numbers] = [run.map(({ column }) => column), run.map(({ number }) => number)];
  if (
    numbers[0] <= 1 &&
    numbers[0] >= 0 &&
    numbers.length !== 361 &&
    numbers.every((number, i) => number === numbers[0] + i)
  )
    return { stem, columns };
  const span = numbers[numbers.length - 1] - numbers[0];
  const isRadians =
    span > 1.75 * Math.PI && span < 2.01 * Math.PI && [0, -Math.PI].some((start) => Math.abs(numbers[0] - start) < 0.4);
  if (isRadians) return { stem, columns, azimuths: numbers.map((number) => number / DEGREE) };
  return span > 180 && span <= 360 ? { stem, columns, azimuths: numbers } : undefined;
}

/** The column for each of some equal steps from north, or none where the headings leave a gap. */
export function evenColumns(
  { columns, azimuths }: ColumnGroup,
  offset: number,
): { columns: (Column | undefined)[]; firstAzimuth: number } {
  const angles = (azimuths ?? columns.map((_, i) => (360 * i) / columns.length)).map((azimuth) => azimuth + offset);
  const steps = angles
    .slice(1)
    .map((angle, i) => angle - angles[i])
    .filter((step) => step > 0);
  const usual = median(steps);
  const count = Math.min(4 * columns.length, Math.round(360 / mean(steps.filter((step) => step < 1.6 * usual))));
  const step = 360 / count;
  const firstAzimuth = Math.max(0, ((wrapDegrees(angles[0]) + 1e-9) % step) - 1e-9);
  const nearest = (azimuth: number): Column | undefined => {
    const offsets = angles.map((angle) => degreesBetween(angle, azimuth));
    const least = offsets.reduce((a, b) => Math.min(a, b));
    return least < 0.9 * step ? columns[offsets.indexOf(least)] : undefined;
  };
  return { firstAzimuth, columns: Array.from({ length: count }, (_, i) => nearest(firstAzimuth + i * step)) };
}
