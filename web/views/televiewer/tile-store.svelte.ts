import { messageOf } from '../../../shared/core/errors.ts';
import {
  tileName,
  tilesBetween,
  type ImageIndex,
  type Tile,
} from '../../../shared/studies/televiewer/presentation/tiles.ts';
import type { PartLoader } from '../../../shared/study-kit/presenter.ts';

/** Holds the tiles around the stretch on screen, and no others. */
export class TileStore {
  failure = $state<string>();
  private loaded = $state.raw<Record<number, Tile>>({});
  private wanted: number[] = [];

  constructor(
    private readonly index: ImageIndex,
    private readonly loadPart: PartLoader,
  ) {}

  /** Those that have arrived, from the top down. */
  between(top: number, bottom: number): Tile[] {
    return tilesBetween(this.index, top, bottom).flatMap((i) => this.loaded[i] ?? []);
  }

  isReady(top: number, bottom: number): boolean {
    return tilesBetween(this.index, top, bottom).every((i) => this.loaded[i]);
  }

  /** Also fetches two screens each way, so that scrolling meets no blank. */
  want(top: number, bottom: number): void {
    const ahead = 2 * (bottom - top);
    const before = this.wanted;
    this.wanted = tilesBetween(this.index, top - ahead, bottom + ahead);
    for (const i of this.wanted) if (!before.includes(i)) void this.fetch(i);
  }

  private async fetch(i: number): Promise<void> {
    try {
      const tile = await this.loadPart<Tile>(tileName(i));
      const held = Object.entries({ ...this.loaded, [i]: tile });
      this.loaded = Object.fromEntries(held.filter(([key]) => this.wanted.includes(Number(key))));
      this.failure = undefined;
    } catch (error) {
      // The next scroll asks again.
      this.wanted = this.wanted.filter((other) => other !== i);
      this.failure = messageOf(error);
    }
  }
}
