import { clamp } from '../../../core/statistics.ts';
import type { LayeredGround } from '../../../science/cavities/layers/stack.ts';
import { descend, type Trial } from '../descent.ts';
import { withRatio, type DepthRange } from './layer-edits.ts';
import type { PhaseMisfit } from './phase-misfit.ts';

/** The ground surveyed, and the main wave in it. */
export interface Section extends DepthRange {
  wave: 'p' | 's';
  wavelength: number;
  /** Between the holes. */
  wavelengths: number;
}

export const VP_OVER_VS = { least: 1.42, most: 4.5 };
/** In wavelengths: the thinnest layer, and the move of a boundary that counts as large. */
const [THINNEST, LARGE_MOVE] = [0.05, 2];
/** The most that ln(velocity) may change in one adjustment. */
const LARGEST_CHANGE = 0.5;
/** Weights, relative to the misfit, on the total variation of ln(velocity) and on the parameters' distance from the start. */
const [BLOCKINESS, RESTRAINT] = [0.3, 0.05];
/** Steps of ln(velocity) under this are smoothed, where larger ones are kept sharp. */
const SMALL_STEP = 0.01;
const LEAST_GAIN = 0.03;

/**
 * Goes downhill in Vp/Vs, the velocities and, if `free` says so, the boundaries. The parameters are the changes in
 * these, in that order. A velocity's is the number of cycles by which it moves a wave that crosses the section.
 */
export function adjusted(
  misfit: PhaseMisfit,
  section: Section,
  start: LayeredGround,
  free: 'velocities' | 'all',
  steps: number,
): LayeredGround {
  const { wave, wavelength, wavelengths, top, bottom } = section;
  const count = start.vs.length;
  const groundOf = ([ratio, ...changes]: number[]): LayeredGround => {
    const vs = start.vs.map((velocity, at) => velocity * Math.exp(changes[at] / wavelengths));
    const boundaries = start.boundaries.map(
      (depth, at) => depth + LARGE_MOVE * wavelength * (changes[count + at] ?? 0),
    );
    return withRatio({ ...start, vs, boundaries }, start.vpOverVs * Math.exp(ratio / wavelengths), wave);
  };
  const level = Math.sqrt(misfit.cost(start));
  const evaluate = (parameters: number[]): Trial => {
    const ground = groundOf(parameters);
    const contrasts = ground.vs.slice(1).map((vs, above) => Math.log(vs / ground.vs[above]));
    const penalties = [
      ...contrasts.map((step) => (BLOCKINESS * step) / Math.sqrt(Math.hypot(step, SMALL_STEP))),
      ...parameters.map((value) => RESTRAINT * value),
    ];
    const residuals = Float64Array.from([...misfit.residuals(ground), ...penalties.map((value) => level * value)]);
    return { parameters, residuals };
  };
  const confine = ([ratio, ...changes]: number[]): number[] => {
    const [least, most] = [VP_OVER_VS.least, VP_OVER_VS.most].map((limit) => Math.log(limit / start.vpOverVs));
    const [gap, unit] = [THINNEST * wavelength, LARGE_MOVE * wavelength];
    let above = top;
    const moves = changes.slice(count).map((move, at) => {
      above = clamp(start.boundaries[at] + unit * move, above + gap, bottom - (count - 1 - at) * gap);
      return (above - start.boundaries[at]) / unit;
    });
    const reach = LARGEST_CHANGE * wavelengths;
    const velocities = changes.slice(0, count).map((change) => clamp(change, -reach, reach));
    return [clamp(ratio, wavelengths * least, wavelengths * most), ...velocities, ...moves];
  };
  const unchanged = new Array<number>(free === 'all' ? 2 * count : count + 1).fill(0);
  return groundOf(descend(evaluate, confine, evaluate(unchanged), steps, LEAST_GAIN).best.parameters);
}
