<script lang="ts">
  import { isJobSort, NEWEST_FIRST } from '../../shared/app/jobs/job-order.ts';
  import { handOver } from '../intake/dropped.ts';
  import DropZone from '../intake/DropZone.svelte';
  import ProjectList from '../project/ProjectList.svelte';
  import Heading from '../shell/Heading.svelte';
  import { currentRoute, go, link } from '../shell/route.ts';
  import JobList from './JobList.svelte';

  const TYPING_PAUSE_MS = 250;

  const { query } = $derived(currentRoute());
  const search = $derived(query.get('search') ?? '');
  const archived = $derived(query.has('archived'));
  const sort = $derived([query.get('sort')].find(isJobSort) ?? NEWEST_FIRST);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(changes: Record<string, string | undefined>): void {
    go(link('', { ...Object.fromEntries(query), ...changes }), { replace: true });
  }

  function searchFor(text: string): void {
    clearTimeout(timer);
    timer = setTimeout(() => show({ search: text || undefined }), TYPING_PAUSE_MS);
  }

  $effect(() => () => clearTimeout(timer));
</script>

<Heading title="Surveys">
  <input
    type="search"
    size="26"
    placeholder="Search name, project or hole"
    aria-label="Search surveys"
    value={search}
    oninput={(event) => searchFor(event.currentTarget.value)}
  />
  <button aria-pressed={archived} onclick={() => show({ archived: archived ? undefined : 'true' })}>Archived</button>
  <a class="button primary" href={link('new')}>New study</a>
</Heading>

<DropZone onfiles={handOver} />

<ProjectList {search} {archived} />
{#key `${archived} ${search}`}<JobList {search} {archived} {sort} onsort={(chosen) => show({ sort: chosen })} />{/key}
