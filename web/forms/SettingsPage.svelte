<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import { KINDS, loadStudy } from '../../shared/app/registry.ts';
  import { InputError } from '../../shared/core/errors.ts';
  import type { SurveyFiles } from '../../shared/study-kit/study.ts';
  import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import { surveyFiles } from '../../shared/study-kit/survey/files.ts';
  import SaveDialog from '../result/SaveDialog.svelte';
  import Await from '../shell/Await.svelte';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import Heading from '../shell/Heading.svelte';
  import { link } from '../shell/route.ts';
  import { changesBetween } from './changes.ts';
  import KindTiles from './KindTiles.svelte';
  import SurveyForm from './SurveyForm.svelte';

  let { id }: { id: string } = $props();

  let original: SurveyDraft = {};
  let draft = $state.raw<SurveyDraft>({});
  let saveDialog = $state<SaveDialog>();
  const kind = $derived(String(draft.kind));

  async function load(): Promise<{ job: Job; files: SurveyFiles }> {
    const [job, survey, names] = await Promise.all([service.job(id), service.survey(id), service.inputs(id)]);
    draft = original = survey;
    return { job, files: surveyFiles(names, (name) => service.input(id, name)) };
  }

  async function save(): Promise<void> {
    const { changes, notes } = changesBetween(original, draft);
    if (notes.length === 0) throw new Error('Nothing has been changed yet.');
    await saveDialog?.ask(changes, notes);
  }
</script>

<Await promise={load()}>
  {#snippet children({ job, files })}
    {@const problem = job.failure?.problem && new InputError(job.failure.problem)}
    <Heading title="Settings of {job.name}" detail="Saving makes a new revision and keeps this one." />
    {#if Object.hasOwn(KINDS, kind)}
      <Await promise={loadStudy(kind)}>
        {#snippet children(study)}
          <SurveyForm {study} {files} {problem} bind:draft onsubmit={save}>
            {#snippet children(busy)}
              <button class="primary" disabled={busy}>Save as a new revision</button>
              <a class="button" href={link(`jobs/${id}`)}>Back</a>
            {/snippet}
          </SurveyForm>
        {/snippet}
      </Await>
    {:else}
      <Fault error={problem} />
      <h2>What kind of study is this?</h2>
      <KindTiles onchoose={(chosen) => (draft = { ...draft, kind: chosen })} />
    {/if}
    <SaveDialog {job} bind:this={saveDialog} />
  {/snippet}
</Await>
