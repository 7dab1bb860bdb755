// Surveys shot by the grid solvers. The analysis fits a sum of exact modes, so these share no code with its model.
import { Random } from '../../../../shared/core/random.ts';
import type { Gather } from '../../../../shared/science/cavities/gather.ts';
import { distance } from '../../../../shared/science/cavities/section.ts';
import type { Circle, Sensor, SourceDirection } from '../../../../shared/science/cavities/types.ts';
import { scaleStiffness, stiffnessFactors } from '../../../../shared/science/random-fields/stiffness.ts';
import { buildGround } from '../../../../shared/science/waves/ground.ts';
import { roughen, shoot, type Spread } from '../../../../shared/studies/crosshole-design/shooting.ts';

export interface Site {
  holeSpacing: number;
  vp: number;
  vs: number;
  frequency: number;
  direction: SourceDirection;
  sensors: Sensor[];
  sourceDepths: number[];
  receiverDepths: number[];
  cavities: Circle[];
  /** From the top down: a factor on both velocities, a further one on Vp, and one on density. */
  layers?: { bottom: number; factor: number; vpFactor?: number; densityFactor?: number }[];
  /** Of Young's modulus, with its correlation length. */
  variability?: { cov: number; correlationLength: number };
  damping?: number;
  /** A stepped cavity is whole cells with mass and no stiffness, as in many other solvers: a rough wall. */
  wall?: 'round' | 'arched' | 'stepped';
  pointSource?: boolean;
  noise: number;
  coupling: number;
  cellsPerWavelength: number;
  solver?: 'fd' | 'fem';
  seed: number;
}

export const range = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1 || 1));

export const SMALL_SITE: Site = {
  holeSpacing: 12,
  vp: 3500,
  vs: 2000,
  frequency: 1000,
  direction: 'vertical',
  sensors: ['vertical', 'inline'],
  sourceDepths: [28.5, 30, 31.5],
  receiverDepths: range(21, 39, 25),
  cavities: [{ x: 6.5, depth: 30.3, radius: 1.5 }],
  noise: 0.01,
  coupling: 0,
  cellsPerWavelength: 16,
  seed: 1,
};

/** The layout of the sample tunnel survey, with another cavity. */
export function sampleSite(cavity: Circle, seed: number): Site {
  const spread = { holeSpacing: 25, sourceDepths: range(37, 43, 5), receiverDepths: range(25, 55, 61) };
  return {
    ...SMALL_SITE,
    ...spread,
    vp: 4000,
    vs: 2300,
    cavities: [cavity],
    wall: seed % 2 ? 'round' : 'stepped',
    seed,
  };
}

export function survey(site: Site): Gather[] {
  const { holeSpacing, vp, vs, frequency, damping } = site;
  const depths = [...site.sourceDepths, ...site.receiverDepths];
  const margin = (1.5 * vs) / frequency;
  const [top, bottom] = [Math.min(...depths) - margin, Math.max(...depths) + margin];
  const section = {
    width: holeSpacing + 2 * margin,
    depth: bottom - top,
    cell: vs / frequency / site.cellsPerWavelength,
  };
  const material = ({ factor = 1, vpFactor = 1, densityFactor = 1 }) => ({
    vp: vp * factor * vpFactor,
    vs: vs * factor,
    density: 2500 * densityFactor,
    damping,
  });
  const voids = site.cavities.map(({ x, depth, radius }) =>
    site.wall === 'arched'
      ? { shape: 'arch' as const, x, depth, width: 2 * radius, height: 2 * radius }
      : { shape: 'circle' as const, x, depth, radius },
  );
  const layers = site.layers?.map((layer) => ({ bottom: layer.bottom, ...material(layer) }));
  const ground = buildGround({ ...section, ...material({}), layers, voids }, -margin, top);
  if (site.wall === 'stepped') {
    ground.voids = undefined;
    ground.density.forEach((_, i) => {
      const x = ground.left + ((i % ground.columns) + 0.5) * ground.cell;
      const depth = ground.top + (Math.floor(i / ground.columns) + 0.5) * ground.cell;
      if (site.cavities.every((cavity) => distance({ x, depth }, cavity) > cavity.radius)) return;
      [ground.pModulus[i], ground.shearModulus[i]] = [1, 0.3];
    });
  }
  if (site.variability) {
    scaleStiffness(
      ground,
      stiffnessFactors(ground, { ...site.variability, exponent: 2 }, new Random(site.seed, 'ground')),
    );
  }
  const spread: Spread = {
    ...site,
    source: { direction: site.direction, wavelet: 'ricker', frequency },
    duration: (1.3 * Math.hypot(holeSpacing, (bottom - top) / 2)) / vs + 5 / frequency,
  };
  const gathers = shoot(ground, spread, site.solver);
  for (const { source, stations } of site.pointSource ? gathers : []) {
    for (const { receiver, signals } of stations) {
      const loss = Math.sqrt(Math.hypot(holeSpacing, receiver.depth - source.depth));
      for (const signal of Object.values(signals)) signal.samples = signal.samples.map((value) => value / loss);
    }
  }
  return roughen(gathers, site, new Random(site.seed, 'noise'));
}

