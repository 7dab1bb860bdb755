import { InputError, type Warning } from '../../core/errors.ts';
import { ColumnReader } from '../../formats/columns.ts';
import type { ColumnSpec, Table } from '../../formats/types.ts';
import { columnFor } from '../../formats/vocabulary/roles.ts';
import type { Point } from '../../science/waves/model.ts';
import type { EstimateSurvey } from './survey.ts';

/** One row of the table. */
export interface Measurement extends Point {
  /** Rows of different sites are in separate grounds with the same statistics. */
  site: string;
  source: Point;
  shift: number | null;
  amplitudeRatio: number | null;
}

export const MEASUREMENT_COLUMNS: readonly ColumnSpec[] = [
  {
    role: 'x',
    title: 'Receiver x',
    quantity: 'length',
    aliases: ['x', 'receiver x', 'rx', '수평위치'],
    optional: true,
  },
  {
    role: 'depth',
    title: 'Receiver depth',
    quantity: 'length',
    aliases: columnFor('receiverDepth').aliases,
  },
  {
    role: 'shift',
    title: 'Shift',
    quantity: 'time',
    aliases: ['shift', 'time shift', 'travel time shift', 'delay', 'time delay', 'lag', '지연시간', '도달시간변화'],
    optional: true,
  },
  {
    role: 'amplitudeRatio',
    title: 'Amplitude ratio',
    quantity: 'ratio',
    aliases: ['amplitude ratio', 'relative amplitude', 'amp ratio', 'amplitude', '진폭비'],
    plausible: [0.01, 10],
    optional: true,
  },
  { role: 'sourceX', title: 'Source x', quantity: 'length', aliases: ['source x', 'sx', 'shot x'], optional: true },
  {
    role: 'sourceDepth',
    title: 'Source depth',
    quantity: 'length',
    aliases: ['source depth', 'sz', 'shot depth'],
    optional: true,
  },
  { role: 'site', title: 'Site', aliases: ['site', 'hole', 'borehole', 'realization', '공번'], optional: true },
];

const MOST_AT_A_SITE = 200;
const MOST_ROWS = 5000;

export function readMeasurements(
  table: Table,
  survey: EstimateSurvey,
): { measurements: Measurement[]; warnings: Warning[] } {
  const reader = new ColumnReader(table, MEASUREMENT_COLUMNS, survey);
  const numbers = (role: string, absent: number): Float64Array =>
    reader.has(role) ? reader.numbers(role) : new Float64Array(table.rowCount).fill(absent);
  const [x, depth] = [numbers('x', survey.source.x), numbers('depth', NaN)];
  const [sourceX, sourceDepth] = [numbers('sourceX', survey.source.x), numbers('sourceDepth', survey.source.depth)];
  const [shift, ratio] = [numbers('shift', NaN), numbers('amplitudeRatio', NaN)];
  const sites = reader.has('site') ? reader.texts('site') : [];
  const measurements: Measurement[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    if (Number.isNaN(shift[row]) && Number.isNaN(ratio[row])) continue;
    const measurement = {
      site: sites[row] ?? '',
      x: x[row],
      depth: depth[row],
      source: { x: sourceX[row], depth: sourceDepth[row] },
      shift: Number.isNaN(shift[row]) ? null : shift[row],
      amplitudeRatio: Number.isNaN(ratio[row]) ? null : ratio[row],
    };
    checkRow(measurement, survey, { file: table.file, place: `line ${table.lineOf(row)}` });
    measurements.push(measurement);
  }
  checkCount(measurements, table.file);
  return { measurements, warnings: reader.warnings };
}

function checkRow(measurement: Measurement, { ground }: EstimateSurvey, where: { file: string; place: string }): void {
  for (const [name, { x, depth }] of [
    ['receiver', measurement],
    ['source', measurement.source],
  ] as const) {
    if (Number.isNaN(x + depth))
      throw new InputError({
        ...where,
        reason: `The ${name} has no position`,
        remedy: 'Fill it in, or delete the row',
      });
    if (x >= 0 && x <= ground.width && depth >= 0 && depth <= ground.depth) continue;
    const reason = `The ${name} at x = ${x} m, depth ${depth} m is outside the ground, which is ${ground.width} m wide and ${ground.depth} m deep`;
    throw new InputError({ ...where, reason, remedy: 'Check the unit of the column, or enlarge the ground' });
  }
  if (measurement.amplitudeRatio !== null && !(measurement.amplitudeRatio > 0)) {
    const reason = `The amplitude ratio is ${measurement.amplitudeRatio}, but has to be positive`;
    throw new InputError({
      ...where,
      reason,
      remedy: 'Give the peak amplitude over that in the mean ground, or leave the cell empty',
    });
  }
}

function checkCount(measurements: readonly Measurement[], file: string): void {
  if (measurements.length === 0) {
    throw new InputError({
      file,
      reason: 'No row has a shift or an amplitude ratio',
      remedy: 'Add a column headed "shift (ms)" or "amplitude ratio"',
    });
  }
  if (measurements.length <= MOST_ROWS && bySite(measurements).every((rows) => rows.length <= MOST_AT_A_SITE)) return;
  const reason = `There are ${measurements.length} measurements, and the limits are ${MOST_AT_A_SITE} at one site and ${MOST_ROWS} in all`;
  throw new InputError({
    file,
    reason,
    remedy: 'Thin out the receivers: those much closer than a wavelength add little',
  });
}

export function bySite<Row extends { site: string }>(rows: readonly Row[]): Row[][] {
  return [...new Set(rows.map((row) => row.site))].map((site) => rows.filter((row) => row.site === site));
}
