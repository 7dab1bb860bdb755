// Voids as cut cells. Each stress node's stiffness is weighted by the solid share of the square round it, which makes
// the wall free of traction in the weak sense and moves it continuously through the grid. A velocity node's mass is
// the matching mean of its neighbours' shares, so that a sliver of a cell does not shorten the stable step.
import { clamp } from '../../../core/statistics.ts';
import { voidDistance } from '../ground.ts';
import { boundsOf, fractionOutside, type Distance } from '../shapes.ts';
import type { Domain } from './domain.ts';
import { PLANES, SH_PLANES, TILE } from './layout.ts';
import type { TileMap } from './tiles.ts';

/** Distances from a wall, in cells. The order climbs from second to fourth over one cell from the first of them. */
const SECOND_ORDER_WITHIN = 1.25;
const SEEN_WITHIN = 7;

const LEAST_SHARE = 1e-3;

/** The distance to the nearest void, with everything in cells of the domain. */
export function wallDistance(domain: Domain): Distance {
  const { cell } = domain.ground;
  const distance = voidDistance(domain.ground, SEEN_WITHIN * cell);
  return (column, row) => distance(domain.xOf(column), domain.depthOf(row)) / cell;
}

export function solidShare(distance: Distance, column: number, row: number): number {
  const share = fractionOutside(distance, column, row, 1);
  return share < LEAST_SHARE ? 0 : share;
}

function cutNode(domain: Domain, floats: Float32Array, distance: Distance, row: number, column: number): void {
  const solid = (right: number, down: number): number => solidShare(distance, column + right, row + down);
  const at = (plane: number): number => domain.indexOf(plane, row, column);
  const lighten = (plane: number, mass: number): void => {
    floats[at(plane)] = mass > 0 ? floats[at(plane)] / mass : 0;
  };
  if (domain.wave === 'sh') {
    const [side, top] = [solid(0, 0.5), solid(0.5, 0)];
    lighten(SH_PLANES.buoyancy, (side + top + solid(1, 0.5) + solid(0.5, 1)) / 4);
    floats[at(SH_PLANES.shearX)] *= side;
    floats[at(SH_PLANES.shearZ)] *= top;
    return;
  }
  const [centre, corner] = [solid(0.5, 0.5), solid(0, 0)];
  const shearing = (1 - floats[at(PLANES.lambda)] / floats[at(PLANES.pModulus)]) / 2;
  const mass = (otherCentre: number, otherCorner: number): number =>
    ((1 - shearing) * (centre + otherCentre) + shearing * (corner + otherCorner)) / 2;
  lighten(PLANES.buoyancyX, mass(solid(-0.5, 0.5), solid(0, 1)));
  lighten(PLANES.buoyancyZ, mass(solid(0.5, -0.5), solid(1, 0)));
  floats[at(PLANES.pModulus)] *= centre;
  floats[at(PLANES.lambda)] *= centre;
  floats[at(PLANES.shear)] *= corner;
}

function cutTile(domain: Domain, floats: Float32Array, tiles: TileMap, distance: Distance, corner: number[]): void {
  for (let row = corner[0]; row < corner[0] + TILE; row++) {
    for (let column = corner[1]; column < corner[1] + TILE; column++) {
      const order = distance(column + 0.25, row + 0.25) - SECOND_ORDER_WITHIN;
      if (order >= 1) continue;
      tiles.lowerOrder(floats, row, column, Math.max(0, order));
      cutNode(domain, floats, distance, row, column);
    }
  }
}

/** With a void near it, the surface is second-order: its row of vz has half a cell's mass and no arm reaches above. */
function lowerSurfaceOrder(domain: Domain, floats: Float32Array, tiles: TileMap): void {
  for (let column = 0; column < domain.columns; column++) {
    floats[domain.indexOf(PLANES.buoyancyZ, 0, column)] *= 2;
    tiles.lowerOrder(floats, 0, column, 0);
  }
}

export function cutVoids(domain: Domain, floats: Float32Array, tiles: TileMap): void {
  const { voids = [], rows } = domain.ground;
  if (voids.length === 0) return;
  const distance = wallDistance(domain);
  const boxes = voids.map(boundsOf);
  const gap = (at: number, from: number, to: number): number => Math.max(from - at, at - to);
  for (let row = 0; row < domain.rows; row += TILE) {
    const inside = clamp(row + TILE / 2, domain.firstRow, domain.firstRow + rows);
    if (boxes.every((box) => gap(inside, domain.rowAt(box.top), domain.rowAt(box.bottom)) > SEEN_WITHIN)) continue;
    for (let column = 0; column < domain.columns; column += TILE) {
      const away = distance(column + TILE / 2, row + TILE / 2);
      if (away < SECOND_ORDER_WITHIN + 1 + 0.65 * TILE) cutTile(domain, floats, tiles, distance, [row, column]);
    }
  }
  if (domain.top === 'second-order') lowerSurfaceOrder(domain, floats, tiles);
}
