<script lang="ts">
  import { messageOf } from '../../../shared/core/errors.ts';
  import type { CampaignPlan } from '../../../shared/studies/campaign/plan.ts';
  import { PARTS, type CampaignResult } from '../../../shared/studies/campaign/result.ts';
  import type { ViewProps } from '../view.ts';
  import Player from './Player.svelte';

  let { result, loadPart, units }: ViewProps<CampaignResult> = $props();
</script>

<section class="card stack">
  <h2>One realization</h2>
  {#await loadPart<CampaignPlan>(PARTS.plan)}
    <p class="hint">Loading…</p>
  {:then plan}
    <Player {plan} {result} {units} />
  {:catch error}
    <p role="alert">{messageOf(error)}</p>
  {/await}
</section>
