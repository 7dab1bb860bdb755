import type { HoleRecipe, TrueFracture } from './synthetic-hole.ts';

export const at = (depth: number, dip: number, dipDirection: number, more: Partial<TrueFracture> = {}) => ({
  depth,
  dip,
  dipDirection,
  ...more,
});
const breakout = { top: 10.3, bottom: 10.42, opening: 45, recess: 0.01 };

export const CASES: Record<string, Partial<HoleRecipe>> = {
  'three that cross at one depth': { fractures: [at(10.5, 60, 20), at(10.5, 55, 200), at(10.51, 35, 110)] },
  'a close parallel set': { fractures: [0, 1, 2, 3, 4, 5].map((i) => at(10.4 + 0.025 * i, 40, 300)) },
  'a steep one under an off-centre tool': { eccentricity: 0.22, fractures: [at(10.5, 83, 140, { width: 0.004 })] },
  'a flat one, and one dipping due north': { fractures: [at(10.3, 0, 0), at(10.7, 50, 0)] },
  'one thinner than a row': { fractures: [at(10.5, 45, 75, { width: 0.0015 })] },
  'a wide one': { fractures: [at(10.5, 35, 75, { width: 0.03 })] },
  'one on half the wall': { fractures: [at(10.5, 55, 220, { arc: [100, 180] })] },
  'a faint one in heavy noise': { amplitudeNoise: 0.15, fractures: [at(10.5, 50, 160, { darkness: 0.5 })] },
  'one through breakouts and nulls': {
    nullShare: 0.1,
    pockets: [
      { ...breakout, azimuth: 80 },
      { ...breakout, azimuth: 260 },
    ],
    fractures: [at(10.36, 50, 30)],
  },
  'one on the edge of a bed': {
    zones: [
      { top: 0, rer: 0.8 },
      { top: 10.5, rer: 0.5 },
    ],
    fractures: [at(10.5, 30, 100)],
  },
  'one in 36 azimuths, 10 mm apart': { columns: 36, step: 0.01, fractures: [at(10.5, 50, 250, { width: 0.01 })] },
  'one in a wide hole of 360 azimuths': { columns: 360, radius: 0.11, fractures: [at(10.5, 50, 250)] },
  'one among the stripes of a wavering gain': { gainNoise: 0.07, length: 2, fractures: [at(10.5, 20, 60)] },
  'none in a short washout': { pockets: [{ top: 10.5, bottom: 10.55, azimuth: 0, opening: 160, recess: 0.01 }] },
  'none in heavy noise': { amplitudeNoise: 0.2, length: 3 },
  'none at the edges of beds, breakouts or a washout': {
    zones: [0.8, 0.45, 0.7].map((rer, i) => ({ top: 9.9 + 0.35 * i, rer })),
    pockets: [
      { ...breakout, azimuth: 80 },
      { ...breakout, azimuth: 260 },
      { top: 10.7, bottom: 10.9, azimuth: 0, opening: 150, recess: 0.02 },
    ],
  },
};
