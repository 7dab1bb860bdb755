import { clamp, extent, median } from '../../../shared/core/statistics.ts';
import type { DisplayGather } from '../../../shared/science/picking/types.ts';
import { rowSpacing } from '../../../shared/study-kit/profile/appearance.ts';
import { arrivalAt, type ReviewedWave } from './reviewed.ts';

export type Span = readonly [from: number, to: number];

/** What the charts show, in seconds and metres. */
export interface Viewport {
  time: Span;
  depth: Span;
}

export const CHART_HEIGHT = 620;
const MARGIN = { top: 12, right: 14, bottom: 42, left: 52 };
const GAP = 26;
const MOST_ZOOM = 200;

/** A straight map from values to pixels. */
export class Scale {
  constructor(
    readonly domain: Span,
    readonly range: Span,
  ) {}

  get pixelsPerUnit(): number {
    return (this.range[1] - this.range[0]) / (this.domain[1] - this.domain[0]);
  }

  pixel(value: number): number {
    return this.range[0] + (value - this.domain[0]) * this.pixelsPerUnit;
  }

  value(pixel: number): number {
    return this.domain[0] + (pixel - this.range[0]) / this.pixelsPerUnit;
  }

  shows(value: number): boolean {
    return value >= this.domain[0] && value <= this.domain[1];
  }
}

/** The waterfall and the profile side by side, on one depth axis. */
export interface Frame {
  width: number;
  time: Scale;
  depth: Scale;
  /** The pixels across the profile. */
  profile: Span;
  /** The usual step between depths, in metres. */
  spacing: number;
  isLinedUp: boolean;
  /** What is taken from every time at a depth: nothing, or the saved layers' time when the traces are lined up. */
  shift(depth: number): number;
}

export function frameOf(
  width: number,
  viewport: Viewport,
  depths: number[],
  lineUpOn: ReviewedWave | undefined,
): Frame {
  const right = width - MARGIN.right;
  const divide = right - clamp(0.27 * width, 110, 340);
  return {
    width,
    time: new Scale(viewport.time, [MARGIN.left, divide - GAP]),
    depth: new Scale(viewport.depth, [MARGIN.top, CHART_HEIGHT - MARGIN.bottom]),
    profile: [divide, right],
    spacing: rowSpacing(depths),
    isLinedUp: lineUpOn !== undefined,
    shift: (depth) => (lineUpOn ? arrivalAt(lineUpOn, depth) : 0),
  };
}

export function timePixel(frame: Frame, time: number, depth: number): number {
  return frame.time.pixel(time - frame.shift(depth));
}

/** The view that holds every pick and its wave. */
export function wholeViewport(
  wave: ReviewedWave,
  depths: number[],
  gather: DisplayGather | undefined,
  isLinedUp: boolean,
): Viewport {
  const depth: Span = [Math.min(0, depths[0] - rowSpacing(depths)), depths[depths.length - 1] + rowSpacing(depths)];
  const [, latest] = extent(wave.recommended.map(({ time }) => time));
  const lengths = gather?.rows.map(({ left, right }) => (left ?? right)?.length ?? 0) ?? [0];
  const end = Math.max(1.08 * latest, gather ? gather.startTime + median(lengths) * gather.sampleInterval : 0);
  if (!isLinedUp) return { time: [0, end], depth };
  const [, worst] = extent(wave.recommended.map(({ time, fitted }) => Math.abs(time - fitted)));
  const after = Math.max(1.5 * worst, gather ? (end - latest) / 2 : latest / 100);
  return { time: [-Math.max(1.5 * worst, gather ? after / 2 : after), after], depth };
}

/** Zooms by `factor`, keeping the value `about` where it is, and stays inside `whole`. */
export function zoomed([from, to]: Span, about: number, factor: number, whole: Span): Span {
  const length = clamp((to - from) / factor, (whole[1] - whole[0]) / MOST_ZOOM, whole[1] - whole[0]);
  const start = about - ((about - from) * length) / (to - from);
  return panned([start, start + length], 0, whole);
}

export function panned([from, to]: Span, by: number, whole: Span): Span {
  const start = Math.max(whole[0], Math.min(from + by, whole[1] - (to - from)));
  return [start, start + to - from];
}

/** Brings a value that is out of view to the middle. */
export function revealing(span: Span, value: number, whole: Span): Span {
  return value >= span[0] && value <= span[1] ? span : panned(span, value - (span[0] + span[1]) / 2, whole);
}
