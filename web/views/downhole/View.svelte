<script lang="ts">
  import { TRACES_PART, type DisplayTraces } from '../../../shared/science/picking/types.ts';
  import type { AnalysisSettings } from '../../../shared/studies/downhole/analyse-hole.ts';
  import { holeByPicks } from '../../../shared/studies/downhole/by-picks.ts';
  import { loadHole } from '../../../shared/studies/downhole/holes.ts';
  import type { DownholeResult, HoleResult } from '../../../shared/studies/downhole/result.ts';
  import { reviewHole } from '../../../shared/studies/downhole/review.ts';
  import Await from '../../shell/Await.svelte';
  import { Unsaved } from '../unsaved.ts';
  import type { ViewProps } from '../view.ts';
  import type { Edits } from './edits.ts';
  import { Review } from './review.svelte.ts';
  import Workbench from './Workbench.svelte';

  let { result, loadPart, units, hole: id, depth, storageKey, revise }: ViewProps<DownholeResult> = $props();

  const unsaved = $derived(new Unsaved<Edits>(storageKey));
  const opening = $derived(open(result, id));

  const hasTraces = ({ s, p }: HoleResult): boolean => [s, p].some((wave) => wave?.picks.firstArrival);

  async function open(stored: typeof result, name: string | undefined): Promise<Review | undefined> {
    const hole = await loadHole(stored, loadPart, name);
    if (!hole?.s && !hole?.p) return undefined;
    const traces = hasTraces(hole) ? await loadPart<DisplayTraces>(TRACES_PART) : {};
    const settings = stored.provenance.settings as AnalysisSettings;
    const byPicks = holeByPicks(hole);
    const analyse = (edits: Edits): ReturnType<typeof reviewHole> => reviewHole(byPicks, { ...settings, ...edits });
    const [s, p] = [hole.s, hole.p].map((wave) => (wave?.method === 'waveform' ? wave.layers : undefined));
    return new Review(
      { hole: byPicks, waveformLayers: { s, p }, traces, settings, analyse, isOneOfMany: stored.holes.length > 1 },
      unsaved.recall(),
    );
  }
</script>

<Await promise={opening}>
  {#snippet children(review)}
    {#if review}<Workbench {review} {units} {depth} {unsaved} {revise} />{/if}
  {/snippet}
</Await>
