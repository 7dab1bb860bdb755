// Moves the cells' materials to the staggered nodes: density by its arithmetic mean and shear modulus by its harmonic
// mean (Moczo, Kristek, Vavryčuk, Archuleta and Halada 2002).
// Buoyancy is relative to that of the first cell, and the moduli carry every factor of the step.
import { clamp } from '../../../core/statistics.ts';
import type { Ground } from '../model.ts';
import { relaxingShare, unrelaxedFactor } from './damping.ts';
import type { Domain } from './domain.ts';
import { columnOffset, PLANES, SH_PLANES, TILE } from './layout.ts';

/** Each velocity node takes the mean density of its cell and the one this far up and left. */
const VELOCITY_NODES = {
  psv: [
    { plane: PLANES.buoyancyX, up: 0, left: 1 },
    { plane: PLANES.buoyancyZ, up: 1, left: 0 },
  ],
  sh: [{ plane: SH_PLANES.buoyancy, up: 0, left: 0 }],
};

/** What filling one row needs: where its cells and those above it start in the ground, and each column's cell. */
interface RowJob {
  floats: Float32Array;
  ground: Ground;
  /** Column c − 1 of the domain is entry c. */
  cellColumns: Int32Array;
  here: number;
  above: number;
  scale: number;
  /** Zero along a free surface, which bears no shear. */
  topScale: number;
  startOf(plane: number): number;
}

function fillPsv({ floats, ground, cellColumns, here, above, scale, topScale, startOf }: RowJob): void {
  const { pModulus, shearModulus } = ground;
  const stiffness = startOf(PLANES.pModulus);
  const lambda = startOf(PLANES.lambda);
  const shear = startOf(PLANES.shear);
  let leftCompliance = 1 / shearModulus[here + cellColumns[0]] + 1 / shearModulus[above + cellColumns[0]];
  for (let i = 0; i < cellColumns.length - 1; i++) {
    const at = columnOffset(i);
    const column = cellColumns[i + 1];
    const p = pModulus[here + column];
    const mu = shearModulus[here + column];
    const compliance = 1 / mu + 1 / shearModulus[above + column];
    floats[stiffness + at] = scale * p;
    floats[lambda + at] = scale * (p - 2 * mu);
    floats[shear + at] = (4 * topScale) / (compliance + leftCompliance);
    leftCompliance = compliance;
  }
}

function fillSh({ floats, ground, cellColumns, here, above, scale, topScale, startOf }: RowJob): void {
  const { shearModulus } = ground;
  const [shearX, shearZ] = [SH_PLANES.shearX, SH_PLANES.shearZ].map(startOf);
  for (let i = 0; i < cellColumns.length - 1; i++) {
    const at = columnOffset(i);
    const compliance = 1 / shearModulus[here + cellColumns[i + 1]];
    floats[shearX + at] = (2 * scale) / (compliance + 1 / shearModulus[here + cellColumns[i]]);
    floats[shearZ + at] = (2 * topScale) / (compliance + 1 / shearModulus[above + cellColumns[i + 1]]);
  }
}

/** For velocity nodes that lie between each cell and a neighbour, `left` columns back in the row that starts at `row`. */
function fillBuoyancy(
  { floats, ground, cellColumns, here, startOf }: RowJob,
  plane: number,
  row: number,
  left: number,
): void {
  const { density } = ground;
  const start = startOf(plane);
  for (let i = 0; i < cellColumns.length - 1; i++) {
    const pair = density[here + cellColumns[i + 1]] + density[row + cellColumns[i + 1 - left]];
    floats[start + columnOffset(i)] = (2 * density[0]) / pair;
  }
}

function addDamping({ floats, cellColumns, here, startOf }: RowJob, damping: Float32Array): void {
  const [relaxing, ...moduli] = [PLANES.relaxing, PLANES.pModulus, PLANES.lambda, PLANES.shear].map(startOf);
  for (let i = 0; i < cellColumns.length - 1; i++) {
    const at = columnOffset(i);
    const ratio = damping[here + cellColumns[i + 1]];
    const factor = unrelaxedFactor(ratio);
    floats[relaxing + at] = relaxingShare(ratio);
    for (const modulus of moduli) floats[modulus + at] *= factor;
  }
}

export function fillMaterials(domain: Domain, floats: Float32Array): void {
  const { ground } = domain;
  const scale = domain.stressScale ** 2 * ground.density[0];
  const cellColumns = new Int32Array(domain.columns + 1).map((_, i) =>
    clamp(i - 1 - domain.firstColumn, 0, ground.columns - 1),
  );
  const cellsOf = (row: number): number => ground.columns * clamp(row - domain.firstRow, 0, ground.rows - 1);
  for (let row = 0; row < domain.rows; row++) {
    const topScale = row === 0 && domain.top !== 'absorbing' ? 0 : scale;
    const startOf = (plane: number): number => domain.indexOf(plane, row);
    const job = { floats, ground, cellColumns, here: cellsOf(row), above: cellsOf(row - 1), scale, topScale, startOf };
    (domain.wave === 'sh' ? fillSh : fillPsv)(job);
    for (const { plane, up, left } of VELOCITY_NODES[domain.wave]) {
      if (domain.mixedDensity) fillBuoyancy(job, plane, cellsOf(row - up), left);
      else if (row % TILE === 0) floats.fill(1, startOf(plane), domain.indexOf(plane, row, domain.columns));
    }
    if (domain.damped && ground.damping) addDamping(job, ground.damping);
  }
}
