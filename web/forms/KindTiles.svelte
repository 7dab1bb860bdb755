<script lang="ts">
  import { KINDS } from '../../shared/app/registry.ts';

  let { onchoose }: { onchoose: (kind: string) => void } = $props();
</script>

<div class="tiles">
  {#each Object.entries(KINDS) as [kind, { title, summary }] (kind)}
    <button class="tile" data-kind={kind} onclick={() => onchoose(kind)}>
      <strong>{title}</strong>
      <span class="hint">{summary}</span>
    </button>
  {/each}
</div>
