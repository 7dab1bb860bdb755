import type { WallPatch } from '../../../shared/studies/televiewer/breakouts/edits.ts';
import type { Breakout } from '../../../shared/studies/televiewer/result.ts';
import { PickEdits, type PickChanges } from './pick-edits.svelte.ts';

/** Edits to breakouts, or to drilling-induced fractures. */
export class BreakoutEdits extends PickEdits<Breakout, WallPatch> {
  constructor(
    readonly noun: 'breakout' | 'induced fracture',
    listed: readonly Breakout[] = [],
    struck: readonly Breakout[] = [],
    unsaved?: PickChanges<Breakout>,
  ) {
    super(listed, struck, unsaved);
  }

  depthOf({ top }: Breakout): number {
    return top;
  }

  protected describe({ top, bottom, azimuth }: Breakout): string {
    return `${this.noun} from ${top.toFixed(3)} m to ${bottom.toFixed(3)} m at ${azimuth.toFixed(0)}°`;
  }

  protected asSetting({ top, bottom, imageAzimuth, width }: Breakout): WallPatch {
    return { top, bottom, azimuth: imageAzimuth, width };
  }
}
