<script lang="ts">
  import { messageOf } from '../../../shared/core/errors.ts';
  import type { CrossholeMovie } from '../../../shared/studies/crosshole/movie.ts';
  import { sourceFigure } from '../../../shared/studies/crosshole/presentation/curve-figures.ts';
  import { moviePanel } from '../../../shared/studies/crosshole/presentation/movie-panel.ts';
  import { sectionFigure } from '../../../shared/studies/crosshole/presentation/section-figure.ts';
  import { STATUS } from '../../../shared/studies/crosshole/presentation/tables.ts';
  import type { CrossholeResult } from '../../../shared/studies/crosshole/result.ts';
  import FigureView from '../../figures/FigureView.svelte';
  import WavefieldMovie from '../../waves/WavefieldMovie.svelte';
  import type { ViewProps } from '../view.ts';

  let { result, loadPart, units }: ViewProps<CrossholeResult> = $props();

  let chosen = $derived(Math.floor(result.curves.length / 2));
  const shadow = $derived(result.shadows[chosen]);
  const depth = $derived(shadow && units.format('length', shadow.source.depth));
  const movie = $derived(result.hasMovie ? loadPart<CrossholeMovie>('movie') : null);
</script>

{#if result.curves.length > 0}
  <section class="card stack">
    <h2>Shot by shot</h2>
    <div class="toolbar">
      <label class="shot">
        Source
        <input type="range" min="0" max={result.curves.length - 1} aria-valuetext={depth} bind:value={chosen} />
      </label>
      <output>{depth} · {STATUS[shadow.status]}</output>
    </div>
    <div class="pair">
      <FigureView figure={{ ...sectionFigure(result, units, chosen), id: 'shot-section', title: 'Its shadow' }} />
      <FigureView figure={{ ...sourceFigure(result, chosen, units), id: 'shot-amplitudes', title: 'Its amplitudes' }} />
    </div>
  </section>
{/if}

{#if movie}
  <section class="card stack">
    <h2>Wavefield</h2>
    {#await movie}
      <p class="hint">Loading the movie…</p>
    {:then part}
      <WavefieldMovie panels={[moviePanel(result, part, units)]} {units} />
    {:catch error}
      <p role="alert">The movie could not be loaded: {messageOf(error)}</p>
    {/await}
  </section>
{/if}

<style>
  .shot {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  .shot input {
    width: min(280px, 45vw);
  }

  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    gap: 20px;
  }
</style>
