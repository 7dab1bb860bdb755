<script lang="ts">
  import type { Component } from 'svelte';
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { particulars, warningsFor } from '../../shared/study-kit/record.ts';
  import Await from '../shell/Await.svelte';
  import Fault from '../shell/Fault.svelte';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { link } from '../shell/route.ts';
  import type { ViewProps } from '../views/view.ts';
  import Actions from './Actions.svelte';
  import Contents from './Contents.svelte';
  import Facts from './Facts.svelte';
  import type { OpenedResult } from './opened.ts';
  import Record from './Record.svelte';
  import SaveDialog from './SaveDialog.svelte';
  import SectionView from './SectionView.svelte';
  import Warnings from './Warnings.svelte';

  let { job, hole, opened }: { job: Job; hole?: string; opened: OpenedResult } = $props();

  const VIEWS = import.meta.glob<Component<ViewProps>>('../views/*/View.svelte', { import: 'default' });

  const { result, presenter, loadPart } = $derived(opened);
  const holes = $derived(presenter.holes?.(result) ?? []);
  const units = $derived(currentUnits());
  const presentation = $derived(presenter.present(result, { units, loadPart, hole, whole: false }));
  const view = $derived(
    holes.length > 1 && hole === undefined ? undefined : VIEWS[`../views/${result.kind}/View.svelte`],
  );
  const stated = $derived(particulars(result).filter((fact) => fact.value));
  const holeLink = (name?: string): string => link(`jobs/${job.id}`, { hole: name });
  let saveDialog: SaveDialog;
</script>

{#if hole !== undefined && !holes.includes(hole)}
  <Fault error="This result has no hole “{hole}”." />
  <p><a href={holeLink()}>See the whole result</a></p>
{:else}
  <Actions {job} {hole} {holes} {opened} />
  {#if stated.length}<p class="hint">{stated.map(({ label, value }) => `${label}: ${value}`).join(' · ')}</p>{/if}
  <Await promise={presentation}>{#snippet children({ headline })}<Facts facts={headline} headline />{/snippet}</Await>
  <Contents {presentation} />
  <Warnings warnings={warningsFor(result, hole)} />
  {#if view}
    <Await promise={view()}>
      {#snippet children(View)}
        <View {result} {loadPart} {units} {hole} revise={(changes, notes) => saveDialog.ask(changes, notes)} />
      {/snippet}
    </Await>
  {/if}
  {#await presentation.catch(() => undefined) then shown}
    {#each shown?.sections ?? [] as section, i (i)}
      <SectionView {section} {units} holeLink={holes.length > 1 ? holeLink : undefined} />
    {/each}
    {#if shown}<Record {job} {result} presentation={shown} {units} />{/if}
  {/await}
{/if}

<SaveDialog {job} {hole} bind:this={saveDialog} />
