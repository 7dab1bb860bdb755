<script lang="ts">
  import { handOver } from '../intake/dropped.ts';
  import DropZone from '../intake/DropZone.svelte';
  import Heading from '../shell/Heading.svelte';
  import { currentRoute, go, link } from '../shell/route.ts';
  import JobList from './JobList.svelte';

  const TYPING_PAUSE_MS = 250;

  const search = $derived(currentRoute().query.get('search') ?? '');
  let timer: ReturnType<typeof setTimeout> | undefined;

  function searchFor(text: string): void {
    clearTimeout(timer);
    timer = setTimeout(() => go(link('', { search: text || undefined }), { replace: true }), TYPING_PAUSE_MS);
  }

  $effect(() => () => clearTimeout(timer));
</script>

<Heading title="Surveys">
  <input
    type="search"
    size="26"
    placeholder="Search name, hole or site"
    aria-label="Search surveys"
    value={search}
    oninput={(event) => searchFor(event.currentTarget.value)}
  />
  <a class="button primary" href={link('new')}>New study</a>
</Heading>

<DropZone onfiles={handOver} />

{#key search}<JobList {search} />{/key}
