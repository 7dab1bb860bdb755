import { layerHolding, type Ground } from '../response/ground.ts';
import { MOST_LAYERS } from '../response/response.ts';

/** Below the top few metres, about this many layers span the hole. */
const LAYERS_IN_HOLE = 16;
/** A layer thinner than this share of the usual thickness there is given up to its neighbours. */
const SLIVER = 0.2;

/** Layers are thinnest near the source, where the records resolve most. */
function usualThickness(depth: number, deepest: number): number {
  return Math.min(0.6 + 0.25 * depth, (deepest / LAYERS_IN_HOLE) * (0.7 + (0.6 * depth) / deepest)) + 0.1;
}

/** The same ground in layers of about the usual thickness, with two below the deepest receiver for what they reflect. */
export function remeshed(ground: Ground, depths: readonly number[], coarseness: number): Ground {
  const deepest = depths[depths.length - 1];
  const thickness = (depth: number): number => coarseness * usualThickness(depth, deepest);
  const end = deepest + 2 * thickness(deepest);
  const kept = [0];
  for (const [j, { top }] of ground.entries()) {
    const above = kept[kept.length - 1];
    if (j === 0 || top > end) continue;
    if (top - above >= SLIVER * thickness(top)) kept.push(top);
    else if (above > 0) kept[kept.length - 1] = (above + top) / 2;
  }
  if (kept[kept.length - 1] < end - thickness(deepest)) kept.push(end);
  const mesh = kept.flatMap((top, j) => {
    const span = (kept[j + 1] ?? top) - top;
    const count = Math.max(1, Math.round(span / thickness(top + span / 2)));
    return Array.from({ length: count }, (_, i) => ({
      ...layerHolding(ground, top + (span * (i + 0.5)) / count),
      top: top + (span * i) / count,
    }));
  });
  return mesh.length <= MOST_LAYERS ? mesh : remeshed(ground, depths, 1.3 * coarseness);
}
