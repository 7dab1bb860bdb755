<script lang="ts">
  import { untrack } from 'svelte';
  import type { UploadFile } from '../../shared/app/jobs/job.ts';
  import DropZone from '../intake/DropZone.svelte';
  import JobTable from '../jobs/JobTable.svelte';
  import Removal from '../jobs/Removal.svelte';
  import Fault from '../shell/Fault.svelte';
  import Heading from '../shell/Heading.svelte';
  import { go, link } from '../shell/route.ts';
  import Tabs from '../shell/Tabs.svelte';
  import { Task } from '../shell/task.svelte.ts';
  import Details from './Details.svelte';
  import Downloads from './Downloads.svelte';
  import { draftOf } from './draft.svelte.ts';
  import { LiveProject } from './live-project.svelte.ts';
  import Summary from './Summary.svelte';

  let { name, query }: { name: string; query: URLSearchParams } = $props();

  const project = untrack(() => new LiveProject(name, Number(query.get('surveys'))));
  const draft = untrack(() => draftOf(name));
  const reading = new Task();
  let chosenHole = $state<string>();

  const { poll, jobs, left, result } = $derived(project);
  const stored = $derived(poll.value?.stored);
  const tab = $derived(query.get('tab') ?? 'summary');
  const sectionText = $derived(query.has('section') ? JSON.stringify(query.getAll('section')) : undefined);
  const section = $derived(sectionText === undefined ? undefined : (JSON.parse(sectionText) as string[]));
  const archived = $derived(jobs.length > 0 && jobs.every((job) => job.archived));
  const parties = $derived([
    stored?.details.client && `For ${stored.details.client}`,
    stored?.details.firm && `By ${stored.details.firm}`,
  ]);
  const tabs = $derived([
    { id: 'summary', title: 'Summary' },
    { id: 'surveys', title: `Surveys (${jobs.length})` },
    { id: 'details', title: draft.changed ? 'Details (not saved)' : 'Details' },
  ]);

  function show(changes: { tab?: string; section?: string[] }): void {
    go(link('project', { name, tab: query.get('tab') ?? undefined, section, ...changes }), { replace: true });
  }

  async function add(files: UploadFile[]): Promise<void> {
    if (!stored) return;
    await draft.add(stored, files, tab === 'details' ? chosenHole : undefined);
    show({ tab: 'details' });
  }
</script>

{#if result && stored}
  <Heading title={result.name} detail={['Project', ...parties].filter(Boolean).join(' · ')}>
    {#if stored.details.logo}<img src={stored.details.logo} alt="Logo" />{/if}
    <Removal target={{ project: name }} {archived} onchange={() => poll.refresh()} after={link('')} />
  </Heading>
  <Fault error={poll.error ?? reading.error} />
  {#if left > 0}
    <div class="card stack" aria-busy="true">
      <p role="status">{left} {left > 1 ? 'surveys are' : 'survey is'} still running, and not in the numbers below.</p>
      <progress
        aria-label="Surveys"
        value={jobs.filter(({ state }) => state === 'done').length}
        max={Math.max(jobs.length, left)}
      ></progress>
    </div>
  {/if}
  {#if archived}<p class="card">This project is archived. Restore it to see its results.</p>{/if}
  {#if jobs.some((job) => job.state === 'done' && !job.archived)}<Downloads
      {name}
      {section}
      unsaved={!!draft.changed}
    />{/if}
  <DropZone
    adding
    prompt="Drop an AGS file, a table of holes, strata or SPT values, or a logo"
    onfiles={(files) => reading.run(() => add(files))}
  />
  <Tabs label="Project" {tabs} current={tab} panel="project-panel" onchoose={(id) => show({ tab: id })} />
  <div class="stack" id="project-panel" role="tabpanel" aria-label={tab}>
    {#if tab === 'surveys'}
      <div class="card"><JobTable {jobs} inProject /></div>
    {:else if tab === 'details'}
      <Details {result} {jobs} {stored} {draft} bind:hole={chosenHole} onsaved={() => poll.refresh()} />
    {:else if result.holes.length + result.failures.length > 0}
      <Summary {result} {jobs} {section} onsection={(holes) => show({ section: holes })} />
    {:else if left === 0 && !archived}
      <p class="card hint">No survey of this project gives a velocity profile. Its results are under Surveys.</p>
    {/if}
  </div>
{:else if poll.error}
  <Heading title="This project cannot be opened" />
  <Fault error={poll.error} />
  <p><a href={link('')}>See the surveys</a></p>
{:else}
  <p class="hint" aria-busy="true">Loading…</p>
{/if}

<style>
  img {
    max-width: 160px;
    max-height: 44px;
    object-fit: contain;
  }
</style>
