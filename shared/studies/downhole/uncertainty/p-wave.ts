// What can be wrong with Vp from picked records, beyond the scatter of the picks.
import type { Random } from '../../../core/random.ts';
import type { Problem } from '../../../science/travel-times/layers/problem.ts';
import type { LayeredGround } from '../../../science/travel-times/rays.ts';

/** One standard deviation of ln Vp a wavelength from the source, set on full-wave synthetics of layered soil. */
const NEAR_FIELD_ERROR = 0.07;
/** The picks' delay fades with distance, so the top layer tends to read slow and the others fast, by this many deviations. */
const LEAN = 0.5;
/** Nearer than this many wavelengths, the error grows no more. */
const NEAREST = 0.25;
/** In m/s: the least Vp of saturated ground, and the most at which a tube wave can be told from it. */
const [SATURATED, TUBE_WAVE] = [1450, 1200];
/** A thinner fast layer, in metres, may be a pavement or noise. */
const LEAST_THICKNESS = 3;
/** Gassy or perched ground can be that slow too, so only this share of the realizations take it for a tube wave. */
const TUBE_WAVE_CHANCE = 0.25;

/** The layers that are as slow as a tube wave, though they lie under one as fast as saturated ground; each with that one. */
export function tubeWaveSuspects({ boundaries, slowness }: LayeredGround): { layer: number; fast: number }[] {
  let fast: number | undefined;
  return slowness.flatMap((value, layer) => {
    const thickness = boundaries[layer] - (boundaries[layer - 1] ?? 0);
    if (1 / value >= SATURATED && thickness >= LEAST_THICKNESS) fast = layer;
    return fast !== undefined && 1 / value < TUBE_WAVE ? [{ layer, fast }] : [];
  });
}

/**
 * Within a few wavelengths λ of the source a P pick drifts off its ray too smoothly to show as scatter, and misreads
 * velocity by a share in proportion to λ/R, for a layer whose middle is at distance R. A pick can slide onto a tube
 * wave just as smoothly.
 */
export function withPickingBias(ground: LayeredGround, problem: Problem, random: Random): LayeredGround {
  const { wave, period, depths, offsets, sourceDepth = 0 } = problem;
  if (wave !== 'p' || period === undefined) return ground;
  const { boundaries } = ground;
  const suspects = random.uniform() < TUBE_WAVE_CHANCE ? tubeWaveSuspects(ground) : [];
  const slowness = ground.slowness.map((_, k) => {
    const value = ground.slowness[suspects.find(({ layer }) => layer === k)?.fast ?? k];
    const middle = ((boundaries[k - 1] ?? 0) + (boundaries[k] ?? depths[depths.length - 1])) / 2;
    const wavelengths = (Math.hypot(middle - sourceDepth, offsets[0]) * value) / period;
    return (
      value * Math.exp((random.normal(k === 0 ? -LEAN : LEAN) * NEAR_FIELD_ERROR) / Math.max(wavelengths, NEAREST))
    );
  });
  return { boundaries, slowness };
}
