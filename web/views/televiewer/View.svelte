<script lang="ts">
  import { untrack } from 'svelte';
  import { planeThrough } from '../../../shared/studies/televiewer/fractures/edits.ts';
  import type { Plane } from '../../../shared/studies/televiewer/fractures/trace.ts';
  import { sliceAt } from '../../../shared/studies/televiewer/presentation/section.ts';
  import { stereonetFigure } from '../../../shared/studies/televiewer/presentation/stereonet.ts';
  import type { TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
  import { strengthQuantityOf } from '../../../shared/study-kit/strength/wording.ts';
  import FigureView from '../../figures/FigureView.svelte';
  import type { ViewProps } from '../view.ts';
  import type { WallPick } from './draw.ts';
  import { FractureEdits } from './fracture-edits.svelte.ts';
  import FractureList from './FractureList.svelte';
  import LogWindow from './LogWindow.svelte';
  import NewFracture from './NewFracture.svelte';
  import Readout from './Readout.svelte';
  import { TileStore } from './tile-store.svelte.ts';

  let { result, loadPart, units, revise }: ViewProps<TeleviewerResult> = $props();

  const SPANS = [0.5, 1, 2, 5, 10];

  const { image } = $derived(result);
  const tiles = $derived(new TileStore(image, loadPart));
  const edits = $derived(new FractureEdits(result));
  let log: LogWindow;
  let span = $state(2);
  let cursor = $state(untrack(() => Math.min(image.top + 0.25, (image.top + image.bottom) / 2)));
  let strength = $derived(strengthQuantityOf(result));
  let showsTraces = $state(true);
  /** The fracture being added. */
  let plane = $state<Partial<Plane>>();
  let picks = $state.raw<WallPick[]>([]);

  const kept = $derived(edits.kept);
  const slice = $derived(sliceAt(tiles.between(cursor, cursor), image, cursor));
  const draft = $derived.by(() => {
    const { depth, dip, dipDirection } = plane ?? {};
    return depth === undefined || dip === undefined || dipDirection === undefined
      ? undefined
      : edits.asFracture({ depth, dip, dipDirection });
  });

  function onpick(pick: WallPick): void {
    if (!plane) return;
    picks = [...picks, pick];
    const fitted = planeThrough(picks, edits.radiusAt(pick.depth));
    if (fitted) plane = fitted;
  }

  function stopAdding(): void {
    [plane, picks] = [undefined, []];
  }

  function add(): void {
    if (!draft) return;
    edits.add(draft);
    log.show(draft.depth);
    showsTraces = true;
    stopAdding();
  }

  function goTo({ valueAsNumber }: HTMLInputElement): void {
    if (Number.isFinite(valueAsNumber)) log.show(units.toSi('length', valueAsNumber));
  }
</script>

<section class="card stack">
  <h2>Images</h2>
  <div class="toolbar">
    <label>
      {units.label('Go to depth', 'length')}
      <input class="depth" type="number" step="any" onchange={(event) => goTo(event.currentTarget)} />
    </label>
    <label>
      Length on screen
      <select bind:value={span}>
        {#each SPANS as each (each)}<option value={each}>{units.format('length', each, 1)}</option>{/each}
      </select>
    </label>
    {#if result.summary.ucs !== null}
      <label>
        UCS in
        <select bind:value={strength}>
          {#each ['strength', 'strengthKgf'] as const as each (each)}<option value={each}>
              {units.symbol(each)}
            </option>{/each}
        </select>
      </label>
    {/if}
    <label><input type="checkbox" bind:checked={showsTraces} /> Show fractures</label>
    <button disabled={!!plane} onclick={() => (plane = {})}>Add a fracture</button>
    <button class="primary" disabled={!edits.notes.length} onclick={() => revise(edits.changes, edits.notes)}>
      Save changes
    </button>
    {#if edits.notes.length}<button onclick={() => edits.discard()}>Discard</button>{/if}
  </div>
  {#if plane}<NewFracture bind:plane {image} {units} onadd={add} oncancel={stopAdding} />{/if}
  {#if tiles.failure}<p role="alert">
      Part of the image could not be loaded: {tiles.failure} Scroll to try again.
    </p>{/if}
  <div class="panes">
    <div class="log">
      <LogWindow
        bind:this={log}
        bind:cursor
        {result}
        {tiles}
        {units}
        {strength}
        {span}
        fractures={showsTraces ? kept : []}
        {picks}
        {draft}
        {onpick}
      />
      <p class="hint">
        Scroll, or use the arrow and page keys. Dark is a weak echo or a recess.
        {#if result.summary.ucs !== null}The shading is the bounds of UCS, and a red edge marks an extrapolation.{/if}
      </p>
    </div>
    <div class="section">
      {#if slice}<Readout {slice} {image} {units} {strength} />{:else}<p class="hint">
          No reading at {units.format('length', cursor, 3)}.
        </p>{/if}
    </div>
    <div class="stereonet"><FigureView figure={stereonetFigure(kept)} /></div>
    <div class="list"><FractureList {edits} {cursor} {units} onshow={(depth) => log.show(depth)} /></div>
  </div>
</section>

<style>
  .toolbar {
    column-gap: 14px;
  }

  .depth {
    width: 6.5em;
  }

  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 310px;
    grid-template-rows: auto auto 1fr;
    gap: 12px 20px;
  }

  .log,
  .stereonet {
    grid-row: span 2;
  }

  .section {
    min-height: 440px;
  }

  .list {
    grid-column: 1;
  }

  @media (max-width: 1000px) {
    .panes {
      grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    }

    .log,
    .stereonet {
      grid-row: auto;
    }

    .log,
    .list {
      grid-column: 1 / -1;
    }
  }
</style>
