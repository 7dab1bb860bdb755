import type { Warning } from '../errors.ts';
import { ColumnReader } from '../formats/columns.ts';
import type { Table } from '../formats/types.ts';
import { nearestIndex } from '../numerics/running-median.ts';
import { mean, rms } from '../numerics/statistics.ts';
import type { TableSettings } from '../survey/fields.ts';
import { LABORATORY_COLUMNS } from './columns.ts';
import { byMethod } from './equations.ts';
import type { LaboratoryComparison, LogRow } from './result.ts';

export interface Specimen {
  depth: number;
  voidRatio: number;
}

/** Metres from a specimen to the row that it is compared with. */
export const SPECIMEN_REACH = 0.5;

export function readSpecimens(table: Table, settings: TableSettings): { specimens: Specimen[]; warnings: Warning[] } {
  const reader = new ColumnReader(table, LABORATORY_COLUMNS, settings);
  const voidRatios = reader.numbers('voidRatio');
  const specimens = Array.from(reader.numbers('sampleDepth'), (depth, row) => ({ depth, voidRatio: voidRatios[row] }));
  return {
    specimens: specimens.filter(({ depth, voidRatio }) => Number.isFinite(depth) && voidRatio > 0),
    warnings: [...reader.warnings],
  };
}

export function compareWithLaboratory(
  rows: readonly LogRow[],
  specimens: readonly Specimen[],
): LaboratoryComparison | null {
  if (specimens.length === 0) return null;
  const depths = rows.map(({ depth }) => depth);
  const samples = specimens
    .toSorted((a, b) => a.depth - b.depth)
    .map(({ depth, voidRatio }) => {
      const nearest = rows[nearestIndex(depths, depth)];
      const layer = rows.findLast(({ top = NaN, bottom = NaN }) => depth >= top && depth <= bottom);
      const row = layer ?? (Math.abs(nearest.depth - depth) <= SPECIMEN_REACH ? nearest : undefined);
      return { depth, voidRatio, estimates: byMethod((method) => row?.voidRatio[method] ?? null) };
    });
  const errors = byMethod((method) => {
    const pairs = samples.flatMap(({ voidRatio, estimates }) => {
      const estimate = estimates[method];
      return estimate === null ? [] : { error: estimate - voidRatio, voidRatio };
    });
    if (pairs.length === 0) return null;
    const differences = pairs.map(({ error }) => error);
    const meanRelative = mean(pairs.map(({ error, voidRatio }) => Math.abs(error) / voidRatio));
    return { count: pairs.length, bias: mean(differences), rms: rms(differences), meanRelative };
  });
  return { samples, errors };
}
