<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { logoFrom } from '../../shared/app/project/details/logo.ts';
  import { byName, holeFinder, holeNamer } from '../../shared/app/project/names.ts';
  import type { ProjectResult } from '../../shared/app/project/result.ts';
  import type { DetailsVersion } from '../../shared/app/project/service.ts';
  import Fault from '../shell/Fault.svelte';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { Task } from '../shell/task.svelte.ts';
  import type { DetailsDraft } from './draft.svelte.ts';
  import Measure from './Measure.svelte';
  import SoilLog from './SoilLog.svelte';

  interface Props {
    result: ProjectResult;
    jobs: readonly Job[];
    stored: DetailsVersion;
    draft: DetailsDraft;
    /** The hole whose soil log is shown. */
    hole?: string;
    onsaved: () => void;
  }

  let { result, jobs, stored, draft, hole = $bindable(), onsaved }: Props = $props();

  const FIELDS = [
    ['east', 'Easting'],
    ['north', 'Northing'],
    ['groundLevel', 'Ground level'],
    ['waterTable', 'Depth to water'],
  ] as const;

  const task = new Task();
  const units = $derived(currentUnits());
  const { details } = $derived(draft.over(stored));
  const detailsOf = $derived(holeFinder(details));
  const surveyed = $derived.by(() => {
    const withProfiles = new Set(result.holes.map(({ source }) => source.survey));
    const others = jobs.flatMap((job) => (job.hole && !withProfiles.has(job.survey) ? job.hole : []));
    return [...new Set([...result.holes.map(({ source }) => source.hole), ...others])].sort(byName);
  });
  const unmatched = $derived.by(() => {
    const matched = new Set(surveyed.map(holeNamer(details)));
    return Object.keys(details.holes ?? {}).filter((name) => !matched.has(name));
  });

  $effect(() => {
    if (hole === undefined || !surveyed.includes(hole)) hole = surveyed[0];
  });

  async function chooseLogo(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    const bytes = file && new Uint8Array(await file.arrayBuffer());
    input.value = '';
    if (bytes) draft.change(stored, { logo: logoFrom({ name: file.name, bytes }) });
  }

  /** For a hole that the driller and the geophysicist named differently. */
  function adopt(name: string, select: HTMLSelectElement): void {
    const { [select.value]: own, ...rest } = details.holes ?? {};
    draft.change(stored, { holes: rest });
    draft.changeHole(stored, name, own);
    select.value = '';
  }

  function save(event: SubmitEvent): void {
    event.preventDefault();
    void task.run(async () => {
      await draft.save(result.name);
      onsaved();
    });
  }
</script>

<form class="stack" onsubmit={save} aria-busy={task.busy}>
  <div class="toolbar">
    <button class="primary" disabled={!draft.changed || task.busy}>Save details</button>
    <button type="button" disabled={!draft.changed} onclick={() => draft.discard()}>Discard changes</button>
    <span class="hint" role="status">{draft.changed ? 'Not saved yet.' : 'All saved.'}</span>
  </div>
  <Fault error={task.error} />
  {#if draft.notes.length > 0}
    <ul class="card" aria-label="How the files were read">
      {#each draft.notes as { message }, i (i)}<li>{message}</li>{/each}
    </ul>
  {/if}

  <section class="card toolbar" aria-label="Title block">
    {#each [['client', 'Client'], ['firm', 'Firm']] as const as [field, title] (field)}
      <label>
        {title}
        <input
          maxlength="200"
          size="28"
          value={details[field] ?? ''}
          oninput={(event) => draft.change(stored, { [field]: event.currentTarget.value || undefined })}
        />
      </label>
    {/each}
    <label>
      Logo <input
        type="file"
        accept="image/png,image/jpeg"
        onchange={({ currentTarget }) => task.run(() => chooseLogo(currentTarget))}
      />
    </label>
    {#if details.logo}
      <img src={details.logo} alt="The logo" />
      <button type="button" onclick={() => draft.change(stored, { logo: undefined })}>Remove the logo</button>
    {/if}
  </section>

  <section class="card" aria-label="Positions">
    <div class="scroller holes">
      <table aria-label="Positions">
        <thead>
          <tr>
            <th>Hole</th>
            {#each FIELDS as [field, title] (field)}<th>{units.label(title, 'length')}</th>{/each}
            <th>Soil log</th>
          </tr>
        </thead>
        <tbody>
          {#each surveyed as name (name)}
            {@const own = detailsOf(name)}
            <tr>
              <th scope="row">{name}</th>
              {#each FIELDS as [field, title] (field)}
                <td>
                  <Measure
                    label="{name}, {title}"
                    value={own[field]}
                    unit={units.toSi('length', 1)}
                    onchange={(value) => draft.changeHole(stored, name, { [field]: value })}
                  />
                </td>
              {/each}
              <td>
                <button type="button" aria-pressed={name === hole} onclick={() => (hole = name)}>
                  {own.strata?.length ?? 0} strata, {own.spt?.length ?? 0} SPT
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </section>

  {#if hole !== undefined}
    {@const name = hole}
    <section class="card stack" aria-label="Soil log">
      <div class="toolbar spread">
        <h2>Soil log of {name}</h2>
        {#if unmatched.length > 0}
          <select
            aria-label="Take the details of a hole that has no survey"
            onchange={({ currentTarget }) => adopt(name, currentTarget)}
          >
            <option value="">Take the details of another name…</option>
            {#each unmatched as other (other)}<option value={other}>{other}</option>{/each}
          </select>
        {/if}
      </div>
      <SoilLog hole={detailsOf(name)} onchange={(fields) => draft.changeHole(stored, name, fields)} />
    </section>
  {/if}
</form>

<style>
  ul {
    padding-left: 36px;
  }

  img {
    max-width: 160px;
    max-height: 44px;
    object-fit: contain;
  }

  .holes {
    max-height: 460px;
  }

  td {
    padding: 3px 4px;
  }

  td button {
    white-space: nowrap;
  }

  h2,
  tbody th {
    overflow-wrap: anywhere;
  }

  tbody th {
    min-width: 6em;
    vertical-align: middle;
  }
</style>
