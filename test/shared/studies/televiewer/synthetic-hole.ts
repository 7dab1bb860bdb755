import { Random } from '../../../../shared/core/random.ts';
import { DEGREE, degreesBetween, type WallImage } from '../../../../shared/studies/televiewer/image.ts';

export interface TrueFracture {
  depth: number;
  dip: number;
  dipDirection: number;
  /** Across the plane, at half its darkness. */
  width?: number;
  darkness?: number;
  /** The middle and the extent, in degrees, of the wall that shows it. */
  arc?: [number, number];
}

export interface Pocket {
  top: number;
  bottom: number;
  azimuth: number;
  opening: number;
  recess: number;
  /** The share of the echo that is lost. Without it the floor is rough, and loses 60 to 90%. */
  darkness?: number;
  /** Its edges fade over its whole width, and `opening` is its width at half depth. */
  soft?: boolean;
}

const DEFAULTS = {
  seed: 1,
  top: 10,
  length: 1,
  step: 0.004,
  columns: 72,
  radius: 0.038,
  /** The tool's greatest offset, over the radius. */
  eccentricity: 0.12,
  /** The most that the wall lies outside its mean circle, over the radius. */
  ovality: 0,
  /** The share of the echo left at an angle of incidence with this sine. */
  beam: (sine: number) => Math.exp(-((sine / 0.2) ** 2)),
  /** The wall's own unevenness, as a factor on the echo. */
  texture: undefined as ((depth: number, azimuth: number) => number) | undefined,
  amplitudeNoise: 0.03,
  distanceNoise: 0.0001,
  /** Shared by a whole row. */
  gainNoise: 0,
  nullShare: 0,
  fullScale: 4095,
  zones: [{ top: -Infinity, rer: 0.7 }],
  fractures: [] as TrueFracture[],
  pockets: [] as Pocket[],
  /** Where the tool is, east and north of the hole's axis. By default it wanders. */
  toolAt: undefined as ((depth: number) => [number, number]) | undefined,
};

export type HoleRecipe = typeof DEFAULTS;

/** Images from exact geometry: each beam leaves an off-centre tool, and is dimmed by its angle to the wall it meets. */
export function syntheticHole(changes: Partial<HoleRecipe> = {}) {
  const recipe = { ...DEFAULTS, ...changes };
  const { columns, radius } = recipe;
  const random = new Random(recipe.seed, 'image');
  const toolAt = recipe.toolAt ?? wander(recipe, random);
  const depths = Float64Array.from({ length: Math.round(recipe.length / recipe.step) }, (_, row) =>
    Number((recipe.top + row * recipe.step).toFixed(6)),
  );
  const blank = (): WallImage => ({
    depths,
    columns,
    firstAzimuth: 0,
    values: new Float32Array(depths.length * columns),
  });
  const [amplitude, distance] = [blank(), blank()];
  const rerAt = (depth: number) => recipe.zones.findLast((zone) => zone.top <= depth)!.rer;
  depths.forEach((depth, row) => {
    const [east, north] = toolAt(depth);
    const level = recipe.fullScale * rerAt(depth) * (recipe.gainNoise ? random.normal(1, recipe.gainNoise) : 1);
    const pockets = recipe.pockets.filter((pocket) => depth >= pocket.top && depth < pocket.bottom);
    const fractures = recipe.fractures.filter(
      (fracture) => Math.abs(fracture.depth - depth) < (radius + 0.02) * Math.tan(fracture.dip * DEGREE) + 0.05,
    );
    for (let column = 0; column < columns; column++) {
      const azimuth = (360 * column) / columns;
      const [sin, cos] = [Math.sin(azimuth * DEGREE), Math.cos(azimuth * DEGREE)];
      const across = east * cos - north * sin;
      let range = Math.sqrt(radius ** 2 - across ** 2) - (east * sin + north * cos);
      let echo = level * recipe.beam(across / radius) * (recipe.texture?.(depth, azimuth) ?? 1);
      const wall = { east: east + range * sin, north: north + range * cos, depth, azimuth };
      range += recipe.ovality * radius * Math.cos(2 * (azimuth - 25) * DEGREE);
      for (const fracture of fractures) {
        const open = openness(fracture, wall);
        echo *= 1 - (fracture.darkness ?? 0.85) * open;
        range += 0.003 * open;
      }
      for (const pocket of pockets) {
        const off = degreesBetween(azimuth, pocket.azimuth) / (pocket.opening / 2);
        if (pocket.darkness !== undefined) {
          const seen =
            degreesBetween(Math.atan2(wall.east, wall.north) / DEGREE, pocket.azimuth) / (pocket.opening / 2);
          const share = pocket.soft ? 2 ** -(seen * seen) : Number(seen <= 1);
          range += pocket.recess * share;
          echo *= 1 - pocket.darkness * share;
          continue;
        }
        if (off > 1) continue;
        range += pocket.recess * (pocket.opening >= 360 ? 1 : Math.sqrt(1 - off * off) * random.uniform(0.8, 1.2));
        echo *= random.uniform(0.1, 0.4);
      }
      const lost = recipe.nullShare > 0 && random.uniform() < recipe.nullShare;
      const at = row * columns + column;
      amplitude.values[at] = lost ? NaN : Math.max(0, echo * random.normal(1, recipe.amplitudeNoise));
      distance.values[at] = lost ? NaN : random.normal(range, recipe.distanceNoise);
    }
  });
  return { recipe, amplitude, distance, toolAt, rerAt };
}

