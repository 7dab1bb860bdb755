<script lang="ts">
  import { messageOf } from '../../../shared/core/errors.ts';
  import type { Movie } from '../../../shared/science/waves/movie.ts';
  import { overlayOf } from '../../../shared/study-kit/waves/ground-figure.ts';
  import { surveyOf } from '../../../shared/studies/simulation/presenter.ts';
  import type { SimulationResult } from '../../../shared/studies/simulation/result.ts';
  import WavefieldMovie from '../../waves/WavefieldMovie.svelte';
  import type { ViewProps } from '../view.ts';

  let { result, loadPart, units }: ViewProps<SimulationResult> = $props();
</script>

{#if result.frameCount > 0}
  <section class="card stack">
    <h2>Wavefield movie</h2>
    {#await loadPart<Movie>('movie')}
      <p class="hint">Loading the movie…</p>
    {:then movie}
      <WavefieldMovie panels={[{ title: 'Vertical section', movie, ...overlayOf(surveyOf(result)) }]} {units} />
    {:catch error}
      <p role="alert">The movie could not be loaded: {messageOf(error)}</p>
    {/await}
  </section>
{/if}
