<script lang="ts">
  import { TRACES_PART, type DisplayTraces } from '../../../shared/science/picking/types.ts';
  import type { AnalysisSettings } from '../../../shared/studies/crosshole-profile/analyse.ts';
  import type { CrossholeProfileResult } from '../../../shared/studies/crosshole-profile/result.ts';
  import Await from '../../shell/Await.svelte';
  import type { Edits } from '../downhole/edits.ts';
  import type { Review } from '../downhole/review.svelte.ts';
  import Workbench from '../downhole/Workbench.svelte';
  import { Unsaved } from '../unsaved.ts';
  import type { ViewProps } from '../view.ts';
  import { reviewsOf } from './reviews.ts';

  let { result, loadPart, units, depth, storageKey, revise }: ViewProps<CrossholeProfileResult> = $props();

  const unsaved = $derived(new Unsaved<Edits>(storageKey));
  const opening = $derived(open(result));
  let chosen = $state(0);

  async function open(stored: typeof result): Promise<Review[]> {
    const traces = stored.picked ? await loadPart<DisplayTraces[]>(TRACES_PART) : [];
    return reviewsOf(stored.holes[0], traces, stored.provenance.settings as AnalysisSettings, unsaved.recall());
  }

  /** The other receiver opens on the same wave and depth. */
  function choose(reviews: Review[], index: number): void {
    const [from, to] = [reviews[chosen], reviews[index]];
    if (to.waves.includes(from.wave)) to.wave = from.wave;
    to.selectNearest(from.station.depth);
    chosen = index;
  }
</script>

<Await promise={opening}>
  {#snippet children(reviews)}
    <Workbench review={reviews[chosen]} {units} {depth} {unsaved} {revise}>
      {#each reviews.length > 1 ? reviews : [] as { source }, index (index)}
        <button aria-pressed={chosen === index} onclick={() => choose(reviews, index)}>Hole {source.hole.id}</button>
      {/each}
    </Workbench>
  {/snippet}
</Await>
