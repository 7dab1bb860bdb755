<script lang="ts">
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { Review } from './review.svelte.ts';

  let { review, isEdited, units }: { review: Review; isEdited: boolean; units: Units } = $props();

  const figures = $derived.by(() => {
    const holes = [review.analysis.hole, review.source.hole];
    const rows = [
      { label: 'Vs30', values: holes.map(({ vs30 }) => units.format('velocity', vs30.value, 1)) },
      { label: 'RMS residual', values: holes.map((hole) => units.format('time', hole[review.wave]?.rmsResidual, 2)) },
      { label: 'Layers', values: holes.map((hole) => String(hole[review.wave]?.layers.length ?? 0)) },
    ];
    if (holes[1].pickVs30) rows[0].label += ' from the picks';
    if (holes[0].vs30.extrapolated) rows[0].label += ', extrapolated';
    return review.source.hole.s ? rows : rows.slice(1);
  });

  const fresh = $derived(review.analysis.warnings.filter(({ message }) => !review.savedWarnings.includes(message)));
</script>

<div class="outcome" role="status" data-outcome>
  {#each figures as { label, values: [now, saved] } (label)}
    <span>
      {label} <strong>{now}</strong>{#if isEdited && now !== saved}<span class="hint">&nbsp;(saved {saved})</span>{/if}
    </span>
  {/each}
</div>
{#if review.source.waveformLayers?.[review.wave]}
  <span class="hint">
    The recommended V{review.wave} is the waveform fit’s. It is fitted again without any depth that you reject, and averaged
    between your boundaries. If you move a pick, the picks’ profile is recommended instead.
  </span>
{/if}
{#each fresh as { message }, i (i)}<p>{message}</p>{/each}

<style>
  .outcome {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 22px;
    font-variant-numeric: tabular-nums;
  }

  p {
    margin: 0;
    padding: 6px 10px;
    border-radius: 6px;
    background: var(--caution-wash);
    color: var(--caution);
    font-size: 0.9rem;
  }
</style>
