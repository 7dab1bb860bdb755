<script lang="ts">
  import type { Fact } from '../../shared/presentation/content.ts';

  let { facts, headline = false }: { facts: readonly Fact[]; headline?: boolean } = $props();
</script>

{#if facts.length}
  <dl class:headline>
    {#each facts as { label, value, detail }, i (i)}
      <div class:card={headline}>
        <dt class="hint">{label}</dt>
        <dd class="value">{value}</dd>
        {#if detail}<dd class="hint">{detail}</dd>{/if}
      </div>
    {/each}
  </dl>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
    gap: 12px 20px;
    margin: 0;
  }

  dd {
    margin: 0;
  }

  .headline {
    display: flex;
    flex-wrap: wrap;
    gap: 12px;
  }

  .card {
    flex: 1 1 180px;
    padding: 12px 16px;
  }

  @media (max-width: 600px) {
    .card {
      flex-basis: 150px;
      padding: 10px 12px;
    }
  }

  .headline .value {
    margin-block: 2px;
    font-size: 1.35rem;
    font-weight: 600;
    line-height: 1.25;
  }
</style>
