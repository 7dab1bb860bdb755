import { Random } from '../../shared/core/random.ts';
import { gridFor, overCells, type Ray } from '../../shared/science/tomography/grid.ts';
import { Tracer } from '../../shared/science/tomography/tracer.ts';

export const SECTION_KINDS = ['layers', 'dipping', 'karst', 'gradient', 'boulders', 'fault'] as const;
type SectionKind = (typeof SECTION_KINDS)[number];
type Velocity = (x: number, depth: number) => number;

export interface SyntheticSurvey {
  spacing: number;
  top: number;
  bottom: number;
  velocity: Velocity;
  rays: Ray[];
  times: number[];
}

function layered(random: Random, bottom: number, dip: number): Velocity {
  const layers = [{ top: -Infinity, velocity: random.uniform(150, 400) }];
  for (let top = random.uniform(0.12, 0.3) * bottom; top < 0.9 * bottom; top += random.uniform(0.12, 0.35) * bottom) {
    const contrast = random.uniform(1.2, 1.9) ** (random.uniform() < 0.3 ? -0.7 : 1);
    layers.push({ top, velocity: layers[layers.length - 1].velocity * contrast });
  }
  return (x, depth) => (layers.findLast(({ top }) => depth - dip * x >= top) ?? layers[0]).velocity;
}

function ground(kind: SectionKind, random: Random, spacing: number, bottom: number): Velocity {
  const sign = 2 * random.integer(2) - 1;
  const body = (from: number, size: number): ((x: number, depth: number) => boolean) => {
    const [atX, atDepth] = [random.uniform(0.25, 0.75) * spacing, random.uniform(from, 0.85) * bottom];
    const [wide, tall] = [random.uniform(0.8, 1.4) * size * spacing, random.uniform(0.7, 1.1) * size * spacing];
    return (x, depth) => Math.hypot((x - atX) / wide, (depth - atDepth) / tall) < 1;
  };
  if (kind === 'layers') return layered(random, bottom, 0);
  if (kind === 'dipping') return layered(random, bottom, sign * random.uniform(0.1, 0.45));
  if (kind === 'gradient') {
    const [atTop, power] = [random.uniform(120, 250), random.uniform(0.25, 0.6)];
    return (x, depth) => atTop * (1 + Math.max(0, depth + 0.05 * sign * x) / 3) ** power;
  }
  if (kind === 'fault') {
    const [beds, at, shift] = [
      layered(random, bottom, 0),
      random.uniform(0.35, 0.65) * spacing,
      random.uniform(0.06, 0.14),
    ];
    return (x, depth) => beds(x, depth + (x > at + 0.2 * sign * (depth - bottom / 2) ? shift * bottom : 0));
  }
  if (kind === 'boulders') {
    const [soil, contrast] = [random.uniform(400, 900), random.uniform(1.4, 2.2)];
    const boulders = Array.from({ length: 2 + random.integer(2) }, () => body(0.15, 0.14));
    return (x, depth) =>
      soil * (1 + (0.2 * depth) / bottom) * (boulders.some((holds) => holds(x, depth)) ? contrast : 1);
  }
  const [soil, rock, head] = [
    random.uniform(1200, 1800),
    random.uniform(2800, 4200),
    random.uniform(0.2, 0.35) * bottom,
  ];
  const [relief, phase, waves] = [random.uniform(0.05, 0.18) * spacing, random.uniform(0, 7), random.uniform(3, 8)];
  const cave = body(0.55, 0.16);
  return (x, depth) =>
    depth < head + relief * Math.sin(phase + (waves * x) / spacing) || cave(x, depth) ? soil : rock;
}

/**
 * A seeded crosshole survey of ground with 1 to 4% of smooth variability. Its times are traced on about 20,000 cells, and
 * get 0.3 to 1.5% of noise, as a share of each time or of the mean; up to 4% of them are late by 8 to 30%. With a count
 * of `sensors` in each hole, every pair has a ray, and the section is the same.
 */
export function syntheticSurvey(kind: SectionKind, seed: number, sensors?: number): SyntheticSurvey {
  const random = new Random('section', kind, seed);
  const spacing = Math.round(random.uniform(5, 20));
  const bottom = Math.round(spacing * random.uniform(1.8, 3.2));
  const usual = 18 + random.integer(15);
  const count = sensors ?? usual;
  const smooth = ground(kind, random, spacing, bottom);
  const variability = random.uniform(0.01, 0.04);
  const waves = Array.from({ length: 24 }, () => [
    random.normal(0, 4 / spacing),
    random.normal(0, 9 / spacing),
    random.uniform(0, 7),
  ]);
  const velocity: Velocity = (x, depth) =>
    smooth(x, depth) *
    Math.exp(
      (variability * waves.reduce((total, [kx, kz, phase]) => total + Math.cos(kx * x + kz * depth + phase), 0)) /
        Math.sqrt(12),
    );

  const depths = Array.from({ length: count }, (_, at) => Number((((at + 1) * bottom) / count).toFixed(2)));
  const steepest = sensors ? Infinity : random.uniform(1, 1.8);
  const rays = depths
    .flatMap((from) => depths.map((to) => ({ source: { x: 0, depth: from }, receiver: { x: spacing, depth: to } })))
    .filter(({ source, receiver }) => Math.abs(source.depth - receiver.depth) <= steepest * spacing);
  const fine = gridFor(rays, { cells: 20_000 });
  const exact = new Tracer(fine, rays).trace(overCells(fine, (x, depth) => -Math.log(velocity(x, depth)))).times;
  const [noise, outliers, proportional] = [
    random.uniform(0.003, 0.015),
    random.uniform(0, 0.04),
    random.uniform() < 0.6,
  ];
  const typical = exact.reduce((total, time) => total + time) / exact.length;
  const times = Array.from(exact, (time) => {
    const late = random.uniform() < outliers ? random.uniform(0.08, 0.3) : 0;
    return time * (1 + late) + random.normal(0, noise * (proportional ? time : typical));
  });
  return { spacing, top: depths[0], bottom, velocity, rays, times };
}

/** The true section at evenly spread places, over the depths of the sensors. */
export function truthOf({ spacing, top, bottom, velocity }: SyntheticSurvey) {
  return Array.from({ length: 23 * 47 }, (_, at) => {
    const x = (((at % 23) + 0.5) * spacing) / 23;
    const depth = top + ((Math.floor(at / 23) + 0.5) * (bottom - top)) / 47;
    return { x, depth, velocity: velocity(x, depth) };
  });
}
