import { nearestIndex } from '../../../shared/core/running-median.ts';
import type { Plane } from '../../../shared/studies/televiewer/fractures/trace.ts';
import { apparentPlane, VERTICAL, withTrueDip } from '../../../shared/studies/televiewer/orientation.ts';
import type { Fracture, TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
import { PickEdits, type PickChanges } from './pick-edits.svelte.ts';

export class FractureEdits extends PickEdits<Fracture, Plane> {
  constructor(
    private readonly result: TeleviewerResult,
    unsaved?: PickChanges<Fracture>,
  ) {
    super(result.fractures, result.removedFractures, unsaved);
  }

  depthOf({ depth }: Fracture): number {
    return depth;
  }

  radiusAt(depth: number): number {
    const { intervals, nominalRadius } = this.result;
    const middles = intervals.map(({ top, bottom }) => (top + bottom) / 2);
    return intervals[nearestIndex(middles, depth)].radius ?? nominalRadius;
  }

  /** From a plane as the image shows it. */
  asFracture(plane: Plane): Fracture {
    const seen: Fracture = {
      ...plane,
      origin: 'added',
      radius: this.radiusAt(plane.depth),
      coverage: null,
      width: null,
    };
    return withTrueDip(seen, this.result.orientation ?? VERTICAL);
  }

  protected describe({ depth, dip, dipDirection }: Fracture): string {
    return `fracture at ${depth.toFixed(3)} m, dipping ${dip.toFixed(0)}° toward ${dipDirection.toFixed(0)}°`;
  }

  protected asSetting(fracture: Fracture): Plane {
    return apparentPlane(fracture);
  }
}
