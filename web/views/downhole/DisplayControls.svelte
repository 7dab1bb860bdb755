<script lang="ts">
  import type { Display } from './display.ts';

  let { display = $bindable() }: { display: Display } = $props();

  const corner = ({ valueAsNumber }: HTMLInputElement): number | undefined =>
    valueAsNumber > 0 ? valueAsNumber : undefined;
</script>

<div class="toolbar" role="group" aria-label="Display of the traces">
  <label>
    Gain
    <input
      type="range"
      min="-2"
      max="4"
      step="0.5"
      aria-label="Gain"
      aria-valuetext="{Number(display.gain.toPrecision(2))} times"
      value={Math.log2(display.gain)}
      oninput={({ currentTarget }) => (display = { ...display, gain: 2 ** currentTarget.valueAsNumber })}
    />
    <span class="gain">×{Number(display.gain.toPrecision(2))}</span>
  </label>
  {#each [['low', 'Low cut (Hz)'], ['high', 'High cut (Hz)']] as const as [side, title] (side)}
    <label>
      {title}
      <input
        type="number"
        min="0"
        step="any"
        placeholder="None"
        onchange={({ currentTarget }) => (display = { ...display, [side]: corner(currentTarget) })}
      />
    </label>
  {/each}
  <span class="hint">These change only the picture. To pick through a filter, set it under Change settings.</span>
</div>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 6px;
  }

  .gain {
    min-width: 3em;
  }

  [type='number'] {
    width: 6em;
  }
</style>
