import type { Warning } from '../../core/errors.ts';
import { METHODS, mixtureDensity } from './equations.ts';
import { invert } from './inversion.ts';
import { SPECIMEN_REACH } from './laboratory.ts';
import { METHOD_TITLES, type LaboratoryComparison, type LogRow, type Reason, type Zone } from './result.ts';
import { ROCK_VP, type Station } from './rows.ts';
import { DEFAULT_SOIL, FIRM_SOIL, isFirmByVs, settingsAt } from './soil.ts';
import type { VelocityLogSurvey } from './survey.ts';

/** Measured and implied densities further apart than this share cannot both be right. */
const DENSITY_TOLERANCE = 0.05;

/** m/s. Only fresh peridotite and eclogite are faster. */
const FASTEST_USUAL_ROCK = 7500;

/** The others are cautions. */
const SEVERITIES: Record<string, Warning['severity']> = {
  'impossible-velocities': 'critical',
  'density-contradiction': 'critical',
  rock: 'note',
  unsaturated: 'note',
  'band-thinned': 'note',
};

export function logWarnings(stations: readonly Station[], survey: VelocityLogSurvey): Warning[] {
  const rows = stations.map(({ row }) => row);
  const soil = stations.filter(({ inputs }) => inputs).map(({ row }) => row);
  const assumed = soil.filter(
    ({ depth }) =>
      !settingsAt(survey, depth).some(
        ({ preset, grainDensity, grainModulus }) => preset ?? grainDensity ?? grainModulus,
      ),
  );
  const weightless = rows.filter((row) => row.vs !== null && (row.density ?? row.impliedDensity) === null);
  return [
    ...reasonWarnings(rows, survey),
    ...denserRootWarnings(stations, survey),
    ...densityWarnings(stations, survey),
    ...about(
      assumed,
      'soil-assumed',
      'no soil is stated, so typical mineral soil was assumed. Give soil.preset, or the grain density and modulus.',
    ),
    ...about(
      survey.densityLeftOut ? rows.filter(({ density }) => density === null) : [],
      'density-left-out',
      'the density of the survey behind these velocities was left out, since a nominal one would skew the void ratio. If it was measured, give it as bulkDensity under soil or layers.',
    ),
    ...about(
      rows.filter(({ depth }) => depth < 0),
      'negative-depths',
      'the depth is negative, which means above the datum. If these are heights, the water table and the layers are misplaced: give depths, positive down.',
    ),
    ...about(
      weightless,
      'density-missing',
      'there is no density, and so no moduli. Add a density column, or give soil.bulkDensity.',
    ),
  ];
}

export function zoneWarnings(zones: readonly Zone[]): Warning[] {
  return zones.flatMap(({ top, bottom, vp }): Warning[] => {
    if (vp === null || vp <= FASTEST_USUAL_ROCK) return [];
    const message = `From ${top.toFixed(1)} to ${bottom.toFixed(1)} m Vp is ${vp.toFixed(0)} m/s, faster than almost any rock. A sonic tool reads so in a dry or cased hole, or when it triggers on noise. Check that zone before using it.`;
    return [{ code: 'faster-than-rock', message, severity: 'caution', depth: top }];
  });
}

/** For the rows of the chosen method whose band is open or was not computed. */
export function bandWarnings(rows: readonly LogRow[], method: VelocityLogSurvey['method']): Warning[] {
  const solved = rows.filter((row) => row.voidRatio[method] !== null);
  return [
    ...about(
      solved.filter((row) => row.band?.[method]?.high === null),
      'band-open',
      'Vp is so near the least that saturated soil allows that the void ratio has no upper bound.',
    ),
    ...about(
      solved.filter((row) => !row.band),
      'band-thinned',
      'there is no band, because the log is long. Fewer realizations would cover more rows.',
    ),
  ];
}

export function laboratoryWarnings(laboratory: LaboratoryComparison | null): Warning[] {
  const unmatched =
    laboratory?.samples.filter(({ estimates }) => METHODS.every((method) => estimates[method] === null)) ?? [];
  const text = `the laboratory value has no estimate within ${SPECIMEN_REACH} m, and counts in no error.`;
  return about(unmatched, 'laboratory-unmatched', text, 'specimens');
}

