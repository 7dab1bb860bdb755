<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { STATE_TITLES } from './wording.ts';

  let { job }: { job: Job } = $props();

  const progress = $derived(job.state === 'running' && job.progress?.total ? job.progress : undefined);
</script>

<span class={job.state}>
  {STATE_TITLES[job.state]}{progress ? ` ${Math.floor((100 * progress.done) / progress.total)}%` : ''}
</span>

<style>
  span {
    padding: 2px 10px;
    border-radius: 12px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: 0.83rem;
    font-weight: 600;
    white-space: nowrap;
  }

  .done {
    background: var(--success-wash);
    color: var(--success);
  }

  .failed {
    background: var(--fault-wash);
    color: var(--fault);
  }

  .waiting,
  .held {
    background: var(--caution-wash);
    color: var(--caution);
  }

  .cancelled {
    background: var(--rule);
    color: var(--muted);
  }
</style>
