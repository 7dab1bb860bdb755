<script lang="ts">
  import ModelPreview from '../../waves/ModelPreview.svelte';
  import type { FormProps } from '../view.ts';

  let { draft }: FormProps = $props();
</script>

<aside data-beside><ModelPreview {draft} /></aside>
