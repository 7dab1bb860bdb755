import type { Warning } from '../../core/errors.ts';
import { nearestIndex } from '../../core/running-median.ts';
import { mean, rms } from '../../core/statistics.ts';
import { ColumnReader, hasColumns } from '../../formats/columns.ts';
import { rowsPassedOver } from '../../formats/passed-over.ts';
import type { TableSettings } from '../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../formats/types.ts';
import { POROSITY, SAMPLE_BOTTOM, SAMPLE_DEPTH, SAMPLE_TOP, VOID_RATIO } from '../../study-kit/logs/columns.ts';
import { readMeasured } from '../../study-kit/logs/read-log.ts';
import { byMethod } from './equations.ts';
import type { LaboratoryComparison, LogRow } from './result.ts';

export interface Specimen {
  depth: number;
  voidRatio: number;
}

/** Metres from a specimen to the row that it is compared with. */
export const SPECIMEN_REACH = 0.5;

export function readSpecimens(table: Table, settings: TableSettings): { specimens: Specimen[]; warnings: Warning[] } {
  const reader = new ColumnReader(table, neededColumns(table, settings), settings);
  const warnings: Warning[] = [];
  const voidRatios = readVoidRatios(reader, table, warnings);
  const depths = readDepths(reader);
  const byRow = voidRatios.map((voidRatio, row) =>
    voidRatio !== null && Number.isFinite(depths[row]) ? { depth: depths[row], voidRatio } : null,
  );
  const lost = byRow.map((specimen) => specimen === null);
  warnings.push(...rowsPassedOver(table, lost, 'specimens-passed-over', 'lack a depth or a void ratio'));
  const specimens = byRow.filter((specimen) => specimen !== null);
  return { specimens, warnings: [...reader.warnings, ...warnings] };
}

export function holdsSpecimens(table: Table): boolean {
  return hasColumns(table, neededColumns(table, {}));
}

/** The depth and the void ratio are each required, unless the table has what they follow from. */
function neededColumns(table: Table, settings: TableSettings): ColumnSpec[] {
  const required = (spec: ColumnSpec): ColumnSpec => ({ ...spec, optional: false });
  const has = (specs: ColumnSpec[]): boolean => hasColumns(table, specs.map(required), settings);
  const either = (usual: ColumnSpec, others: ColumnSpec[]): ColumnSpec[] =>
    has([usual]) || !has(others) ? [required(usual)] : others;
  return [...either(SAMPLE_DEPTH, [SAMPLE_TOP, SAMPLE_BOTTOM]), ...either(VOID_RATIO, [POROSITY])];
}

function readVoidRatios(reader: ColumnReader, table: Table, warnings: Warning[]): (number | null)[] {
  if (reader.has('voidRatio')) return readMeasured(reader, table, VOID_RATIO, warnings);
  return readMeasured(reader, table, POROSITY, warnings).map((n) => n && n / (1 - n));
}

function readDepths(reader: ColumnReader): Float64Array {
  if (reader.has('sampleDepth')) return reader.numbers('sampleDepth');
  const bottoms = reader.numbers('sampleBottom');
  return reader.numbers('sampleTop').map((top, row) => (top + bottoms[row]) / 2);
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
