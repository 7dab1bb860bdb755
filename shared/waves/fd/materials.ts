// Moves the cells' materials to the staggered nodes: density by its arithmetic mean and shear modulus by its harmonic
// mean (Moczo, Kristek, Vavryčuk, Archuleta and Halada 2002).
// Buoyancy is relative to that of the first cell, and the moduli carry every factor of the step.
import { clamp } from '../../numerics/statistics.ts';
import type { Ground } from '../model.ts';
import { relaxingShare, unrelaxedFactor } from './damping.ts';
import type { Domain } from './domain.ts';
import { columnOffset, PLANES, SH_PLANES } from './layout.ts';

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
  const { pModulus, shearModulus, density } = ground;
  const buoyancyX = startOf(PLANES.buoyancyX);
  const buoyancyZ = startOf(PLANES.buoyancyZ);
  const stiffness = startOf(PLANES.pModulus);
  const lambda = startOf(PLANES.lambda);
  const shear = startOf(PLANES.shear);
  let leftDensity = density[here + cellColumns[0]];
  let leftCompliance = 1 / shearModulus[here + cellColumns[0]] + 1 / shearModulus[above + cellColumns[0]];
  for (let i = 0; i < cellColumns.length - 1; i++) {
    const at = columnOffset(i);
    const cell = here + cellColumns[i + 1];
    const upper = above + cellColumns[i + 1];
    const compliance = 1 / shearModulus[cell] + 1 / shearModulus[upper];
    floats[buoyancyX + at] = (2 * density[0]) / (density[cell] + leftDensity);
    floats[buoyancyZ + at] = (2 * density[0]) / (density[cell] + density[upper]);
    floats[stiffness + at] = scale * pModulus[cell];
    floats[lambda + at] = scale * (pModulus[cell] - 2 * shearModulus[cell]);
    floats[shear + at] = (4 * topScale) / (compliance + leftCompliance);
    leftDensity = density[cell];
    leftCompliance = compliance;
  }
}

function fillSh({ floats, ground, cellColumns, here, above, scale, topScale, startOf }: RowJob): void {
  const { shearModulus, density } = ground;
  const [buoyancy, shearX, shearZ] = [SH_PLANES.buoyancy, SH_PLANES.shearX, SH_PLANES.shearZ].map(startOf);
  for (let i = 0; i < cellColumns.length - 1; i++) {
    const at = columnOffset(i);
    const cell = here + cellColumns[i + 1];
    const compliance = 1 / shearModulus[cell];
    floats[buoyancy + at] = density[0] / density[cell];
    floats[shearX + at] = (2 * scale) / (compliance + 1 / shearModulus[here + cellColumns[i]]);
    floats[shearZ + at] = (2 * topScale) / (compliance + 1 / shearModulus[above + cellColumns[i + 1]]);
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
    if (domain.damped && ground.damping) addDamping(job, ground.damping);
  }
}
