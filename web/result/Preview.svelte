<script lang="ts">
  import { loadPresenter } from '../../shared/app/registry.ts';
  import type { Section } from '../../shared/presentation/content.ts';
  import { service } from '../shell/connection.ts';
  import { Poll } from '../shell/poll.svelte.ts';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { partLoader } from './opened.ts';
  import SectionView from './SectionView.svelte';

  let { id }: { id: string } = $props();

  const loadPart = $derived(partLoader(id));

  // Figures alone, since unfinished numbers in a table are too easily copied out.
  async function figuresSoFar(): Promise<Section[]> {
    const result = await service.preview(id);
    if (!result) return [];
    const presenter = await loadPresenter(result.kind);
    const { sections } = await presenter.present(result, { units: currentUnits(), loadPart, whole: false });
    return sections.flatMap(({ title, figures }) => (figures?.length ? [{ title: `${title}, so far`, figures }] : []));
  }

  const preview = new Poll(figuresSoFar, () => 2500);
</script>

{#if preview.value?.length}
  <p class="hint">A preview from the realizations so far. It changes until the job is done.</p>
  {#each preview.value as section, i (i)}<SectionView {section} units={currentUnits()} />{/each}
{:else if preview.error}
  <p class="hint">No preview yet: {preview.error}</p>
{/if}
