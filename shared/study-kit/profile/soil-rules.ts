import { FOOT } from '../../core/units.ts';
import { kdsBedrock, SITE_CODES } from '../../science/site/site-class.ts';
import type { SiteCode } from '../../science/site/types.ts';
import { groundOf } from '../../science/travel-times/rays.ts';
import type { VelocityLayer } from '../../science/travel-times/types.ts';
import { listOf, metres } from '../../science/travel-times/wording.ts';
import type { HoleDetails } from './details.ts';
import * as ground from './soft-ground.ts';
import { above, isSlow, softClayIn, thicknessOf, type Slice } from './soft-ground.ts';

/** Ground that a code classes by its soil, whatever Vs says. */
export interface SoilFinding {
  /** The class that it gives, in each code that has one for it. */
  classes: Partial<Record<SiteCode, string>>;
  /** `applies` changes the class, `may-apply` could, and `ruled-out` tells why slow ground does not. */
  standing: 'applies' | 'may-apply' | 'ruled-out';
  /** A few words, to follow "E if" or "E by". */
  condition: string;
  sentence: string;
  depth: number;
}

const asce = (name: string): SoilFinding['classes'] => ({ 'asce7-16': name, 'asce7-22': name });
const SITE_SPECIFIC = { ...asce('F'), kds17: 'S6' };

/** In metres. Rounding must not carry a thickness that is on a limit over it. */
const exceeds = (slices: readonly Slice[], limit: number): boolean => thicknessOf(slices) > limit + 1e-6;

const extentOf = (slices: readonly Slice[]): string =>
  `${metres(Number(thicknessOf(slices).toFixed(1)))} between ${metres(slices[0].top)} and ${metres(slices[slices.length - 1].bottom)}`;

/** The limits come from secondary sources. */
export function soilFindings(layers: readonly VelocityLayer[], details: HoleDetails): SoilFinding[] {
  const slices = ground.slicesOf(layers, details);
  return [
    ...softClayRule(above(slices, 100 * FOOT)),
    ...specialSoils(slices, details),
    ...soilOverRock(layers),
    ...deepBedrock(layers),
  ];
}

/** ASCE 7: over 3 m in all of soft clay makes a site class E. */
function softClayRule(slices: readonly Slice[]): SoilFinding[] {
  const upTo = (...grades: string[]): Slice[] => slices.filter((slice) => grades.includes(softClayIn(slice)));
  const [proven, likely, possible] = [upTo('proven'), upTo('proven', 'likely'), upTo('proven', 'likely', 'possible')];
  const slow = slices.filter(isSlow);
  const found = (
    where: Slice[],
    standing: SoilFinding['standing'],
    condition: string,
    sentence: string,
  ): SoilFinding[] => [{ classes: asce('E'), standing, condition, sentence, depth: where[0].top }];
  const definition = 'PI over 20, water content of 40% or more, and undrained strength under 25 kPa';
  const rule = `Over 3 m of soft clay (${definition}) makes the ASCE 7 class E, whatever Vs is.`;
  if (exceeds(proven, 3)) {
    return found(
      proven,
      'applies',
      'the soft-clay rule',
      `The soil log's tests show soft clay for ${extentOf(proven)}. ${rule}`,
    );
  }
  if (exceeds(likely, 3)) {
    const sentence = `The soil log points to soft clay for ${extentOf(likely)}, but descriptions and SPT counts cannot prove it: that takes all three tests. ${rule}`;
    return found(likely, 'may-apply', 'tests confirm the soft clay', sentence);
  }
  if (exceeds(possible, 3)) {
    const reason = possible.some(({ stratum }) => stratum)
      ? 'the soil log does not settle it'
      : 'no soil log covers it';
    const sentence = `The ground may be soft clay for ${extentOf(possible)}: Vs falls below ${ground.SOFT_CLAY_VELOCITY} m/s, and ${reason}. ${rule}`;
    return found(possible, 'may-apply', 'the slow ground is soft clay', sentence);
  }
  if (!exceeds(slow, 3)) return [];
  const sentence = `Vs is below ${ground.SOFT_CLAY_VELOCITY} m/s for ${extentOf(slow)}, but by the soil log no more than 3 m of it can be soft clay, so ASCE 7's soft-clay rule does not apply.`;
  return found(slow, 'ruled-out', '', sentence);
}

