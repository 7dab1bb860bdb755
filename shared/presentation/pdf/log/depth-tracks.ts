import { formatNumber } from '../../../core/number-text.ts';
import type { Units } from '../../units.ts';
import { line, text, TONES } from '../shapes.ts';
import { LABEL, multiples, roundStep, trackTitle, type DepthScale, type Track } from './track.ts';

const POINT = 0.0254 / 72;
/** In metres, so that a log of one reading is not drawn larger than life. */
const LEAST_SPAN = 2;
/** The leading digits of the scales that drawings use: 1:250, or 25 ft to the inch. */
const USUAL_SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];

/** The largest usual scale at which the depths fit, and its name. */
export function depthScale([from, to]: [number, number], height: number, units: Units): DepthScale & { name: string } {
  const base = units.system === 'us' ? 12 : 1;
  const margin = Math.max(0.01 * (to - from), (LEAST_SPAN - (to - from)) / 2);
  const top = from < 0.3 * to ? Math.min(0, from) : from - margin;
  const least = Math.max(to - top, LEAST_SPAN) / ((height - 6) * POINT * base);
  const power = 10 ** Math.floor(Math.log10(least));
  const ratio = power * (USUAL_SCALES.find((factor) => factor * power >= least) ?? 10);
  const perPoint = ratio * base * POINT;
  return {
    top,
    bottom: top + height * perPoint,
    height,
    y: (depth) => (depth - top) / perPoint,
    name: units.system === 'us' ? `1 in = ${formatNumber(ratio)} ft` : `1:${formatNumber(ratio)}`,
  };
}

/** The step between labelled depths, in the units shown. */
export function depthStep({ top, bottom, height }: DepthScale, units: Units): number {
  return roundStep((units.value('length', bottom - top) * 18) / height);
}

/** Depth, or with the level of the ground, elevation. */
export function rulerTrack(units: Units, groundLevel?: number): Track {
  const shown = (depth: number): number =>
    units.value('length', groundLevel === undefined ? depth : groundLevel - depth);
  return {
    width: 23,
    stretch: 0,
    draw(width, scale) {
      const step = depthStep(scale, units);
      const [from, to] = [shown(scale.top), shown(scale.bottom)];
      const y = (value: number): number => (scale.height * (value - from)) / (to - from);
      const every = (size: number): number[] => multiples(size, Math.min(from, to), Math.max(from, to));
      const tick = (length: number) => (value: number) =>
        line(width - length, y(value), width, y(value), TONES.ink, 0.3);
      const labels = every(step).map((value) => {
        const baseline = Math.min(scale.height - 1.5, Math.max(6, y(value) + 2));
        return text(String(Number(value.toFixed(3))), width - 5, baseline, { ...LABEL, anchor: 'end' });
      });
      const fine = step / (/^[0.]*2/.test(String(step)) ? 4 : 5);
      return {
        head: trackTitle(units.label(groundLevel === undefined ? 'Depth' : 'Elev.', 'length'), width),
        body: [...every(fine).map(tick(2)), ...every(step).map(tick(4)), ...labels],
      };
    },
  };
}
