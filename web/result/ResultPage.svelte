<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import Await from '../shell/Await.svelte';
  import { openResult } from './opened.ts';
  import Result from './Result.svelte';

  let { job, hole }: { job: Job; hole?: string } = $props();

  const id = $derived(job.id);
</script>

<Await promise={openResult(id)}>
  {#snippet children(opened)}{#key hole}<Result {job} {hole} {opened} />{/key}{/snippet}
</Await>
