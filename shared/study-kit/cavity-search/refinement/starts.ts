import { dip, grazingDips } from '../../../science/cavities/section.ts';
import type { Circle } from '../../../science/cavities/types.ts';
import { dot } from '../../../science/signal/correlation.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { within, type Bounds } from './bounds.ts';
import { Misfit } from './misfit.ts';

export interface Start {
  circle: Circle;
  /** Searches often agree on the shadow's outline, so each then moves this many wavelengths toward the receivers. */
  shift: number;
}

/** An outline tends to lie about this much too near the source, so the shifts spread out from here. */
const SHIFT = 0.4;
export const USUAL_STRIPS = 5;
const COLUMNS = 15;
const SIZES = 6;

/**
 * One starting candidate for each upright strip of the section: the circle whose plain geometric shadow matches the
 * measured dimming best. So the search covers the whole section, however biased the shadow estimate is.
 */
export function startingCandidates(fans: readonly MeasuredFan[], bounds: Bounds, strips: number): Start[] {
  const misfit = new Misfit(fans);
  const dips = fans.map(({ source, receivers }) => receivers.map((receiver) => dip(source, receiver)));
  const template = new Float64Array(misfit.intact.length);
  const score = (circle: Circle): number => {
    fans.forEach(({ source }, fan) => {
      const [upper, lower] = grazingDips(source, circle);
      dips[fan].forEach((angle, at) => {
        const offAxis = (2 * angle - upper - lower) / (lower - upper);
        template[misfit.starts[fan] + at] = -1 / (1 + offAxis ** 2 * offAxis ** 2 * offAxis ** 2);
      });
    });
    const shadow = misfit.projected(template);
    return dot(shadow, misfit.intact) / Math.sqrt(dot(shadow, shadow) + 1);
  };
  const best = Array.from({ length: strips }, (_, strip) => {
    const scored = [...circlesIn(strip, strips, bounds)].map((circle) => ({ circle, score: score(circle) }));
    return scored.reduce((kept, next) => (next.score > kept.score ? next : kept));
  });
  return best
    .sort((a, b) => b.score - a.score)
    .map(({ circle }, rank) => ({ circle, shift: SHIFT * (1 + Math.ceil(rank / 2) * (rank % 2 ? -1 : 1)) }));
}

function* circlesIn(strip: number, strips: number, bounds: Bounds): Generator<Circle> {
  const { left, right, top, bottom } = bounds;
  const largest = Math.min(bounds.largest, (right - left) / 4);
  const columns = Math.ceil(COLUMNS / strips);
  for (let column = 0; column < columns; column++) {
    const x = left + ((right - left) * (strip * columns + column + 0.5)) / (strips * columns);
    for (let size = 0; size < SIZES; size++) {
      const radius = largest / 1.55 ** size;
      const step = Math.max(radius / 2, (bottom - top) / 100);
      for (let depth = top; depth <= bottom; depth += step) yield within(bounds, { x, depth, radius });
    }
  }
}
