<script lang="ts">
  import { service } from '../shell/connection.ts';
  import { Poll } from '../shell/poll.svelte.ts';
  import { link } from '../shell/route.ts';

  let { search, archived }: { search: string; archived: boolean } = $props();

  const FIRST_SHOWN = 16;
  let all = $state(false);
  // The job list beside it says so if the server cannot be reached.
  const poll = new Poll(
    () => service.projects(),
    () => 30_000,
  );
  const words = $derived(search.toLowerCase().split(/\s+/));
  const projects = $derived(
    (poll.value ?? []).filter(
      (each) => each.archived === archived && words.every((word) => each.name.toLowerCase().includes(word)),
    ),
  );
</script>

{#if projects.length > 0}
  <nav class="toolbar" aria-label="Projects">
    <h2>Projects</h2>
    {#each all ? projects : projects.slice(0, FIRST_SHOWN) as { name } (name)}
      <a class="button" href={link('project', { name })}><span>{name}</span></a>
    {/each}
    {#if !all && projects.length > FIRST_SHOWN}<button onclick={() => (all = true)}>
        Show all {projects.length}
      </button>{/if}
  </nav>
{/if}

<style>
  span {
    max-width: 32ch;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
