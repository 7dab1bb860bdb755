import type { DataTable } from '../../presentation/content.ts';
import { lengthColumn, velocityColumn } from '../../study-kit/profile/tables.ts';
import { filledColumns, type ColumnOf } from './presentation/tables.ts';
import type { DesignLayer, ProjectResult } from './result.ts';
import { drawSuite, type SuiteOptions } from './suite.ts';

type Row = DesignLayer & { profile: number; layer: number };

/** What the holes did not measure is left out, for the engineer to supply. So is the half-space. */
const COLUMNS: ColumnOf<Row>[] = [
  [{ title: 'Layer' }, ({ layer }) => layer],
  [lengthColumn('Top'), ({ top }) => top],
  [lengthColumn('Thickness'), ({ top, bottom }) => bottom - top],
  [velocityColumn('Vs'), ({ velocity }) => Number(velocity.toPrecision(6))],
  [{ title: 'Density', quantity: 'density' }, ({ density }) => density],
  [{ title: 'Unit weight', quantity: 'unitWeight' }, ({ density }) => density],
  [{ title: 'Damping', quantity: 'percent' }, ({ damping }) => damping],
];

/** The design profile, the whole suite in one table, and each of its profiles alone. Every profile starts at the surface. */
export function siteResponseTables(project: ProjectResult, suite: SuiteOptions): DataTable[] {
  const { layers } = project.design;
  if (layers.length === 0) return [];
  const rowsOf = (velocities: number[], profile: number): Row[] =>
    layers.map((layer, i) => ({ ...layer, top: i ? layer.top : 0, velocity: velocities[i], profile, layer: i + 1 }));
  const table = (id: string, title: string, rows: Row[], columns = COLUMNS): DataTable => ({
    id,
    title,
    ...filledColumns(rows, columns),
  });
  const design = layers.map(({ velocity }) => velocity);
  const drawn = drawSuite(project, suite).map((velocities, i) => rowsOf(velocities, i + 1));
  return [
    table('design-profile', 'Design profile', rowsOf(design, 0)),
    table(`suite-seed-${suite.seed}`, 'Suite', drawn.flat(), [
      [{ title: 'Profile' }, (row) => row.profile],
      ...COLUMNS,
    ]),
    ...drawn.map((rows, i) => table(`profile-${String(i + 1).padStart(4, '0')}`, `Profile ${i + 1}`, rows)),
  ];
}
