<script lang="ts">
  import type { Section } from '../../shared/presentation/content.ts';
  import type { Units } from '../../shared/presentation/units.ts';
  import FigureView from '../figures/FigureView.svelte';
  import TableView from '../figures/TableView.svelte';
  import Facts from './Facts.svelte';

  let { section, units, holeLink }: { section: Section; units: Units; holeLink?: (hole: string) => string } = $props();
</script>

<section class="card stack">
  <h2>{section.title}</h2>
  {#each section.paragraphs ?? [] as paragraph, i (i)}<p>{paragraph}</p>{/each}
  <Facts facts={section.facts ?? []} />
  {#if section.figures?.length}
    <div class="figures">
      {#each section.figures as figure, i (i)}<div class={figure.span ?? 'half'}><FigureView {figure} /></div>{/each}
    </div>
  {/if}
  {#each section.tables ?? [] as table, i (i)}
    {#if table.exportOnly}
      <p class="hint">{table.title}: {table.rows.length} rows, under Export as CSV or xlsx.</p>
    {:else}
      <TableView {table} {units} {holeLink} />
    {/if}
  {/each}
</section>

<style>
  p {
    max-width: 100ch;
  }

  .figures {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    gap: 20px;
  }

  .figures > div {
    grid-column: span 6;
  }

  @media (min-width: 700px) {
    .figures > .half {
      grid-column: span 3;
    }

    .figures > .third {
      grid-column: span 2;
    }
  }
</style>
