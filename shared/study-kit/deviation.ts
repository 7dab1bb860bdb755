import { InputError, type Warning } from '../core/errors.ts';
import { ColumnReader } from '../formats/columns.ts';
import type { TableSettings } from '../formats/settings.ts';
import { readTable } from '../formats/table.ts';
import type { ColumnSpec, InputFile } from '../formats/types.ts';
import { columnFor } from '../formats/vocabulary/roles.ts';
import { DEGREE } from '../science/cavities/section.ts';

export const DEVIATION_COLUMNS: readonly ColumnSpec[] = [
  {
    role: 'holeDepth',
    title: 'Depth along the hole',
    quantity: 'length',
    aliases: columnFor('depth').aliases,
  },
  {
    role: 'inclination',
    title: 'Inclination from vertical',
    quantity: 'angle',
    aliases: ['inclination', 'inc', 'incl', 'tilt', 'devi', '경사'],
    optional: true,
  },
  {
    role: 'azimuth',
    title: 'Azimuth',
    quantity: 'angle',
    aliases: ['azimuth', 'azi', 'azim', 'hazi', '방위각'],
    optional: true,
  },
  {
    role: 'east',
    title: 'East of the collar',
    quantity: 'length',
    aliases: ['east', 'easting', 'east offset'],
    optional: true,
  },
  {
    role: 'north',
    title: 'North of the collar',
    quantity: 'length',
    aliases: ['north', 'northing', 'north offset'],
    optional: true,
  },
];

/** In metres from the collar. */
export interface HolePoint {
  east: number;
  north: number;
  down: number;
}

interface Knot extends HolePoint {
  along: number;
}

/** A hole's path, straight from knot to knot. The first knot is the collar. */
export interface Deviation {
  file: string;
  knots: Knot[];
  warnings: Warning[];
}

const STEEPEST_HOLE = 60;

/** Reads a deviation survey, given as inclination and azimuth or as offsets from the collar. */
export async function readDeviation(file: InputFile, settings: TableSettings): Promise<Deviation> {
  const table = await readTable(file, settings);
  const reader = new ColumnReader(table, DEVIATION_COLUMNS, settings);
  const refuse = (row: number | null, reason: string, remedy: string): InputError =>
    new InputError({ file: file.name, place: row === null ? undefined : `line ${table.lineOf(row)}`, reason, remedy });
  const roles = [
    ['inclination', 'azimuth'],
    ['east', 'north'],
  ].find((pair) => pair.every((role) => reader.has(role)));
  if (!roles)
    throw refuse(null, 'The table does not say where the hole goes', 'Give inclination and azimuth, or east and north');
  const byAngles = roles[0] === 'inclination';
  const [depths, first, second] = ['holeDepth', ...roles].map((role) => reader.numbers(role));
  const rows = [...depths.keys()].sort((a, b) => depths[a] - depths[b]);
  const knots: Knot[] = [{ along: 0, east: 0, north: 0, down: 0 }];
  rows.forEach((row, rank) => {
    if (!(depths[row] >= 0) || Number.isNaN(first[row] + second[row])) {
      throw refuse(row, 'A value is missing, or the depth is negative', 'Complete the row or remove it');
    }
    const above = knots[knots.length - 1];
    const length = depths[row] - above.along;
    if (length === 0) return;
    const before = rows[Math.max(0, rank - 1)];
    const [east, north] = byAngles
      ? // The balanced tangential method: the mean of the directions at the two ends.
        [Math.sin, Math.cos].map(
          (part) =>
            (length / 2) *
            [before, row].reduce((total, at) => total + Math.sin(first[at] * DEGREE) * part(second[at] * DEGREE), 0),
        )
      : [first[row] - above.east, second[row] - above.north];
    if (Math.hypot(east, north) > length * Math.sin(STEEPEST_HOLE * DEGREE)) {
      throw refuse(
        row,
        `The hole leans over ${STEEPEST_HOLE}° here`,
        'Measure inclination from the vertical, and offsets from the collar',
      );
    }
    const down = above.down + Math.sqrt(length ** 2 - east ** 2 - north ** 2);
    knots.push({ along: depths[row], east: above.east + east, north: above.north + north, down });
  });
  if (knots.length < 2) throw refuse(null, 'The table has no row below the collar', 'Give the deviation down the hole');
  return { file: file.name, knots, warnings: reader.warnings };
}

/** Where the hole is at a depth measured along it. The last leg may be continued by a tenth of the surveyed length. */
export function pointAlong({ file, knots }: Deviation, depth: number): HolePoint {
  const end = knots[knots.length - 1].along;
  if (depth > 1.1 * end) {
    const reason = `The deviation ends at ${end.toFixed(1)} m, but the survey goes to ${depth.toFixed(1)} m`;
    throw new InputError({ file, reason, remedy: 'Give the deviation over the whole depth, and check its unit' });
  }
  const below = knots.findIndex(({ along }) => along >= depth);
  const index = depth > end ? knots.length - 1 : Math.max(1, below);
  const [a, b] = [knots[index - 1], knots[index]];
  const at = (key: keyof Knot): number => a[key] + ((b[key] - a[key]) * (depth - a.along)) / (b.along - a.along);
  return { east: at('east'), north: at('north'), down: at('down') };
}
