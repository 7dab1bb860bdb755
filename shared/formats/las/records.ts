import { InputError, type Warning } from '../../core/errors.ts';
import { splitCells } from '../tables/grid.ts';
import type { Lines } from '../text/lines.ts';

/** The depth steps of a data section, however they are spread over its lines. */
export interface Records {
  count: number;
  width: number;
  cells(row: number): string[];
  lineOf(row: number): number;
}

interface Source {
  file: string;
  lines: Lines;
  dataLines: number[];
  separator: string;
  curveCount: number;
  isWrapped: boolean;
}

const SAMPLE_LINES = 200;

export function findRecords(source: Source): Records {
  const { lines, dataLines, curveCount } = source;
  const split = (line: number): string[] => splitValues(lines.at(line), source.separator);
  const counts = dataLines.slice(0, SAMPLE_LINES).map((line) => split(line).length);
  // WRAP is often wrong, so the lines decide: a wrapped step has the depth alone on its first line, or spans several.
  const isWrapped =
    counts[0] < curveCount &&
    new Set(counts).size > 1 &&
    (source.isWrapped || (counts[0] === 1 && counts.lastIndexOf(1) > 1));
  if (isWrapped || (source.isWrapped && counts[0] < curveCount && curveCount % counts[0] === 0))
    return unwrap(source, split);
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + (count === curveCount ? 1.5 : 1));
  const width = [...tally].sort((a, b) => b[1] - a[1])[0]?.[0] ?? curveCount;
  return { count: dataLines.length, width, cells: (row) => split(dataLines[row]), lineOf: (row) => dataLines[row] + 1 };
}

/** Says which rows have the wrong number of values, or refuses the file if many have. */
export function judgeOddRows(rows: number[], records: Records, file: string): Warning[] {
  if (!rows.length) return [];
  const place = `line ${records.lineOf(rows[0])}`;
  const reason = `This row has ${records.cells(rows[0]).length} values where the others have ${records.width}`;
  if (rows.length > Math.max(1, records.count / 20)) {
    const remedy = 'Write the null value in every empty place';
    throw new InputError({ file, place, reason: `${reason}, and ${rows.length - 1} more rows are as uneven`, remedy });
  }
  const others = rows.length > 1 ? `, as were those of ${rows.length - 1} more rows` : '';
  return [{ code: 'short-row', message: `${file}, ${place}: ${reason}. Its readings were left out${others}.` }];
}

function unwrap({ file, dataLines, curveCount }: Source, split: (line: number) => string[]): Records {
  const starts: number[] = [];
  let filled = 0;
  let opening: number | undefined;
  for (const [at, line] of dataLines.entries()) {
    const count = split(line).length;
    if (!filled) starts.push(at);
    opening ??= count;
    if (filled + count > curveCount || (!filled && opening === 1 && count !== 1)) {
      throw new InputError({
        file,
        place: `line ${dataLines[starts.at(filled ? -1 : -2) ?? 0] + 1}`,
        reason: `This wrapped depth step does not have the ${curveCount} values that the curves call for`,
        remedy: 'Write the null value in every empty place',
      });
    }
    filled = (filled + count) % curveCount;
  }
  return {
    count: starts.length,
    width: curveCount,
    cells: (row) => dataLines.slice(starts[row], starts[row + 1]).flatMap(split),
    lineOf: (row) => dataLines[starts[row]] + 1,
  };
}

/** Fixed-width numbers that outgrow their field run together. A minus sign still parts them; with none, both are lost. */
function splitValues(line: string, separator: string): string[] {
  const cells = splitCells(line, separator);
  if (separator !== ' ' || !/\.\d+[-.]\d/.test(line)) return cells;
  return cells.flatMap((cell) => {
    if (/^-?\d*\.\d+(-\d*\.\d+)+$/.test(cell)) return cell.split(/(?=-)/);
    return /^-?\d*\.\d{3,}\.\d+$/.test(cell) ? ['', ''] : cell;
  });
}
