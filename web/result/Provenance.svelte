<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import type { Units } from '../../shared/presentation/units.ts';
  import { historyTable, provenanceTables } from '../../shared/study-kit/record.ts';
  import type { StoredResult } from '../../shared/study-kit/study.ts';
  import TableView from '../figures/TableView.svelte';
  import { dollars, duration } from '../jobs/wording.ts';

  let { job, result, units }: { job: Job; result: StoredResult; units: Units } = $props();

  const history = $derived(historyTable(result));
</script>

<section class="card stack" data-record>
  <h2>Provenance</h2>
  {#if job.measured}
    <p class="hint">
      Computing took {duration(job.measured.computeSeconds)} of one core. Estimated cost at AWS’s list prices:
      {dollars(job.measured.cost)}.
    </p>
  {/if}
  {#if history.rows.length}<TableView table={history} {units} />{/if}
  {#each provenanceTables(result) as table (table.id)}<TableView {table} {units} />{/each}
</section>
