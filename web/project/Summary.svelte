<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { presentProject } from '../../shared/app/project/presenter.ts';
  import type { ProjectResult } from '../../shared/app/project/result.ts';
  import FigureView from '../figures/FigureView.svelte';
  import TableView from '../figures/TableView.svelte';
  import Facts from '../result/Facts.svelte';
  import Methods from '../result/Methods.svelte';
  import Warnings from '../result/Warnings.svelte';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { link } from '../shell/route.ts';
  import SectionPicker from './SectionPicker.svelte';

  interface Props {
    result: ProjectResult;
    jobs: readonly Job[];
    section?: string[];
    onsection: (holes: string[] | undefined) => void;
  }

  let { result, jobs, section, onsection }: Props = $props();

  const units = $derived(currentUnits());
  const presentation = $derived(presentProject(result, units, section));
  const figures = $derived(
    new Map(presentation.sections.flatMap(({ figures = [] }) => figures.map((each) => [each.id, each]))),
  );
  const tables = $derived(
    new Map(presentation.sections.flatMap(({ tables = [] }) => tables.map((each) => [each.id, each]))),
  );
  const sources = $derived(new Map(result.holes.map(({ id, source }) => [id, source])));
  const ids = $derived(new Map(jobs.map(({ survey, id }) => [survey, id])));

  function holeLink(hole = '', depth?: number): string {
    const source = sources.get(hole);
    return link(`jobs/${ids.get(source?.survey ?? '')}`, { hole: source?.hole, depth: depth?.toString() });
  }
</script>

{#snippet figure(id: string)}
  {@const shown = figures.get(id)}
  {#if shown}<FigureView figure={shown} />{/if}
{/snippet}

{#snippet table(id: string)}
  {@const shown = tables.get(id)}
  {#if shown}<TableView table={shown} {units} {holeLink} />{/if}
{/snippet}

<Facts facts={presentation.headline} headline />
<!-- Only a hole has a page that can show a depth. -->
<Warnings
  warnings={result.warnings}
  linkTo={({ hole, depth }) => (hole === undefined ? undefined : holeLink(hole, depth))}
/>
{#if result.holes.length > 0}
  <section class="card" aria-label="Holes">{@render table('holes')}</section>
  <section class="card stack" aria-label="Design profile and plan">
    <div class="pair">
      {@render figure('design-profile')}
      {@render figure('plan')}
      {#if !figures.has('plan')}<p class="hint">
          There is a plan once the holes have coordinates. Add them under Details.
        </p>{/if}
    </div>
    {@render table('design-layers')}
  </section>
  <section class="card stack" aria-label="Section">
    {@render figure('section')}
    <SectionPicker holes={result.holes} {section} onchange={onsection} />
  </section>
  <Methods {presentation} />
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
    gap: 20px;
  }
</style>
