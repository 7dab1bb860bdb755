<script lang="ts">
  import { seriesColour } from '../../shared/presentation/colours.ts';
  import Await from '../shell/Await.svelte';
  import Heading from '../shell/Heading.svelte';
  import { go, link } from '../shell/route.ts';
  import LogPicker from './LogPicker.svelte';
  import { chosenLog, sameHole, type ChosenLog, type LogKey } from './logs.ts';
  import Tracks from './Tracks.svelte';

  let { query }: { query: URLSearchParams } = $props();

  const keys = $derived([...new Set(query.getAll('log'))]);
  const show = (log: LogKey[]): void => go(link('borehole', { log }), { replace: true });

  async function load(): Promise<ChosenLog[]> {
    const from = query.get('from');
    if (from) show(await sameHole(from, query.get('hole') ?? undefined));
    return Promise.all(keys.map(chosenLog));
  }
</script>

<Heading title="Borehole picture" detail="Results on one depth axis. Add holes or revisions to overlay them." />

<LogPicker onadd={(key) => show([...keys, key])} />

<Await promise={load()}>
  {#snippet children(logs)}
    {#if logs.length}
      <ul class="toolbar">
        {#each logs as { key, label, job }, i (key)}
          <li style:border-left-color={seriesColour(i)}>
            <a href={link(`jobs/${job.id}`)}>{label}</a>
            <button aria-label="Remove {label}" onclick={() => show(keys.toSpliced(i, 1))}>×</button>
          </li>
        {/each}
      </ul>
      <Tracks {logs} />
    {:else}
      <p class="card hint">
        Nothing is shown yet. Add a result above. Surveys that give the same hole name are lined up for you when you
        come here from one of their results.
      </p>
    {/if}
  {/snippet}
</Await>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    padding-left: 10px;
    border: 1px solid var(--line);
    border-left-width: 6px;
    border-radius: 6px;
    background: var(--surface);
  }

  li button {
    border: 0;
  }
</style>