/** The classes that call for a site-specific study. That is an engineer's finding, so none is ever assigned here. */
function specialSoils(slices: readonly Slice[], { waterTable }: HoleDetails): SoilFinding[] {
  const where = (holds: (slice: Slice) => unknown): Slice[] => slices.filter(holds);
  const plasticity = ({ stratum }: Slice): number | undefined => stratum?.plasticityIndex;
  const failing = { ...SITE_SPECIFIC, eurocode8: 'S2' };
  const wetness = waterTable === undefined ? 'with no water table given' : 'below the water table';
  const rules: [Slice[], number, SoilFinding['classes'], string, string][] = [
    [
      ground.looseSaturatedSand(slices, waterTable),
      0,
      failing,
      'the loose sand can liquefy',
      `loose sand or silt, ${wetness},`,
    ],
    [where(({ soil }) => soil?.sensitive), 0, failing, 'the clay is quick or highly sensitive', 'sensitive soil'],
    [where(({ soil }) => soil?.kind === 'peat'), 3, SITE_SPECIFIC, 'the peat is confirmed', 'peat'],
    [
      where((slice) => (plasticity(slice) ?? 0) > 0.75),
      7,
      { kds17: 'S6' },
      'PI over 75 is confirmed',
      'clay with PI over 75',
    ],
    [
      where((slice) => (plasticity(slice) ?? 0) > 0.75),
      25 * FOOT,
      asce('F'),
      'PI over 75 is confirmed',
      'clay with PI over 75',
    ],
    [where(ground.isWeakClay), 36, SITE_SPECIFIC, 'the thick clay is soft to medium stiff', 'weak clay or silt'],
    [
      where((slice) => softClayIn(slice) !== 'no' && (plasticity(slice) ?? 1) > 0.4),
      10 - 1e-3,
      { eurocode8: 'S1' },
      'the soft ground is clay or silt with PI over 40',
      'ground that may be soft and highly plastic',
    ],
  ];
  return rules
    .filter(([found, limit]) => exceeds(found, limit))
    .map(([found, , classes, condition, what]) => ({
      classes,
      standing: 'may-apply',
      condition,
      sentence: `There is ${what} for ${extentOf(found)}. If ${condition}, the site needs a study of its own (${namesOf(classes)}).`,
      depth: found[0].top,
    }));
}

function namesOf(classes: SoilFinding['classes']): string {
  const titles = { 'asce7-16': 'ASCE 7 class', eurocode8: 'Eurocode 8 type', kds17: 'KDS class' };
  const codes = (['asce7-16', 'eurocode8', 'kds17'] as const).filter((code) => classes[code]);
  return listOf(codes.map((code) => `${titles[code]} ${classes[code]}`));
}

/** ASCE 7 allows no rock class where over 10 ft of soil lies under the footings, whose depth no survey gives. */
function soilOverRock(layers: readonly VelocityLayer[]): SoilFinding[] {
  const [profile, explored] = [groundOf(layers), layers[layers.length - 1].bottom];
  const rock = kdsBedrock(profile, explored) ?? 0;
  const softer = Object.entries({ 'asce7-16': 'C', 'asce7-22': 'BC' }).filter(([code]) =>
    ['A', 'B'].includes(SITE_CODES[code as SiteCode].classify(profile, explored)),
  );
  if (rock <= 10 * FOOT || softer.length === 0) return [];
  return [
    {
      classes: Object.fromEntries(softer),
      standing: 'may-apply',
      condition: 'the footings stand well above the rock',
      sentence: `Vs shows rock from ${metres(rock)}. ASCE 7 allows class A or B only if no more than 3 m of soil lies between the rock and the footings or mat.`,
      depth: rock,
    },
  ];
}

function deepBedrock(layers: readonly VelocityLayer[]): SoilFinding[] {
  const explored = layers[layers.length - 1].bottom;
  if ((kdsBedrock(groundOf(layers), explored) ?? explored) <= 50) return [];
  const sentence = 'Vs shows no bedrock within 50 m, for which KDS 17 10 00 asks for a study of the site (class S6).';
  return [
    {
      classes: { kds17: 'S6' },
      standing: 'may-apply',
      condition: 'the deep bedrock is confirmed',
      sentence,
      depth: 50,
    },
  ];
}
