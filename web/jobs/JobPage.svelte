<script lang="ts">
  import Warnings from '../result/Warnings.svelte';
  import Await from '../shell/Await.svelte';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import Heading from '../shell/Heading.svelte';
  import { Poll } from '../shell/poll.svelte.ts';
  import { link } from '../shell/route.ts';
  import JobStatus from './JobStatus.svelte';
  import Removal from './Removal.svelte';
  import Revisions from './Revisions.svelte';
  import StateBadge from './StateBadge.svelte';
  import { isSettled, kindTitle, when } from './wording.ts';

  let { id, hole }: { id: string; hole?: string } = $props();

  const poll = new Poll(
    () => service.job(id),
    (job) => (isSettled(job) ? null : 600),
  );
  const job = $derived(poll.value);
  const state = $derived(job?.state);
  const resultPage = (): Promise<typeof import('../result/ResultPage.svelte')> => import('../result/ResultPage.svelte');
  const preview = (): Promise<typeof import('../result/Preview.svelte')> => import('../result/Preview.svelte');
</script>

{#if job?.split}
  <Heading title={job.name} detail={job.notice} />
  <p><a href={job.project ? link('project', { name: job.project }) : link('')}>Open the project</a></p>
{:else if job}
  <Heading title={job.name} detail="{kindTitle(job)} · {when(job.createdAt)}">
    {#if state !== 'done'}<StateBadge {job} />{/if}
    <a class="button" href={link(`settings/${id}`)}>Change settings</a>
    <Removal target={{ job: id }} archived={job.archived === true} onchange={() => poll.refresh()} after={link('')} />
  </Heading>
  {#if job.project}<p class="hint">
      In the project <a href={link('project', { name: job.project })}>{job.project}</a>
    </p>{/if}
  {#if job.archived}<p class="card">This survey is archived: the list of surveys and its project leave it out.</p>{/if}
  <Fault error={poll.error} />
  {#if job.notice}<Warnings warnings={[{ code: 'notice', message: job.notice }]} />{/if}
  {#key state}<Revisions {job} {hole} />{/key}
  {#if state === 'done'}
    <Await promise={resultPage()}>{#snippet children(loaded)}<loaded.default {job} {hole} />{/snippet}</Await>
  {:else}
    <JobStatus {job} onchange={() => poll.refresh()} />
    {#if state === 'running'}
      <Await promise={preview()}>{#snippet children(loaded)}<loaded.default {id} />{/snippet}</Await>
    {/if}
  {/if}
{:else if poll.error}
  <Heading title="This job cannot be opened" />
  <Fault error={poll.error} />
  <p><a href={link('')}>See the surveys</a></p>
{:else}
  <p class="hint" aria-busy="true">Loading…</p>
{/if}
