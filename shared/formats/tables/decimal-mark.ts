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
  /** Beside 950, a cell such as 1.020 may well mean 1020. */
  hasHundreds?: boolean;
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
  return columns.map(({ point, comma, unclear, hasHundreds }) => {
    if (point || comma) return { mark: comma > point ? 'comma' : 'point', inDoubt: false };
    // A workbook's true numbers reach us with points, whatever its text cells have.
    if (unclear === 'point' && separator === '') return { mark: 'point', inDoubt: false };
    if (hasPoints !== hasCommas) return { mark: hasCommas ? 'comma' : 'point', inDoubt: false };
    // Semicolons are written where commas are decimal marks, and commas where they are not.
    if (separator === ';' && unclear === 'point' && hasHundreds && !hasUnclearCommas)
      return { mark: 'point', inDoubt: true };
    if (!unclear || hasPoints || !hasUnclearCommas) return { mark: 'point', inDoubt: unclear === 'comma' };
    if (separator === ';') return { mark: 'comma', inDoubt: hasUnclearPoints };
    if (separator === ',') return { mark: 'point', inDoubt: !hasUnclearPoints };
    return { mark: hasUnclearPoints ? 'point' : 'comma', inDoubt: true };
  });
}

function weigh(cell: string, evidence: Evidence): void {
  evidence.hasHundreds ||= /^[1-9]\d\d$/.test(cell);
  if (!cell.includes(',') && !cell.includes('.')) return;
  const number = splitUnit(cell)?.number ?? cell;
  const marks = (['point', 'comma'] as const).filter((mark) => !Number.isNaN(parseNumber(number, mark)));
  if (marks.length === 1) evidence[marks[0]]++;
  else if (marks.length === 2) evidence.unclear = number.includes(',') ? 'comma' : 'point';
}
