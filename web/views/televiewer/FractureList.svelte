<script lang="ts">
  import { nearestIndex } from '../../../shared/core/running-median.ts';
  import { clamp } from '../../../shared/core/statistics.ts';
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { FractureEdits } from './fracture-edits.svelte.ts';

  let {
    edits,
    cursor,
    units,
    onshow,
  }: { edits: FractureEdits; cursor: number; units: Units; onshow(depth: number): void } = $props();

  const LISTED = 7;

  const all = $derived(edits.all);
  const nearest = $derived(
    nearestIndex(
      all.map(({ depth }) => depth),
      cursor,
    ),
  );
  const first = $derived(clamp(nearest - (LISTED >> 1), 0, Math.max(0, all.length - LISTED)));
</script>

{#if all.length}
  <table>
    <caption>Fractures near the cursor</caption>
    <thead>
      <tr>
        <th>{units.label('Depth', 'length')}</th><th>Dip</th><th>Toward</th><th>Origin</th>
        <th><span class="unseen">Action</span></th>
      </tr>
    </thead>
    <tbody>
      {#each all.slice(first, first + LISTED) as fracture (fracture)}
        {@const depth = units.number('length', fracture.depth, 3)}
        {@const action = edits.isRemoved(fracture) ? 'Restore' : 'Remove'}
        <tr class:nearest={fracture === all[nearest]} class:removed={edits.isRemoved(fracture)}>
          <td>
            <button aria-label="Show the fracture at {depth}" onclick={() => onshow(fracture.depth)}>{depth}</button>
          </td>
          <td>{units.format('angle', fracture.dip, 0)}</td>
          <td>{units.format('angle', fracture.dipDirection, 0)}</td>
          <td>{fracture.origin}</td>
          <td>
            <button aria-label="{action} the fracture at {depth}" onclick={() => edits.toggle(fracture)}>
              {action}
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="hint">No fracture is listed.</p>
{/if}

<style>
  table {
    align-self: start;
  }

  caption {
    font-size: 0.93rem;
    font-weight: 600;
    text-align: left;
  }

  td {
    padding-block: 2px;
  }

  .nearest {
    background: var(--accent-wash);
  }

  .removed {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
