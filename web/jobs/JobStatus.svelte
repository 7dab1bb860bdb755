<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { link } from '../shell/route.ts';
  import { Task } from '../shell/task.svelte.ts';
  import { dollars, duration } from './wording.ts';

  let { job, onchange }: { job: Job; onchange: () => void } = $props();

  const FILES_NAMED = 20;
  const task = new Task();
  const act = (action: 'cancel' | 'retry' | 'confirm'): Promise<boolean> =>
    task.run(() => service[action](job.id).then(onchange));
</script>

{#snippet action(name: 'cancel' | 'retry' | 'confirm', label: string)}
  <button class:primary={name !== 'cancel'} disabled={task.busy} onclick={() => act(name)}>{label}</button>
{/snippet}

<section class="card stack" aria-label="Status">
  {#if job.state === 'waiting'}
    {@const missing = job.waitingFor ?? []}
    <h2>Waiting for {missing.length} {missing.length === 1 ? 'file' : 'files'}</h2>
    <ul>
      {#each missing.slice(0, FILES_NAMED) as name, i (i)}<li>{name}</li>{/each}
      {#if missing.length > FILES_NAMED}<li>and {missing.length - FILES_NAMED} more</li>{/if}
    </ul>
    <p>The survey starts by itself once these are in <code>inbox/{job.survey}/</code>.</p>
  {:else if job.state === 'failed'}
    <h2>This survey could not be analysed</h2>
    <Fault error={job.failure?.message} />
    <p>Your files are kept.</p>
    <div class="toolbar">
      {#if job.failure?.problem}
        <a class="button primary" href={link(`settings/${job.id}`)}>Check the settings</a>
        <a class="button" href={link('new')}>Upload corrected files</a>
      {:else}
        {@render action('retry', 'Retry what is missing')}
      {/if}
    </div>
  {:else if job.state === 'cancelled'}
    <h2>Cancelled</h2>
    <p>Finished realizations are kept, so resuming runs only the rest.</p>
    <div class="toolbar">{@render action('retry', 'Resume')}</div>
  {:else}
    {#if job.state === 'held'}
      <h2>This job is over the cost cap</h2>
      <p>Nothing more is spent until someone confirms it.</p>
    {:else if job.progress?.total}
      {@const { done, total, secondsLeft } = job.progress}
      <div class="toolbar spread">
        <h2>{done.toLocaleString()} of {total.toLocaleString()} realizations</h2>
        <span>{secondsLeft === null ? 'Estimating the time…' : `Time left: ${duration(secondsLeft)}`}</span>
      </div>
      <progress aria-label="Realizations" value={done} max={total}></progress>
    {:else}
      <h2>Reading the files</h2>
      <progress aria-label="Reading the files"></progress>
    {/if}
    {#if job.estimate}
      <p class="hint">
        Estimated before the start: {duration(job.estimate.wallSeconds)} in all, {duration(job.estimate.computeSeconds)}
        of computing, and {dollars(job.estimate.cost)} at AWS’s list prices.
      </p>
    {/if}
    <div class="toolbar">
      {#if job.state === 'held'}{@render action('confirm', 'Confirm and run')}{/if}
      {@render action('cancel', 'Cancel')}
    </div>
  {/if}
  <Fault error={task.error} />
</section>
