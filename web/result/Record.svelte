<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import type { Presentation } from '../../shared/presentation/content.ts';
  import type { Units } from '../../shared/presentation/units.ts';
  import { historyTable, provenanceTables } from '../../shared/study-kit/record.ts';
  import type { StoredResult } from '../../shared/study-kit/study.ts';
  import TableView from '../figures/TableView.svelte';
  import { dollars, duration } from '../jobs/wording.ts';

  let {
    job,
    result,
    presentation,
    units,
  }: { job: Job; result: StoredResult; presentation: Presentation; units: Units } = $props();

  const history = $derived(historyTable(result));
</script>

<section class="card stack" tabindex="-1" data-section>
  <h2>Methods and limits</h2>
  <div class="columns">
    {#each Object.entries({ Methods: presentation.methods, Limits: presentation.limits }) as [title, lines] (title)}
      <div>
        <h3>{title}</h3>
        <ul>
          {#each lines as line, i (i)}<li>{line}</li>{/each}
        </ul>
      </div>
    {/each}
  </div>
</section>

<section class="card stack" tabindex="-1" data-section data-record>
  <h2>Provenance</h2>
  {#if job.measured}
    <p class="hint">
      Computing took {duration(job.measured.computeSeconds)} of one core. Estimated cost at AWS’s list prices:
      {dollars(job.measured.cost)}.
    </p>
  {/if}
  {#if history.rows.length}<TableView table={history} {units} />{/if}
  <details>
    <summary>Settings and input files</summary>
    <div class="stack">
      {#each provenanceTables(result) as table (table.id)}<TableView {table} {units} />{/each}
    </div>
  </details>
</section>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
    gap: 12px 32px;
  }

  ul {
    margin: 6px 0 0;
    padding-left: 18px;
    font-size: 0.93rem;
  }

  li + li {
    margin-top: 5px;
  }
</style>
