<script lang="ts">
  import { sortJobs, type JobOrder, type JobSort } from '../../shared/app/jobs/job-order.ts';
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { link } from '../shell/route.ts';
  import StateBadge from './StateBadge.svelte';
  import { kindTitle, when } from './wording.ts';

  interface Props {
    jobs: readonly Job[];
    /** These are all of one project's, so the table sorts them itself. */
    inProject?: boolean;
    sort?: JobSort;
    onsort?: (sort: JobSort) => void;
  }

  let { jobs, inProject = false, sort = 'hole', onsort = (chosen) => (sort = chosen) }: Props = $props();

  const TITLES: Record<JobOrder, string> = {
    name: 'Name',
    project: 'Project',
    kind: 'Study',
    hole: 'Hole',
    createdAt: 'Started',
    state: 'State',
  };
  const fields = $derived((Object.keys(TITLES) as JobOrder[]).filter((field) => !inProject || field !== 'project'));
</script>

<div class="scroller">
  <table aria-label="Surveys">
    <thead>
      <tr>
        {#each fields as field (field)}
          <th aria-sort={sort === field ? 'ascending' : sort === `-${field}` ? 'descending' : undefined}>
            <button onclick={() => onsort(sort === field ? `-${field}` : field)}>{TITLES[field]}</button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each inProject ? sortJobs(jobs, sort) : jobs as job (job.id)}
        <tr>
          <td class="name">
            <a href={link(`jobs/${job.id}`)}>{job.name}</a>
            {#if job.revision > 1}<span class="hint">revision {job.revision}</span>{/if}
            {#if job.archived}<span class="hint">archived</span>{/if}
            {#if job.site}<div class="hint">{job.site}</div>{/if}
            {#if job.waitingFor?.length}<div class="hint">Needs {job.waitingFor.slice(0, 3).join(', ')}</div>{/if}
            {#if inProject && job.failure}<div class="hint">{job.failure.message}</div>{/if}
          </td>
          {#if !inProject}
            <td class="words">
              {#if job.project}<a href={link('project', { name: job.project })}>{job.project}</a>{/if}
            </td>
          {/if}
          <td>{kindTitle(job)}</td>
          <td class="words">{job.hole ?? ''}</td>
          <td>{when(job.createdAt)}</td>
          <td><StateBadge {job} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  td {
    padding-block: 10px;
  }

  .name,
  .words {
    min-width: 7em;
    overflow-wrap: anywhere;
  }

  .name .hint {
    max-width: 70ch;
  }

  .name a {
    font-weight: 600;
  }

  th {
    padding: 0;
  }

  th button {
    justify-content: start;
    width: 100%;
    padding: 6px 10px;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
  }

  th[aria-sort='ascending'] button::after {
    content: '\a0▲' / '';
  }

  th[aria-sort='descending'] button::after {
    content: '\a0▼' / '';
  }
</style>
