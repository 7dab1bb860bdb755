<script lang="ts">
  import type { Quantity, Units } from '../../../shared/presentation/units.ts';
  import type { Review } from './review.svelte.ts';
  import { STATUS_TITLES } from './stations.ts';

  let { review, units }: { review: Review; units: Units } = $props();

  const station = $derived(review.station);
  const isInFit = $derived(station.status === 'used' || station.status === 'moved');
  const isEdited = $derived(Object.values(review.pickEdit).some((value) => value !== undefined));
  const boundary = $derived(Math.min(review.selectedBoundary, review.boundaries.length - 1));

  const details = $derived.by(() => {
    const { pick, status, flags } = station;
    const facts = [
      STATUS_TITLES[status],
      pick && `error ${units.format('time', pick.error, 2)}`,
      pick && `residual ${units.format('time', pick.time - pick.fitted, 2)}`,
      pick?.quality !== undefined && `quality ${pick.quality.toFixed(2)}`,
    ];
    const notes = flags.map(({ record, message }) => (record ? `${record}: ${message}` : message));
    return [`Status: ${facts.filter(Boolean).join(', ')}.`, ...notes].join(' ');
  });

  /** Afterwards the box shows what was taken, which may be less than was typed. */
  function typed(input: HTMLInputElement, quantity: Quantity, take: (si: number) => void, taken: () => number): void {
    if (input.valueAsNumber > 0) take(units.toSi(quantity, input.valueAsNumber));
    input.value = units.number(quantity, taken(), 2);
  }
</script>

<div class="toolbar">
  <label>
    {units.label(`Time at ${units.format('length', station.depth)}`, 'time')}
    <input
      type="number"
      step="any"
      min="0"
      value={units.number('time', station.time, 2)}
      onchange={({ currentTarget }) =>
        typed(
          currentTarget,
          'time',
          (time) => review.movePick(time),
          () => station.time,
        )}
    />
  </label>
  <button disabled={station.status === 'unpicked'} onclick={() => review.toggleRejected()}>
    {isInFit || station.status === 'unpicked' ? 'Reject record' : 'Use record'}
  </button>
  <button disabled={!isEdited} onclick={() => review.resetPick()}>Reset pick</button>
  <span class="hint" data-pick-details>{details}</span>
</div>
<div class="toolbar">
  {#if boundary >= 0}
    <label>
      {units.label(`Depth of boundary ${boundary + 1}`, 'length')}
      <input
        type="number"
        step="any"
        min="0"
        value={units.number('length', review.boundaries[boundary], 2)}
        onchange={({ currentTarget }) =>
          typed(
            currentTarget,
            'length',
            (depth) => review.moveBoundary(boundary, depth),
            () => review.boundaries[boundary],
          )}
      />
    </label>
    <button onclick={() => review.removeBoundary(boundary)}>Remove boundary</button>
  {/if}
  <button disabled={!review.canAddBoundary(station.depth)} onclick={() => review.addBoundary(station.depth)}>
    Add boundary at {units.format('length', station.depth)}
  </button>
  <button disabled={!review.editedBoundaries} onclick={() => review.setBoundaries(undefined)}>Reset boundaries</button>
</div>

<style>
  input {
    width: 6.5em;
  }
</style>
