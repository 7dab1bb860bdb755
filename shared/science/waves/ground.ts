import { clamp, extent } from '../../core/statistics.ts';
import type { Grid, Ground, Material, Point, Shape } from './model.ts';
import { boundsOf, distanceTo, distanceToAny, fractionOutside, type Distance } from './shapes.ts';

/** A shape as a survey gives it, with only the fields that its kind needs. */
export interface ShapeSpec {
  shape: 'circle' | 'ellipse' | 'rectangle' | 'arch' | 'polygon';
  x?: number;
  depth?: number;
  radius?: number;
  width?: number;
  height?: number;
  points?: Point[];
}

/** A vertical section: its own material lies below the last layer, and later inclusions cover earlier ones. */
export interface GroundSpec extends Material {
  width: number;
  depth: number;
  cell: number;
  layers?: (Material & { bottom: number })[];
  inclusions?: (Material & ShapeSpec)[];
  voids?: ShapeSpec[];
}

/** The whole cells that cover a section. */
export function gridOf(section: { width: number; depth: number; cell: number }, left = 0, top = 0): Grid {
  const count = (length: number): number => Math.max(1, Math.ceil(length / section.cell - 1e-6));
  return { columns: count(section.width), rows: count(section.depth), cell: section.cell, left, top };
}

export function uniformGround(grid: Grid, { vp, vs, density, damping }: Material): Ground {
  const filled = (value: number): Float32Array => new Float32Array(grid.columns * grid.rows).fill(value);
  return {
    ...grid,
    pModulus: filled(density * vp ** 2),
    shearModulus: filled(density * vs ** 2),
    density: filled(density),
    damping: damping ? filled(damping) : undefined,
  };
}

/** The schema has already checked that each shape has the fields it needs. */
export function shapeOf(spec: ShapeSpec): Shape {
  return spec as Shape;
}

/**
 * Fills the cells from a survey's `ground`, with the moduli ρ·Vp² and ρ·Vs² of isotropic ground, for Vp² > 4Vs²/3. Layer
 * bottoms and shapes share the axes of `left` and `top`.
 */
export function buildGround(spec: GroundSpec, left = 0, top = 0): Ground {
  const ground = uniformGround(gridOf(spec, left, top), spec);
  for (const layer of (spec.layers ?? []).toReversed()) fillAbove(ground, layer.bottom, layer);
  for (const inclusion of spec.inclusions ?? []) fillShape(ground, shapeOf(inclusion), inclusion);
  return { ...ground, voids: spec.voids?.map(shapeOf) };
}

function fillAbove(ground: Ground, bottom: number, material: Material): void {
  for (let row = 0; row < ground.rows; row++) {
    const share = clamp((bottom - ground.top) / ground.cell - row, 0, 1);
    if (share === 0) return;
    for (let column = 0; column < ground.columns; column++) mix(ground, row * ground.columns + column, material, share);
  }
}

function fillShape(ground: Ground, shape: Shape, material: Material): void {
  const { columns, rows, cell, left, top } = ground;
  const box = boundsOf(shape);
  const distance = distanceTo(shape);
  const firstColumn = Math.max(0, Math.floor((box.left - left) / cell));
  const endColumn = Math.min(columns, (box.right - left) / cell);
  const endRow = Math.min(rows, (box.bottom - top) / cell);
  for (let row = Math.max(0, Math.floor((box.top - top) / cell)); row < endRow; row++) {
    for (let column = firstColumn; column < endColumn; column++) {
      const outside = fractionOutside(distance, left + (column + 0.5) * cell, top + (row + 0.5) * cell, cell);
      mix(ground, row * columns + column, material, 1 - outside);
    }
  }
}