function wander({ radius, eccentricity }: HoleRecipe, random: Random) {
  const [phase, heading] = [random.uniform(0, 7), random.uniform(0, 7)];
  return (depth: number): [number, number] => {
    const offset = radius * eccentricity * (0.6 + 0.4 * Math.sin(phase + 2.5 * depth));
    return [offset * Math.sin(heading + 1.1 * depth), offset * Math.cos(heading + 1.1 * depth)];
  };
}

function openness(fracture: TrueFracture, wall: { east: number; north: number; depth: number; azimuth: number }) {
  if (fracture.arc && degreesBetween(wall.azimuth, fracture.arc[0]) > fracture.arc[1] / 2) return 0;
  const [dip, direction] = [fracture.dip * DEGREE, fracture.dipDirection * DEGREE];
  const downDip = wall.east * Math.sin(direction) + wall.north * Math.cos(direction);
  const fromPlane = (wall.depth - fracture.depth) * Math.cos(dip) - downDip * Math.sin(dip);
  return 2 ** -(((2 * fromPlane) / (fracture.width ?? 0.006)) ** 2);
}

/** A hole with every property drawn from the range that tools and ground offer. */
export function randomRecipe(seed: number, length = 2): Partial<HoleRecipe> {
  const random = new Random(seed, 'recipe');
  const pick = <T>(choices: T[]) => choices[random.integer(choices.length)];
  const [top, step] = [random.uniform(0, 300), pick([0.002, 0.004, 0.005, 0.008])];
  const within = (margin: number) => top + random.uniform(margin, length - margin);
  const pocket = (opening: number, height: number): Pocket => {
    const from = within(0.2);
    return {
      top: from,
      bottom: from + height,
      azimuth: random.uniform(0, 360),
      opening,
      recess: random.uniform(0.004, 0.02),
    };
  };
  const breakout = pocket(random.uniform(20, 50), random.uniform(0.1, 0.5));
  return {
    seed,
    top,
    length,
    step,
    columns: pick([60, 72, 90, 120, 144, 180]),
    radius: pick([0.03, 0.038, 0.048, 0.061, 0.076]),
    eccentricity: random.uniform(0, 0.22),
    amplitudeNoise: random.uniform(0.01, 0.1),
    distanceNoise: random.uniform(0.00003, 0.0003),
    nullShare: pick([0, 0, 0.01, 0.05]),
    zones: [-Infinity, top + length / 3, top + (2 * length) / 3].map((from) => ({
      top: from,
      rer: random.uniform(0.45, 0.82),
    })),
    pockets: pick([
      [],
      [pocket(random.uniform(60, 150), 0.2)],
      [breakout, { ...breakout, azimuth: breakout.azimuth + 180 }],
    ]),
    fractures: Array.from({ length: random.integer(3 * length + 1) }, () => ({
      depth: within(0.35),
      dip: random.uniform(0, 80),
      dipDirection: random.uniform(0, 360),
      width: random.uniform(0.8, 2.5) * step,
      darkness: random.uniform(0.5, 0.9),
      arc: random.uniform() < 0.2 ? [random.uniform(0, 360), random.uniform(200, 300)] : undefined,
    })),
  };
}

/** An image as a depth-by-azimuth table. */
export function imageCsv(image: WallImage, scale = 1, decimals = 0, depthHeading = 'depth_m') {
  const azimuths = Array.from({ length: image.columns }, (_, column) => (360 * column) / image.columns);
  const lines = Array.from(image.depths, (depth, row) => {
    const values = Array.from(image.values.subarray(row * image.columns, (row + 1) * image.columns));
    return [depth, ...values.map((value) => (Number.isNaN(value) ? '' : (value * scale).toFixed(decimals)))].join(',');
  });
  return [[depthHeading, ...azimuths].join(','), ...lines].join('\n') + '\n';
}

/** From wall distance in metres to two-way time in µs, in water. */
export const MICROSECONDS_PER_METRE = 2e6 / 1500;

interface Attitude {
  depth: number;
  dip: number;
  dipDirection: number;
}

/** Pairs found fractures with true ones. A nearly flat fracture has no direction to speak of. */
export function matchFractures(found: Attitude[], truth: Attitude[]) {
  const spare = new Set(found);
  const missed = truth.filter((fracture) => {
    const match = [...spare].find(
      (other) =>
        Math.abs(other.depth - fracture.depth) < 0.03 &&
        Math.abs(other.dip - fracture.dip) <= 3 &&
        (fracture.dip < 10 || degreesBetween(other.dipDirection, fracture.dipDirection) <= 8),
    );
    return !(match && spare.delete(match));
  });
  return { missed, spurious: [...spare] };
}
