import type { Random } from '../../shared/core/random.ts';
import type { DampedLayer, Ground } from '../../shared/studies/downhole/waveform/response/ground.ts';

type Bed = [top: number, vs: number];

const BOTTOM = 45;

/** Tops and Vs of six kinds of site. */
const KINDS = {
  gradient(random: Random): Bed[] {
    const [vs, power] = [random.uniform(120, 230), random.uniform(0.15, 0.33)];
    return [0, 0.8, 1.7, 2.8, 4, 5.5, 7.5, 10, 12.5, 15.5, 19, 23, 27, 32].map((top) => [top, vs * (1 + top) ** power]);
  },
  crust: (random: Random): Bed[] => [
    [0, random.uniform(230, 400)],
    [random.uniform(1.3, 3.5), random.uniform(100, 160)],
    [random.uniform(8, 14), random.uniform(180, 260)],
    [random.uniform(16, 24), random.uniform(270, 420)],
  ],
  shallowRock: (random: Random): Bed[] => [
    [0, random.uniform(140, 230)],
    [random.uniform(1.5, 3.5), random.uniform(250, 360)],
    [random.uniform(5, 9), random.uniform(550, 800)],
    [random.uniform(11, 18), random.uniform(1100, 1700)],
  ],
  interbedded(random: Random): Bed[] {
    const beds: Bed[] = [];
    for (let top = 0; top < 30; top += random.uniform(2.5, 5)) {
      beds.push([top, (160 + 6 * top) * (beds.length % 2 ? random.uniform(1.2, 1.6) : random.uniform(0.85, 1.05))]);
    }
    return beds;
  },
  pavement: (random: Random): Bed[] => [
    [0, random.uniform(500, 950)],
    [random.uniform(0.25, 0.7), random.uniform(140, 220)],
    [random.uniform(4, 8), random.uniform(250, 330)],
    [random.uniform(12, 19), random.uniform(380, 520)],
  ],
  stiff: (random: Random): Bed[] => [
    [0, random.uniform(260, 380)],
    [random.uniform(1.8, 4), random.uniform(420, 580)],
    [random.uniform(8, 13), random.uniform(620, 780)],
    [random.uniform(19, 26), random.uniform(820, 1050)],
  ],
};

export const SITE_KINDS = Object.keys(KINDS) as (keyof typeof KINDS)[];

/** Synthetic ground. Rough ground has thin beds, each with its own Vs, Poisson's ratio and density. */
export function randomGround(kind: keyof typeof KINDS, isRough: boolean, random: Random): Ground {
  const waterTable = random.uniform() < 0.15 ? Infinity : random.uniform(1.5, 16);
  const usualDamping = random.uniform(0.015, 0.05);
  const usualRatio = random.uniform(1.65, 2.15);
  const units = KINDS[kind](random);
  return units.flatMap(([unitTop, unitVs], k) => {
    const end = units[k + 1]?.[0] ?? BOTTOM;
    const damping = usualDamping * (200 / unitVs) ** 0.45 * Math.exp(random.normal(0, 0.2));
    const density = (1720 + 250 * Math.log(unitVs / 120)) * Math.exp(random.normal(0, isRough ? 0.04 : 0.02));
    const beds: DampedLayer[] = [];
    for (let top = unitTop; top === unitTop || top < end - 0.5; top += isRough ? random.uniform(0.7, 2.4) : Infinity) {
      const vs = unitVs * Math.exp(isRough ? random.normal(0, 0.06) : 0);
      const dry = vs * usualRatio * Math.exp(isRough ? random.normal(0, 0.03) : 0);
      const wet = Math.max(dry, Math.hypot(random.uniform(1480, 1620), 1.9 * vs));
      beds.push({ top, vs, vp: top >= waterTable ? wet : dry, damping, density });
    }
    return beds;
  });
}
