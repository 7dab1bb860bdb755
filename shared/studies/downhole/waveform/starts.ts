import type { VelocityLayer } from '../../../science/travel-times/types.ts';
import type { Start } from './fit/fit.ts';
import { withWaterTable } from './fit/saturation.ts';
import { layerHolding, type Ground } from './response/ground.ts';

const FIRST_DAMPING = 0.025;
/** A pavement or crust, which rays hardly see: its thickness in metres, and its Vs over that of the ground below. */
const CAP = { thickness: 0.5, contrast: 2.5 };

/** The fit is begun in several ways from the picks' layers, since the top few metres can trap a descent. */
export function startsFrom(layers: readonly VelocityLayer[]): Start[] {
  const picked: Ground = layers.map(({ top, velocity }) => ({ top, vs: velocity, vp: 0, damping: FIRST_DAMPING }));
  const below = { ...layerHolding(picked, 3 * CAP.thickness), top: CAP.thickness };
  const capped = [
    { ...below, top: 0, vs: CAP.contrast * below.vs },
    below,
    ...picked.filter(({ top }) => top > 3 * CAP.thickness),
  ];
  return [picked, capped].flatMap((ground) =>
    [false, true].map((findsWaterFirst) => ({ ground: withWaterTable(ground, Infinity), findsWaterFirst })),
  );
}
