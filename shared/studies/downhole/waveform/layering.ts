import { standardDeviation } from '../../../core/statistics.ts';
import type { Wave } from '../../../science/picking/types.ts';
import type { DampedLayer, Ground } from './response/ground.ts';

/** A boundary is reported if velocity changes there by this share, and by this many of the change's standard errors. */
const LEAST_CONTRAST: Record<Wave, number> = { s: 0.035, p: 0.06 };
const LEAST_ERRORS = 1.5;
const DRAWS_FOR_ERRORS = 60;

export interface Span {
  top: number;
  bottom: number;
}

/** Σ value × vertical travel time, over the layers within a span. */
function overTime(ground: Ground, wave: Wave, { top, bottom }: Span, value?: (layer: DampedLayer) => number): number {
  let total = 0;
  ground.forEach((layer, j) => {
    const thickness = Math.min(bottom, ground[j + 1]?.top ?? Infinity) - Math.max(top, layer.top);
    if (thickness > 0) total += ((value?.(layer) ?? 1) * thickness) / (wave === 's' ? layer.vs : layer.vp);
  });
  return total;
}

/** The velocity that gives the ground's vertical time across a span. */
export function velocityOver(ground: Ground, wave: Wave, span: Span): number {
  return (span.bottom - span.top) / overTime(ground, wave, span);
}

/** The mean damping ratio across a span, weighted by the S-wave's travel time. */
export function dampingOver(ground: Ground, span: Span): number {
  return overTime(ground, 's', span, ({ damping }) => damping) / overTime(ground, 's', span);
}

export function spansTo(end: number, boundaries: readonly number[]): Span[] {
  const tops = [0, ...new Set(boundaries.filter((depth) => depth > 0 && depth < end))].sort((a, b) => a - b);
  return tops.map((top, k) => ({ top, bottom: tops[k + 1] ?? end }));
}

/** The fit's thin layers, joined wherever the records do not tell them apart or their difference does not matter. */
export function distinctSpans(
  best: Ground,
  draws: readonly Ground[],
  wave: Wave,
  { end, minThickness }: { end: number; minThickness: number },
): Span[] {
  const spans = spansTo(
    end,
    best.map(({ top }) => Number(top.toFixed(2))),
  );
  const some = draws.slice(0, DRAWS_FOR_ERRORS);
  const distinctness = (above: Span, below: Span): number => {
    const change = (ground: Ground): number =>
      Math.log(velocityOver(ground, wave, below) / velocityOver(ground, wave, above));
    const size = Math.abs(change(best));
    const isThin = [above, below].some(({ top, bottom }) => bottom - top < minThickness);
    // Of a thin layer's two boundaries, the fainter goes.
    if (isThin) return size / (1 + size);
    return size / Math.max(LEAST_CONTRAST[wave], LEAST_ERRORS * standardDeviation(some.map(change)));
  };
  while (spans.length > 1) {
    const scores = spans.slice(1).map((below, k) => distinctness(spans[k], below));
    const k = scores.indexOf(Math.min(...scores));
    if (!(scores[k] < 1)) break;
    spans.splice(k, 2, { top: spans[k].top, bottom: spans[k + 1].bottom });
  }
  return spans;
}
