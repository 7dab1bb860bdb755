<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { kindTitle } from '../jobs/wording.ts';
  import Fault from '../shell/Fault.svelte';
  import { Poll } from '../shell/poll.svelte.ts';
  import { Task } from '../shell/task.svelte.ts';
  import { jobsWithLogs, logKey, logsOf, type LogKey } from './logs.ts';

  let { onadd }: { onadd: (key: LogKey) => void } = $props();

  const task = new Task();
  let search = $state('');
  let choice = $state.raw<{ id: string; holes: string[] }>();
  let hole = $state('');
  const jobs = new Poll(
    () => jobsWithLogs(search.trim() || undefined),
    () => null,
  );

  const titleOf = (job: Job): string => `${job.name}, revision ${job.revision} (${kindTitle(job)})`;

  async function choose(id: string): Promise<void> {
    choice = undefined;
    if (!id) return;
    const holes = (await logsOf(id)).map((log) => log.hole);
    if (holes.length === 0) throw new Error('That result has nothing to plot against depth.');
    [choice, hole] = [{ id, holes }, holes[0]];
  }
</script>

<div class="card toolbar">
  <input
    type="search"
    placeholder="Search"
    aria-label="Search results"
    bind:value={search}
    oninput={() => jobs.refresh()}
  />
  <select
    aria-label="Result"
    disabled={task.busy}
    onchange={({ currentTarget: { value } }) => task.run(() => choose(value))}
  >
    <option value="">{jobs.value?.length === 0 ? 'No finished result has logs' : 'Choose a result'}</option>
    {#each jobs.value ?? [] as job (job.id)}<option value={job.id}>{titleOf(job)}</option>{/each}
  </select>
  {#if choice && choice.holes.length > 1}
    <select aria-label="Hole" bind:value={hole}>
      {#each choice.holes as name (name)}<option value={name}>Hole {name}</option>{/each}
    </select>
  {/if}
  <button class="primary" disabled={!choice} onclick={() => choice && onadd(logKey(choice.id, hole))}>Add</button>
</div>
<Fault error={task.error ?? jobs.error} />

<style>
  select {
    max-width: min(100%, 400px);
  }
</style>
