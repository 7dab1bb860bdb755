import { Random } from '../../shared/core/random.ts';
import type { VelocityLayer } from '../../shared/science/travel-times/types.ts';

export interface SiteOptions {
  receivers: 1 | 2;
  /** `graded` ground stiffens within each layer and varies from bed to bed. */
  ground: 'layered' | 'graded';
  headWaves?: boolean;
}

export interface CrossholeSite {
  s: VelocityLayer[];
  p: VelocityLayer[];
  depths: number[];
  /** Depth, the surveyed distances, then the S and P times. */
  csv: string;
}

export const velocityAt = (layers: readonly VelocityLayer[], depth: number): number =>
  (layers.find(({ bottom }) => depth <= bottom) ?? layers[layers.length - 1]).velocity;

/** Tries every layer as a refractor, with the test of critical distance. It shares no code with the product. */
export function firstArrival(layers: readonly VelocityLayer[], distance: number, depth: number): number {
  const times = layers.map(({ top, bottom, velocity }) => {
    const [from, to] = depth < top ? [depth, top] : depth > bottom ? [bottom, depth] : [depth, depth];
    let [time, run] = [0, distance];
    for (const layer of layers) {
      const height = Math.min(to, layer.bottom) - Math.max(from, layer.top);
      if (height <= 0) continue;
      if (layer.velocity >= velocity) return Infinity;
      const angle = Math.asin(layer.velocity / velocity);
      time += (2 * height) / Math.cos(angle) / layer.velocity;
      run -= 2 * height * Math.tan(angle);
    }
    return run >= 0 ? time + run / velocity : Infinity;
  });
  return Math.min(...times);
}

/**
 * A synthetic survey to 30 m of random ground with inversions and a water table. The holes are placed and tilted wrongly
 * by the product's default errors, the trigger is late or early, the times are noisy, and one in a hundred is a mispick.
 */
export function crossholeSite(seed: number, { receivers, ground, headWaves = true }: SiteOptions): CrossholeSite {
  const random = new Random('crosshole site', seed);
  const waterTable = random.uniform(1, 12);
  const [s, p]: VelocityLayer[][] = [[], []];
  for (let top = 0, trend = random.uniform(120, 280); top < 36; trend *= random.uniform(1, 1.35)) {
    const thickness = random.uniform(2, 9);
    const own = trend * Math.exp(random.normal(0, 0.3));
    const beds = ground === 'graded' ? Math.ceil(thickness / 0.6) : 1;
    const [gradient, ratio] = [random.uniform(0, 0.25), random.uniform(1.7, 2.2)];
    const isWet = top + thickness / 2 > waterTable;
    for (let i = 0; i < beds; i++) {
      const velocity = beds > 1 ? own * Math.exp(gradient * (i / beds - 0.5) + random.normal(0, 0.03)) : own;
      const span = { top, bottom: (top += thickness / beds) };
      s.push({ ...span, velocity });
      p.push({ ...span, velocity: Math.hypot(ratio * velocity, isWet ? 1480 : 0) });
    }
  }
  const step = [0.75, 1, 1.5][random.integer(3)];
  const depths = Array.from({ length: Math.round(30 / step) }, (_, i) => (i + 1) * step);
  const spacing = random.uniform(3, 4.5);
  const drift = random.normal(0, 0.01);
  const faults = [0, 1, 2].map(() => [random.normal(0, 0.01), random.normal(0, (0.1 * Math.PI) / 180)]);
  const delay = receivers > 1 ? random.uniform(-0.2e-3, 0.6e-3) : random.normal(0, 0.2e-3);
  const [absolute, relative] = [random.uniform(1e-5, 5e-5), random.uniform(0.002, 0.015)];
  const names = ['R1', 'R2'].slice(0, receivers);
  const rows = depths.map((depth) => {
    const surveyed = names.map((_, r) => (r + 1) * spacing + drift * depth);
    const times = [s, p].flatMap((layers) =>
      surveyed.map((nominal, r) => {
        const distance = nominal + faults[r + 1][0] - faults[0][0] + (faults[r + 1][1] - faults[0][1]) * depth;
        const time = headWaves ? firstArrival(layers, distance, depth) : distance / velocityAt(layers, depth);
        const slip = random.uniform() < 0.01 ? random.uniform(0.15, 0.4) * time : 0;
        return 1e3 * (time + delay + slip + random.normal(0, Math.hypot(absolute, relative * time)));
      }),
    );
    return [depth, ...surveyed, ...times].map((value) => value.toFixed(3)).join(',');
  });
  const headings = ['Distance S-# (m)', 'S time # (ms)', 'P time # (ms)'].flatMap((heading) =>
    names.map((name) => heading.replace('#', name)),
  );
  return {
    s,
    p,
    depths,
    csv: ['Crosshole test (synthetic)', ['Depth (m)', ...headings].join(','), ...rows, ''].join('\n'),
  };
}
