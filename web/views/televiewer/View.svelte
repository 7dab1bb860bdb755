<script lang="ts">
  import { untrack } from 'svelte';
  import { addedBreakout, patchAround, type WallPatch } from '../../../shared/studies/televiewer/breakouts/edits.ts';
  import { stressFrom } from '../../../shared/studies/televiewer/breakouts/stress.ts';
  import { planeThrough } from '../../../shared/studies/televiewer/fractures/edits.ts';
  import type { Plane } from '../../../shared/studies/televiewer/fractures/trace.ts';
  import { VERTICAL } from '../../../shared/studies/televiewer/orientation.ts';
  import { roseFigure } from '../../../shared/studies/televiewer/presentation/rose.ts';
  import { sliceAt } from '../../../shared/studies/televiewer/presentation/section.ts';
  import { stereonetFigure } from '../../../shared/studies/televiewer/presentation/stereonet.ts';
  import type { Breakout, Fracture, TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
  import { strengthQuantityOf } from '../../../shared/study-kit/strength/wording.ts';
  import FigureView from '../../figures/FigureView.svelte';
  import { Unsaved } from '../unsaved.ts';
  import type { ViewProps } from '../view.ts';
  import { BreakoutEdits } from './breakout-edits.svelte.ts';
  import type { WallPick } from './draw.ts';
  import { FractureEdits } from './fracture-edits.svelte.ts';
  import LogWindow from './LogWindow.svelte';
  import NewBreakout from './NewBreakout.svelte';
  import type { PickChanges } from './pick-edits.svelte.ts';
  import PickForm from './PickForm.svelte';
  import PickList from './PickList.svelte';
  import Readout from './Readout.svelte';
  import { TileStore } from './tile-store.svelte.ts';

  let { result, loadPart, units, depth: askedDepth, storageKey, revise }: ViewProps<TeleviewerResult> = $props();

  type Changes = { fractures: PickChanges<Fracture> } & Record<'breakouts' | 'induced', PickChanges<Breakout>>;

  const SPANS = [0.5, 1, 2, 5, 10];

  const { image, orientation = VERTICAL } = $derived(result);
  const tiles = $derived(new TileStore(image, loadPart));
  const unsaved = $derived(new Unsaved<Changes>(storageKey));
  const edits = $derived(new FractureEdits(result, unsaved.recall()?.fractures));
  const breakouts = $derived(
    new BreakoutEdits('breakout', result.breakouts, result.removedBreakouts, unsaved.recall()?.breakouts),
  );
  const induced = $derived(
    new BreakoutEdits(
      'induced fracture',
      result.inducedFractures,
      result.removedInducedFractures,
      unsaved.recall()?.induced,
    ),
  );
  const notes = $derived([edits, breakouts, induced].flatMap((each) => each.notes));
  const isInclined = $derived(orientation.stations.length > 0);
  let log: LogWindow;
  let span = $state(2);
  let cursor = $state(untrack(() => Math.min(image.top + 0.25, (image.top + image.bottom) / 2)));
  let strength = $derived(strengthQuantityOf(result));
  let showsTraces = $state(true);
  /** The fracture being added. */
  let plane = $state<Partial<Plane>>();
  /** The breakout or induced fracture being added. */
  let patch = $state<Partial<WallPatch>>();
  let isInduced = $state(false);
  let bothWalls = $state(true);
  let picks = $state.raw<WallPick[]>([]);
  let isKept = $state(true);

  $effect(() => {
    const changes = { fractures: edits.changes, breakouts: breakouts.changes, induced: induced.changes };
    isKept = unsaved.keep(notes.length ? changes : undefined) || !notes.length;
  });

  $effect(() => {
    const asked = askedDepth;
    if (asked !== undefined && Number.isFinite(asked)) untrack(() => log.show(asked));
  });

  const kept = $derived({ fractures: edits.kept, breakouts: breakouts.kept, inducedFractures: induced.kept });
  const stress = $derived(stressFrom(kept.breakouts, kept.inducedFractures, orientation));
  const slice = $derived(sliceAt(tiles.between(cursor, cursor), image, cursor));
  const draftFractures = $derived.by(() => {
    const { depth, dip, dipDirection } = plane ?? {};
    return depth === undefined || dip === undefined || dipDirection === undefined
      ? []
      : [edits.asFracture({ depth, dip, dipDirection })];
  });
  const draftWalls = $derived.by(() => {
    const { top, bottom, azimuth, width } = patch ?? {};
    if (top === undefined || bottom === undefined || azimuth === undefined || width === undefined) return [];
    const sides = bothWalls ? [azimuth, (azimuth + 180) % 360] : [azimuth];
    return sides.map((side) => addedBreakout({ top, bottom, azimuth: side, width }, orientation));
  });

  const degrees = (angle: number): string => units.format('angle', angle, 0);
  const fractureColumns = {
    Dip: ({ dip }: Fracture) => degrees(dip),
    Toward: ({ dipDirection }: Fracture) => degrees(dipDirection),
    Set: ({ set }: Fracture) => String(set ?? '–'),
  };
  const wallColumns = {
    To: ({ bottom }: Breakout) => units.number('length', bottom, 3),
    Azimuth: ({ azimuth }: Breakout) => degrees(azimuth),
    Width: ({ width }: Breakout) => degrees(width),
  };

  function onpick(pick: WallPick): void {
    if (!plane && !patch) return;
    picks = [...picks, pick];
    if (plane) plane = planeThrough(picks, edits.radiusAt(pick.depth)) ?? plane;
    else patch = patchAround(picks) ?? patch;
  }

  function stopAdding(): void {
    [plane, patch, picks] = [undefined, undefined, []];
  }

  function add(): void {
    for (const fracture of draftFractures) edits.add(fracture);
    for (const wall of draftWalls) (isInduced ? induced : breakouts).add(wall);
    log.show(plane?.depth ?? patch?.top ?? cursor);
    showsTraces = true;
    stopAdding();
  }

  async function save(): Promise<void> {
    const store = unsaved;
    const changes = {
      addedFractures: edits.additions,
      removedFractures: edits.removals,
      addedBreakouts: breakouts.additions,
      removedBreakouts: breakouts.removals,
      addedInducedFractures: induced.additions,
      removedInducedFractures: induced.removals,
    };
    if (await revise(changes, notes)) store.keep(undefined);
  }

  function discard(): void {
    for (const each of [edits, breakouts, induced]) each.discard();
  }

  function goTo({ valueAsNumber }: HTMLInputElement): void {
    if (Number.isFinite(valueAsNumber)) log.show(units.toSi('length', valueAsNumber));
  }
</script>

<svelte:window onbeforeunload={(event) => !isKept && event.preventDefault()} />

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
    <label><input type="checkbox" bind:checked={showsTraces} /> Show picks</label>
    <button disabled={!!(plane ?? patch)} onclick={() => (plane = {})}>Add a fracture</button>
    <button disabled={!!(plane ?? patch)} onclick={() => (patch = {})}>Add a breakout</button>
    <button class="primary" disabled={!notes.length} onclick={save}>Save changes</button>
    {#if notes.length}<button onclick={discard}>Discard</button>{/if}
  </div>
  {#if plane}
    <PickForm
      bind:values={plane}
      hint="Click three or more points along the fracture, well apart, or type it as the image shows it:"
      fields={[
        { name: 'depth', title: 'Fracture depth', quantity: 'length', min: image.top, max: image.bottom },
        { name: 'dip', title: isInclined ? 'Apparent dip' : 'Dip', quantity: 'angle', min: 0, max: 89.9 },
        {
          name: 'dipDirection',
          title: isInclined ? 'Apparent direction' : 'Dip direction',
          quantity: 'angle',
          min: 0,
          max: 360,
        },
      ]}
      {units}
      onadd={add}
      oncancel={stopAdding}
    />
  {:else if patch}
    <NewBreakout bind:patch bind:isInduced bind:bothWalls {image} {units} onadd={add} oncancel={stopAdding} />
  {/if}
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
        shown={showsTraces ? kept : { fractures: [] }}
        {picks}
        draft={{ fractures: draftFractures, breakouts: draftWalls }}
        {onpick}
      />
      <p class="hint">
        Scroll, or use the arrow and page keys. Dark is a weak echo or a recess. Red boxes are breakouts, and violet
        ones induced fractures.
        {#if result.summary.ucs !== null}The shading is the bounds of UCS, and a red edge marks an extrapolation.{/if}
      </p>
    </div>
    <div class="section">
      {#if slice}<Readout {slice} {image} summary={result.summary} {units} {strength} />{:else}<p class="hint">
          No reading at {units.format('length', cursor, 3)}.
        </p>{/if}
    </div>
    <div class="stereonet">
      {#if kept.fractures.length}<FigureView
          figure={stereonetFigure(kept.fractures, edits.notes.length ? [] : result.sets)}
        />{/if}
      {#if kept.breakouts.length || kept.inducedFractures.length}
        <FigureView figure={roseFigure(kept.breakouts, kept.inducedFractures, stress)} />
      {/if}
    </div>
    <div class="list stack">
      <PickList
        {edits}
        noun="fracture"
        columns={fractureColumns}
        {cursor}
        {units}
        onshow={(depth) => log.show(depth)}
      />
      {#each [breakouts, induced] as walls (walls.noun)}
        <PickList
          edits={walls}
          noun={walls.noun}
          columns={wallColumns}
          qualifier={({ azimuth }) => `, ${degrees(azimuth)}`}
          {cursor}
          {units}
          onshow={(depth) => log.show(depth)}
        />
      {/each}
    </div>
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
    position: relative;
    grid-column: 1;
    overflow-x: auto;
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
