<script lang="ts" generics="Pick extends { origin: 'found' | 'added' }">
  import { nearestIndex } from '../../../shared/core/running-median.ts';
  import { clamp } from '../../../shared/core/statistics.ts';
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { PickEdits } from './pick-edits.svelte.ts';

  interface Props {
    edits: PickEdits<Pick, unknown>;
    noun: string;
    /** The columns between the depth and the origin. */
    columns: Record<string, (pick: Pick) => string>;
    /** Tells apart two picks at one depth. */
    qualifier?(pick: Pick): string;
    cursor: number;
    units: Units;
    onshow(depth: number): void;
  }

  let { edits, noun, columns, qualifier, cursor, units, onshow }: Props = $props();

  const LISTED = 7;

  const all = $derived(edits.all);
  const nearest = $derived(
    nearestIndex(
      all.map((pick) => edits.depthOf(pick)),
      cursor,
    ),
  );
  const first = $derived(clamp(nearest - (LISTED >> 1), 0, Math.max(0, all.length - LISTED)));
</script>

{#if all.length}
  <table>
    <caption>{noun[0].toUpperCase() + noun.slice(1)}s near the cursor</caption>
    <thead>
      <tr>
        <th>{units.label('Depth', 'length')}</th>
        {#each Object.keys(columns) as title (title)}<th>{title}</th>{/each}
        <th>Origin</th>
        <th><span class="unseen">Action</span></th>
      </tr>
    </thead>
    <tbody>
      {#each all.slice(first, first + LISTED) as pick (pick)}
        {@const depth = units.number('length', edits.depthOf(pick), 3)}
        {@const name = `the ${noun} at ${depth}${qualifier?.(pick) ?? ''}`}
        {@const action = edits.isRemoved(pick) ? 'Restore' : 'Remove'}
        <tr class:nearest={pick === all[nearest]} class:removed={edits.isRemoved(pick)}>
          <td><button aria-label="Show {name}" onclick={() => onshow(edits.depthOf(pick))}>{depth}</button></td>
          {#each Object.entries(columns) as [title, cell] (title)}<td>{cell(pick)}</td>{/each}
          <td>{pick.origin}</td>
          <td><button aria-label="{action} {name}" onclick={() => edits.toggle(pick)}>{action}</button></td>
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="hint">No {noun} is listed.</p>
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
