<script lang="ts">
  import type { Units } from '../../shared/presentation/units.ts';
  import type { MoviePanel } from '../../shared/study-kit/waves/section.ts';
  import WavefieldPanel from './WavefieldPanel.svelte';

  interface Props {
    /** Shown side by side, on one clock and one colour scale. */
    panels: MoviePanel[];
    units: Units;
    frame?: number;
  }

  let { panels, units, frame = $bindable(Math.floor(panels[0].movie.times.length / 3)) }: Props = $props();

  const SECONDS_PER_LOOP = 6;

  let playing = $state(false);
  let contrast = $state(0);
  const times = $derived(panels[0].movie.times);
  const limit = $derived(Math.max(...panels.map((panel) => panel.movie.limit)) / 2 ** contrast);
  const clock = $derived(units.format('time', times[frame]));

  $effect(() => {
    if (!playing) return;
    const period = Math.min(250, (1000 * SECONDS_PER_LOOP) / times.length);
    const timer = setInterval(() => (frame = (frame + 1) % times.length), period);
    return () => clearInterval(timer);
  });
</script>

<div class="movie" data-frame={frame}>
  <div class="toolbar">
    <button type="button" class="primary" onclick={() => (playing = !playing)}>{playing ? 'Pause' : 'Play'}</button>
    <label class="time">
      Time
      <input
        type="range"
        min="0"
        max={times.length - 1}
        aria-valuetext={clock}
        bind:value={frame}
        oninput={() => (playing = false)}
      />
    </label>
    <span class="clock">{clock}</span>
    <label>
      Contrast
      <input type="range" min="-2" max="6" step="0.5" bind:value={contrast} />
    </label>
  </div>
  <div class="panels">
    {#each panels as panel, index (index)}
      <WavefieldPanel {panel} {frame} {limit} {units} />
    {/each}
  </div>
</div>

<style>
  .movie {
    display: grid;
    gap: 12px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  input {
    padding: 0;
    border: 0;
  }

  button {
    min-width: 5em;
  }

  .time {
    flex: 1 1 200px;
  }

  .time input {
    flex: 1;
  }

  .clock {
    min-width: 6em;
    font-variant-numeric: tabular-nums;
  }

  .panels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    gap: 16px;
  }
</style>
