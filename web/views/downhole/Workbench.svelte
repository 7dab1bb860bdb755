<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { PICKER_NAMES, type PickerName } from '../../../shared/science/picking/types.ts';
  import type { Unsaved } from '../unsaved.ts';
  import type { ViewProps } from '../view.ts';
  import { Camera } from './camera.svelte.ts';
  import Charts from './Charts.svelte';
  import type { Display } from './display.ts';
  import DisplayControls from './DisplayControls.svelte';
  import { runKey } from './drag.ts';
  import { describeChanges, type Edits } from './edits.ts';
  import Legend from './Legend.svelte';
  import Outcome from './Outcome.svelte';
  import type { Review } from './review.svelte.ts';
  import Selection from './Selection.svelte';

  type Props = { review: Review; unsaved: Unsaved<Edits>; children?: Snippet } & Pick<
    ViewProps,
    'units' | 'depth' | 'revise'
  >;

  let { review, unsaved, units, depth, revise, children }: Props = $props();

  const ZOOM_STEP = 1.6;

  const camera = $derived(new Camera(review));
  const { history, source } = $derived(review);
  const notes = $derived([
    ...new Set(
      (source.group?.holes ?? [source.hole]).flatMap((hole) =>
        describeChanges(review.saved, history.current, hole, source.isOneOfMany, units, !!source.group),
      ),
    ),
  ]);
  const pickers = $derived(PICKER_NAMES.filter((name) => review.savedWave.picks[name]?.length));
  let hidden: PickerName[] = $state([]);
  const shown = $derived(pickers.filter((name) => !hidden.includes(name)));
  let display = $state.raw<Display>({ gain: 1 });
  let isKept = $state(true);
  let section: HTMLElement;

  $effect(() => {
    const isEdited = notes.length > 0;
    isKept = unsaved.keep(isEdited ? history.current : undefined) || !isEdited;
  });

  $effect(() => {
    const asked = depth;
    if (asked !== undefined) untrack(() => review.selectNearest(asked));
  });

  async function save(): Promise<void> {
    const [{ edits, boundaryEdits }, kept] = [history.current, unsaved];
    if (await revise({ edits, boundaryEdits }, notes)) kept.keep(undefined);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { target } = event;
    // A button that has just been disabled leaves the focus on the body.
    const isOurs = target instanceof Node && (section.contains(target) || target === document.body);
    if (!isOurs || !section.checkVisibility() || (target instanceof HTMLInputElement && target.type === 'number'))
      return;
    runKey(event, {
      'Control+z': () => (event.shiftKey ? history.redo() : history.undo()),
      'Control+y': () => history.redo(),
      '+': () => camera.zoom(ZOOM_STEP),
      '=': () => camera.zoom(ZOOM_STEP),
      '-': () => camera.zoom(1 / ZOOM_STEP),
      '0': () => camera.showAll(),
      b: () => section.contains(target) && review.addBoundary(review.station.depth),
    });
  }
</script>

<svelte:window {onkeydown} onbeforeunload={(event) => !isKept && event.preventDefault()} />

<section class="card stack" bind:this={section} data-review>
  <div class="toolbar spread">
    <h2>Review the picks</h2>
    <div class="toolbar">
      <button disabled={!history.canUndo} onclick={() => history.undo()}>Undo</button>
      <button disabled={!history.canRedo} onclick={() => history.redo()}>Redo</button>
      <button disabled={notes.length === 0} onclick={() => history.change(review.saved)}>Discard edits</button>
      <button
        class="primary"
        disabled={notes.length === 0 || review.waves.some((wave) => !review.analysis.hole[wave])}
        onclick={save}
      >
        Save as a new revision
      </button>
    </div>
  </div>
  <div class="toolbar">
    {@render children?.()}
    {#each review.waves.length > 1 ? review.waves : [] as wave (wave)}
      <button aria-pressed={review.wave === wave} onclick={() => (review.wave = wave)}>
        {wave.toUpperCase()}-wave
      </button>
    {/each}
    <button onclick={() => camera.zoom(ZOOM_STEP)}>Zoom in</button>
    <button disabled={!camera.isZoomed} onclick={() => camera.zoom(1 / ZOOM_STEP)}>Zoom out</button>
    <button disabled={!camera.isZoomed} onclick={() => camera.showAll()}>Show all</button>
    <label><input type="checkbox" bind:checked={camera.isLinedUp} /> Line up the arrivals</label>
  </div>
  {#if review.gather}<DisplayControls bind:display />{/if}
  <div class="close">
    <Legend {review} {pickers} bind:hidden />
    <Charts {review} {camera} {display} pickers={shown} {units} />
    <Outcome {review} isEdited={notes.length > 0} {units} />
    <Selection {review} {units} />
  </div>
  {#if notes.length > 0}
    <div>
      <h3>Not yet saved</h3>
      <ul>
        {#each notes as note, i (i)}<li>{note}</li>{/each}
      </ul>
      <span class="hint">
        The rest of this page and the 90% intervals follow once these are saved. {isKept
          ? 'Until then this browser keeps them.'
          : 'This browser cannot keep them if you leave.'}
      </span>
    </div>
  {/if}
  <p class="hint">
    Drag a pick or a boundary. On a pick, ↑ ↓ choose the depth, ← → move it (further with Shift), R rejects it and B
    adds a boundary. On a boundary, ↑ ↓ move it and Delete removes it. + and −, or Ctrl with the wheel, zoom, and 0
    shows all. Ctrl+Z undoes and Ctrl+Y redoes.
  </p>
</section>

<style>
  .close {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  ul {
    margin-block: 4px;
  }
</style>
