<script lang="ts">
  import { headingOf, numericColumns, shownCell } from '../../shared/presentation/cells.ts';
  import type { Cell, DataTable } from '../../shared/presentation/content.ts';
  import type { Units } from '../../shared/presentation/units.ts';

  let { table, units, holeLink }: { table: DataTable; units: Units; holeLink?: (hole: string) => string } = $props();

  const PAGE_ROWS = 300;
  const SEARCH_FROM_ROWS = 40;
  /** A tablet shows no scroll bar, so a longer table says how long it is. */
  const ROWS_IN_SIGHT = 10;
  const collator = new Intl.Collator(undefined, { numeric: true });

  let order = $state<{ column: number; sign: 1 | -1 }>();
  let filter = $state('');
  let limit = $state(PAGE_ROWS);

  const numeric = $derived(numericColumns(table));
  const rows = $derived.by(() => {
    const wanted = filter.trim().toLowerCase();
    const matches = (cell: Cell): boolean => typeof cell === 'string' && cell.toLowerCase().includes(wanted);
    const kept = wanted ? table.rows.filter((row) => row.some(matches)) : table.rows;
    if (!order) return kept;
    const { column, sign } = order;
    return kept.toSorted((a, b) => compare(a[column], b[column], sign));
  });

  /** Empty cells go last in either direction. */
  function compare(a: Cell, b: Cell, sign: number): number {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)));
  }

  function sortBy(column: number): void {
    order = { column, sign: order?.column === column && order.sign === 1 ? -1 : 1 };
  }
</script>

<div class="table" data-table={table.id}>
  <div class="toolbar spread">
    <h3>
      {table.title}
      {#if table.rows.length > ROWS_IN_SIGHT}<span class="hint">
          {rows.length}
          {rows.length === 1 ? 'row' : 'rows'}
        </span>{/if}
    </h3>
    {#if table.rows.length >= SEARCH_FROM_ROWS && numeric.includes(false)}
      <input type="search" placeholder="Filter" aria-label="Filter {table.title}" bind:value={filter} />
    {/if}
  </div>
  <div class="scroller">
    <table aria-label={table.title}>
      <thead>
        <tr>
          {#each table.columns as column, i (i)}
            {@const direction = order?.column !== i ? undefined : order.sign > 0 ? 'ascending' : 'descending'}
            <th scope="col" class:number={numeric[i]} aria-sort={direction}>
              <button onclick={() => sortBy(i)}>{headingOf(column, units)}</button>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, limit) as row, r (r)}
          <tr>
            {#each table.columns as column, i (i)}
              {@const text = shownCell(row[i], column, units)}
              <td class:number={numeric[i]}>
                {#if holeLink && i === table.holeColumn}<a href={holeLink(text)}>{text}</a>{:else}{text}{/if}
              </td>
            {/each}
          </tr>
        {:else}
          <tr><td class="hint" colspan={table.columns.length}>{filter ? 'No row matches.' : 'None.'}</td></tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > limit}
      <p><button onclick={() => (limit += 5 * PAGE_ROWS)}>Show more of the {rows.length} rows</button></p>
    {/if}
  </div>
  {#if table.note}<div class="hint">{table.note}</div>{/if}
</div>

<style>
  .table {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  h3 .hint {
    margin-left: 6px;
    font-weight: normal;
  }

  .scroller {
    max-height: 460px;
  }

  th {
    position: sticky;
    top: 0;
    padding: 0;
    background: var(--page);
  }

  th button {
    display: block;
    width: 100%;
    padding: 6px 10px;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
  }

  th[aria-sort='ascending'] button::after {
    content: '\a0▲' / '';
  }

  th[aria-sort='descending'] button::after {
    content: '\a0▼' / '';
  }

  .number {
    text-align: right;
  }

  td a,
  td.number {
    white-space: nowrap;
  }

  @media (max-width: 1000px) {
    td,
    th button {
      padding-inline: 5px;
    }

    td {
      font-size: 0.85rem;
    }

    th {
      font-size: 0.74rem;
    }
  }
</style>