/** A cell that two materials share takes the harmonic mean of their moduli and the arithmetic mean of the rest. */
function mix(ground: Ground, index: number, { vp, vs, density, damping = 0 }: Material, share: number): void {
  const slack = 1e-6;
  if (share < slack) return;
  const harmonic = (old: number, added: number): number =>
    share > 1 - slack ? added : 1 / ((1 - share) / old + share / added);
  ground.pModulus[index] = harmonic(ground.pModulus[index], density * vp ** 2);
  ground.shearModulus[index] = harmonic(ground.shearModulus[index], density * vs ** 2);
  ground.density[index] += share * (density - ground.density[index]);
  if (damping > 0) ground.damping ??= new Float32Array(ground.density.length);
  if (ground.damping) ground.damping[index] += share * (damping - ground.damping[index]);
}

/** A wavefield has a marked kink where a modulus jumps by this factor. */
const SHARP_CONTRAST = 4;

export function differSharply({ pModulus, shearModulus }: Ground, a: number, b: number): boolean {
  return farApart(shearModulus[a], shearModulus[b]) || farApart(pModulus[a], pModulus[b]);
}

/** Whether any two neighbouring cells differ sharply. */
export function hasSharpContrast({ pModulus, shearModulus, columns }: Ground): boolean {
  return [shearModulus, pModulus].some((moduli) => {
    for (let start = 0; start < moduli.length; start += columns) {
      const up = start > 0 ? columns : 0;
      let left = moduli[start];
      for (let cell = start; cell < start + columns; cell++) {
        const here = moduli[cell];
        if (farApart(here, left) || farApart(here, moduli[cell - up])) return true;
        left = here;
      }
    }
    return false;
  });
}

function farApart(a: number, b: number): boolean {
  return a > SHARP_CONTRAST * b || b > SHARP_CONTRAST * a;
}

export interface SpeedRange {
  fastestP: number;
  fastestS: number;
  /** Vs, or Vp in a fluid. */
  slowest: number;
  /** The largest √(max(λ + μ, μ)/ρ), which with `fastestS` bounds the grid's highest frequency. */
  fastestBulk: number;
  /** The greatest density over the least. */
  densityContrast: number;
  mostDamping: number;
}

/** The extremes of squared speeds and of density. Code after so long a loop would have V8 discard it at every call. */
function extremesOf({
  pModulus,
  shearModulus,
  density,
}: Ground): Record<'p' | 's' | 'bulk' | 'slowest' | 'lightest' | 'heaviest', number> {
  const found = { p: 0, s: 0, bulk: 0, slowest: Infinity, lightest: Infinity, heaviest: 0 };
  for (let i = 0; i < density.length; i++) {
    const rho = density[i];
    const p = pModulus[i] / rho;
    const s = shearModulus[i] / rho;
    if (!(rho > 0 && s >= 0 && p > s && p < Infinity)) {
      throw new RangeError(`Cell ${i} is no material: moduli ${pModulus[i]} and ${shearModulus[i]}, density ${rho}`);
    }
    const slower = s > 0 ? s : p;
    if (p > found.p) found.p = p;
    if (s > found.s) found.s = s;
    if (p - s > found.bulk) found.bulk = p - s;
    if (slower < found.slowest) found.slowest = slower;
    if (rho < found.lightest) found.lightest = rho;
    if (rho > found.heaviest) found.heaviest = rho;
  }
  return found;
}

export function speedRange(ground: Ground): SpeedRange {
  const { p, s, bulk, slowest, lightest, heaviest } = extremesOf(ground);
  return {
    fastestP: Math.sqrt(p),
    fastestS: Math.sqrt(s),
    slowest: Math.sqrt(slowest),
    fastestBulk: Math.sqrt(Math.max(bulk, s)),
    densityContrast: heaviest / lightest,
    mostDamping: ground.damping ? extent(ground.damping)[1] : 0,
  };
}

/** Metres to the nearest void, exact within `reach`. A void that meets an edge of the ground carries on outward. */
export function voidDistance({ voids = [], columns, rows, cell, left, top }: Ground, reach: number): Distance {
  const distance = distanceToAny(voids, reach);
  return (x, depth) =>
    distance(
      clamp(x, left + cell / 2, left + (columns - 0.5) * cell),
      clamp(depth, top + cell / 2, top + (rows - 0.5) * cell),
    );
}
