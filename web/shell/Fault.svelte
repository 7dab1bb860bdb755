<script lang="ts">
  import { messageOf } from '../../shared/core/errors.ts';

  let { error }: { error: unknown } = $props();
</script>

{#if error}<p role="alert">{messageOf(error)}</p>{/if}

<style>
  p {
    margin: 0;
    padding: 10px 14px;
    border-left: 3px solid var(--fault);
    border-radius: 4px;
    background: var(--fault-wash);
    white-space: pre-line;
  }
</style>
