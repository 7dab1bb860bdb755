<script lang="ts">
  import { messageOf } from '../../../shared/core/errors.ts';
  import { clamp } from '../../../shared/core/statistics.ts';
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { Illustration } from '../../../shared/studies/campaign/illustration.ts';
  import type { CampaignPlan } from '../../../shared/studies/campaign/plan.ts';
  import {
    fieldFigure,
    seismogramFigure,
    wavefrontPanels,
  } from '../../../shared/studies/campaign/presentation/realization-figures.ts';
  import { caseLabel } from '../../../shared/studies/campaign/presentation/wording.ts';
  import type { CampaignResult } from '../../../shared/studies/campaign/result.ts';
  import { secondsToRun } from '../../../shared/study-kit/shots/shot.ts';
  import FigureView from '../../figures/FigureView.svelte';
  import WavefieldMovie from '../../waves/WavefieldMovie.svelte';
  import { replay } from './replay.ts';

  let { plan, result, units }: { plan: CampaignPlan; result: CampaignResult; units: Units } = $props();

  /** A replay that would take longer than this waits to be asked for. */
  const PROMPT_SECONDS = 3;

  let caseIndex = $derived(plan.example);
  let number = $state(1);
  let asked = $state(false);
  let busy = $state(false);
  let error = $state<string>();
  let shown = $state.raw<Illustration>();

  const { shot, timing } = $derived(plan.cases[caseIndex]);
  const seconds = $derived(2 * secondsToRun(plan.shots[shot], timing));
  const wanted = $derived(asked || seconds < PROMPT_SECONDS);

  $effect(() => {
    if (!wanted) return;
    const controller = new AbortController();
    [busy, error] = [true, undefined];
    replay({ plan, caseIndex, realization: number - 1 }, controller.signal)
      .then(
        (illustration) => (shown = illustration),
        (fault) => ([shown, error] = [undefined, messageOf(fault)]),
      )
      .finally(() => (busy = false));
    return () => controller.abort();
  });

  function chooseRealization(input: HTMLInputElement): void {
    number = clamp(Math.round(input.valueAsNumber) || 1, 1, result.realizations);
    input.valueAsNumber = number;
  }
</script>

<div class="toolbar">
  <label>
    Case
    <select bind:value={caseIndex}>
      {#each result.cases as each, i (i)}<option value={i}>{caseLabel(each, units)}</option>{/each}
    </select>
  </label>
  <label>
    Realization
    <input
      type="number"
      min="1"
      max={result.realizations}
      value={number}
      onchange={(event) => chooseRealization(event.currentTarget)}
    />
  </label>
  {#if !wanted}
    <button type="button" class="primary" onclick={() => (asked = true)}>
      Simulate here (about {Math.ceil(seconds)} s)
    </button>
  {/if}
  <span class="hint" role="status">{busy ? 'Simulating…' : ''}</span>
</div>
{#if error}<p role="alert">{error}</p>{/if}
{#if shown && wanted}
  <div class="stack" aria-busy={busy}>
    <WavefieldMovie panels={wavefrontPanels(shown)} {units} />
    <div class="pair">
      <FigureView figure={fieldFigure(shown, units)} />
      <FigureView figure={seismogramFigure(shown, units)} />
    </div>
  </div>
{/if}

<style>
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
  }

  select {
    min-width: 0;
  }

  input {
    width: 6em;
  }

  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    gap: 16px;
  }
</style>
