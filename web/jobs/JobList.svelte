<script lang="ts">
  import Examples from '../intake/Examples.svelte';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { Poll } from '../shell/poll.svelte.ts';
  import { link } from '../shell/route.ts';
  import StateBadge from './StateBadge.svelte';
  import { isSettled, kindTitle, when } from './wording.ts';

  let { search }: { search: string } = $props();

  /** The cursors of the pages turned to so far. */
  let cursors = $state<string[]>([]);
  const page = new Poll(
    () => service.jobs({ search: search.trim() || undefined, cursor: cursors.at(-1) }),
    ({ jobs }) => (jobs.every(isSettled) ? 5000 : 1500),
  );

  function turn(to: string[]): void {
    cursors = to;
    page.refresh();
  }
</script>

<Fault error={page.error} />

{#if !page.value}
  <p class="hint" aria-busy="true">Loading…</p>
{:else if page.value.jobs.length === 0 && !search && cursors.length === 0}
  <div>
    <h2>No surveys yet. Try an example</h2>
    <div class="hint">Synthetic surveys and published tables. One click runs one.</div>
  </div>
  <Examples />
{:else}
  {@const { jobs, next } = page.value}
  <div class="card stack">
    <div class="scroller">
      <table aria-label="Surveys">
        <thead>
          <tr><th>Name</th><th>Study</th><th>Hole</th><th>Started</th><th>State</th></tr>
        </thead>
        <tbody>
          {#each jobs as job (job.id)}
            <tr>
              <td class="name">
                <a href={link(`jobs/${job.id}`)}>{job.name}</a>
                {#if job.revision > 1}<span class="hint">revision {job.revision}</span>{/if}
                {#if job.site}<div class="hint">{job.site}</div>{/if}
                {#if job.waitingFor?.length}<div class="hint">Needs {job.waitingFor.slice(0, 3).join(', ')}</div>{/if}
              </td>
              <td>{kindTitle(job)}</td>
              <td>{job.hole ?? ''}</td>
              <td>{when(job.createdAt)}</td>
              <td><StateBadge {job} /></td>
            </tr>
          {:else}
            <tr><td colspan="5" class="hint">Nothing {next ? 'this recent ' : ''}matches “{search}”.</td></tr>
          {/each}
        </tbody>
      </table>
    </div>
    {#if next || cursors.length}
      <div class="toolbar">
        <button disabled={cursors.length === 0} onclick={() => turn(cursors.slice(0, -1))}>Newer</button>
        <button disabled={!next} onclick={() => next && turn([...cursors, next])}>Older</button>
      </div>
    {/if}
  </div>
{/if}

<style>
  td {
    padding-block: 10px;
  }

  .name {
    overflow-wrap: anywhere;
  }

  .name a {
    font-weight: 600;
  }
</style>
