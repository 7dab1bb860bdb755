import { clamp, extent, mean, median } from '../../core/statistics.ts';
import { distanceOf, overCells, type Grid, type Point, type Ray } from './grid.ts';
import type { Picks } from './inversion.ts';

/** Ratios of the velocity at the bottom of the grid to that at the top. */
const RATIOS = [0.5, 0.7, 1, 1.4, 2, 3, 5, 8, 13, 20];

/**
 * The exact time in seconds where velocity is v₀ + g·depth, along a circular arc: t = acosh(1 + g²R² / 2v₁v₂) / |g|, for
 * ends R apart with velocities v₁ and v₂.
 */
export function gradientTime(ray: Ray, atZero: number, gradient: number): number {
  const product = (atZero + gradient * ray.source.depth) * (atZero + gradient * ray.receiver.depth);
  const straight = distanceOf(ray) / Math.sqrt(product);
  return gradient === 0 ? straight : (2 * Math.asinh((gradient * straight) / 2)) / gradient;
}

/** The same point, with its depth measured from the surface above it. */
export function buried({ left, cell, columns, surface }: Grid, { x, depth }: Point): Point {
  return { x, depth: Math.max(0, depth - surface[clamp(Math.floor((x - left) / cell), 0, columns - 1)]) };
}

/** The uniform gradient below the surface that fits best. Without one, rays between surface sensors would never dive. */
export function startingModel(grid: Grid, { rays, times }: Picks): Float64Array {
  const { cell, rows } = grid;
  const flattened = rays.map(({ source, receiver }) => ({
    source: buried(grid, source),
    receiver: buried(grid, receiver),
  }));
  const trials = RATIOS.map((ratio) => {
    const gradient = (ratio - 1) / (rows * cell);
    const logs = times.map((time, ray) => Math.log(time / (gradientTime(flattened[ray], 1, gradient) || cell)));
    const level = median(logs);
    return { gradient, level, misfit: mean(logs.map((value) => Math.abs(value - level))) };
  });
  const misfits = trials.map(({ misfit }) => misfit);
  const { gradient, level } = trials[misfits.indexOf(extent(misfits)[0])];
  return overCells(grid, (x, depth) => level - Math.log(1 + gradient * buried(grid, { x, depth }).depth));
}
