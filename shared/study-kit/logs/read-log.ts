import { InputError, type Warning } from '../../core/errors.ts';
import { ColumnReader } from '../../formats/columns.ts';
import { rowsPassedOver } from '../../formats/passed-over.ts';
import type { TableSettings } from '../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../formats/types.ts';
import { columnsRead } from '../profile/reading.ts';
import { DENSITY, LOG_COLUMNS, P_SLOWNESS, S_SLOWNESS, VP, VS } from './columns.ts';
import { withDescribedCurves } from './described-curves.ts';

export interface Reading {
  depth: number;
  top?: number;
  bottom?: number;
  vp: number | null;
  vs: number | null;
  density: number | null;
  /** Standard deviations, where the log states them. */
  vpError: number | null;
  vsError: number | null;
}

interface Log {
  readings: Reading[];
  /** Which column was read as what. */
  columns: string[];
  warnings: Warning[];
}

/** The rows of a log in SI, from the top down. */
export function readLog(table: Table, settings: TableSettings): Log {
  const reader = new ColumnReader(table, LOG_COLUMNS, withDescribedCurves(table, settings));
  const warnings: Warning[] = [];
  const places = readPlaces(reader, table);
  const vp = readVelocity(reader, table, VP, P_SLOWNESS, warnings);
  const vs = readVelocity(reader, table, VS, S_SLOWNESS, warnings);
  const density = readMeasured(reader, table, DENSITY, warnings);
  const [vpError, vsError] = ['vpError', 'vsError'].map((role) => (reader.has(role) ? reader.numbers(role) : []));
  const error = (value: number): number | null => (value >= 0 ? value : null);
  const readings = places
    .map((place, i) => ({
      ...place,
      vp: vp[i],
      vs: vs[i],
      density: density[i],
      vpError: error(vpError[i]),
      vsError: error(vsError[i]),
    }))
    .filter(({ depth }) => Number.isFinite(depth))
    .sort((a, b) => a.depth - b.depth);
  if (!readings.some((reading) => reading.vp !== null || reading.vs !== null)) {
    throw new InputError({
      file: table.file,
      reason: `No row has a depth and a velocity or slowness. The columns are ${table.columns
        .slice(0, 20)
        .map(({ heading }) => heading)
        .join(', ')}`,
      remedy: 'Head the columns Vp and Vs, or DT and DTS, or name them under columns',
      setting: 'columns.vp',
    });
  }
  const unplaced = places.map(({ depth }) => !Number.isFinite(depth));
  warnings.push(...rowsPassedOver(table, unplaced, 'rows-without-depth', 'have no depth'));
  const used = LOG_COLUMNS.map(({ role }) => role).filter((role) => reader.wasRead(role));
  const columns = columnsRead(table, reader, LOG_COLUMNS, used);
  return { readings, columns, warnings: [...reader.warnings, ...warnings, ...holeWarnings(table)] };
}

const HOLE_HEADING =
  /^((bore|drill)?[ _]?hole|bh|well|boring|loca(tion)?)[ _]?(id|no\.?|name|number)?$|^(시추)?공번?$/i;

/** Rows are sorted by depth, which would shuffle several holes into one profile unseen. */
function holeWarnings({ file, columns, rowCount }: Table): Warning[] {
  const column = columns.find(({ name }) => HOLE_HEADING.test(name.trim()));
  if (!column) return [];
  const holes = new Set(Array.from({ length: rowCount }, (_, row) => column.text(row).trim()).filter(Boolean));
  const message = `${file}: "${column.heading}" names ${holes.size} holes, but the rows were read as one log, with one water table and one set of layers. Give each hole a file of its own.`;
  return holes.size > 1 ? [{ code: 'several-holes', message }] : [];
}

function readPlaces(reader: ColumnReader, table: Table): Pick<Reading, 'depth' | 'top' | 'bottom'>[] {
  if (reader.has('top') && reader.has('bottom')) {
    const bottoms = reader.numbers('bottom');
    return Array.from(reader.numbers('top'), (top, row) => {
      const bottom = bottoms[row];
      if (!(bottom < top)) return { depth: (top + bottom) / 2, top, bottom };
      const place = `line ${table.lineOf(row)}`;
      throw new InputError({
        file: table.file,
        place,
        reason: 'The bottom is above the top',
        remedy: 'Give depths, positive down',
      });
    });
  }
  if (reader.has('depth')) return Array.from(reader.numbers('depth'), (depth) => ({ depth }));
  throw new InputError({
    file: table.file,
    reason: 'There is no column of depths',
    remedy: 'Head one Depth, or two Top and Bottom, or name it under columns',
    setting: 'columns.depth',
  });
}

/** From a column of velocities, or if that is missing or empty, one of slownesses. */
export function readVelocity(
  reader: ColumnReader,
  table: Table,
  velocity: ColumnSpec,
  slowness: ColumnSpec,
  warnings: Warning[],
): (number | null)[] {
  const isFilled = reader.has(velocity.role) && reader.column(velocity.role).numbers.some(Number.isFinite);
  if (isFilled || !reader.has(slowness.role)) return readMeasured(reader, table, velocity, warnings);
  return readMeasured(reader, table, slowness, warnings).map((value) => value && 1 / value);
}

/** Null for a blank, and with a warning for a value that no ground has, such as a zero or a spike. */
export function readMeasured(
  reader: ColumnReader,
  table: Table,
  spec: ColumnSpec,
  warnings: Warning[],
): (number | null)[] {
  if (!reader.has(spec.role)) return new Array<null>(table.rowCount).fill(null);
  const [least, greatest] = spec.plausible ?? [0, Infinity];
  const values = reader.numbers(spec.role);
  const impossible = (value: number): boolean => value < least || value > greatest;
  const count = values.filter(impossible).length;
  if (count > 0) {
    const first = table.lineOf(values.findIndex(impossible));
    const message = `${table.file}: ${count} of the values of ${reader.column(spec.role).heading}, the first on line ${first}, are impossible for ground and were left out.`;
    warnings.push({ code: 'impossible-values', message });
  }
  return Array.from(values, (value) => (Number.isNaN(value) || impossible(value) ? null : value));
}
