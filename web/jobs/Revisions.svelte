<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { service } from '../shell/connection.ts';
  import { Poll } from '../shell/poll.svelte.ts';
  import { go, link } from '../shell/route.ts';
  import { STATE_TITLES, when } from './wording.ts';

  let { job, hole }: { job: Job; hole?: string } = $props();

  // A colleague's newer revision should show before this one is signed.
  const poll = new Poll(
    () => service.revisions(job.survey),
    () => 20_000,
  );
  const revisions = $derived(poll.value ?? []);
</script>

{#if revisions.length > 1}
  <div class="toolbar">
    <select
      aria-label="Revision"
      value={job.id}
      onchange={(event) => go(link(`jobs/${event.currentTarget.value}`, { hole }))}
    >
      {#each revisions as { id, revision, createdAt, state } (id)}
        <option value={id}>Revision {revision} · {when(createdAt)} · {STATE_TITLES[state]}</option>
      {/each}
    </select>
    {#if revisions[0].id !== job.id}
      <strong>There is a <a href={link(`jobs/${revisions[0].id}`, { hole })}>newer revision</a>.</strong>
    {/if}
  </div>
{/if}

<style>
  strong {
    padding: 4px 10px;
    border-radius: 4px;
    background: var(--caution-wash);
    font-weight: 500;
  }
</style>
