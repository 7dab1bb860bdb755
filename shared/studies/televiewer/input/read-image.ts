import { InputError, type Warning } from '../../../core/errors.ts';
import { checkLimit } from '../../../core/limits.ts';
import { ColumnReader, hasColumns, textInNumbers } from '../../../formats/columns.ts';
import type { Column, ColumnSpec, Table } from '../../../formats/types.ts';
import { DEPTH_ALIASES } from '../../../study-kit/logs/columns.ts';
import type { WallImage } from '../image.ts';
import type { TeleviewerSurvey } from '../survey.ts';
import { evenColumns, FEWEST_AZIMUTHS, imageGroups, type ColumnGroup } from './column-groups.ts';
import { checkDownward } from './downward.ts';
import { markerWarnings, nullMarker } from './null-marker.ts';
import { ROLE_TITLES, roleByContent, roleByName, roleOf, type Role } from './roles.ts';

export const IMAGE_DEPTH: ColumnSpec = {
  role: 'depth',
  title: 'Depth',
  quantity: 'length',
  aliases: DEPTH_ALIASES,
  plausible: [-1000, 20_000],
};

export interface ReadImage {
  file: string;
  /** In the file's own numbers. */
  image: WallImage;
  /** As the file states it, or empty. */
  unit: string;
  warnings: Warning[];
}

type Settings = Pick<
  TeleviewerSurvey,
  'columns' | 'units' | 'decimal' | 'azimuthOffset' | 'nullValue' | 'rolesGuessed'
>;

/** The depths are in the first column unless another is headed so. */
export function depthReader(table: Table, settings: Pick<Settings, 'columns' | 'units'> = {}): ColumnReader {
  const columns = hasColumns(table, [IMAGE_DEPTH]) ? settings.columns : { depth: 1, ...settings.columns };
  return new ColumnReader(table, [IMAGE_DEPTH], { ...settings, columns });
}

export function readImage(
  table: Table,
  role: Role,
  settings: Settings,
  sharesFile: boolean,
  checkSize: (rows: number, columns: number) => void,
): ReadImage {
  const reader = depthReader(table, settings);
  const group = chooseGroup(table, imageGroups(table, reader.column('depth')), role, sharesFile);
  checkNumbers(table, group.columns, settings);
  const depths = reader.numbers('depth');
  if (!hasColumns(table, [IMAGE_DEPTH], settings)) checkOrdered(table, depths);
  const upward = checkDownward(table, reader.column('depth'), depths, settings);
  const marker = nullMarker(group.columns, settings.nullValue);
  const { columns, firstAzimuth } = evenColumns(group, settings.azimuthOffset);
  const isReading = (value: number): boolean =>
    value > 0 && value < (marker ?? Infinity) && value !== settings.nullValue;
  const hasReading = (row: number): boolean => group.columns.some(({ numbers }) => isReading(numbers[row]));
  const { rows, warnings } = orderRows(table, depths, hasReading);
  checkLimit('tableCells', rows.length * columns.length, { file: table.file });
  checkSize(rows.length, columns.length);
  const values = new Float32Array(rows.length * columns.length).fill(NaN);
  rows.forEach((row, i) => {
    // A zero amplitude is a lost echo, which shows a fracture. A zero time, or a row of zeros, is no reading.
    const keepsZero = role === 'amplitude' && settings.nullValue !== 0 && hasReading(row);
    for (let column = 0; column < columns.length; column++) {
      const value = columns[column]?.numbers[row] ?? NaN;
      if (isReading(value) || (keepsZero && value === 0)) values[i * columns.length + column] = value;
    }
  });
  return {
    file: table.file,
    image: { depths: Float64Array.from(rows, (row) => depths[row]), columns: columns.length, firstAzimuth, values },
    unit: group.columns[0].unit,
    warnings: [
      ...reader.warnings,
      ...upward,
      ...markerWarnings(table, marker),
      ...warnings,
      ...assumptions(table, group, role, settings),
    ],
  };
}

/** Depths run one way, or turn a few times between runs of the tool. Echoes go up and down at random. */
function checkOrdered({ file }: Table, depths: Float64Array): void {
  const [falls, rises] = [-1, 1].map(
    (sign) => depths.filter((depth, row) => sign * (depth - depths[row - 1]) > 0).length,
  );
  if (Math.min(falls, rises) <= Math.max(2, 0.2 * depths.length)) return;
  throw new InputError({
    file,
    reason: 'No column is headed as depth, and the first goes up and down, so it cannot hold the depths',
    remedy: 'Export the image with its depths in the first column, or name their column under columns',
    setting: 'columns.depth',
  });
}

