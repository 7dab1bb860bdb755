<script lang="ts">
  import { surveyWarnings, withSoil } from '../../shared/app/deliverables/report-content.ts';
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { detailsOfJob } from '../../shared/app/project/open.ts';
  import type { Presentation } from '../../shared/presentation/content.ts';
  import { particulars } from '../../shared/study-kit/record.ts';
  import Await from '../shell/Await.svelte';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { link } from '../shell/route.ts';
  import Actions from './Actions.svelte';
  import Facts from './Facts.svelte';
  import type { OpenedResult } from './opened.ts';
  import ResultTabs from './ResultTabs.svelte';
  import SaveDialog from './SaveDialog.svelte';
  import Warnings from './Warnings.svelte';

  let { job, hole, opened }: { job: Job; hole?: string; opened: OpenedResult } = $props();

  const { result, presenter, loadPart } = $derived(opened);
  const holes = $derived(presenter.holes?.(result) ?? []);
  const units = $derived(currentUnits());
  const presentation = $derived(presenter.present(result, { units, loadPart, hole, whole: false }));
  const stated = $derived(particulars(result).filter((fact) => fact.value));
  // The soil log is the project's, and may overrule the class that the result took from Vs.
  const project = $derived(job.project);
  const details = $derived(detailsOfJob(service, { project }).then((found) => found ?? {}));
  let saveDialog: SaveDialog;

  // The last presentation stays while the next is made, so that changing units does not close the view.
  let shown = $state.raw<Presentation>();
  $effect(() => {
    const asked = presentation;
    // The headline shows any failure.
    asked.then((made) => asked === presentation && (shown = made)).catch(() => undefined);
  });
</script>

{#if hole !== undefined && !holes.includes(hole)}
  <Fault error="This result has no hole “{hole}”." />
  <p><a href={link(`jobs/${job.id}`)}>See the whole result</a></p>
{:else}
  <Actions {job} {hole} {holes} {opened} />
  {#if stated.length}<p class="hint">{stated.map(({ label, value }) => `${label}: ${value}`).join(' · ')}</p>{/if}
  <Await promise={Promise.all([presentation, details])}>
    {#snippet children([{ headline }, ground])}
      <Facts facts={withSoil(headline, { result, hole }, ground, units)} headline />
      <Warnings warnings={surveyWarnings({ result, hole }, ground)} />
    {/snippet}
  </Await>
  {#if result.reading?.length}<p class="hint" data-reading>
      <strong>How it was read:</strong>
      {result.reading.join(' ')}
    </p>{/if}
  {#if shown}
    <ResultTabs
      {job}
      {result}
      {loadPart}
      {units}
      {hole}
      presentation={shown}
      hasManyHoles={holes.length > 1}
      revise={(changes, notes) => saveDialog.ask(changes, notes)}
    />
  {/if}
{/if}

<SaveDialog {job} {hole} bind:this={saveDialog} />
