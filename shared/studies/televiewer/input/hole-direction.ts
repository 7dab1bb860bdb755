import { InputError, type Warning } from '../../../core/errors.ts';
import { evenly } from '../../../core/subsample.ts';
import { ColumnReader, hasColumns, previewColumns } from '../../../formats/columns.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import { readTable } from '../../../formats/table.ts';
import type { ColumnSpec, InputFile, Table } from '../../../formats/types.ts';
import { DEVIATION_COLUMNS, readDeviation } from '../../../study-kit/deviation.ts';
import { DEGREE, wrapDegrees } from '../image.ts';
import type { Station } from '../result.ts';
import { imageGroups } from './column-groups.ts';
import { depthReader } from './read-image.ts';

/** The hole's directions as a file gives them, before any declination. */
export interface HoleDirections {
  file: string;
  stations: Station[];
  /** The depths that the file covers. */
  span: [top: number, bottom: number];
  /** The columns that were read. */
  source: string;
  warnings: Warning[];
}

const MOST_STATIONS = 1000;
const REQUIRED_ANGLES = DEVIATION_COLUMNS.filter(({ role }) => role === 'inclination' || role === 'azimuth').map(
  (spec) => ({ ...spec, optional: false }),
);
const DIP: ColumnSpec = { role: 'holeDip', title: 'Dip of the hole', quantity: 'angle', aliases: ['dip', 'hole dip'] };
const DIP_COLUMNS = [DEVIATION_COLUMNS[0], DIP, REQUIRED_ANGLES[1]];

/** A positive dip may mean up or down, and a table of them may list fractures, so only a negative one is taken as the hole's. */
export function isDeviationTable(table: Table): boolean {
  if (hasColumns(table, [DEVIATION_COLUMNS[0], ...REQUIRED_ANGLES])) return true;
  if (!hasColumns(table, DIP_COLUMNS)) return false;
  const [, { index = -1 }] = previewColumns(table, DIP_COLUMNS);
  return index >= 0 && dipsDown(table.columns[index].numbers);
}

const dipsDown = (dips: Float64Array): boolean => dips.some((dip) => dip < 0) && !dips.some((dip) => dip > 0);

/** Angles are read here, since an imaged hole may lie at any inclination and a log's curves have nulls. */
export async function readDirections(file: InputFile, settings: TableSettings): Promise<HoleDirections> {
  const table = await readTable(file, settings);
  if (hasColumns(table, REQUIRED_ANGLES, settings)) {
    const reader = new ColumnReader(table, DEVIATION_COLUMNS, settings);
    return fromAngles(table, reader, reader.numbers('holeDepth')) ?? refuseEmpty(table.file);
  }
  if (hasColumns(table, DIP_COLUMNS, settings)) return fromDips(table, new ColumnReader(table, DIP_COLUMNS, settings));
  const { knots, warnings } = await readDeviation(file, settings);
  const stations = knots.slice(1).map((below, i) => {
    const [east, north, down] = (['east', 'north', 'down'] as const).map((key) => below[key] - knots[i][key]);
    return {
      depth: (below.along + knots[i].along) / 2,
      inclination: Math.atan2(Math.hypot(east, north), down) / DEGREE,
      azimuth: wrapDegrees(Math.atan2(east, north) / DEGREE),
    };
  });
  const span: HoleDirections['span'] = [0, knots[knots.length - 1].along];
  return { file: file.name, stations: evenly(stations, MOST_STATIONS), span, source: 'the offsets', warnings };
}

/** The inclination and azimuth curves that stand beside an image in its own file, if it has both. */
export function directionsBeside(table: Table, settings: TableSettings): HoleDirections | undefined {
  const depths = depthReader(table, settings);
  const imaged = new Set(imageGroups(table, depths.column('depth')).flatMap(({ columns }) => columns));
  const isNumbered = REQUIRED_ANGLES.some(({ role }) => typeof settings.columns?.[role] === 'number');
  const curves = isNumbered ? table : { ...table, columns: table.columns.filter((column) => !imaged.has(column)) };
  if (!hasColumns(curves, REQUIRED_ANGLES, settings)) return undefined;
  return fromAngles(table, new ColumnReader(curves, REQUIRED_ANGLES, settings), depths.numbers('depth'));
}

function refuseEmpty(file: string): never {
  throw new InputError({
    file,
    reason: 'No row has a depth, an inclination and an azimuth',
    remedy: 'Give the deviation down the hole',
    setting: 'deviation',
  });
}

/** As survey tools for drilling give it: from the horizontal, and −90° straight down. */
function fromDips(table: Table, reader: ColumnReader): HoleDirections {
  const dips = reader.numbers(DIP.role);
  if (!dipsDown(dips)) {
    throw new InputError({
      file: table.file,
      reason: `"${reader.column(DIP.role).heading}" is not negative throughout, so the hole may point up or down`,
      remedy: 'Make downward dips negative, or give an inclination from the vertical, where 0 is straight down',
    });
  }
  const inclinations = dips.map((dip) => 90 + dip);
  return fromAngles(table, reader, reader.numbers('holeDepth'), DIP.role, inclinations) ?? refuseEmpty(table.file);
}

function fromAngles(
  table: Table,
  reader: ColumnReader,
  depths: Float64Array,
  tiltRole = 'inclination',
  inclinations = reader.numbers(tiltRole),
): HoleDirections | undefined {
  const azimuths = reader.numbers('azimuth');
  // A vertical hole has no azimuth to give.
  const azimuthAt = (row: number): number => (inclinations[row] === 0 ? azimuths[row] || 0 : azimuths[row]);
  const rows = [...depths.keys()]
    .filter((row) => Number.isFinite(depths[row] + inclinations[row] + azimuthAt(row)))
    .sort((a, b) => depths[a] - depths[b])
    .filter((row, i, all) => i === 0 || depths[row] > depths[all[i - 1]]);
  if (rows.length === 0) return undefined;
  const wrong = rows.find((row) => inclinations[row] < 0 || inclinations[row] > 180 || Math.abs(azimuths[row]) > 360);
  if (wrong !== undefined) {
    throw new InputError({
      file: table.file,
      place: `line ${table.lineOf(wrong)}`,
      reason: `An inclination of ${inclinations[wrong]}° toward ${azimuths[wrong]}° is no direction`,
      remedy: 'Give inclination from the vertical, from 0 to 180°: a mining dip of −60° is an inclination of 30°',
    });
  }
  return {
    file: table.file,
    stations: evenly(rows, MOST_STATIONS).map((row) => ({
      depth: depths[row],
      inclination: inclinations[row],
      azimuth: azimuthAt(row),
    })),
    span: [depths[rows[0]], depths[rows[rows.length - 1]]],
    source: [tiltRole, 'azimuth'].map((role) => `"${reader.column(role).heading}"`).join(' and '),
    warnings: reader.warnings,
  };
}
