<script lang="ts">
  import Examples from '../intake/Examples.svelte';
  import Arrival from '../jobs/Arrival.svelte';
  import HomePage from '../jobs/HomePage.svelte';
  import JobPage from '../jobs/JobPage.svelte';
  import { prefetchProject } from '../project/fetch-project.ts';
  import Await from './Await.svelte';
  import Heading from './Heading.svelte';
  import { currentRoute, link } from './route.ts';

  // Pages that need the science are fetched when first opened.
  const newStudy = (): Promise<typeof import('../intake/NewStudyPage.svelte')> =>
    import('../intake/NewStudyPage.svelte');
  const settings = (): Promise<typeof import('../forms/SettingsPage.svelte')> => import('../forms/SettingsPage.svelte');
  const borehole = (): Promise<typeof import('../borehole/BoreholePage.svelte')> =>
    import('../borehole/BoreholePage.svelte');
  const project = (name: string): Promise<typeof import('../project/ProjectPage.svelte')> => {
    prefetchProject(name);
    return import('../project/ProjectPage.svelte');
  };

  const { path, query } = $derived(currentRoute());
  const [page, id] = $derived(path);
  const name = $derived(query.get('name') ?? '');
</script>

{#key path.join('/')}
  {#if page === undefined}
    <HomePage />
  {:else if page === 'examples'}
    <Heading title="Examples" detail="Synthetic surveys and published tables. One click runs one." />
    <Examples />
  {:else if page === 'new'}
    <Await promise={newStudy()}>{#snippet children(loaded)}<loaded.default kind={id} />{/snippet}</Await>
  {:else if page === 'survey'}
    {#key query}<Arrival {query} />{/key}
  {:else if page === 'jobs' && id}
    <JobPage {id} hole={query.get('hole') ?? undefined} />
  {:else if page === 'settings' && id}
    <Await promise={settings()}>{#snippet children(loaded)}<loaded.default {id} />{/snippet}</Await>
  {:else if page === 'project'}
    {#key name}<Await promise={project(name)}>
        {#snippet children(loaded)}<loaded.default {name} {query} />{/snippet}
      </Await>{/key}
  {:else if page === 'borehole'}
    <Await promise={borehole()}>{#snippet children(loaded)}<loaded.default {query} />{/snippet}</Await>
  {:else}
    <Heading title="No such page" />
    <p>This link leads nowhere. <a href={link('')}>See the surveys</a>.</p>
  {/if}
{/key}
