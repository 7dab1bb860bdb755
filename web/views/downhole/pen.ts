import { COLOURS } from '../../../shared/presentation/colours.ts';
import type { Quantity, Units } from '../../../shared/presentation/units.ts';
import { CHART_HEIGHT, type Scale, type Span } from './frame.ts';

export type Pen = CanvasRenderingContext2D;

const GRID = '#e6ebf0';
const TEXT = '#55616e';

/** A cleared canvas that is sharp on this screen, in CSS pixels. */
export function penOf(canvas: HTMLCanvasElement, width: number): Pen {
  const ratio = devicePixelRatio;
  const [across, down] = [Math.round(width * ratio), Math.round(CHART_HEIGHT * ratio)];
  if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('This browser cannot draw on a canvas.');
  pen.setTransform(ratio, 0, 0, ratio, 0, 0);
  pen.clearRect(0, 0, width, CHART_HEIGHT);
  pen.font = '12px system-ui, sans-serif';
  return pen;
}

export function within(pen: Pen, [left, right]: Span, [top, bottom]: Span, draw: () => void): void {
  pen.save();
  pen.beginPath();
  pen.rect(left, top, right - left, bottom - top);
  pen.clip();
  draw();
  pen.restore();
}

export function polyline(pen: Pen, points: readonly (readonly [number, number])[], colour: string, width = 1): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

export function dot(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = colour;
  pen.fill();
}

export interface Axis {
  scale: Scale;
  title: string;
  quantity: Quantity;
  units: Units;
}

/** Round values in the reader's units, about `gap` pixels apart. */
function ticksOf({ scale, quantity, units }: Axis, gap: number): { pixel: number; text: string }[] {
  const [from, to] = scale.domain.map((value) => units.value(quantity, value));
  const rough = ((to - from) * gap) / Math.max(gap, scale.range[1] - scale.range[0]);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => 1.4 * multiple * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(10));
    return { pixel: Math.round(scale.pixel(units.toSi(quantity, value))) + 0.5, text: String(value) };
  });
}

export function drawAxisAcross(pen: Pen, axis: Axis, [top, bottom]: Span): void {
  const [left, right] = axis.scale.range;
  Object.assign(pen, { fillStyle: TEXT, textAlign: 'center', textBaseline: 'top' });
  for (const { pixel, text } of ticksOf(axis, 70)) {
    polyline(
      pen,
      [
        [pixel, top],
        [pixel, bottom],
      ],
      GRID,
    );
    pen.fillText(text, pixel, bottom + 5);
  }
  pen.fillText(axis.units.label(axis.title, axis.quantity), (left + right) / 2, bottom + 23);
  Object.assign(pen, { strokeStyle: COLOURS.grey, lineWidth: 1 });
  pen.strokeRect(Math.round(left) + 0.5, top + 0.5, Math.round(right - left), bottom - top);
}

export function drawAxisDown(pen: Pen, axis: Axis, left: number): void {
  Object.assign(pen, { fillStyle: TEXT, textAlign: 'right', textBaseline: 'middle' });
  for (const { pixel, text } of ticksOf(axis, 50)) {
    polyline(
      pen,
      [
        [left - 4, pixel],
        [left, pixel],
      ],
      COLOURS.grey,
    );
    pen.fillText(text, left - 7, pixel);
  }
  pen.save();
  pen.translate(8, (axis.scale.range[0] + axis.scale.range[1]) / 2);
  pen.rotate(-Math.PI / 2);
  pen.textAlign = 'center';
  pen.fillText(axis.units.label(axis.title, axis.quantity), 0, 0);
  pen.restore();
}
