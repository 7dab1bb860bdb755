<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import Fault from './Fault.svelte';

  let { promise, children }: { promise: Promise<Value>; children: Snippet<[Value]> } = $props();
</script>

{#await promise}
  <p class="hint" aria-busy="true">Loading…</p>
{:then value}
  {@render children(value)}
{:catch error}
  <Fault {error} />
{/await}
