import { Random } from '../../../../shared/core/random.ts';
import { DEGREE, degreesBetween } from '../../../../shared/studies/televiewer/image.ts';
import type { Breakout } from '../../../../shared/studies/televiewer/result.ts';
import { analysed } from './analysed.ts';
import type { HoleRecipe, Pocket } from './synthetic-hole.ts';

export const BEAMS: HoleRecipe['beam'][] = [
  (sine) => Math.exp(-((sine / 0.2) ** 2)),
  (sine) => Math.exp(-((sine / 0.35) ** 2)),
  (sine) => 0.15 + 0.85 * Math.exp(-((sine / 0.15) ** 2)),
  // A main lobe that falls to a null, with a side lobe beyond.
  (sine) => Math.abs(Math.sin(9 * sine) / (9 * sine) || 1),
  (sine) => 1 / (1 + (sine / 0.18) ** 2),
];

/** Blotches a few centimetres across. */
function mottling(random: Random, strength: number) {
  const waves = Array.from({ length: 8 }, () => [
    random.uniform(-120, 120),
    1 + random.integer(12),
    random.uniform(0, 7),
  ]);
  return (depth: number, azimuth: number) =>
    1 + (strength / 2) * waves.reduce((total, [a, b, c]) => total + Math.sin(a * depth + b * azimuth * DEGREE + c), 0);
}

/** Two metres of hole with all that looks like a breakout and is none, and if `stressed`, with the real thing too. */
function stressedHole(seed: number, stressed: boolean) {
  const random = new Random(seed, 'stressed hole');
  const pick = <T>(choices: T[]) => choices[random.integer(choices.length)];
  const [top, step, columns] = [
    random.uniform(0, 900),
    pick([0.002, 0.004, 0.005, 0.01]),
    pick([36, 72, 90, 144, 180, 288]),
  ];
  const radius = pick([0.038, 0.048, 0.076, 0.108]);
  const maxHorizontal = random.uniform(0, 180);
  const pair = (from: number, height: number, axis: number, shape: Omit<Pocket, 'top' | 'bottom' | 'azimuth'>) =>
    [0, 180].map((side) => ({
      ...shape,
      top: from + random.uniform(0, 0.15 * height),
      bottom: from + height * random.uniform(0.85, 1),
      azimuth: (axis + side + random.normal(0, 3) + 360) % 360,
    }));
  const breakouts = (stressed ? [0.1, 1.1] : []).flatMap((start) =>
    pair(top + start, random.uniform(0.12, 0.8), maxHorizontal + 90, {
      opening: random.uniform(16, 75),
      recess: radius * random.uniform(0.04, 0.25),
      ...pick([{}, { darkness: random.uniform(0.35, 0.9) }, { darkness: random.uniform(0.45, 0.9), soft: true }]),
    }),
  );
  const crack = { opening: Math.max(4, 360 / columns), recess: 0.002, darkness: random.uniform(0.5, 0.8), soft: true };
  const hasCracks = stressed && columns >= 72 && random.uniform() < 0.5;
  const induced = hasCracks ? pair(top + random.uniform(0.1, 1), random.uniform(0.3, 0.9), maxHorizontal, crack) : [];
  const groove = (from: number, height: number, opening: number): Pocket[] => [
    { top: from, bottom: from + height, azimuth: random.uniform(0, 360), opening, recess: 0.15 * radius },
  ];
  const keySeat = groove(top, 2, random.uniform(20, 60));
  const washout = groove(top + random.uniform(0, 1.8), 0.2, pick([120, 200, 360]));
  const plane = (width: number, darkness: number) => ({
    depth: top + random.uniform(0.2, 1.8),
    dip: random.uniform(0, 84),
    dipDirection: random.uniform(0, 360),
    width,
    darkness,
  });
  const [offset, heading] = [radius * random.uniform(0, 0.35), random.uniform(0, 7)];
  const recipe: Partial<HoleRecipe> = {
    seed,
    top,
    length: 2,
    step,
    columns,
    radius,
    eccentricity: offset / radius,
    toolAt: pick([undefined, () => [offset * Math.sin(heading), offset * Math.cos(heading)]]),
    ovality: pick([0, 0, 0.03]),
    beam: pick(BEAMS),
    texture: mottling(random, random.uniform(0, 0.1)),
    amplitudeNoise: random.uniform(0.01, 0.15),
    distanceNoise: random.uniform(0.00003, 0.0004),
    gainNoise: pick([0, 0.03]),
    nullShare: pick([0, 0, 0.05]),
    zones: [-Infinity, top + 0.7, top + 1.3].map((from) => ({ top: from, rer: random.uniform(0.3, 0.85) })),
    pockets: [...breakouts, ...induced, ...pick([[], keySeat, washout])],
    fractures: [
      ...Array.from({ length: random.integer(6) }, () => plane(random.uniform(0.003, 0.015), 0.8)),
      ...Array.from({ length: random.integer(3) }, () => plane(random.uniform(0.03, 0.15), 0.45)),
    ],
  };
  return { recipe, breakouts, induced, maxHorizontal };
}

const isSameWall = (found: Breakout, truth: Pocket) =>
  found.top < truth.bottom && truth.top < found.bottom && degreesBetween(found.azimuth, truth.azimuth) <= 20;

/** Walls found within 20° at their depth, and walls reported that match none, over a range of seeds. */
export function tallyBreakouts(first: number, count: number, stressed: boolean, only?: 'amplitude' | 'distance') {
  const tally = {
    walls: 0,
    found: 0,
    false: 0,
    cracks: 0,
    cracksFound: 0,
    falseCracks: 0,
    directions: 0,
    directionsOff: 0,
  };
  for (let seed = first; seed < first + count; seed++) {
    const { recipe, breakouts, induced, maxHorizontal } = stressedHole(seed, stressed);
    const { result } = analysed(recipe, only, { findFractures: false });
    const hits = (truths: Pocket[], found: Breakout[]) =>
      truths.filter((truth) => found.some((each) => isSameWall(each, truth))).length;
    const strays = (truths: Pocket[], found: Breakout[]) =>
      found.filter((each) => !truths.some((truth) => isSameWall(each, truth))).length;
    tally.walls += breakouts.length;
    tally.found += hits(breakouts, result.breakouts!);
    tally.false += strays(breakouts, result.breakouts!);
    tally.cracks += induced.length;
    tally.cracksFound += hits(induced, result.inducedFractures!);
    tally.falseCracks += strays(induced, result.inducedFractures!);
    if (!result.stress) continue;
    tally.directions++;
    tally.directionsOff += Number(degreesBetween(2 * result.stress.maxHorizontalAzimuth, 2 * maxHorizontal) > 20);
  }
  return tally;
}
