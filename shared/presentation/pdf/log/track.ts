import { formatNumber } from '../../../core/number-text.ts';
import { line, text, TONES, type Shape } from '../shapes.ts';
import { fitted, widthOf } from '../typesetting.ts';

export const HEAD_HEIGHT = 30;
export const LABEL = { size: 6 };

/** The body of a log: `y` places a depth in metres, from the top of the tracks. */
export interface DepthScale {
  top: number;
  bottom: number;
  height: number;
  y(depth: number): number;
}

/** One column of a log. Its body is clipped to it. */
export interface Track {
  /** The least width at which it can be read, and its share of any more. */
  width: number;
  stretch: number;
  /** Where they do not all fit, the highest goes first. */
  spare?: number;
  /** Whether the depth grid runs through it. */
  ruled?: boolean;
  draw(width: number, scale: DepthScale): { head: Shape[]; body: Shape[] };
}

/** The least of 1, 2 and 5 times a power of ten that is at least `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size * (1 - 1e-9)) ?? 10);
}

export function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

export function trackTitle(title: string, width: number, colour?: string, height = HEAD_HEIGHT): Shape[] {
  return fitted(title, width / 2, 1, [width - 3, height - 2], { size: 7, bold: true, anchor: 'middle', colour });
}

/** A linear axis from zero to just past `greatest`, in the units shown. */
export function valueAxis(
  title: string,
  greatest: number,
  width: number,
  { height }: DepthScale,
  colour?: string,
): { x(value: number): number; head: Shape[]; grid: Shape[] } {
  const end = greatest > 0 ? greatest * 1.08 : 1;
  const labelWidth = widthOf(formatNumber(roundStep(end / 2)), LABEL) + 7;
  const step = roundStep((end * Math.max(labelWidth, 16)) / width);
  const x = (value: number): number => (width * value) / end;
  const ticks = multiples(step, 0, end);
  const labels = ticks.flatMap((tick) => {
    const label = formatNumber(tick);
    const half = widthOf(label, LABEL) / 2 + 1.2;
    const at = Math.min(width - half, Math.max(half, x(tick)));
    const mark = line(x(tick), HEAD_HEIGHT - 2, x(tick), HEAD_HEIGHT, TONES.ink);
    return [text(label, at, HEAD_HEIGHT - 3.5, { ...LABEL, anchor: 'middle' }), mark];
  });
  return {
    x,
    head: [...trackTitle(title, width, colour, HEAD_HEIGHT - 9), ...labels],
    grid: ticks.map((tick) => line(x(tick), 0, x(tick), height, TONES.grid, 0.3)),
  };
}
