<script lang="ts">
  import { COLOURS } from '../../../shared/presentation/colours.ts';
  import { PICKER_TITLES, type PickerName } from '../../../shared/science/picking/types.ts';
  import { BLOW_COLOURS, PICKER_COLOURS, sideTitle } from '../../../shared/study-kit/profile/appearance.ts';
  import type { Review } from './review.svelte.ts';

  let {
    review,
    pickers,
    hidden = $bindable(),
  }: { review: Review; pickers: PickerName[]; hidden: PickerName[] } = $props();

  const lines = $derived([
    ...(['left', 'right'] as const)
      .filter((side) => review.gather?.rows.some((row) => row[side]))
      .map((side) => ({
        label: (review.source.sideTitle ?? sideTitle)(review.wave, side),
        colour: BLOW_COLOURS[side],
      })),
    { label: 'Pick', colour: COLOURS.ink },
    { label: 'Fitted times, saved profile and its 90% band', colour: COLOURS.grey },
    ...(review.source.waveformLayers?.[review.wave] ? [{ label: 'Waveform fit', colour: COLOURS.green }] : []),
  ]);

  function toggle(name: PickerName): void {
    hidden = hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name];
  }
</script>

<div class="legend hint">
  {#each lines as { label, colour } (label)}
    <span><i class="line line-art" style:background={colour}></i>{label}</span>
  {/each}
</div>
{#if pickers.length}
  <div class="legend hint" role="group" aria-label="Pickers shown">
    {#each pickers as name (name)}
      <label>
        <input type="checkbox" checked={!hidden.includes(name)} onchange={() => toggle(name)} />
        <i class="dot line-art" style:background={PICKER_COLOURS[name]}></i>{PICKER_TITLES[name]}
      </label>
    {/each}
  </div>
{/if}

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 16px;
  }

  span,
  label {
    display: inline-flex;
    align-items: center;
    gap: 5px;
  }

  .line {
    width: 16px;
    height: 2px;
  }

  .dot {
    width: 9px;
    height: 9px;
    border-radius: 50%;
  }
</style>