function reasonWarnings(rows: readonly LogRow[], survey: VelocityLogSurvey): Warning[] {
  const causes: Record<Reason, [cause: string, advice: string]> = {
    rock: [
      'the ground is rock',
      `The equations hold only in soil, with Vs under ${survey.rockVelocity} m/s and Vp under ${ROCK_VP} m/s.`,
    ],
    unsaturated: ['the ground is unsaturated', 'It is above the water table, or carries sound more slowly than water.'],
    'missing-velocity': ['Vp or Vs is missing', 'The equations need both.'],
    'impossible-velocities': ['Vp is under 1.155 times Vs', 'No ground allows that: the columns may be swapped.'],
    'no-root': ['the equation has no root', 'Gas in the pores, cement or a wrong constant can do that.'],
    'ambiguous-root': ['the equation has two roots', 'Setting soil.maxVoidRatio between them picks the denser.'],
  };
  return (Object.keys(causes) as Reason[]).flatMap((reason) => {
    const methods = METHODS.filter((method) => rows.some((row) => row.reason[method] === reason));
    const affected = rows.filter((row) => methods.some((method) => row.reason[method] === reason));
    const which = reason.endsWith('root') ? ` (${methods.map((method) => METHOD_TITLES[method]).join('; ')})` : '';
    const [cause, advice] = causes[reason];
    return about(affected, reason, `${cause}${which}, so there is no void ratio. ${advice}`);
  });
}

function denserRootWarnings(stations: readonly Station[], survey: VelocityLogSurvey): Warning[] {
  const settled = stations.flatMap(({ row, inputs }) => {
    if (!inputs || !isFirmByVs(survey, row.depth, inputs.vs)) return [];
    const uncapped = { ...inputs, maxVoidRatio: DEFAULT_SOIL.maxVoidRatio };
    const solved = METHODS.filter((method) => row.voidRatio[method] !== null);
    return solved.some((method) => invert(method, uncapped).reason === 'ambiguous-root') ? row : [];
  });
  const text = `an equation has a second root, above ${FIRM_SOIL.maxVoidRatio}. The denser was taken, since soil so loose has a Vs under ${FIRM_SOIL.leastVs} m/s. Set soil.maxVoidRatio to overrule that.`;
  return about(settled, 'denser-root-taken', text);
}

/** Gassmann's is checked whatever the chosen method, since it leans hardest on the measured density. */
function densityWarnings(stations: readonly Station[], survey: VelocityLogSurvey): Warning[] {
  return [...new Set([survey.method, 'gassmann'] as const)].flatMap((method) => {
    const clashes = stations.flatMap(({ row, inputs }) => {
      const porosity = row.porosity[method];
      if (!inputs?.density || porosity === null) return [];
      const implied = mixtureDensity(inputs, porosity);
      const gap = Math.abs(implied / inputs.density - 1);
      return gap > DENSITY_TOLERANCE ? { depth: row.depth, measured: inputs.density, implied, gap } : [];
    });
    const worst = clashes.toSorted((a, b) => b.gap - a.gap).at(0);
    if (!worst) return [];
    const text =
      `the measured density contradicts the result. ${clashes.length > 1 ? 'At worst it' : 'It'} is ${worst.measured.toFixed(0)} kg/m³, ` +
      `but the void ratio by ${METHOD_TITLES[method]} implies ${worst.implied.toFixed(0)} kg/m³. Check it, Vp and the grain modulus.`;
    return about(clashes, 'density-contradiction', text);
  });
}

function about(places: readonly { depth: number }[], code: string, text: string, noun = 'rows'): Warning[] {
  if (places.length === 0) return [];
  const [first, last] = [places[0], places[places.length - 1]].map(({ depth }) => Number(depth.toFixed(2)));
  const where = places.length === 1 ? `At ${first} m` : `In ${places.length} ${noun} from ${first} to ${last} m`;
  return [{ code, message: `${where} ${text}`, severity: SEVERITIES[code] ?? 'caution', depth: places[0].depth }];
}
