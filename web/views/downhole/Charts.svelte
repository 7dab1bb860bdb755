<script lang="ts">
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { PickerName } from '../../../shared/science/picking/types.ts';
  import { indexOfMaximum } from '../../../shared/science/signal/correlation.ts';
  import BoundaryHandles from './BoundaryHandles.svelte';
  import type { Camera } from './camera.svelte.ts';
  import { filtered, type Display } from './display.ts';
  import { followDrag } from './drag.ts';
  import { drawFit } from './draw-fit.ts';
  import { drawTraces } from './draw-traces.ts';
  import { CHART_HEIGHT } from './frame.ts';
  import { penOf } from './pen.ts';
  import PickHandles from './PickHandles.svelte';
  import type { Review } from './review.svelte.ts';

  interface Props {
    review: Review;
    camera: Camera;
    display: Display;
    pickers: PickerName[];
    units: Units;
  }

  let { review, camera, display, pickers, units }: Props = $props();

  const frame = $derived(camera.frame);
  const low = $derived(display.low);
  const high = $derived(display.high);
  const gather = $derived(review.gather && filtered(review.gather, { low, high }));
  let picks: PickHandles | undefined = $state();

  function traces(canvas: HTMLCanvasElement): void {
    drawTraces(penOf(canvas, frame.width), {
      frame,
      gather,
      gain: display.gain,
      picks: review.savedWave.picks,
      pickers,
      units,
    });
  }

  function fit(canvas: HTMLCanvasElement): void {
    const { savedWave: saved, reviewedWave: reviewed, stations, station: selected } = review;
    drawFit(penOf(canvas, frame.width), {
      frame,
      title: `V${review.wave}`,
      saved,
      reviewed,
      waveformLayers: review.source.waveformLayers?.[review.wave] ?? [],
      stations,
      selected,
      units,
    });
  }

  /** A drag on the picture moves it, and a click chooses the nearest depth. */
  function onpointerdown(press: PointerEvent): void {
    const depth = frame.depth.value(press.offsetY);
    let last: [number, number] | undefined;
    const move = (right: number, down: number): void => {
      camera.pan(right - (last?.[0] ?? 0), down - (last?.[1] ?? 0));
      last = [right, down];
    };
    followDrag(press, move, () => {
      if (!last) picks?.focus(indexOfMaximum(review.depths.map((own) => -Math.abs(own - depth))));
    });
  }

  /** The plain wheel is left to scroll the page. A pinch on a touchpad comes as the wheel with Ctrl. */
  function onwheel(event: WheelEvent & { currentTarget: HTMLElement }): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const about = { time: frame.time.value(event.clientX - left), depth: frame.depth.value(event.clientY - top) };
    camera.zoom(Math.exp(-Math.sign(event.deltaY) * Math.min(0.3, Math.abs(event.deltaY) / 100)), about);
  }
</script>

<div
  class="charts line-art"
  class:zoomed={camera.isZoomed}
  role="group"
  aria-label="Waterfall and profile"
  style:height="{CHART_HEIGHT}px"
  bind:clientWidth={camera.width}
  {onwheel}
>
  {#if camera.width > 0}
    <canvas data-layer="traces" aria-hidden="true" {@attach traces}></canvas>
    <canvas
      data-layer="fit"
      aria-hidden="true"
      {@attach fit}
      {onpointerdown}
      ondblclick={({ offsetX, offsetY }) =>
        offsetX > frame.profile[0] && review.addBoundary(frame.depth.value(offsetY))}
    ></canvas>
    <PickHandles {review} {camera} {units} bind:this={picks} />
    <BoundaryHandles {review} {camera} {units} onleave={() => picks?.focus(review.selected)} />
  {/if}
</div>

<style>
  .charts {
    position: relative;
    user-select: none;
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  .zoomed canvas {
    cursor: grab;
    touch-action: none;
  }
</style>
