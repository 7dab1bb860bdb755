<script lang="ts">
  import { InputError } from '../../../shared/core/errors.ts';
  import FigureView from '../../figures/FigureView.svelte';
  import { currentUnits } from '../../shell/preferences.svelte.ts';
  import type { Supplement } from '../view.ts';
  import { sheetFigure, type Wiggle } from './sheet-figure.ts';
  import { blowsIn, rowsOf, sheetText, type SheetRow } from './sheet-rows.ts';
  import SheetTable from './SheetTable.svelte';

  let { wiggles, supply }: { wiggles: Map<string, Wiggle>; supply: (supplement?: Supplement) => void } = $props();

  const SHEET = 'field-sheet.csv';

  const units = $derived(currentUnits());
  let lengths = $state<{ firstDepth?: number; step?: number }>({});
  let order = $state('left, right, vertical');
  let leftOut = $state.raw(new Set<string>());
  let typed = $state.raw(new Map<string, Partial<SheetRow>>());

  const blows = $derived(blowsIn(order));
  // No depth is guessed: the table stays empty until the user has given both.
  const rows = $derived.by(() => {
    const { firstDepth, step } = lengths;
    if (firstDepth === undefined || step === undefined || !blows) return [];
    return rowsOf([...wiggles.keys()], { firstDepth, step, blows }, leftOut).map((row) =>
      row.blow ? { ...row, ...typed.get(row.file) } : row,
    );
  });
  const used = $derived(rows.filter(({ blow }) => blow));
  const fault = $derived.by(() => {
    if (used.length === 0) return 'Give the first depth, the step and the order of blows';
    const wrong = used.find(({ depth }) => !(depth >= 0));
    return wrong && `${wrong.file} has no depth below the ground. Check the first depth and the step`;
  });

  function edit(file: string, change: Partial<SheetRow>): void {
    const others = [...leftOut].filter((name) => name !== file);
    const wasLeftOut = leftOut.has(file);
    leftOut = new Set(change.blow === null ? [...others, file] : others);
    if (change.blow !== null && !wasLeftOut) typed = new Map([...typed, [file, { ...typed.get(file), ...change }]]);
  }

  $effect(() => {
    supply({
      required: ['sourceOffset'],
      fields: { sheet: SHEET, records: undefined },
      files: [{ name: SHEET, bytes: new TextEncoder().encode(sheetText(rows)) }],
      problem: fault
        ? new InputError({ file: 'The field sheet', reason: 'It is not complete', remedy: fault })
        : undefined,
    });
    return () => supply();
  });
</script>

<section class="card stack" data-sheet>
  <h2>Field sheet</h2>
  <p>
    These {wiggles.size} records do not say their depths. Say how they were shot, in the order of their names, then correct
    any row.
  </p>
  <div class="toolbar">
    {#each [['firstDepth', 'First depth'], ['step', 'Step']] as const as [key, title] (key)}
      <label>
        {units.label(title, 'length')}
        <input
          type="number"
          step="any"
          aria-required="true"
          value={lengths[key] === undefined ? '' : Number(units.value('length', lengths[key]).toFixed(4))}
          onchange={({ currentTarget: { valueAsNumber } }) =>
            (lengths[key] = Number.isNaN(valueAsNumber) ? undefined : units.toSi('length', valueAsNumber))}
        />
      </label>
    {/each}
    <label>Blows at each depth <input class="order" aria-invalid={!blows} bind:value={order} /></label>
  </div>
  <p class="hint">
    The step is negative if the tool was raised. Blows are left, right and vertical, or L, R and V; repeat one for
    repeated blows. Leaving out a misfire moves the later records up the sheet.
  </p>
  {#if blows && rows.length}
    {#if used.length % blows.length !== 0}
      <p role="status">
        <strong>
          {used.length} records do not make whole depths of {blows.length} blows. Look for a misfire or a missing record.
        </strong>
      </p>
    {/if}
    <div class="pair">
      <SheetTable {rows} {units} onedit={edit} />
      <FigureView figure={sheetFigure(rows, wiggles, units)} />
    </div>
  {/if}
</section>

<style>
  .toolbar {
    gap: 8px 20px;
  }

  [type='number'] {
    width: 6em;
  }

  .order {
    width: 16em;
  }

  .pair {
    display: grid;
    gap: 20px;
  }

  @media (min-width: 800px) {
    .pair {
      grid-template-columns: minmax(340px, 1fr) minmax(0, 2fr);
    }
  }
</style>
