<script lang="ts">
  import type { Warning } from '../../shared/core/errors.ts';
  import { warningText } from '../../shared/study-kit/record.ts';

  let { warnings }: { warnings: readonly Warning[] } = $props();

  const SHOWN_AT_FIRST = 6;
  let all = $state(false);
</script>

{#if warnings.length}
  <section aria-label="Warnings">
    <h2>{warnings.length} {warnings.length === 1 ? 'warning' : 'warnings'}</h2>
    <ul>
      {#each all ? warnings : warnings.slice(0, SHOWN_AT_FIRST) as warning, i (i)}<li>{warningText(warning)}</li>{/each}
    </ul>
    {#if warnings.length > SHOWN_AT_FIRST}
      <button onclick={() => (all = !all)}>{all ? 'Show fewer' : `Show all ${warnings.length}`}</button>
    {/if}
  </section>
{/if}

<style>
  section {
    padding: 12px 16px;
    border-left: 3px solid #c27c00;
    border-radius: 4px;
    background: var(--caution-wash);
    font-size: 0.93rem;
  }

  h2 {
    color: var(--caution);
    font-size: 0.95rem;
  }

  ul {
    margin: 4px 0 0;
    padding-left: 18px;
  }

  button {
    margin-top: 8px;
  }
</style>
