// M·ü + C·u̇ + K·u = F on four-node elements with lumped mass. The λ term uses each element's mean dilatation, which
// keeps nearly incompressible soil from locking (Hughes 1980).
import { voidDistance } from '../ground.ts';
import { integrate, WHOLE, type Integrals } from './element.ts';
import type { Mesh } from './mesh.ts';

/** Planes to fill. `mass` has one, `drag` (the diagonal of C) one for each component. */
export interface Matrices {
  links: Float32Array;
  mass: Float32Array;
  drag: Float32Array;
}

/** The six pairs of an element's corners, and which of the first one's links joins them. */
const PAIRS = [
  [0, 1, 0],
  [2, 3, 0],
  [1, 2, 1],
  [0, 2, 2],
  [1, 3, 2],
  [0, 3, 3],
].map(([a, b, link]) => ({ a, b, link }));

const LEAST_AREA = 1e-3;

function addStiffness(mesh: Mesh, links: Float32Array, row: number, column: number, integrals: Integrals): void {
  const { area, x, z, xx, zz, xz } = integrals;
  const { plane, ground } = mesh;
  const cell = mesh.cellOf(row, column);
  const mu = ground.shearModulus[cell];
  const lambda = (ground.pModulus[cell] - 2 * mu) / area;
  const tall = mesh.z.sizeOf(row) / mesh.x.sizeOf(column);
  const corners = mesh.cornersOf(row, column);
  for (const { a, b, link } of PAIRS) {
    const alongX = mu * tall * xx[4 * a + b];
    const alongZ = (mu / tall) * zz[4 * a + b];
    if (mesh.components === 1) {
      links[link * plane + corners[a]] += alongX + alongZ;
      continue;
    }
    const at = 4 * link * plane + corners[a];
    links[at] += lambda * tall * x[a] * x[b] + 2 * alongX + alongZ;
    links[at + plane] += lambda * x[a] * z[b] + mu * xz[4 * b + a];
    links[at + 2 * plane] += lambda * z[a] * x[b] + mu * xz[4 * a + b];
    links[at + 3 * plane] += (lambda / tall) * z[a] * z[b] + alongX + 2 * alongZ;
  }
}

/** Material damping and the border both drag in proportion to mass, so that waves fade as exp(−rate·t). */
function addInertia(
  mesh: Mesh,
  { mass, drag }: Matrices,
  row: number,
  column: number,
  area: number,
  omega: number,
): void {
  const { density, damping } = mesh.ground;
  const cell = mesh.cellOf(row, column);
  const share = (density[cell] * area * mesh.x.sizeOf(column) * mesh.z.sizeOf(row)) / 4;
  const rate = omega * (damping?.[cell] ?? 0) + Math.max(mesh.x.rates[column], mesh.z.rates[row]);
  for (const node of mesh.cornersOf(row, column)) {
    mass[node] += share;
    for (let component = 0; component < mesh.components; component++)
      drag[component * mesh.plane + node] += 2 * rate * share;
  }
}

/** Dashpots of ρ·Vp across an outer edge and ρ·Vs along it (Lysmer and Kuhlemeyer 1969). */
function addDashpots(mesh: Mesh, drag: Float32Array, row: number, column: number, area: number): void {
  const { x, z, ground } = mesh;
  const cell = mesh.cellOf(row, column);
  const add = (corners: number[], length: number, normal: number): void => {
    for (let component = 0; component < mesh.components; component++) {
      const moduli = mesh.components === 2 && component === normal ? ground.pModulus : ground.shearModulus;
      const dashpot = (Math.sqrt(moduli[cell] * ground.density[cell]) * area * length) / 2;
      for (const corner of corners) drag[component * mesh.plane + mesh.cornersOf(row, column)[corner]] += dashpot;
    }
  };
  if (column === 0) add([0, 2], z.sizeOf(row), 0);
  if (column === x.cells.length - 1) add([1, 3], z.sizeOf(row), 0);
  if (row === 0 && z.before > 0) add([0, 1], x.sizeOf(column), 1);
  if (row === z.cells.length - 1) add([2, 3], x.sizeOf(column), 1);
}

/** Gives each element's integrals, or nothing for one that lies in a void. */
export function solidParts({ ground, x, z }: Mesh): (row: number, column: number) => Integrals | undefined {
  const distance = voidDistance(ground, ground.cell);
  return (row, column) => {
    const within = (right: number, down: number): number =>
      distance(x.nodes[column] + right * x.sizeOf(column), z.nodes[row] + down * z.sizeOf(row)) / ground.cell;
    const middle = within(0.5, 0.5);
    if (Math.abs(middle) > 0.75) return middle > 0 ? WHOLE : undefined;
    const integrals = integrate(within);
    return integrals.area > LEAST_AREA ? integrals : undefined;
  };
}

export function assemble(mesh: Mesh, matrices: Matrices, frequency: number): void {
  const partOf = solidParts(mesh);
  const [rows, columns] = [mesh.z.cells.length, mesh.x.cells.length];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const integrals = partOf(row, column);
      if (!integrals) continue;
      addStiffness(mesh, matrices.links, row, column, integrals);
      addInertia(mesh, matrices, row, column, integrals.area, 2 * Math.PI * frequency);
      const outermost = row === 0 || column === 0 || row === rows - 1 || column === columns - 1;
      if (outermost) addDashpots(mesh, matrices.drag, row, column, integrals.area);
    }
  }
}
