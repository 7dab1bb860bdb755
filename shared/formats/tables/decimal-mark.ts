import { parseNumber, type DecimalMark } from '../text/numbers.ts';
import { splitUnit } from './cells.ts';

export interface ColumnMark {
  mark: DecimalMark;
  /** Every cell with a mark is like 1,234, and the rest of the table does not settle it. */
  inDoubt: boolean;
}

interface Evidence {
  point: number;
  comma: number;
  /** The sign in cells that read differently under the two marks. */
  unclear?: DecimalMark;
  /** The least and greatest of those cells, read with a decimal mark. */
  unclearRange?: [number, number];
  /** The greatest cell of three digits and no mark. Beside 950, a cell such as 1.020 may well mean 1020. */
  hundreds?: number;
}

/** Decides each column's decimal mark from its own cells, or failing that from the other columns and the separator. */
export function decimalMarks(sample: readonly string[][], separator: string): ColumnMark[] {
  const columns: Evidence[] = [];
  for (const cells of sample) {
    for (const [column, cell] of cells.entries()) weigh(cell, (columns[column] ??= { point: 0, comma: 0 }));
  }
  const hasPoints = columns.some(({ point, comma }) => point > comma);
  const hasCommas = columns.some(({ point, comma }) => comma > point);
  const hasUnclearCommas = columns.some(({ unclear }) => unclear === 'comma');
  const hasUnclearPoints = columns.some(({ unclear }) => unclear === 'point');
  return columns.map((evidence) => {
    const { point, comma, unclear, hundreds } = evidence;
    if (point || comma) return { mark: comma > point ? 'comma' : 'point', inDoubt: false };
    // A workbook's true numbers reach us with points, whatever its text cells have.
    if (unclear === 'point' && separator === '') return { mark: 'point', inDoubt: false };
    if (hasPoints !== hasCommas) {
      const mark = hasCommas ? 'comma' : 'point';
      return { mark, inDoubt: unclear === mark && runsIntoThousands(evidence) };
    }
    // Semicolons are written where commas are decimal marks, and commas where they are not.
    if (separator === ';' && unclear === 'point' && hundreds && !hasUnclearCommas)
      return { mark: 'point', inDoubt: true };
    if (!unclear || hasPoints || !hasUnclearCommas) return { mark: 'point', inDoubt: unclear === 'comma' };
    if (separator === ';') return { mark: 'comma', inDoubt: hasUnclearPoints };
    if (separator === ',') return { mark: 'point', inDoubt: !hasUnclearPoints };
    return { mark: hasUnclearPoints ? 'point' : 'comma', inDoubt: true };
  });
}

/** Whether the marked cells follow on from the hundreds better as thousands (950, 1.020) than as decimals (98.125, 100). */
function runsIntoThousands({ hundreds, unclearRange }: Evidence): boolean {
  if (!hundreds || !unclearRange) return false;
  const [least, greatest] = unclearRange;
  return (1000 * least) / hundreds < hundreds / greatest;
}

function weigh(cell: string, evidence: Evidence): void {
  if (/^[1-9]\d\d$/.test(cell)) evidence.hundreds = Math.max(evidence.hundreds ?? 0, Number(cell));
  if (!cell.includes(',') && !cell.includes('.')) return;
  const number = splitUnit(cell)?.number ?? cell;
  const marks = (['point', 'comma'] as const).filter((mark) => !Number.isNaN(parseNumber(number, mark)));
  if (marks.length === 1) evidence[marks[0]]++;
  if (marks.length < 2) return;
  evidence.unclear = number.includes(',') ? 'comma' : 'point';
  const size = Math.abs(parseNumber(number, evidence.unclear));
  const [least, greatest] = evidence.unclearRange ?? [size, size];
  evidence.unclearRange = [Math.min(least, size), Math.max(greatest, size)];
}
