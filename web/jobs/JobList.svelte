<script lang="ts">
  import { untrack } from 'svelte';
  import { NEWEST_FIRST, type JobSort } from '../../shared/app/jobs/job-order.ts';
  import Examples from '../intake/Examples.svelte';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { Poll } from '../shell/poll.svelte.ts';
  import JobTable from './JobTable.svelte';
  import { isSettled } from './wording.ts';

  interface Props {
    search: string;
    archived: boolean;
    sort: JobSort;
    onsort: (sort: JobSort) => void;
  }

  let { search, archived, sort, onsort }: Props = $props();

  const byTime = $derived(sort === NEWEST_FIRST);
  /** The cursors of the pages turned to so far. */
  let cursors = $state<string[]>([]);
  const page = new Poll(
    () => service.jobs({ search: search.trim() || undefined, archived, sort, cursor: cursors.at(-1) }),
    // Any other order reads every job, so it is asked for less often.
    ({ jobs }) => (byTime ? 1 : 6) * (jobs.every(isSettled) ? 5000 : 1500),
  );

  function turn(to: string[]): void {
    cursors = to;
    page.refresh();
  }

  let shownSort: JobSort | undefined;
  $effect(() => {
    if (shownSort !== undefined && shownSort !== sort) untrack(() => turn([]));
    shownSort = sort;
  });
</script>

<Fault error={page.error} />

{#if !page.value}
  <p class="hint" aria-busy="true">Loading…</p>
{:else if page.value.jobs.length === 0 && !search && !archived && cursors.length === 0}
  <div>
    <h2>No surveys yet. Try an example</h2>
    <div class="hint">Synthetic surveys and published tables. One click runs one.</div>
  </div>
  <Examples />
{:else}
  {@const { jobs, next, sortedAmong } = page.value}
  <div class="card stack">
    <JobTable {jobs} {sort} {onsort} />
    {#if jobs.length === 0}
      <p class="hint">
        {search
          ? `Nothing ${next ? 'this recent ' : ''}matches “${search}”.`
          : archived
            ? 'Nothing is archived.'
            : 'There are no more.'}
      </p>
    {/if}
    {#if sortedAmong}<p class="hint">Only the newest {sortedAmong.toLocaleString()} jobs are sorted.</p>{/if}
    {#if next || cursors.length}
      <div class="toolbar">
        <button disabled={cursors.length === 0} onclick={() => turn(cursors.slice(0, -1))}>
          {byTime ? 'Newer' : 'Previous'}
        </button>
        <button disabled={!next} onclick={() => next && turn([...cursors, next])}>{byTime ? 'Older' : 'Next'}</button>
      </div>
    {/if}
  </div>
{/if}
