import type { Cell, DataTable } from '../../../presentation/content.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../../science/site/site-class.ts';
import type { ClassVerdict } from '../../../study-kit/profile/class-verdict.ts';
import { lengthColumn, SPAN, velocityColumn } from '../../../study-kit/profile/tables.ts';
import type { DesignLayer, ProjectHole } from '../result.ts';

export type ColumnOf<Row> = [column: DataTable['columns'][number], cell: (row: Row) => Cell | undefined];

/** Leaves out the columns that no row has a value for. */
export function filledColumns<Row>(rows: readonly Row[], all: ColumnOf<Row>[]): Pick<DataTable, 'columns' | 'rows'> {
  const filled = all.filter(([, cell], i) => i === 0 || rows.some((row) => (cell(row) ?? null) !== null));
  return {
    columns: filled.map(([column]) => column),
    rows: rows.map((row) => filled.map(([, cell]) => cell(row) ?? null)),
  };
}

export function holesTable(holes: readonly ProjectHole[]): DataTable {
  const classes = SITE_CODE_NAMES.map((code): ColumnOf<ProjectHole> => [
    { title: SITE_CODES[code].title },
    ({ verdicts }) => verdicts && classCell(verdicts[code]),
  ]);
  return {
    id: 'holes',
    title: 'Holes',
    note: 'Low and high bound a 90% interval. A class in brackets is one that the hole may have instead: its log says why.',
    holeColumn: 0,
    ...filledColumns<ProjectHole>(holes, [
      [{ title: 'Hole' }, ({ id }) => id],
      [lengthColumn('Easting'), ({ details }) => details.east],
      [lengthColumn('Northing'), ({ details }) => details.north],
      [lengthColumn('Ground level'), ({ details }) => details.groundLevel],
      [lengthColumn('Water table'), ({ details }) => details.waterTable],
      [lengthColumn('Depth'), ({ s, p }) => (s ?? p)?.layers.at(-1)?.bottom],
      [velocityColumn('Vs30'), ({ vs30 }) => vs30.value],
      [velocityColumn('Low'), ({ vs30 }) => vs30.low],
      [velocityColumn('High'), ({ vs30 }) => vs30.high],
      ...classes,
      [{ title: 'Note' }, noteOn],
    ]),
  };
}

function classCell({ class: name, alternatives }: ClassVerdict): string {
  return alternatives.length > 0 ? `${name} (${alternatives.join(', ')})` : name;
}

function noteOn({ vs30, verdicts, inDesign }: ProjectHole): string | null {
  const bySoil = Object.values(verdicts ?? {}).some((verdict) => verdict.class !== verdict.byVelocity);
  const notes = [vs30.extrapolated && 'Vs30 extrapolated', bySoil && 'Class set by soil', !inDesign && 'Not in design'];
  return notes.filter(Boolean).join('. ') || null;
}

export function designTable(layers: readonly DesignLayer[]): DataTable {
  const sigma = (title: string): ColumnOf<DesignLayer>[0] => ({ title, quantity: 'ratio', decimals: 3 });
  return {
    id: 'design-layers',
    title: 'Design layers',
    note: 'σ is the standard deviation of ln Vs. Low and high bound 90% of the two spreads together.',
    ...filledColumns<DesignLayer>(layers, [
      [SPAN[0], ({ top }) => top],
      [SPAN[1], ({ bottom }) => bottom],
      [velocityColumn('Vs'), ({ velocity }) => velocity],
      [velocityColumn('Low'), ({ low }) => low],
      [velocityColumn('High'), ({ high }) => high],
      [sigma('σ between holes'), ({ sigmaBetween }) => sigmaBetween],
      [sigma('σ within a hole'), ({ sigmaWithin }) => sigmaWithin],
      [{ title: 'Holes', decimals: 0 }, ({ holeCount }) => holeCount],
      [velocityColumn('Vp'), ({ vp }) => vp],
      [{ title: 'Density', quantity: 'density', decimals: 0 }, ({ density }) => density],
      [{ title: 'Damping', quantity: 'percent', decimals: 1 }, ({ damping }) => damping],
    ]),
  };
}
