<script lang="ts">
  import type { Component } from 'svelte';
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { kindOf } from '../../shared/app/registry.ts';
  import type { Presentation } from '../../shared/presentation/content.ts';
  import Await from '../shell/Await.svelte';
  import { currentRoute, go, link } from '../shell/route.ts';
  import Tabs from '../shell/Tabs.svelte';
  import type { ViewProps } from '../views/view.ts';
  import Methods from './Methods.svelte';
  import Provenance from './Provenance.svelte';
  import SectionView from './SectionView.svelte';
  import { resultTabs } from './tabs.ts';

  interface Props extends Omit<ViewProps, 'depth' | 'storageKey'> {
    job: Job;
    presentation: Presentation;
    hasManyHoles: boolean;
  }

  let { job, presentation, hasManyHoles, result, loadPart, units, hole, revise }: Props = $props();

  const VIEWS = import.meta.glob<Component<ViewProps>>('../views/*/View.svelte', { import: 'default' });
  const panel = $props.id();

  const view = $derived(hasManyHoles && hole === undefined ? undefined : VIEWS[`../views/${result.kind}/View.svelte`]);
  const tabs = $derived(resultTabs(presentation.sections, view && (kindOf(result.kind).viewTitle ?? 'Explore')));
  const query = $derived(currentRoute().query);
  // A warning links to its depth, which the view can show.
  const depth = $derived(query.has('depth') ? Number(query.get('depth')) : undefined);
  const asked = $derived(query.get('tab') ?? (depth === undefined ? 'summary' : 'view'));
  const current = $derived(tabs.find(({ id }) => id === asked) ?? tabs[0]);
  const holeLink = (name: string): string => link(`jobs/${job.id}`, { hole: name });

  // Once opened, the view stays, so that it keeps its zoom and its undo history.
  let isViewOpened = $state(false);
  $effect.pre(() => {
    if (current.id === 'view') isViewOpened = true;
  });
</script>

<Tabs
  label="Parts of the result"
  {tabs}
  {panel}
  current={current.id}
  onchoose={(tab) => go(link(`jobs/${job.id}`, { hole, tab }), { replace: true })}
/>
<div class="stack" role="tabpanel" id={panel} aria-label={current.title} data-result>
  {#if view && isViewOpened}
    <div class="stack" hidden={current.id !== 'view'}>
      <Await promise={view()}>
        {#snippet children(View)}
          <View {result} {loadPart} {units} {hole} {depth} {revise} storageKey="{job.id}/{hole ?? ''}" />
        {/snippet}
      </Await>
    </div>
  {/if}
  {#each current.sections as section (section)}
    <SectionView {section} {units} holeLink={hasManyHoles ? holeLink : undefined} />
  {/each}
  {#if current.id === 'methods'}<Methods {presentation} />{/if}
  {#if current.id === 'provenance'}<Provenance {job} {result} {units} />{/if}
</div>
