import { Random } from '../../shared/core/random.ts';
import { predictVp } from '../../shared/studies/velocity-log/equations.ts';
import { DEFAULT_SOIL, PRESETS } from '../../shared/studies/velocity-log/soil.ts';

const [WATER_TABLE, SAND_TOP, ROCK_TOP, BOTTOM, STEP] = [3, 14, 26, 30, 0.25];
const SPECIMEN_DEPTHS = [4.5, 7, 10, 12.5, 17, 22];

const voidRatioAt = (depth: number): number =>
  depth < SAND_TOP ? 1 - 0.019 * (depth - WATER_TABLE) : 0.64 - 0.01 * (depth - SAND_TOP);

/** Dry fill, saturated clay and sand whose Vp follows Gassmann's equation, and rock. */
function velocitiesAt(depth: number): { vp: number; vs: number } {
  if (depth < WATER_TABLE) return { vp: 300, vs: 150 };
  if (depth > ROCK_TOP) return { vp: 2750 + 110 * (depth - ROCK_TOP), vs: 950 + 40 * (depth - ROCK_TOP) };
  const isClay = depth < SAND_TOP;
  const vs = isClay ? 100 + 4.8 * (depth - WATER_TABLE) : 228 + 7 * (depth - SAND_TOP);
  const soil = { ...DEFAULT_SOIL, ...PRESETS[isClay ? 'clay' : 'sand'], vp: NaN, vs, density: null };
  const voidRatio = voidRatioAt(depth);
  return { vp: predictVp('gassmann', soil, voidRatio / (1 + voidRatio)), vs };
}

export function estuaryLog(): string[] {
  const random = new Random('estuary', 'log');
  const rows = Array.from({ length: BOTTOM / STEP }, (_, i) => {
    const depth = (i + 1) * STEP;
    const { vp, vs } = velocitiesAt(depth);
    return [depth.toFixed(2), random.normal(vp, 0.004 * vp).toFixed(0), random.normal(vs, 0.018 * vs).toFixed(0)].join(',');
  });
  return ['Depth (m),Vp (m/s),Vs (m/s)', ...rows];
}

export function estuarySpecimens(): string[] {
  const random = new Random('estuary', 'laboratory');
  const rows = SPECIMEN_DEPTHS.map((depth) => `${depth},${random.normal(voidRatioAt(depth), 0.02).toFixed(2)}`);
  return ['Depth (m),Void ratio', ...rows];
}
