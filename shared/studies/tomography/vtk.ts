import type { Units } from '../../presentation/units.ts';
import type { Cells, TomographyResult } from './result.ts';

/**
 * The section as cell data on a legacy VTK grid. It stands in the x–z plane with z up,
 * so z is minus the depth. The format has no blank, so a value that cannot be had is −1.
 */
export function vtkText({ tomogram, cellSize }: TomographyResult, units: Units): string {
  const { x, depth, velocity, low, high, coverage } = tomogram;
  const length = (metres: number): number => Number(units.value('length', metres).toPrecision(12));
  const scalars = (name: string, cells: Cells, quantity: 'velocity' | 'length'): string[] => [
    `SCALARS ${name} float 1`,
    'LOOKUP_TABLE default',
    ...cells
      .toReversed()
      .map((row) =>
        row.map((value) => (value === null ? -1 : Number(units.value(quantity, value).toPrecision(6)))).join(' '),
      ),
  ];
  return [
    '# vtk DataFile Version 3.0',
    `Borewave tomogram, in ${units.symbol('length')} and ${units.symbol('velocity')}; -1 is no value`,
    'ASCII',
    'DATASET STRUCTURED_POINTS',
    `DIMENSIONS ${x.length + 1} 1 ${depth.length + 1}`,
    `ORIGIN ${length(x[0] - cellSize / 2)} 0 ${length(-depth[depth.length - 1] - cellSize / 2)}`,
    `SPACING ${length(cellSize)} ${length(cellSize)} ${length(cellSize)}`,
    `CELL_DATA ${x.length * depth.length}`,
    ...scalars('velocity', velocity, 'velocity'),
    ...scalars('low', low, 'velocity'),
    ...scalars('high', high, 'velocity'),
    ...scalars('coverage', coverage, 'length'),
    '',
  ].join('\n');
}
