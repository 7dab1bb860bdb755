import type { Warning } from '../../core/errors.ts';
import type { Heterogeneity } from '../../science/random-fields/stiffness.ts';

export function fieldWarnings(
  cell: number,
  { cov, correlationLength, verticalLength = correlationLength }: Heterogeneity,
): Warning[] {
  const shortest = Math.min(correlationLength, verticalLength);
  if (cov === 0 || shortest >= cell) return [];
  const message = `A correlation length of ${Number(shortest.toPrecision(3))} m is less than the cell of ${Number(cell.toPrecision(3))} m, so the ground acts as if it varied from cell to cell. Use a cell of at most half the correlation length.`;
  return [{ code: 'field-unresolved', message }];
}
