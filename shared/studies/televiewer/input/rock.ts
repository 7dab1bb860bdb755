import { InputError, type Warning } from '../../../core/errors.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../../formats/types.ts';
import { acousticsOf, type Acoustics } from '../../../science/strength/acoustics.ts';
import { DENSITY, DEPTH, P_SLOWNESS, VP } from '../../../study-kit/logs/columns.ts';
import { readMeasured, readVelocity } from '../../../study-kit/logs/read-log.ts';
import { plainWords } from '../../../study-kit/strength/cores.ts';
import { rowAt, rowSpacing } from '../image.ts';
import type { TeleviewerSurvey } from '../survey.ts';

export interface Rock extends Acoustics {
  rockType: string | null;
}

export interface SonicLog {
  depths: Float64Array;
  vp: (number | null)[];
  density: (number | null)[];
  warnings: Warning[];
}

// The images and the cores already use the plain names of these roles.
const LOG_VP = { ...VP, role: 'logVp' };
const LOG_SLOWNESS = { ...P_SLOWNESS, role: 'logSlowness' };
const LOG_DENSITY = { ...DENSITY, role: 'logDensity' };

export const SONIC_COLUMNS: readonly ColumnSpec[] = [
  { ...DEPTH, role: 'logDepth', optional: false },
  LOG_VP,
  LOG_SLOWNESS,
  LOG_DENSITY,
];

export function readSonicLog(table: Table, settings: TableSettings): SonicLog {
  const reader = new ColumnReader(table, SONIC_COLUMNS, settings);
  const warnings: Warning[] = [];
  const depths = reader.numbers('logDepth');
  const vp = readVelocity(reader, table, LOG_VP, LOG_SLOWNESS, warnings);
  const density = readMeasured(reader, table, LOG_DENSITY, warnings);
  const rows = [...depths.keys()].filter((row) => Number.isFinite(depths[row])).sort((a, b) => depths[a] - depths[b]);
  if (rows.filter((row) => vp[row] ?? density[row]).length < 2) {
    const reason = 'Fewer than two depths have a Vp or a density';
    throw new InputError({
      file: table.file,
      reason,
      remedy: 'Head the columns Vp or DT, and Density',
      setting: 'velocityLog',
    });
  }
  return {
    depths: Float64Array.from(rows, (row) => depths[row]),
    vp: rows.map((row) => vp[row]),
    density: rows.map((row) => density[row]),
    warnings: [...reader.warnings, ...warnings],
  };
}

/** What is known of the rock at any depth. The log's nearest reading comes before a layer's constant. */
export function rockFinder(layers: TeleviewerSurvey['layers'] = [], log?: SonicLog): (depth: number) => Rock {
  const spacing = log ? rowSpacing(log.depths) : [];
  return (depth) => {
    const layer = layers.findLast(({ top, bottom }) => depth >= top && depth <= bottom);
    const row = log ? rowAt(log.depths, spacing, depth) : -1;
    const acoustics = acousticsOf(log?.vp[row] ?? layer?.vp ?? null, log?.density[row] ?? layer?.density ?? null);
    return { ...acoustics, rockType: layer?.rockType ? plainWords(layer.rockType) : null };
  };
}
