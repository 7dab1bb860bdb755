import { expect, test } from 'vitest';
import { overCells, type Grid } from '../../../../shared/science/tomography/grid.ts';
import { slowZones } from '../../../../shared/science/tomography/slow-zones.ts';

const grid: Grid = { left: 0, top: 0, cell: 1, columns: 11, rows: 20, surface: Array(11).fill(0) };
const zonesOf = (velocity: (x: number, depth: number) => number) =>
  slowZones(
    grid,
    overCells(grid, (x, depth) => -Math.log(velocity(x, depth))),
  );

test('each enclosed zone is found once, the strongest first, with its contrast', () => {
  const zones = zonesOf((x, depth) =>
    x < 3 || x > 7 ? 1000 : depth > 4 && depth < 6 ? 900 : depth > 12 && depth < 15 ? 700 : 1000,
  );
  expect(zones).toEqual([
    { x: 3.5, depth: 12.5, contrast: expect.closeTo(0.3) },
    { x: 3.5, depth: 4.5, contrast: expect.closeTo(0.1) },
  ]);
});

test('a slow bed that reaches a hole, and a fast body, are not zones', () => {
  expect(zonesOf((x, depth) => (x > 3 && depth > 8 && depth < 11 ? 500 : 1000))).toEqual([]);
  expect(zonesOf((x, depth) => (Math.hypot(x - 5, depth - 9) < 2 ? 2000 : 1000))).toEqual([]);
});
