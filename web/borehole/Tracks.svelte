<script lang="ts">
  import { boreholeTracks, depthRange, onOneAxis, type LabelledLog } from '../../shared/presentation/borehole.ts';
  import FigureView from '../figures/FigureView.svelte';
  import Fault from '../shell/Fault.svelte';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { Task } from '../shell/task.svelte.ts';

  let { logs }: { logs: readonly LabelledLog[] } = $props();

  const TRACK_WIDTH = 140;
  const FIRST_WIDTH = 184;
  const task = new Task();
  let width = $state(Infinity);
  /** In metres. Null is the whole depth of the logs. */
  let limits = $state<(number | null)[]>([null, null]);
  let hidden = $state<Record<string, boolean>>({});

  const units = $derived(currentUnits());
  const whole = $derived(depthRange(logs.map(({ log }) => log)));
  const range = $derived.by((): [number, number] => {
    const [top, bottom] = [limits[0] ?? whole[0], limits[1] ?? whole[1]];
    if (top < bottom) return [top, bottom];
    return whole[0] < whole[1] ? whole : [whole[0] - 1, whole[1] + 1];
  });
  const tracks = $derived(boreholeTracks(logs, units, range));
  const shown = $derived(onOneAxis(tracks.filter((track) => !hidden[track.id])));

  function setLimit(end: number, typed: number): void {
    limits[end] = Number.isNaN(typed) ? null : units.toSi('length', typed);
  }

  async function save(): Promise<void> {
    const [{ sideBySideSvg }, { download }] = await Promise.all([
      import('../../shared/presentation/report/svg-text.ts'),
      import('../result/download.ts'),
    ]);
    download('borehole', [{ name: 'picture.svg', bytes: new TextEncoder().encode(sideBySideSvg(shown, 260)) }], '');
  }
</script>

<section class="card stack" aria-label="Tracks">
  <div class="toolbar spread">
    <div class="toolbar">
      {#each ['From', 'To'] as title, end (title)}
        <label>
          {units.label(title, 'length')}
          <input
            type="number"
            step="any"
            value={limits[end] === null ? '' : units.number('length', limits[end])}
            placeholder={units.number('length', whole[end])}
            onchange={(event) => setLimit(end, event.currentTarget.valueAsNumber)}
          />
        </label>
      {/each}
    </div>
    <button disabled={task.busy || shown.length === 0} onclick={() => task.run(save)}>Download SVG</button>
  </div>
  <div class="toolbar" role="group" aria-label="Tracks shown">
    {#each tracks as { id, title } (id)}
      <button aria-pressed={!hidden[id]} onclick={() => (hidden[id] = !hidden[id])}>{title}</button>
    {/each}
  </div>
  <Fault error={task.error} />
  {#if FIRST_WIDTH + TRACK_WIDTH * (shown.length - 1) > width}
    <p class="hint">More tracks lie to the right. Scroll sideways, or turn some off above.</p>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard has to be able to scroll it) -->
  <div
    class="tracks scroller"
    tabindex="0"
    role="group"
    aria-label="Depth tracks"
    style:grid-template-columns="minmax({FIRST_WIDTH}px, 1.3fr)"
    style:grid-auto-columns="minmax({TRACK_WIDTH}px, 1fr)"
    bind:clientWidth={width}
  >
    {#each shown as figure (figure.id)}<FigureView {figure} />{/each}
  </div>
  <p class="hint">
    G₀, E and K are the shear, Young’s and bulk moduli. Shading is each result’s own interval. See its page for the
    warnings and limits that go with it.
  </p>
</section>

<style>
  input {
    width: 90px;
  }

  .tracks {
    display: grid;
    grid-auto-flow: column;
  }

  /* The axis names each track. */
  .tracks :global(.title) {
    display: none;
  }

  /* The depth axis stays in sight while the rest scroll. */
  .tracks > :global(:first-child) {
    position: sticky;
    left: 0;
    background: var(--surface);
  }
</style>
