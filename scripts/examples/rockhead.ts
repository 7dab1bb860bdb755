import { Random } from '../../shared/core/random.ts';
import { gridFor, overCells } from '../../shared/science/tomography/grid.ts';
import { Tracer } from '../../shared/science/tomography/tracer.ts';

const SPACING = 14;

/** Vp of fill, then weathered rock, then fresh rock whose top dips, with a soft pocket in it. */
function velocity(x: number, depth: number): number {
  if (depth < 4.5) return 900;
  if (depth < 10 + 0.35 * x) return 1600;
  return Math.hypot((x - 6) / 3, (depth - 20) / 2) < 1 ? 1900 : 2700;
}

/** Shots down one hole, into a second hole and geophones on the surface: 0.6% noise, and one pick in fifty late. */
export function rockheadTimes(): string[] {
  const depths = Array.from({ length: 26 }, (_, at) => at + 1);
  const receivers = [...[2, 4, 6, 8, 10, 12].map((x) => ({ x, depth: 0 })), ...depths.map((depth) => ({ x: SPACING, depth }))];
  const rays = depths.flatMap((depth) => receivers.map((receiver) => ({ source: { x: 0, depth }, receiver })));
  const grid = gridFor(rays, { cell: 0.125 });
  const { times } = new Tracer(grid, rays).trace(overCells(grid, (x, depth) => -Math.log(velocity(x, depth))));
  const random = new Random('rockhead');
  const rows = rays.map(({ source, receiver }, ray) => {
    const time = times[ray] * random.normal(random.uniform() < 0.02 ? 1.2 : 1, 0.006);
    return [source.x, source.depth, receiver.x, receiver.depth, (1e3 * time).toFixed(2)].join(',');
  });
  return ['source x (m),source depth (m),receiver x (m),receiver depth (m),P time (ms)', ...rows];
}
