<script lang="ts">
  import { tick } from 'svelte';
  import { clamp } from '../../../shared/core/statistics.ts';
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { Camera } from './camera.svelte.ts';
  import { followDrag, runKey } from './drag.ts';
  import { timePixel } from './frame.ts';
  import type { Review } from './review.svelte.ts';
  import { STATUS_TITLES } from './stations.ts';

  let { review, camera, units }: { review: Review; camera: Camera; units: Units } = $props();

  /** Seconds for one press of an arrow key; ten times as many with Shift. */
  const NUDGE = 5e-5;

  const frame = $derived(camera.frame);
  const height = $derived(clamp(frame.spacing * frame.depth.pixelsPerUnit, 6, 90));
  const handles: HTMLElement[] = $state([]);

  function drag(press: PointerEvent, index: number): void {
    review.select(index);
    const { time, depth } = review.station;
    const [earliest, latest] = frame.time.domain.map((edge) => edge + frame.shift(depth));
    const move = (right: number): void =>
      review.movePick(clamp(time + right / frame.time.pixelsPerUnit, earliest, latest), 'drag');
    followDrag(press, move, () => review.history.endGesture());
  }

  export async function focus(index: number): Promise<void> {
    review.select(index);
    camera.reveal();
    await tick();
    handles[review.selected]?.focus({ preventScroll: true });
  }

  function onkeydown(event: KeyboardEvent): void {
    const nudge = (direction: number): void => {
      review.movePick(review.station.time + direction * NUDGE * (event.shiftKey ? 10 : 1), 'keys');
      camera.reveal();
    };
    runKey(event, {
      ArrowLeft: () => nudge(-1),
      ArrowRight: () => nudge(1),
      ArrowUp: () => focus(review.selected - 1),
      ArrowDown: () => focus(review.selected + 1),
      Home: () => focus(0),
      End: () => focus(Infinity),
      r: () => review.toggleRejected(),
      Delete: () => review.toggleRejected(),
    });
  }
</script>

{#each review.stations as station, index (station.depth)}
  {@const isSelected = station === review.station}
  {@const x = timePixel(frame, station.time, station.depth)}
  {@const [top, bottom] = [-0.5, 0.5].map((side) =>
    clamp(frame.depth.pixel(station.depth) + side * height, ...frame.depth.range),
  )}
  {@const isInView = frame.depth.shows(station.depth) && frame.time.shows(frame.time.value(x))}
  {#if isInView || isSelected}
    <div
      bind:this={handles[index]}
      class="pick {station.status}"
      class:selected={isSelected}
      class:away={!isInView}
      role="slider"
      tabindex={isSelected ? 0 : -1}
      aria-label="Pick at {units.format('length', station.depth)}"
      aria-valuemin={0}
      aria-valuemax={units.value('time', Math.max(station.time, frame.time.domain[1] + frame.shift(station.depth)))}
      aria-valuenow={Number(units.number('time', station.time, 3))}
      aria-valuetext="{units.format('time', station.time, 2)}, {STATUS_TITLES[station.status]}"
      style:left="{clamp(x, ...frame.time.range)}px"
      style:top="{top}px"
      style:height="{bottom - top}px"
      onpointerdown={(press) => drag(press, index)}
      {onkeydown}
    ></div>
  {/if}
{/each}

<style>
  .pick {
    --mark: var(--ink);
    position: absolute;
    width: 18px;
    outline-offset: 0;
    cursor: ew-resize;
    min-height: 2px;
    translate: -50% 0;
    touch-action: none;
  }

  @media (pointer: coarse) {
    .pick {
      width: 44px;
    }
  }

  .pick::after {
    position: absolute;
    inset: 0 50%;
    margin-left: -1px;
    border-left: 2px solid var(--mark);
    content: '';
  }

  .selected {
    border-radius: 3px;
    box-shadow: 0 0 0 1px var(--accent);
  }

  .moved {
    --mark: var(--success);
    background: #009e7333;
  }

  .rejected,
  .outlier {
    --mark: var(--fault);
    background: #a3271b1f;
  }

  .unpicked::after,
  .rejected::after,
  .outlier::after {
    border-left-style: dotted;
  }

  /* Kept in the tab order while it is out of view. */
  .away:not(:focus) {
    opacity: 0;
    pointer-events: none;
  }
</style>
