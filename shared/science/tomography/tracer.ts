import { clamp } from '../../core/statistics.ts';
import { instantiate, reserve } from '../../core/wasm.ts';
import { distinctPoints, type Grid, type Point, type Ray } from './grid.ts';
import { PACKED_WASM } from './rays.generated.ts';

interface Kernel {
  layOut(columns: number, rows: number, mostPoints: number, slowness: number, surface: number, space: number): void;
  weighEdges(): void;
  linkSensor(sensor: number): void;
  search(sources: number, count: number): void;
  trace(source: number, lane: number, receiver: number, start: number, path: number): number;
}

/**
 * The time that each ray spends in each cell, which is ∂t/∂(ln slowness). Entry k is the cell `cells[2k]` and the time
 * `values[2k + 1]`, two views of one buffer. Row j, from starts[j] to starts[j + 1], belongs to the ray order[j].
 */
export interface Sensitivity {
  cells: Int32Array;
  values: Float32Array;
  starts: Int32Array;
  order: Int32Array;
}

interface Traced {
  times: Float64Array;
  sensitivity: Sensitivity;
}

// These four match assembly/rays.ts.
const REACH = 4;
const BATCH = 8;
const SENSOR_BYTES = 8 + 4 * 36;
const NODE_BYTES = 4 * (2 * BATCH + 48 + 1);

/**
 * First-arrival times in seconds, t = min ∫ ds / v over all paths (Fermat), for one layout of sensors. It is ray theory:
 * it holds for features larger than about a wavelength. The error falls with the square of the cell size in smooth ground.
 */
export class Tracer {
  private readonly kernel = instantiate<Kernel>(PACKED_WASM);
  private readonly fans: { source: number; rays: number[] }[];
  private readonly receivers: number[];
  private readonly sensors: number[];
  private readonly at: Record<'slowness' | 'batch' | 'path' | 'entries', number>;
  private readonly rayBytes: number;
  private readonly order: Int32Array;
  private last?: Traced & { section: Float64Array };

  constructor(
    readonly grid: Grid,
    rays: readonly Ray[],
  ) {
    const { columns, rows, cell, left, top } = grid;
    const points = distinctPoints(rays.flatMap(({ source, receiver }) => [source, receiver]));
    const nodes = (columns + 2 * REACH) * (rows + 2 * REACH);
    const mostPoints = 4 * (columns + rows);
    let free = 1024;
    const take = (bytes: number): number => (free += 16 * Math.ceil(bytes / 16)) - 16 * Math.ceil(bytes / 16);
    const [slowness, surface] = [take(4 * nodes), take(4 * (columns + 2 * REACH))];
    const space = take(NODE_BYTES * nodes + 72 * mostPoints + 256);
    this.sensors = points.map(() => take(SENSOR_BYTES));
    this.at = { slowness, batch: take(4 * BATCH), path: take(8 * mostPoints + 8), entries: free };
    this.rayBytes = 64 * mostPoints;

    const floats = new Float32Array(reserve(this.kernel.memory, free));
    points.forEach(({ x, depth }, index) => {
      floats.set([(x - left) / cell - 0.5, (depth - top) / cell - 0.5], this.sensors[index] / 4);
    });
    for (let column = -REACH; column < columns + REACH; column++) {
      floats[surface / 4 + column + REACH] = (grid.surface[clamp(column, 0, columns - 1)] - top) / cell - 0.5;
    }
    this.kernel.layOut(columns, rows, mostPoints, slowness, surface, space);

    const addresses = new Map(points.map(({ x, depth }, index) => [`${x} ${depth}`, this.sensors[index]]));
    const addressOf = ({ x, depth }: Point): number => addresses.get(`${x} ${depth}`) as number;
    // Times are reciprocal, so the search starts from whichever end has fewer places.
    const [sources, receivers] = [
      rays.map((ray) => addressOf(ray.source)),
      rays.map((ray) => addressOf(ray.receiver)),
    ].sort((a, b) => new Set(a).size - new Set(b).size);
    const fans = new Map(sources.map((source) => [source, { source, rays: [] as number[] }]));
    sources.forEach((source, ray) => fans.get(source)?.rays.push(ray));
    this.fans = [...fans.values()];
    this.receivers = receivers;
    this.order = Int32Array.from(this.fans.flatMap((fan) => fan.rays));
  }

  /** The sensitivity is good until the next call. `onPath` gets each ray's points, from either end. */
  trace(logSlowness: Float64Array, onPath?: (ray: number, path: Point[]) => void): Traced {
    // One fit often starts where the last one ended.
    if (!onPath && this.last?.section.every((value, cell) => value === logSlowness[cell])) return this.last;
    const { kernel, at, fans, order } = this;
    this.load(logSlowness);
    const times = new Float64Array(order.length);
    const starts = new Int32Array(order.length + 1);
    let end = at.entries;
    let row = 0;
    let floats = new Float32Array(kernel.memory.buffer);
    for (let first = 0; first < fans.length; first += BATCH) {
      const batch = fans.slice(first, first + BATCH);
      new Int32Array(floats.buffer, at.batch, BATCH).set(batch.map(({ source }) => source));
      kernel.search(at.batch, batch.length);
      batch.forEach(({ source, rays }, lane) => {
        for (const ray of rays) {
          if (end + this.rayBytes > 4 * floats.length) {
            floats = new Float32Array(reserve(kernel.memory, 1.25 * end + this.rayBytes));
          }
          end = kernel.trace(source, lane, this.receivers[ray], end, at.path);
          starts[++row] = (end - at.entries) / 8;
          times[ray] = floats[at.path / 4];
          onPath?.(ray, this.pathIn(floats));
        }
      });
    }
    const values = floats.subarray(at.entries / 4, end / 4);
    const cells = new Int32Array(values.buffer, at.entries, values.length);
    this.last = { section: logSlowness.slice(), times, sensitivity: { cells, values, starts, order } };
    return this.last;
  }

  private load(logSlowness: Float64Array): void {
    const { columns, rows, cell } = this.grid;
    const crossing = logSlowness.map((value) => cell * Math.exp(value));
    const padded = new Float32Array(this.kernel.memory.buffer, this.at.slowness);
    for (let row = -REACH, node = 0; row < rows + REACH; row++) {
      const start = clamp(row, 0, rows - 1) * columns;
      for (let column = -REACH; column < columns + REACH; column++) {
        padded[node++] = crossing[start + clamp(column, 0, columns - 1)];
      }
    }
    this.kernel.weighEdges();
    for (const sensor of this.sensors) this.kernel.linkSensor(sensor);
  }

  private pathIn(floats: Float32Array): Point[] {
    const { left, top, cell } = this.grid;
    const start = this.at.path / 4;
    return Array.from({ length: floats[start + 1] }, (_, point) => ({
      x: left + (floats[start + 2 + 2 * point] + 0.5) * cell,
      depth: top + (floats[start + 3 + 2 * point] + 0.5) * cell,
    }));
  }
}
