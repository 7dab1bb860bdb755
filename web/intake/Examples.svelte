<script lang="ts">
  import type { Example } from '../../shared/app/example.ts';
  import { KINDS } from '../../shared/app/registry.ts';
  import Await from '../shell/Await.svelte';
  import { fetchSiteFile } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { Task } from '../shell/task.svelte.ts';
  import { submit } from './submit.ts';

  const examples = fetchSiteFile('/examples/index.json').then((response) => response.json() as Promise<Example[]>);
  const task = new Task();

  async function start({ folder, files }: Example): Promise<void> {
    const uploads = files.map(async (path) => {
      const response = await fetchSiteFile(`/examples/${folder}/${encodeURI(path)}`);
      return { path, content: await response.blob() };
    });
    await submit(folder, await Promise.all(uploads));
  }
</script>

<Fault error={task.error} />
<Await promise={examples}>
  {#snippet children(list)}
    <div class="tiles" aria-busy={task.busy}>
      {#each list as example (example.folder)}
        <button
          class="tile"
          data-example={example.folder}
          disabled={task.busy}
          onclick={() => task.run(() => start(example))}
        >
          <span class="kind">{example.kind === 'project' ? 'Project' : KINDS[example.kind].title}</span>
          <strong>{example.name}</strong>
          <span class="hint">{example.description}</span>
        </button>
      {/each}
    </div>
  {/snippet}
</Await>

<style>
  .kind {
    color: var(--accent);
    font-size: 0.8rem;
    font-weight: 600;
  }
</style>
