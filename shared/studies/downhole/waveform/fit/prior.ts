import { clamp } from '../../../../core/statistics.ts';
import { DAMPING, DENSITY, PER_LAYER, TOP, VP, VS, type DampedLayer, type Ground } from '../response/ground.ts';

/** Half-widths of the heavy-tailed (Student) laws of the jumps in ln Vs, ln Vp, ln damping and ln density at a boundary. */
const JUMPS = { vs: 0.05, vp: 0.03, damping: 0.2, density: 0.02 };
const FREEDOM = 2;
const USUAL_DAMPING = { value: 0.025, scatter: 2 };
/** In saturated soil the water carries the P-wave, and Vp follows only this share of a change in Vs. */
const SATURATED_SHARE = 0.2;
const THINNEST = 0.1;
/** Density goes about as Vs to this power: 1,700 kg/m³ at 120 m/s, and 2,400 at 1,500 m/s. Only its contrasts matter. */
const DENSITY_POWER = Math.log(2400 / 1700) / Math.log(1500 / 120);
const DENSITY_SCATTER = 0.1;

export const usualDensity = (vs: number): number => 1700 * (vs / 120) ** DENSITY_POWER;

/** A belief that Σ factor·unknown, which is now `value`, is near zero. `weight` makes a parabola of it here. */
export interface Belief {
  unknowns: [index: number, factor: number][];
  value: number;
  weight: number;
  /** −2·ln of its probability. */
  penalty: number;
}

/** Ground is mostly like the ground just above it, and now and then quite unlike. */
export function beliefsAbout(ground: Ground): Belief[] {
  return ground.flatMap((layer, j) => {
    const own = PER_LAYER * j;
    const usual = [
      gaussian([[own + DAMPING, 1]], Math.log(layer.damping / USUAL_DAMPING.value), USUAL_DAMPING.scatter),
      gaussian(
        [
          [own + DENSITY, 1],
          [own + VS, -DENSITY_POWER],
        ],
        Math.log(layer.density / usualDensity(layer.vs)),
        DENSITY_SCATTER,
      ),
    ];
    if (j === 0) return usual;
    const above = ground[j - 1];
    const jump = (unknown: number, factor = 1): Belief['unknowns'] => [
      [PER_LAYER * j + unknown, factor],
      [PER_LAYER * (j - 1) + unknown, -factor],
    ];
    const inVs = Math.log(layer.vs / above.vs);
    const share = 1 - (1 - SATURATED_SHARE) * Math.min(wetness(layer), wetness(above));
    return [
      ...usual,
      heavyTailed(
        [...jump(DENSITY), ...jump(VS, -DENSITY_POWER)],
        Math.log(layer.density / above.density) - DENSITY_POWER * inVs,
        JUMPS.density,
      ),
      heavyTailed(jump(VS), inVs, JUMPS.vs),
      heavyTailed([...jump(VP), ...jump(VS, -share)], Math.log(layer.vp / above.vp) - share * inVs, JUMPS.vp),
      heavyTailed(jump(DAMPING), Math.log(layer.damping / above.damping), JUMPS.damping),
    ];
  });
}

/** From 0, where the skeleton alone could give this Vp, to 1, where only pore water could. */
function wetness({ vs, vp }: DampedLayer): number {
  return clamp((vp / vs - 2) / 0.6, 0, 1) * clamp((vp - 900) / 400, 0, 1);
}

function gaussian(unknowns: Belief['unknowns'], value: number, scatter: number): Belief {
  return { unknowns, value, weight: scatter ** -2, penalty: (value / scatter) ** 2 };
}

function heavyTailed(unknowns: Belief['unknowns'], value: number, width: number): Belief {
  const spread = FREEDOM * width ** 2;
  const penalty = (FREEDOM + 1) * Math.log(1 + value ** 2 / spread);
  return { unknowns, value, weight: (FREEDOM + 1) / (spread + value ** 2), penalty };
}

/** The ground after a step in its unknowns, kept to what ground can be. */
export function stepped(ground: Ground, step: ArrayLike<number>): Ground {
  let above = -Infinity;
  return ground.map((layer, j) => {
    const factor = (unknown: number): number => Math.exp(clamp(step[PER_LAYER * j + unknown], -0.7, 0.7));
    const vs = clamp(layer.vs * factor(VS), 30, 4500);
    const room = [layer.top - (ground[j - 1]?.top ?? 0), (ground[j + 1]?.top ?? Infinity) - layer.top];
    const shift = clamp(step[PER_LAYER * j + TOP], -0.8 * room[0], 0.8 * room[1]);
    above = j === 0 ? 0 : Math.max(layer.top + shift, above + THINNEST);
    return {
      top: above,
      vs,
      vp: clamp(layer.vp * factor(VP), Math.SQRT2 * vs, Math.max(2500, Math.min(7500, 4 * vs))),
      density: layer.density * factor(DENSITY),
      damping: clamp(layer.damping * factor(DAMPING), 0.001, 0.25),
    };
  });
}
