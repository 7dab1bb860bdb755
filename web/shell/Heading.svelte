<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, detail, children }: { title: string; detail?: string; children?: Snippet } = $props();
</script>

<svelte:head><title>{title} · Borewave</title></svelte:head>

<div class="toolbar spread">
  <div class="words">
    <h1>{title}</h1>
    {#if detail}<div class="hint">{detail}</div>{/if}
  </div>
  <div class="toolbar">{@render children?.()}</div>
</div>

<style>
  .words {
    min-width: 0;
  }
</style>
