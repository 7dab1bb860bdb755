import { Random } from '../../core/random.ts';
import { quantiles } from '../../core/statistics.ts';
import { gridFor, type Point } from './grid.ts';
import { Inversion, type Picks } from './inversion.ts';
import { pilotFit } from './tomogram.ts';

const MOST_RAYS = 500;
const CELLS = 400;
const STEP = 1.15;
const MOST_STEPS = 22;
/** The search is spared where the stated spacing leaves less than this misfit, and one a third off this many times more. */
const CLEARLY_RIGHT = { misfit: 0.02, multiple: 1.15 };

/**
 * The factor on all horizontal distances with which the times are fitted best, and the misfit there as a share of that
 * at the stated distances. The delay of steep rays over level ones depends on the spacing, as t² = (X² + Δz²) / v² does in
 * uniform ground, and no isotropic section can make up for a wrong one. Elliptical anisotropy has the same effect.
 */
export function fitSpacing(picks: Picks): { factor: number; misfitShare: number } {
  const random = new Random('spacing');
  const kept = picks.rays.map(() => random.uniform() < MOST_RAYS / picks.rays.length);
  const times = picks.times.filter((_, ray) => kept[ray]);
  const misfits = new Map<number, number>();
  const misfitAt = (steps: number): number => {
    const known = misfits.get(steps);
    if (known !== undefined) return known;
    const stretched = ({ x, depth }: Point): Point => ({ x: x * STEP ** steps, depth });
    const rays = picks.rays
      .filter((_, ray) => kept[ray])
      .map(({ source, receiver }) => ({ source: stretched(source), receiver: stretched(receiver) }));
    const { predicted } = pilotFit(new Inversion(gridFor(rays, { cells: CELLS }), { rays, times }));
    const [misfit] = quantiles(
      predicted.map((time, ray) => Math.abs(Math.log(time / times[ray]))),
      [0.75],
    );
    misfits.set(steps, misfit + 0.001);
    return misfit + 0.001;
  };
  const isClearlyRight =
    misfitAt(0) < CLEARLY_RIGHT.misfit &&
    [-2, 2].every((steps) => misfitAt(steps) > CLEARLY_RIGHT.multiple * misfitAt(0));
  if (isClearlyRight) return { factor: 1, misfitShare: 1 };
  // Far from the truth the misfit is nearly flat, so a coarse scan comes before the descent.
  let best = [0, -4, 4, -9, 9, -16, 16].reduce((a, b) => (misfitAt(b) < misfitAt(a) ? b : a));
  for (const direction of [-2, 2, -1, 1]) {
    while (Math.abs(best) < MOST_STEPS && misfitAt(best + direction) < misfitAt(best)) best += direction;
  }
  const [before, here, after] = [-1, 0, 1].map((step) => misfitAt(best + step) ** 2);
  const bend = before - 2 * here + after;
  const shift = here <= Math.min(before, after) && bend > 0 ? (before - after) / (2 * bend) : 0;
  return { factor: STEP ** (best + shift), misfitShare: misfitAt(best) / misfitAt(0) };
}
