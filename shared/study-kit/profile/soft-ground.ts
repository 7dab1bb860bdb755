import { sum } from '../../core/statistics.ts';
import type { VelocityLayer } from '../../science/travel-times/types.ts';
import type { HoleDetails, Stratum } from './details.ts';
import { describeSoil, type DescribedSoil } from './soil-description.ts';

/** ASCE 7's soft clay has PI > 20, w ≥ 40% and su < 500 psf, which it also writes as 25 kPa. */
const SOFT_CLAY = { plasticityIndex: 0.2, waterContent: 0.4, undrainedStrength: 25e3 };
/** Our own screen, in m/s. Clay with su = 25 kPa has Vs near 110 m/s, and correlations scatter by about half. */
export const SOFT_CLAY_VELOCITY = 160;
/** With su about 6·N kPa: clay is soft up to the first count, and twice too strong to be soft from the second. */
const [SOFT_BLOWS, FIRM_BLOWS] = [4, 8];
/** Saturated sand up to this count, above this depth in metres, calls for a check of liquefaction. Our own screen. */
const [LOOSE_BLOWS, LIQUEFIABLE_DEPTH] = [15, 20];

/** A depth range in which neither the soil log nor the velocity changes. */
export interface Slice {
  top: number;
  bottom: number;
  velocity?: number;
  stratum?: Stratum;
  soil?: DescribedSoil;
  /** The count of the nearest SPT in the same stratum. */
  blows?: number;
}

/** From the surface to the foot of the profile or of the log, whichever is deeper. */
export function slicesOf(layers: readonly VelocityLayer[], { strata = [], spt = [] }: HoleDetails): Slice[] {
  const tests = spt.toSorted((a, b) => a.depth - b.depth);
  const halfways = tests.slice(1).map(({ depth }, i) => (depth + tests[i].depth) / 2);
  const ends = [...layers, ...strata].flatMap(({ top, bottom }) => [top, bottom]);
  const edges = [...new Set([...ends, ...halfways])].sort((a, b) => a - b);
  const soils = new Map(strata.map((stratum) => [stratum, describeSoil(stratum.description)]));
  return edges.slice(1).map((bottom, k) => {
    const middle = (edges[k] + bottom) / 2;
    const holds = (range: { top: number; bottom: number }): boolean => range.top <= middle && middle < range.bottom;
    const stratum = strata.find(holds);
    const nearest = tests
      .filter(({ depth }) => stratum && depth >= stratum.top && depth < stratum.bottom)
      .sort((a, b) => Math.abs(a.depth - middle) - Math.abs(b.depth - middle))
      .at(0);
    const blows = nearest?.refusal ? Infinity : nearest?.blows;
    const soil = stratum && soils.get(stratum);
    return { top: edges[k], bottom, velocity: layers.find(holds)?.velocity, stratum, soil, blows };
  });
}

export const thicknessOf = (slices: readonly Slice[]): number => sum(slices.map(({ top, bottom }) => bottom - top));

export const above = (slices: readonly Slice[], depth: number): Slice[] =>
  slices.filter(({ top }) => top < depth).map((slice) => ({ ...slice, bottom: Math.min(slice.bottom, depth) }));

export const isSlow = ({ velocity = Infinity }: Slice): boolean => velocity < SOFT_CLAY_VELOCITY;

const isCoarse = ({ soil }: Slice): boolean => ['sand', 'gravel', 'rock'].includes(soil?.kind ?? '');

/**
 * Whether a slice is ASCE's soft clay. Only the three tests prove it. A description or an SPT count says nothing of
 * plasticity or water content, so it can make soft clay `likely`, or rule it out. `possible` rests on velocity alone.
 */
export function softClayIn(slice: Slice): 'proven' | 'likely' | 'possible' | 'no' {
  const { stratum, soil, blows } = slice;
  const { plasticityIndex, waterContent, undrainedStrength } = stratum ?? {};
  const tests = [
    plasticityIndex === undefined ? undefined : plasticityIndex > SOFT_CLAY.plasticityIndex,
    waterContent === undefined ? undefined : waterContent >= SOFT_CLAY.waterContent,
    undrainedStrength === undefined ? undefined : undrainedStrength < SOFT_CLAY.undrainedStrength,
  ];
  if (tests.includes(false)) return 'no';
  if (!tests.includes(undefined)) return 'proven';
  if (isCoarse(slice) && !tests[0]) return 'no';
  const isWeak = soil?.state === 'weak' || soil?.kind === 'peat' || (blows ?? Infinity) <= SOFT_BLOWS;
  if (tests[2] || (isWeak && (soil?.kind || tests[0]))) return 'likely';
  if (!isWeak && (soil?.state === 'strong' || (blows ?? 0) >= FIRM_BLOWS)) return 'no';
  return isSlow(slice) ? 'possible' : 'no';
}

/** Sand or non-plastic silt that is loose and, so far as is known, below the water table. */
export function looseSaturatedSand(slices: readonly Slice[], waterTable = 0): Slice[] {
  return above(slices, LIQUEFIABLE_DEPTH)
    .filter(({ bottom, soil, stratum, blows }) => {
      const isLoose = blows === undefined ? soil?.state === 'weak' : blows <= LOOSE_BLOWS;
      const isSandy =
        soil?.kind === 'sand' || (soil?.kind === 'silt' && /\b(loose|sandy)\b/i.test(stratum?.description ?? ''));
      return bottom > waterTable && isSandy && isLoose;
    })
    .map((slice) => ({ ...slice, top: Math.max(slice.top, waterTable) }));
}

/** Clay or silt that may have su under 50 kPa: the soft to medium stiff clay of the codes. */
export function isWeakClay(slice: Slice): boolean {
  const strength = slice.stratum?.undrainedStrength;
  if (strength !== undefined) return strength < 2 * SOFT_CLAY.undrainedStrength && !isCoarse(slice);
  const isFine = slice.soil?.kind === 'clay' || slice.soil?.kind === 'silt';
  return isFine && (slice.soil?.state === 'weak' || (slice.blows ?? Infinity) < FIRM_BLOWS);
}