export const FAMILIES = [
  'uniform',
  'stepped',
  'arched',
  'uneven',
  'intact',
  'intact-layered',
  'intact-seam',
  'intact-uneven',
  'layered',
  'strongly-layered',
  'seam',
  'intact-graded',
  'graded',
  'small-in-layers',
  'small-in-seam',
] as const;

/** Ground that the layered reference does not model: strata that stiffen with depth, each of its own density and Vp/Vs. */
function gradedStrata(random: Random, depthAt: (share: number) => number): Site['layers'] {
  const tops = [-Infinity, ...range(0, 0, 1 + random.integer(3)).map(() => random.uniform(-0.4, 0.4))].sort(
    (a, b) => a - b,
  );
  const strata = tops.map((top) => ({
    top,
    factor: random.uniform(0.85, 1.25),
    vpFactor: random.uniform(0.95, 1.1),
    densityFactor: random.uniform(0.9, 1.1),
  }));
  const gradient = random.uniform(0, 0.2);
  return range(-0.7, 1, 86).map((share) => {
    const stratum = strata.findLast(({ top }) => top < share)!;
    return { ...stratum, bottom: depthAt(share), factor: stratum.factor * (1 + gradient * share) };
  });
}

/** A survey of any spacing, ground, source and noise, with a cavity of 0.6 to 1.3 wavelengths, or 0.4 of that if small. */
export function randomSite(family: (typeof FAMILIES)[number], seed: number): Site {
  const random = new Random(family, seed);
  const kinds: [SourceDirection, Sensor[]][] = [
    ['vertical', ['vertical', 'inline']],
    ['explosive', ['pressure']],
    ['vertical', ['vertical']],
    ['horizontal', ['vertical', 'inline']],
    ['crossline', ['crossline']],
  ];
  const [direction, sensors] = kinds[seed % kinds.length];
  const holeSpacing = random.uniform(8, 30);
  const vs = random.uniform(400, 3000);
  const vp = vs * random.uniform(1.6, 2);
  const compressional = direction === 'explosive' || direction === 'horizontal';
  const wavelength = holeSpacing / random.uniform(compressional ? 6.5 : 8, compressional ? 8.5 : 13);
  const frequency = (compressional ? vp : vs) / wavelength;
  const at = (share: number) => 50 + share * holeSpacing;
  const reach = random.uniform(0.1, 0.2);
  const size = family.startsWith('small') ? 0.4 : 1;
  const radius = size * Math.min(wavelength * random.uniform(0.6, 1.3), 0.13 * holeSpacing);
  const cavity = { x: holeSpacing * random.uniform(0.3, 0.75), depth: at(random.uniform(-0.07, 0.07)), radius };
  const contrast = family === 'layered' ? 0.06 : random.uniform(0.04, 0.25);
  const bottoms = range(0, 0, 1 + random.integer(5)).map(() => at(random.uniform(-0.35, 0.35)));
  const seamOf = (pick: Random) => [
    { bottom: cavity.depth - wavelength * pick.uniform(0.1, 0.8), factor: 1 },
    { bottom: cavity.depth + wavelength * pick.uniform(0.1, 0.8), factor: 1 + contrast * (seed % 3 ? 1 : -1) },
  ];
  const seam = seamOf(new Random('seam', seed));
  return {
    ...{ holeSpacing, vp, vs, frequency, direction, sensors, seed },
    sourceDepths: range(at(-reach), at(reach), 3 + random.integer(4)),
    receiverDepths: range(at(-0.6), at(0.6), 31 + random.integer(20)),
    cavities: family.startsWith('intact') ? [] : [cavity],
    layers:
      family.endsWith('layered') || family === 'small-in-layers'
        ? bottoms.sort((a, b) => a - b).map((bottom) => ({ bottom, factor: 1 + contrast * random.uniform(-1, 1) }))
        : undefined,
    ...(family.endsWith('seam') && { layers: seam }),
    ...(family.endsWith('graded') && { layers: gradedStrata(new Random('graded', seed), at) }),
    variability: family.endsWith('uneven')
      ? {
          cov: random.uniform(0.03, family === 'uneven' ? 0.1 : 0.2),
          correlationLength: wavelength * random.uniform(0.4, 2),
        }
      : undefined,
    damping: random.uniform() < 0.3 ? 0.01 : undefined,
    wall: family === 'arched' || family === 'stepped' ? family : 'round',
    pointSource: random.uniform() < 0.5,
    noise: random.uniform(0.005, 0.05),
    coupling: random.uniform() < 0.5 ? 0.08 : 0,
    cellsPerWavelength: compressional ? 12 : 14,
  };
}