function chooseGroup(table: Table, groups: ColumnGroup[], role: Role, sharesFile: boolean): ColumnGroup {
  const named = groups.filter((group) => roleByName(group, '') === role);
  const fitting =
    groups.length === 1 && !sharesFile
      ? groups
      : named.length
        ? named
        : groups.filter((group) => roleOf(group, '') === role);
  if (fitting.length === 1) return fitting[0];
  const found = fitting.length
    ? `Several sets of columns could be the ${ROLE_TITLES[role]} image: ${fitting.map(({ stem }) => stem).join(', ')}`
    : `No ${ROLE_TITLES[role]} image was found`;
  throw new InputError({
    file: table.file,
    reason: found,
    remedy: `Export one image as a column of depths and at least ${FEWEST_AZIMUTHS} more, headed by their azimuths or as NAME[1], NAME[2] and so on`,
    setting: role,
  });
}

function checkNumbers(table: Table, columns: readonly Column[], { decimal }: Settings): void {
  const text = columns.map((column) => textInNumbers(table, column)).find(Boolean);
  if (text) throw new InputError(text);
  if (decimal || !(columns.some((column) => column.otherReading) || hasThousandsPoints(columns))) return;
  const reason = 'Its numbers could have a decimal mark or a thousands mark';
  throw new InputError({ file: table.file, reason, remedy: 'Set "decimal" to comma or point', setting: 'decimal' });
}

/** Whole numbers in the hundreds beside fractions under 100, and nothing else: 1.749 and 870 were 1,749 and 870. */
function hasThousandsPoints(columns: readonly Column[]): boolean {
  const hundreds = new Set<number>();
  let fractions = 0;
  for (const { numbers } of columns) {
    for (const value of numbers) {
      if (value >= 1000 || (value > 100 && !Number.isInteger(value))) return false;
      if (value > 100) hundreds.add(value);
      else if (value % 1 > 0) fractions++;
    }
  }
  return hundreds.size >= 5 && fractions > hundreds.size;
}

/** From the top down, with one row at each depth. */
function orderRows(
  table: Table,
  depths: Float64Array,
  hasReading: (row: number) => boolean,
): { rows: number[]; warnings: Warning[] } {
  const sorted = [...depths.keys()].filter((row) => Number.isFinite(depths[row]));
  sorted.sort((a, b) => depths[a] - depths[b] || Number(hasReading(b)) - Number(hasReading(a)));
  const rows = sorted.filter((row, i) => i === 0 || depths[row] > depths[sorted[i - 1]]);
  if (rows.filter(hasReading).length < 2) {
    throw new InputError({
      file: table.file,
      reason: 'Fewer than two depths have a positive reading',
      remedy: 'Export the image’s raw numbers, not decibels, with the depths in the first column',
    });
  }
  const dropped = table.rowCount - rows.length;
  const message = `${table.file}: ${dropped} of the rows have no depth or repeat one, and were passed over. If the depths are rounded, export more decimals.`;
  return { rows, warnings: dropped ? [{ code: 'rows-passed-over', message }] : [] };
}

function assumptions({ file }: Table, group: ColumnGroup, role: Role, { rolesGuessed }: Settings): Warning[] {
  const [byName, byContent] = [roleByName(group, file), roleByContent(group)];
  const subject = group.stem ? `${group.stem} in ${file}` : file;
  const warnings: Warning[] = [];
  if (rolesGuessed && (byName ?? byContent) === role) {
    const basis = [byName === role && 'name', byContent === role && 'content'].filter(Boolean).join(' and ');
    warnings.push({
      code: 'image-role-assumed',
      message: `${subject} was taken to be ${ROLE_TITLES[role]}, going by its ${basis}.`,
    });
  }
  if (byContent !== role) {
    const message = `${subject} was read as ${ROLE_TITLES[role]}, but its values look like ${ROLE_TITLES[byContent]}. Check that the images are not swapped.`;
    warnings.push({ code: 'image-role-doubtful', message });
  }
  if (!group.azimuths) {
    const message = `${subject} gives no azimuths, so its ${group.columns.length} columns were taken to run clockwise from north, or from the high side if orientation says so. If they start elsewhere, set azimuthOffset.`;
    warnings.push({ code: 'azimuths-assumed', message });
  }
  return warnings;
}
