import type { Warning } from '../../core/errors.ts';
import type { Trace } from '../../core/trace.ts';
import type { TableSettings, WaveformSettings } from '../settings.ts';
import { notedUnit } from '../tables/noted-units.ts';
import type { Table, Waveforms } from '../types.ts';
import { hasTimeColumn, tracesInColumns } from './text-columns.ts';
import { looksLikeRowTraces, timeHeadings, tracesInRows } from './text-rows.ts';
import { timing, type WrittenTimes } from './time-axis.ts';

/** A trace cut from a table, with its times still as written. */
export interface WrittenTrace {
  samples: Float64Array;
  label: string;
  times?: WrittenTimes;
}

/** Whether a table, by itself, shows that it holds traces rather than picks, a log or an image. */
export function looksLikeTraces(table: Table): boolean {
  return table.format !== 'las' && (hasTimeColumn(table) || looksLikeRowTraces(table));
}

/** Reads a table as traces, with time running down its columns or along its rows. */
export function tracesFromTable(table: Table, settings: TableSettings & WaveformSettings): Waveforms {
  const isInRows =
    !hasTimeColumn(table) && (timeHeadings(table) !== undefined || table.columns.length > 2 * table.rowCount + 16);
  const written = isInRows ? tracesInRows(table) : tracesInColumns(table, settings);
  const timings = new Map(
    [...new Set(written.map(({ times }) => times))].map((times) => [times, timing(table, times, settings)]),
  );
  const traces = written.map(({ samples, label, times }, index): Trace => {
    const { sampleInterval = NaN, startTime = 0 } = timings.get(times) ?? {};
    return { samples, scale: 1, sampleInterval, startTime, channel: index + 1, label };
  });
  const all = [...timings.values()];
  // A recorder's counts may well pass through -999 or -9999.
  const warnings: Warning[] = table.warnings.filter(({ code }) => code !== 'undeclared-null');
  warnings.push(...all.flatMap(({ warning }) => warning ?? []).slice(0, 1));
  return {
    file: table.file,
    format: table.format,
    traces,
    warnings,
    depthUnit: notedUnit(table, { role: 'depth', title: 'Depth', quantity: 'length', aliases: ['depth'] }),
    untimed: all.find(({ untimed }) => untimed)?.untimed,
  };
}
