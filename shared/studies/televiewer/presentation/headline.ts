import { extent, sum } from '../../../core/statistics.ts';
import type { Fact } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { StrengthQuantity } from '../../../study-kit/strength/wording.ts';
import { zonesOf } from '../breakouts/stress.ts';
import { stationsBetween } from '../orientation.ts';
import type { Ranging, TeleviewerResult } from '../result.ts';
import type { Stretch } from './overlays.ts';

const RADIUS_BASES: Record<Ranging['basis'], string> = {
  'tool-constants': 'From the tool constants',
  'hole-diameter': 'Calibrated on the stated diameter',
  assumed: 'Uncalibrated: give the tool constants',
};

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const lengthOf = (zones: readonly Stretch[]): number => sum(zones.map(({ top, bottom }) => bottom - top));

/** What the images show, and last, what would give the rest. */
export function headline(result: TeleviewerResult, units: Units, strength: StrengthQuantity): Fact[] {
  const { summary, image, ranging } = result;
  const logged = {
    label: 'Logged',
    value: `${units.number('length', image.top, 2)} to ${units.format('length', image.bottom, 2)}`,
    detail: directionText(result),
  };
  const radius = ranging &&
    summary.radius !== null && {
      label: 'Median radius',
      value: units.format('smallLength', summary.radius, units.system === 'us' ? 2 : 1),
      detail: RADIUS_BASES[ranging.basis],
    };
  return [
    logged,
    ...stressFacts(result, units),
    ...fractureFacts(result, units),
    ...strengthFacts(result, units, strength),
    ...(radius ? [radius] : []),
    ...wanted(result),
  ];
}

function directionText({ orientation, image }: TeleviewerResult): string {
  if (!orientation?.stations.length) return 'Hole assumed vertical';
  const stations = stationsBetween(orientation, image.top, image.bottom);
  const range = extent(stations.map(({ inclination }) => Math.round(inclination)));
  return `Hole ${[...new Set(range)].join(' to ')}° from vertical`;
}

function stressFacts(
  { breakouts = [], inducedFractures = [], stress, warnings }: TeleviewerResult,
  units: Units,
): Fact[] {
  const why = warnings.some(({ code }) => code === 'stress-scattered') ? 'too scattered' : 'hole too inclined';
  const kinds = [
    { label: 'Breakouts', zones: zonesOf(breakouts) },
    { label: 'Induced fractures', zones: zonesOf(inducedFractures) },
  ];
  const failures = kinds
    .filter(({ zones }) => zones.length)
    .map(({ label, zones }) => ({
      label,
      value: counted(zones.length, 'zone'),
      detail: `${units.format('length', lengthOf(zones), 2)} of hole${stress ? '' : `; ${why} for a stress direction`}`,
    }));
  if (!stress) return failures;
  const direction = {
    label: 'Greatest horizontal stress',
    value: `${stress.maxHorizontalAzimuth.toFixed(0)}° ± ${stress.standardDeviation.toFixed(0)}°`,
    detail: `World Stress Map rank ${stress.quality}`,
  };
  return [direction, ...failures];
}

function fractureFacts({ fractures, summary, sets = [] }: TeleviewerResult, units: Units): Fact[] {
  const frequency = `${units.number('perLength', fractures.length / summary.loggedLength, 2)} per ${units.symbol('length')}`;
  const [main] = sets;
  const grouped = main
    ? `; ${counted(sets.length, 'set')}, the largest ${main.dip.toFixed(0)}° toward ${main.dipDirection.toFixed(0)}°`
    : '';
  const count = { label: 'Fractures', value: String(fractures.length), detail: frequency + grouped };
  if (typeof summary.rqd !== 'number') return [count];
  return [
    count,
    { label: 'Estimated RQD', value: units.format('percent', summary.rqd, 0), detail: 'From the picks, not from core' },
  ];
}

function strengthFacts(
  { summary, calibration, weakZones }: TeleviewerResult,
  units: Units,
  strength: StrengthQuantity,
): Fact[] {
  const bounds = `${units.number(strength, summary.ucsLow, 0)} to ${units.format(strength, summary.ucsHigh, 0)}`;
  const ucs = {
    label: 'Median UCS',
    value: units.format(strength, summary.ucs, 0),
    detail: `${bounds}, by ${calibration ? 'your cores' : 'the published fit'}`,
  };
  const facts: Fact[] = summary.ucs === null ? [] : [ucs];
  if (summary.rer !== null) return [...facts, { label: 'Median RER', value: summary.rer.toFixed(3) }];
  if (!weakZones || summary.amplitude === null) return facts;
  const detail = weakZones.length
    ? `${units.format('length', lengthOf(weakZones), 2)} with a dim echo`
    : 'By relative amplitude';
  return [...facts, { label: 'Weak zones', value: String(weakZones.length), detail }];
}

function wanted({ summary, ranging, image }: TeleviewerResult): Fact[] {
  const forStrength = image.ranges.amplitude ? 'the tool’s full scale' : 'an amplitude image';
  const gaps = [
    ...(summary.rer === null && summary.ucs === null ? [['strength', forStrength]] : []),
    ...(ranging ? [] : [['radius', 'a travel-time image']]),
  ];
  if (gaps.length === 0) return [];
  const [results, needs] = [0, 1].map((part) => gaps.map((gap) => gap[part]).join(' and '));
  return [{ label: `For ${results}`, value: 'More input', detail: `Give ${needs}` }];
}
