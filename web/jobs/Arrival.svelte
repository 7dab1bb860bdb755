<script lang="ts">
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import Heading from '../shell/Heading.svelte';
  import { Poll } from '../shell/poll.svelte.ts';
  import { go, link } from '../shell/route.ts';

  /** Opens the newest revision of the survey `name` as soon as there is one later than `after`. */
  let { query }: { query: URLSearchParams } = $props();

  const PATIENCE = 40;
  const name = $derived(query.get('name') ?? '');
  let looks = $state(0);

  const newest = new Poll(
    async () => (await service.revisions(name)).find((job) => job.revision > Number(query.get('after'))),
    (job) => {
      if (!job) return ++looks < PATIENCE ? 250 : 3000;
      const [hole, surveys] = ['hole', 'surveys'].map((key) => query.get(key) ?? undefined);
      go(job.split ? link('project', { name: job.project, surveys }) : link(`jobs/${job.id}`, { hole }), {
        replace: true,
      });
      return null;
    },
  );
</script>

<Heading title={name || 'Survey'} />
<Fault error={newest.error} />
<div class="card stack" aria-busy="true">
  <p role="status">
    {looks < PATIENCE
      ? 'Starting…'
      : 'This survey has not started yet. The page keeps looking. If you followed a link, check the name in it.'}
  </p>
  <progress aria-label="Starting"></progress>
</div>
