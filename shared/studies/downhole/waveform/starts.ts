import type { VelocityLayer } from '../../../science/travel-times/types.ts';
import type { Start } from './fit/fit.ts';
import { usualDensity } from './fit/prior.ts';
import { withWaterTable } from './fit/saturation.ts';
import { layerHolding, type DampedLayer } from './response/ground.ts';

const FIRST_DAMPING = 0.025;
/** A pavement or crust, which rays hardly see: its thickness in metres, and its Vs over that of the ground below. */
const CAP = { thickness: 0.5, contrast: 2.5 };

const layerOf = (top: number, vs: number): DampedLayer => ({
  top,
  vs,
  vp: 0,
  damping: FIRST_DAMPING,
  density: usualDensity(vs),
});

/** Two fits, each begun with and without a stiff cap on the picks' layers, since the top few metres can trap a descent. */
export function startsFrom(layers: readonly VelocityLayer[]): Start[][] {
  const picked = layers.map(({ top, velocity }) => layerOf(top, velocity));
  const { vs } = layerHolding(picked, 3 * CAP.thickness);
  const capped = [
    layerOf(0, CAP.contrast * vs),
    layerOf(CAP.thickness, vs),
    ...picked.filter(({ top }) => top > 3 * CAP.thickness),
  ];
  const [bare, paved] = [picked, capped].map((ground) => withWaterTable(ground, Infinity));
  return [
    [
      { ground: bare, findsWaterFirst: true, coarseness: 0.9 },
      { ground: paved, findsWaterFirst: false, coarseness: 1 },
    ],
    [
      { ground: paved, findsWaterFirst: true, coarseness: 1.15 },
      { ground: bare, findsWaterFirst: false, coarseness: 1.2 },
    ],
  ];
}
