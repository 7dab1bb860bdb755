<script lang="ts">
  import { PROJECT_FORMATS, type ProjectFormat } from '../../shared/app/project/formats.ts';
  import { openProject } from '../../shared/app/project/open.ts';
  import { MOST_SUITE_PROFILES, USUAL_SUITE } from '../../shared/app/project/suite.ts';
  import { fileStem } from '../../shared/core/safe-names.ts';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { paper, unitSystem } from '../shell/preferences.svelte.ts';
  import { Task } from '../shell/task.svelte.ts';

  let { name, section, unsaved }: { name: string; section?: string[]; unsaved: boolean } = $props();

  const task = new Task();
  let format = $state<ProjectFormat | 'all'>('pdf-logs');
  const suite = $state({ ...USUAL_SUITE });

  /** The project is read afresh, so that a file never lags behind what has been saved. */
  async function save(chosen: ProjectFormat | 'all'): Promise<void> {
    const [{ projectDeliverables }, { download }, project] = await Promise.all([
      import('../../shared/app/project/deliverables.ts'),
      import('../result/download.ts'),
      openProject(service, name),
    ]);
    const formats = chosen === 'all' ? undefined : [chosen];
    const options = { units: unitSystem.value, paper: paper.value, section, suite: { ...suite }, formats };
    const files = await projectDeliverables(service, project, options);
    download(fileStem(name), files, chosen);
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void task.run(() => save(format));
  }
</script>

<div class="toolbar spread" aria-busy={task.busy}>
  <form class="toolbar" onsubmit={submit}>
    <select aria-label="What to export" bind:value={format}>
      {#each Object.entries(PROJECT_FORMATS).filter(([id]) => id !== 'pdf') as [id, title] (id)}<option value={id}>
          {title}
        </option>{/each}
      <option value="all">Everything (zip)</option>
    </select>
    {#if format === 'site-response' || format === 'all'}
      <label class="hint">
        Profiles <input type="number" required min="1" max={MOST_SUITE_PROFILES} bind:value={suite.count} />
      </label>
      <label class="hint">Seed <input type="number" required min="0" max="1000000000" bind:value={suite.seed} /></label>
    {/if}
    <button disabled={task.busy}>Export</button>
  </form>
  <div class="toolbar">
    {#if task.busy}<span class="hint" role="status">Working…</span>{/if}
    <select aria-label="Paper size" bind:value={paper.value}><option>A4</option><option>Letter</option></select>
    <button class="primary" disabled={task.busy} onclick={() => task.run(() => save('pdf'))}> Download report </button>
  </div>
</div>
{#if unsaved}<p class="hint" role="status">The report and exports leave out the details that are not saved yet.</p>{/if}
<Fault error={task.error} />

<style>
  form select {
    width: 13em;
  }

  input {
    width: 5.5em;
  }
</style>
