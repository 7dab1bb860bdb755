import { formatNumber } from '../../../shared/core/number-text.ts';
import { extent } from '../../../shared/core/statistics.ts';
import type { Quantity, Units } from '../../../shared/presentation/units.ts';
import {
  CHANNELS,
  channelsOf,
  compassTicks,
  type Channel,
} from '../../../shared/studies/televiewer/presentation/raster.ts';
import type { TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
import type { StrengthQuantity } from '../../../shared/study-kit/strength/wording.ts';

type Curve = 'radius' | 'rer' | 'amplitude' | 'ucs';

/** One upright strip of the log: an unrolled image, or a curve between two SI values. */
export type Lane = { title: string; ticks: string[]; left: number; width: number } & (
  { channel: Channel } | { curve: Curve; domain: [number, number] }
);

export const GUTTER = 58;
const GAP = 10;
const IMAGE_WEIGHT = 2;

export function layLanes(result: TeleviewerResult, units: Units, strength: StrengthQuantity, width: number): Lane[] {
  const images = channelsOf(result.image).map((channel) => ({
    channel,
    title: CHANNELS[channel].title,
    ticks: compassTicks(result),
  }));
  const curves = curvesOf(result, units, strength);
  const count = images.length + curves.length;
  const unit = (width - GUTTER - GAP * count) / (IMAGE_WEIGHT * images.length + curves.length);
  let left = GUTTER;
  return [...images, ...curves].map((lane) => {
    const placed = { ...lane, left, width: unit * ('channel' in lane ? IMAGE_WEIGHT : 1) };
    left += placed.width + GAP;
    return placed;
  });
}

function curvesOf(
  { rows, summary }: TeleviewerResult,
  units: Units,
  strength: StrengthQuantity,
): { curve: Curve; title: string; ticks: string[]; domain: [number, number] }[] {
  const greatest = (key: Curve | 'ucsHigh'): number => extent(rows.map((row) => row[key] ?? NaN))[1];
  const radius = summary.radius ?? 0;
  const offered: [Curve, string, Quantity, number, number][] = [
    [
      'radius',
      'Radius',
      'smallLength',
      Math.min(0.9 * radius, extent(rows.map((row) => row.radius ?? NaN))[0]),
      Math.max(1.1 * radius, greatest('radius')),
    ],
    summary.rer === null
      ? ['amplitude', 'Echo', 'ratio', 0, 1.1 * greatest('amplitude')]
      : ['rer', 'RER', 'ratio', 0, 1],
    ['ucs', 'UCS', strength, 0, Math.min(greatest('ucsHigh'), 3 * greatest('ucs'))],
  ];
  return offered
    .filter(([curve]) => summary[curve] !== null)
    .map(([curve, title, quantity, low, high]) => {
      const shown = roundOutward(units.value(quantity, low), units.value(quantity, high));
      const domain: [number, number] = [units.toSi(quantity, shown[0]), units.toSi(quantity, shown[1])];
      return { curve, title: units.label(title, quantity), ticks: shown.map((value) => formatNumber(value)), domain };
    });
}

/** The least of 1, 2, 5, 10 and so on that is at least `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
}

function roundOutward(low: number, high: number): [number, number] {
  const step = roundStep((high - low || 1) / 8);
  return [Math.floor(low / step) * step, Math.ceil(high / step - 1e-9) * step];
}
