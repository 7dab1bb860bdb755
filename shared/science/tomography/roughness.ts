import type { Grid } from './grid.ts';

/** What kind of section is preferred among those that fit the times. */
export interface Regularisation {
  /** The weight of roughness against the misfit, which is measured in pick errors. */
  strength: number;
  /** Of a gradient's size g: g², which is smooth; g, the total variation; or ln g, which favours a few sharp steps. */
  penalty: 'square' | 'absolute' | 'logarithm';
  /** Roughness is that of the departure from this section. */
  reference?: Float64Array;
}

/** A sum of weight × (difference of two cells)², with four pairs for each cell. */
export interface Roughness {
  /** What to add to a cell's number for its partner to the right, below, below right and below left. */
  partners: number[];
  weights: Float64Array;
}

/** Most ground is bedded, so a change along the section costs this many times more than one down it. */
const ANISOTROPY = 2;
/** ε: a gradient that changes ln v by less than this across the whole section is treated as smooth. */
const GENTLE = 0.2;

/** The penalty's slope against g² + ε². */
const WEIGHTS: Record<Regularisation['penalty'], (squared: number) => number> = {
  square: () => 1,
  absolute: (squared) => 1 / Math.sqrt(squared),
  logarithm: (squared) => 1 / squared,
};

/**
 * The quadratic that touches the penalty at this section, for iteratively reweighted least squares. The penalty acts on
 * each eigenvalue of the structure tensor ∇m∇mᵀ of m = ln slowness (Lefkimmiatis and others 2015), so the weights fall
 * across a boundary and stay high along it. The unit of length is the root of the section's area, whatever the grid.
 */
export function roughnessAt(grid: Grid, model: Float64Array, { strength, penalty }: Regularisation): Roughness {
  const { columns } = grid;
  const size = model.length;
  const [xx, zz, xz] = [0, 1, 2].map(() => new Float64Array(size));
  const [scaleX, scaleZ] = [Math.sqrt(size * ANISOTROPY), Math.sqrt(size / ANISOTROPY)];
  overBlocks(grid, (at) => {
    const upper = scaleX * (model[at + 1] - model[at]);
    const lower = scaleX * (model[at + columns + 1] - model[at + columns]);
    const left = scaleZ * (model[at + columns] - model[at]);
    const right = scaleZ * (model[at + columns + 1] - model[at + 1]);
    xx[at] = (upper * upper + lower * lower) / 2;
    zz[at] = (left * left + right * right) / 2;
    xz[at] = ((upper + lower) * (left + right)) / 4;
  });
  for (const part of [xx, zz, xz]) blurSideways(grid, part);
  const weightOf = WEIGHTS[penalty];
  overBlocks(grid, (at) => {
    const mean = (xx[at] + zz[at]) / 2 + GENTLE * GENTLE;
    const half = (xx[at] - zz[at]) / 2;
    const radius = Math.sqrt(half * half + xz[at] * xz[at]) + 1e-12;
    const across = weightOf(mean + radius);
    const along = weightOf(mean - radius);
    const turn = (across - along) / (2 * radius);
    xx[at] = (across + along) / 2 + turn * half;
    zz[at] = (across + along) / 2 - turn * half;
    xz[at] *= turn;
  });
  for (const part of [xx, zz, xz]) blurSideways(grid, part);
  const weights = new Float64Array(4 * size);
  overBlocks(grid, (at) => {
    const sideways = (strength * ANISOTROPY * xx[at]) / 2;
    const downward = (strength * zz[at]) / ANISOTROPY / 2;
    weights[4 * at] += sideways;
    weights[4 * (at + columns)] += sideways;
    weights[4 * at + 1] += downward;
    weights[4 * (at + 1) + 1] += downward;
    weights[4 * at + 2] = (strength * xz[at]) / 2;
    weights[4 * (at + 1) + 3] = (-strength * xz[at]) / 2;
  });
  return { partners: [1, columns, columns + 1, columns - 1], weights };
}

/** Visits each block of 2 × 2 cells, by its top left cell. */
function overBlocks({ columns, rows }: Grid, visit: (at: number) => void): void {
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0; column < columns - 1; column++) visit(row * columns + column);
  }
}

/** Lets a boundary pass its direction to the blocks beside it, which keeps it continuous. */
function blurSideways({ columns, rows }: Grid, values: Float64Array): void {
  for (let row = 0; row < rows - 1; row++) {
    const last = (row + 1) * columns - 2;
    for (let at = row * columns, before = values[at]; at <= last; at++) {
      const here = values[at];
      values[at] = (before + 2 * here + values[Math.min(at + 1, last)]) / 4;
      before = here;
    }
  }
}

/** Adds R·vector to `out`, and returns vectorᵀ·R·vector. */
export function addRoughness({ partners, weights }: Roughness, vector: Float64Array, out: Float64Array): number {
  let total = 0;
  for (let pair = 0; pair < 4; pair++) {
    const offset = partners[pair];
    for (let at = 0; at < vector.length - offset; at++) {
      const step = vector[at] - vector[at + offset];
      const pull = weights[4 * at + pair] * step;
      out[at] += pull;
      out[at + offset] -= pull;
      total += pull * step;
    }
  }
  return total;
}
