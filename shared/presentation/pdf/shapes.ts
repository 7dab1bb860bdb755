// What a page is drawn from. Lengths are in points, from the top left.
import { COLOURS } from '../colours.ts';

export const TONES = {
  ink: COLOURS.ink,
  muted: '#55616e',
  rule: '#b9c2cc',
  grid: '#e1e6eb',
  wash: '#f1f4f7',
  accent: '#0b4a72',
  critical: '#a3271b',
  criticalWash: '#fdf1ef',
  caution: '#8a5500',
  paper: '#ffffff',
} as const;

export interface Paint {
  fill?: string;
  fillOpacity?: number;
  stroke?: string;
  strokeOpacity?: number;
  width?: number;
  dash?: number[];
  /** Round caps and joins. */
  round?: boolean;
}

export interface TextStyle {
  size: number;
  bold?: boolean;
  colour?: string;
  anchor?: 'start' | 'middle' | 'end';
  /** Clears what lies behind it. */
  backed?: boolean;
}

export type Matrix = [number, number, number, number, number, number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Shape =
  | ({ kind: 'path'; d: string } & Paint)
  /** `y` is the baseline. */
  | ({ kind: 'text'; text: string; x: number; y: number } & TextStyle)
  /** A PNG or JPEG, which fills its box unless it is to `fit` inside. */
  | ({ kind: 'image'; bytes: Uint8Array; fit?: boolean } & Box)
  | { kind: 'group'; shapes: Shape[]; matrix?: Matrix; clip?: Box };

export type Point = readonly [x: number, y: number];

const rounded = (value: number): number => Math.round(100 * value) / 100;

export function polyline(points: readonly Point[]): string {
  return points.map(([x, y], i) => `${i ? 'L' : 'M'}${rounded(x)} ${rounded(y)}`).join('');
}

export function circle([x, y]: Point, radius: number): string {
  const half = (across: number): string => `a${radius} ${radius} 0 1 0 ${across} 0`;
  return `M${rounded(x - radius)} ${rounded(y)}${half(2 * radius)}${half(-2 * radius)}Z`;
}

export function path(d: string, paint: Paint): Shape {
  return { kind: 'path', d, ...paint };
}

export function line(x1: number, y1: number, x2: number, y2: number, stroke: string, width = 0.4): Shape {
  return path(`${polyline([[x1, y1]])}L${rounded(x2)} ${rounded(y2)}`, { stroke, width });
}

export function rect(x: number, y: number, width: number, height: number, paint: Paint): Shape {
  return path(`${polyline([[x, y]])}h${rounded(width)}v${rounded(height)}h${rounded(-width)}Z`, paint);
}

export function text(words: string, x: number, y: number, style: TextStyle): Shape {
  return { kind: 'text', text: words, x, y, ...style };
}

export function moved(x: number, y: number, shapes: Shape[], scale = 1): Shape {
  return { kind: 'group', shapes, matrix: [scale, 0, 0, scale, x, y] };
}
