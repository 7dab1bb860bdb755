<script lang="ts">
  import { tick } from 'svelte';
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { Camera } from './camera.svelte.ts';
  import { followDrag, runKey } from './drag.ts';
  import type { Review } from './review.svelte.ts';

  let {
    review,
    camera,
    units,
    onleave,
  }: { review: Review; camera: Camera; units: Units; /** The focused handle is gone. */ onleave: () => void } =
    $props();

  /** Metres for one press of an arrow key; ten times as many with Shift. */
  const NUDGE = 0.1;

  const frame = $derived(camera.frame);

  function drag(press: PointerEvent, index: number): void {
    const depth = review.boundaries[index];
    const move = (_right: number, down: number): void =>
      review.moveBoundary(index, depth + down / frame.depth.pixelsPerUnit, 'drag');
    followDrag(press, move, () => review.history.endGesture());
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    const nudge = (direction: number): void => {
      review.moveBoundary(index, review.boundaries[index] + direction * NUDGE * (event.shiftKey ? 10 : 1), 'keys');
      camera.reveal({ time: frame.time.domain[0], depth: review.boundaries[index] });
    };
    const remove = async (): Promise<void> => {
      review.removeBoundary(index);
      await tick();
      onleave();
    };
    runKey(event, { ArrowUp: () => nudge(-1), ArrowDown: () => nudge(1), Delete: remove, Backspace: remove });
  }
</script>

{#each review.boundaries as depth, index (index)}
  {#if frame.depth.shows(depth)}
    {@const [least, most] = review.boundaryRange(index)}
    <div
      class="boundary"
      class:selected={index === review.selectedBoundary}
      role="slider"
      tabindex="0"
      aria-orientation="vertical"
      aria-label="Boundary {index + 1}"
      aria-valuemin={units.value('length', Math.min(least, depth))}
      aria-valuemax={units.value('length', Math.max(most, depth))}
      aria-valuenow={Number(units.number('length', depth, 2))}
      aria-valuetext={units.format('length', depth, 2)}
      style:left="{frame.profile[0]}px"
      style:width="{frame.profile[1] - frame.profile[0]}px"
      style:top="{frame.depth.pixel(depth)}px"
      onpointerdown={(press) => drag(press, index)}
      onfocus={() => (review.selectedBoundary = index)}
      onkeydown={(event) => onkeydown(event, index)}
    ></div>
  {/if}
{/each}

<style>
  .boundary {
    position: absolute;
    height: 14px;
    outline-offset: 0;
    cursor: ns-resize;
    translate: 0 -50%;
    touch-action: none;
  }

  @media (pointer: coarse) {
    .boundary {
      height: 30px;
    }
  }

  .boundary::before,
  .boundary::after {
    position: absolute;
    top: 50%;
    content: '';
  }

  .boundary::before {
    inset-inline: 0;
    border-top: 1px dashed var(--muted);
  }

  .boundary::after {
    left: -11px;
    width: 22px;
    height: 8px;
    border: 1px solid var(--accent);
    border-radius: 4px;
    background: var(--surface);
    translate: 0 -50%;
  }

  .selected::after {
    background: var(--accent);
  }
</style>
