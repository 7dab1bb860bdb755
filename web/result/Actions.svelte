<script lang="ts">
  import { EXPORT_FORMATS, formatsOf, type ExportFormat } from '../../shared/app/deliverables/formats.ts';
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { detailsOfJob } from '../../shared/app/project/open.ts';
  import { KINDS, loadStudy } from '../../shared/app/registry.ts';
  import { fileStem } from '../../shared/core/safe-names.ts';
  import { asUpload, submit, surveyFile } from '../intake/submit.ts';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { paper, unitSystem } from '../shell/preferences.svelte.ts';
  import { go, link } from '../shell/route.ts';
  import { Task } from '../shell/task.svelte.ts';
  import type { OpenedResult } from './opened.ts';

  let { job, hole, holes, opened }: { job: Job; hole?: string; holes: string[]; opened: OpenedResult } = $props();

  const task = new Task();
  let menuOpen = $state(false);

  const { result, presenter, loadPart } = $derived(opened);
  const oneHole = $derived(hole !== undefined || holes.length <= 1);
  const followUps = $derived(
    Object.entries(KINDS).flatMap(([kind, { followUp }]) =>
      oneHole && followUp?.from.includes(result.kind) ? [{ kind, label: followUp.label }] : [],
    ),
  );

  async function save(format?: ExportFormat): Promise<void> {
    menuOpen = false;
    const [{ deliverables }, { download }, whole, details] = await Promise.all([
      import('../../shared/app/deliverables/deliverables.ts'),
      import('./download.ts'),
      service.result(job.id),
      detailsOfJob(service, job),
    ]);
    const options = {
      loadPart,
      hole,
      units: unitSystem.value,
      paper: paper.value,
      formats: format && [format],
      revision: job.revision,
      details,
    };
    download(fileStem(`${result.name} ${hole ?? ''}`), await deliverables(whole, options), format ?? 'all');
  }

  async function follow(kind: string): Promise<void> {
    const derived = (await loadStudy(kind)).derive?.(await service.result(job.id), hole);
    if (!derived) throw new Error(`${KINDS[kind].title} cannot start from this result.`);
    await submit(`${job.survey}-${kind}`, [...derived.files.map(asUpload), surveyFile(derived.survey)]);
  }

  function choose(index: string): void {
    go(link(`jobs/${job.id}`, { hole: holes[Number(index)] }));
  }
</script>

<svelte:window
  onkeydown={(event) => event.key === 'Escape' && (menuOpen = false)}
  onpointerdown={(event) => (event.target as Element).closest('.menu') || (menuOpen = false)}
/>

<div class="toolbar spread" aria-busy={task.busy}>
  <div class="toolbar">
    {#if holes.length > 1}
      <select
        aria-label="Hole"
        value={hole === undefined ? -1 : holes.indexOf(hole)}
        onchange={(event) => choose(event.currentTarget.value)}
      >
        <option value={-1}>All {holes.length} holes</option>
        {#each holes as name, i (i)}<option value={i}>Hole {name}</option>{/each}
      </select>
    {/if}
    {#if presenter.logs && oneHole}
      <a class="button" href={link('borehole', { from: job.id, hole })}>Borehole picture</a>
    {/if}
    {#each followUps as { kind, label } (kind)}
      <button disabled={task.busy} onclick={() => task.run(() => follow(kind))}>{label}</button>
    {/each}
  </div>
  <div class="toolbar">
    {#if task.busy}<span class="hint" role="status">Working…</span>{/if}
    <details class="menu" bind:open={menuOpen}>
      <summary class="button">Export</summary>
      <div class="card">
        {#each formatsOf(presenter).filter((format) => format !== 'pdf') as format (format)}
          <button onclick={() => task.run(() => save(format))}>{EXPORT_FORMATS[format]}</button>
        {/each}
        <button onclick={() => task.run(() => save())}>Everything (zip)</button>
      </div>
    </details>
    <select aria-label="Paper size" bind:value={paper.value}><option>A4</option><option>Letter</option></select>
    <button class="primary" disabled={task.busy} onclick={() => task.run(() => save('pdf'))}>Download report</button>
  </div>
</div>
<Fault error={task.error} />

<style>
  .menu {
    position: relative;
  }

  summary::after {
    content: '\a0▾' / '';
  }

  .menu .card {
    position: absolute;
    z-index: 5;
    display: grid;
    margin-top: 4px;
    padding: 6px;
    width: max-content;
    box-shadow: 0 6px 18px #12293b26;
  }

  .menu button {
    justify-content: start;
    border: 0;
  }
</style>
