import { FOOT } from '../../core/units.ts';
import { verticalTime, type LayeredGround } from '../travel-times/rays.ts';
import type { SiteCode } from './types.ts';
import { averageVelocity, VS30_DEPTH } from './vs30.ts';

export interface SiteRule {
  title: string;
  /** From the stiffest to the softest. */
  classes: readonly string[];
  /** `explored` is the depth of the deepest pick. The ground goes on below it. */
  classify(ground: LayeredGround, explored: number): string;
}

/** The limits come from secondary sources. Classes that need soil data (ASCE F, Eurocode S1 and S2, KDS S6) are never given. */
export const SITE_CODES: Record<SiteCode, SiteRule> = {
  'asce7-16': { title: 'ASCE 7-16', classes: ['A', 'B', 'C', 'D', 'E'], classify: asce716 },
  'asce7-22': { title: 'ASCE 7-22', classes: ['A', 'B', 'BC', 'C', 'CD', 'D', 'DE', 'E'], classify: asce722 },
  eurocode8: { title: 'Eurocode 8', classes: ['A', 'B', 'C', 'D', 'E'], classify: eurocode8 },
  kds17: { title: 'KDS 17 10 00', classes: ['S1', 'S2', 'S3', 'S4', 'S5'], classify: kds17 },
};

export const SITE_CODE_NAMES = Object.keys(SITE_CODES) as SiteCode[];

export function byCode<Value>(valueOf: (rule: SiteRule, code: SiteCode) => Value): Record<SiteCode, Value> {
  const entries = SITE_CODE_NAMES.map((code) => [code, valueOf(SITE_CODES[code], code)]);
  return Object.fromEntries(entries) as Record<SiteCode, Value>;
}

/** So that ground exactly on a limit is classed by the code's rule, not by rounding. */
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

/** ASCE 7 averages the top 100 ft, in ft/s. */
const asceVelocity = (ground: LayeredGround): number => rounded(averageVelocity(ground, 100 * FOOT) / FOOT);

function asce716(ground: LayeredGround): string {
  const velocity = asceVelocity(ground);
  if (velocity < 600) return 'E';
  return SITE_CODES['asce7-16'].classes[[5000, 2500, 1200].filter((limit) => velocity <= limit).length];
}

function asce722(ground: LayeredGround): string {
  const velocity = asceVelocity(ground);
  const limits = [5000, 3000, 2100, 1450, 1000, 700, 500];
  return SITE_CODES['asce7-22'].classes[limits.filter((limit) => velocity <= limit).length];
}

/** Type E, 5 to 20 m of type C or D ground over ground faster than 800 m/s, comes before the types by Vs30. */
function eurocode8(ground: LayeredGround, explored: number): string {
  const rock = rockDepth(ground, explored, (velocity) => velocity > 800);
  if (rock !== null && rock >= 5 && rock <= 20 && rounded(averageVelocity(ground, rock)) <= 360) return 'E';
  const vs30 = rounded(averageVelocity(ground, VS30_DEPTH));
  return vs30 > 800 ? 'A' : vs30 > 360 ? 'B' : vs30 >= 180 ? 'C' : 'D';
}

export function kdsBedrock(ground: LayeredGround, explored: number): number | null {
  return rockDepth(ground, explored, (velocity) => velocity >= 760);
}

/** Bedrock that was not reached is taken to be deeper than 20 m, and the soil is averaged over the depth explored. */
function kds17(ground: LayeredGround, explored: number): string {
  const rock = kdsBedrock(ground, explored);
  if (rock !== null && rock < 1) return 'S1';
  const soil = rounded(averageVelocity(ground, rock ?? explored));
  if (soil <= 120) return 'S5';
  if (rock !== null && rock <= 20) return soil >= 260 ? 'S2' : 'S3';
  return soil >= 180 ? 'S4' : 'S5';
}

/** The shallowest boundary from which the mean velocity to every greater depth is that of rock, so that a crust or a boulder does not count. */
function rockDepth(ground: LayeredGround, explored: number, isRock: (velocity: number) => boolean): number | null {
  const edges = [0, ...ground.boundaries.filter((depth) => depth < explored), explored];
  const times = edges.map((depth) => verticalTime(ground, depth));
  for (let top = 0; top < edges.length - 1; top++) {
    const holds = edges.every(
      (depth, k) => k <= top || isRock(rounded((depth - edges[top]) / (times[k] - times[top]))),
    );
    if (holds) return rounded(edges[top]);
  }
  return null;
}
