<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { clamp } from '../../../shared/core/statistics.ts';
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { Picks } from '../../../shared/studies/televiewer/presentation/overlays.ts';
  import type { TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
  import type { StrengthQuantity } from '../../../shared/study-kit/strength/wording.ts';
  import { drawLog, drawPicks, type WallPick } from './draw.ts';
  import { layLanes } from './lanes.ts';
  import type { TileStore } from './tile-store.svelte.ts';

  interface Props {
    result: TeleviewerResult;
    tiles: TileStore;
    units: Units;
    strength: StrengthQuantity;
    /** The length of hole on screen. */
    span: number;
    cursor: number;
    shown: Picks;
    picks: readonly WallPick[];
    draft: Picks;
    onpick(pick: WallPick): void;
  }

  let { result, tiles, units, strength, span, cursor = $bindable(), shown, picks, draft, onpick }: Props = $props();

  const HEIGHT = 640;
  /** Browsers cannot scroll an element much taller. */
  const TALLEST = 15e6;

  const { image } = $derived(result);
  let scroller: HTMLElement;
  let width = $state(0);
  let scrollTop = $state(0);

  const travel = $derived(Math.max(0, image.bottom - image.top - span));
  const scrollRange = $derived(Math.min(TALLEST, Math.round((travel / span) * HEIGHT)));
  const top = $derived(image.top + (scrollRange && (Math.min(scrollTop, scrollRange) / scrollRange) * travel));
  const lanes = $derived(layLanes(result, units, strength, width));
  const window = $derived({ top, bottom: top + span, height: HEIGHT, lanes });

  $effect(() => tiles.want(top, top + span));

  // A new scale keeps the cursor in the middle.
  $effect(() => {
    void span;
    void tick().then(() => untrack(() => scrollTo(cursor - span / 2)));
  });

  /** Moves the cursor, and scrolls if it would leave the screen. */
  export function show(depth: number): void {
    cursor = clamp(depth, image.top, image.bottom);
    if (cursor < top || cursor > top + span) scrollTo(cursor - span / 2);
  }

  function scrollTo(depth: number): void {
    if (!scroller) return;
    scroller.scrollTop = travel && ((depth - image.top) / travel) * scrollRange;
    scrollTop = scroller.scrollTop;
  }

  /** The cursor keeps its place on the screen. */
  function onscroll(): void {
    const before = top;
    scrollTop = scroller.scrollTop;
    cursor = clamp(cursor + top - before, image.top, image.bottom);
  }

  function point(event: MouseEvent): WallPick | undefined {
    const box = scroller.getBoundingClientRect();
    const x = event.clientX - box.left;
    cursor = clamp(top + ((event.clientY - box.top) / HEIGHT) * span, image.top, image.bottom);
    const lane = lanes.find((each) => 'channel' in each && x >= each.left && x <= each.left + each.width);
    return lane && { depth: cursor, azimuth: (360 * (x - lane.left)) / lane.width };
  }

  function onclick(event: MouseEvent): void {
    const pick = point(event);
    if (pick) onpick(pick);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = image.spacing * (event.shiftKey ? 10 : 1);
    const moves: Record<string, number> = {
      ArrowUp: -step,
      ArrowDown: step,
      PageUp: -span,
      PageDown: span,
      Home: -Infinity,
      End: Infinity,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    show(cursor + moves[event.key]);
  }

  function draw(canvas: HTMLCanvasElement): void {
    const pen = canvas.getContext('2d');
    if (!pen || width === 0) return;
    [canvas.width, canvas.height] = [Math.round(width * devicePixelRatio), Math.round(HEIGHT * devicePixelRatio)];
    pen.scale(devicePixelRatio, devicePixelRatio);
    drawLog(pen, window, tiles.between(window.top, window.bottom), image, units);
    drawPicks(pen, window, shown, draft, picks);
  }
</script>

<div>
  <div class="headings" aria-hidden="true">
    <div class="heading"><b>{units.symbol('length')}</b></div>
    {#each lanes as lane (lane.title)}
      <div class="heading" style:left="{lane.left}px" style:width="{lane.width}px">
        <b>{lane.title}</b>
        <span>
          {#each lane.ticks as label, i (i)}<span>{label}</span>{/each}
        </span>
      </div>
    {/each}
  </div>
  <div
    class="window paper"
    style:height="{HEIGHT}px"
    role="slider"
    tabindex="0"
    aria-label="Depth in the images"
    aria-orientation="vertical"
    aria-valuemin={image.top}
    aria-valuemax={image.bottom}
    aria-valuenow={cursor}
    aria-valuetext={units.format('length', cursor, 3)}
    aria-busy={!tiles.isReady(top, top + span)}
    bind:this={scroller}
    bind:clientWidth={width}
    {onscroll}
    {onclick}
    {onkeydown}
    onpointermove={(event) => event.pointerType === 'mouse' && point(event)}
  >
    <div style:height="{HEIGHT + scrollRange}px">
      <div class="screen" style:height="{HEIGHT}px">
        <canvas {@attach draw}></canvas>
        <div class="cursor" style:top="{clamp(((cursor - top) / span) * HEIGHT, 0, HEIGHT - 1)}px"></div>
      </div>
    </div>
  </div>
</div>

<style>
  .headings {
    position: relative;
    height: 40px;
    border-bottom: 1px solid var(--line);
    font-size: 0.78rem;
  }

  .heading {
    position: absolute;
    bottom: 0;
    width: 50px;
    overflow: hidden;
    text-align: center;
    white-space: nowrap;
  }

  .heading > span {
    display: flex;
    justify-content: space-between;
    color: var(--muted);
  }

  .window {
    overflow: hidden scroll;
    cursor: crosshair;
  }

  .screen {
    position: sticky;
    top: 0;
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }

  .cursor {
    position: absolute;
    inset-inline: 0;
    height: 1px;
    background: var(--ink);
    box-shadow: 0 0 0 1px #fff9;
  }
</style>
