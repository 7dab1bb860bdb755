import { frameOf, panned, revealing, wholeViewport, zoomed, type Viewport } from './frame.ts';
import type { Review } from './review.svelte.ts';

/** What part of the review's charts is in view. */
export class Camera {
  width = $state(0);
  isLinedUp = $state(false);

  constructor(private readonly review: Review) {}

  private readonly whole = $derived.by(() => {
    const { savedWave, depths, gather } = this.review;
    return wholeViewport(savedWave, depths, gather, this.isLinedUp);
  });
  /** Goes back to the whole whenever that changes, as with the wave. */
  private viewport: Viewport = $derived(this.whole);
  readonly frame = $derived.by(() =>
    frameOf(this.width, this.viewport, this.review.depths, this.isLinedUp ? this.review.savedWave : undefined),
  );

  get isZoomed(): boolean {
    const [shown, whole] = [this.viewport, this.whole].map(({ time }) => time[1] - time[0]);
    return shown < 0.999 * whole;
  }

  /** About a point in the chart's own time and depth; by default the selected pick. */
  zoom(factor: number, about = this.selectedPoint()): void {
    const { viewport, whole } = this;
    this.viewport = {
      time: zoomed(viewport.time, about.time, factor, whole.time),
      depth: zoomed(viewport.depth, about.depth, factor, whole.depth),
    };
  }

  /** Drags the picture by so many pixels. */
  pan(right: number, down: number): void {
    const { viewport, whole, frame } = this;
    this.viewport = {
      time: panned(viewport.time, -right / frame.time.pixelsPerUnit, whole.time),
      depth: panned(viewport.depth, -down / frame.depth.pixelsPerUnit, whole.depth),
    };
  }

  reveal({ time, depth } = this.selectedPoint()): void {
    const { viewport, whole } = this;
    const next = {
      time: revealing(viewport.time, time, whole.time),
      depth: revealing(viewport.depth, depth, whole.depth),
    };
    if (next.time !== viewport.time || next.depth !== viewport.depth) this.viewport = next;
  }

  showAll(): void {
    this.viewport = this.whole;
  }

  private selectedPoint(): { time: number; depth: number } {
    const { time, depth } = this.review.station;
    return { time: time - this.frame.shift(depth), depth };
  }
}
