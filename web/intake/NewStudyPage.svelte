<script lang="ts">
  import { onMount } from 'svelte';
  import type { UploadFile } from '../../shared/app/jobs/job.ts';
  import { sentText } from '../../shared/app/jobs/upload.ts';
  import { KINDS, loadStudy } from '../../shared/app/registry.ts';
  import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import { checkComplete } from '../forms/complete.ts';
  import KindTiles from '../forms/KindTiles.svelte';
  import SurveyForm from '../forms/SurveyForm.svelte';
  import Await from '../shell/Await.svelte';
  import Fault from '../shell/Fault.svelte';
  import Heading from '../shell/Heading.svelte';
  import { Task } from '../shell/task.svelte.ts';
  import { takeHandedOver } from './dropped.ts';
  import DropZone from './DropZone.svelte';
  import { asSurveyFiles, takeIn } from './intake.ts';
  import { asUpload, submit, surveyFile } from './submit.ts';

  let { kind: linkedKind }: { kind?: string } = $props();

  const FILES_NAMED = 8;
  const task = new Task();
  let name = $state<string>();
  let data = $state.raw<UploadFile[]>([]);
  let draft = $state.raw<SurveyDraft>({});
  let problem = $state.raw<unknown>();
  let sent = $state('');
  let uploaded = $state<number>();
  /** What the user has not touched is guessed again when more files arrive, but never in their own survey file. */
  let guessed: SurveyDraft | 'never' = {};

  const files = $derived(asSurveyFiles(data));
  const kind = $derived(Object.hasOwn(KINDS, String(draft.kind)) ? String(draft.kind) : undefined);

  onMount(() => {
    const dropped = takeHandedOver();
    if (dropped.length) void task.run(() => add(dropped));
    else if (linkedKind) void task.run(() => choose(linkedKind));
  });

  async function add(dropped: UploadFile[]): Promise<void> {
    const intake = await takeIn(dropped, data.length > 0);
    if ('surveys' in intake) {
      return submit(intake.name, intake.files, (fraction) => (uploaded = fraction)).finally(
        () => (uploaded = undefined),
      );
    }
    const paths = new Set(intake.data.map((file) => file.path));
    data = [...data.filter((file) => !paths.has(file.path)), ...intake.data];
    name ??= intake.name;
    problem = undefined;
    if (!intake.survey) return guess();
    [draft, guessed] = [intake.survey.draft, 'never'];
    problem = await checkComplete(draft, files).catch((error: unknown) => error);
    if (!problem) await upload(intake.survey.file);
  }

  async function guess(): Promise<void> {
    const earlier = guessed;
    if (earlier === 'never') return;
    const typed = Object.fromEntries(Object.entries(draft).filter(([key, value]) => earlier[key] !== value));
    const { proposeSurvey } = await import('../../shared/app/survey/propose.ts');
    const proposal = await proposeSurvey(files, typed);
    if (!proposal || (typed.kind ?? proposal.kind) !== proposal.kind) return;
    guessed = proposal;
    draft = { ...proposal, ...typed };
  }

  async function choose(chosen: string): Promise<void> {
    guessed = {};
    draft = { ...(await loadStudy(chosen)).starter, kind: chosen };
    if (data.length) await guess();
  }

  function startOver(): void {
    [data, draft, guessed] = [[], {}, {}];
    name = problem = task.error = undefined;
  }

  async function upload(...made: UploadFile[]): Promise<void> {
    uploaded = 0;
    try {
      await submit(
        String(draft.name ?? name ?? kind),
        [...data, ...made],
        (fraction, bytes) => ([uploaded, sent] = [fraction, sentText(bytes)]),
      );
    } finally {
      uploaded = undefined;
    }
  }
</script>

<Heading title={kind ? KINDS[kind].title : 'New study'} detail={kind && KINDS[kind].summary}>
  {#if kind}<button onclick={() => (draft = {})}>Choose another kind</button>{/if}
</Heading>

<DropZone adding={data.length > 0} onfiles={(dropped) => task.run(() => add(dropped))} />
{#if data.length}
  <div class="toolbar">
    <span class="hint">
      {data.length === 1 ? 'One file' : `${data.length} files`}:
      {data
        .slice(0, FILES_NAMED)
        .map((file) => file.path)
        .join(', ')}{data.length > FILES_NAMED ? '…' : ''}
    </span>
    <button onclick={startOver}>Start over</button>
  </div>
{/if}
<Fault error={task.error} />

{#if task.busy}
  <div class="card stack" aria-busy="true">
    <p role="status">{uploaded === undefined ? 'Reading the files…' : `Uploading… ${sent}`}</p>
    <progress aria-label="Upload" value={uploaded ?? 0}></progress>
  </div>
{:else if kind}
  <Await promise={loadStudy(kind)}>
    {#snippet children(study)}
      <SurveyForm
        {study}
        {files}
        {problem}
        addsFiles
        bind:draft
        onsubmit={(survey, made) => upload(...made.map(asUpload), surveyFile(survey))}
      >
        {#snippet children(busy)}
          <button class="primary" disabled={busy}>Run</button>
          {#if uploaded === undefined}
            <span class="hint">Fields marked * are needed. Empty ones take their defaults.</span>
          {:else}
            <span role="status">Uploading… {sent}</span>
          {/if}
        {/snippet}
      </SurveyForm>
    {/snippet}
  </Await>
{:else}
  <Fault error={problem} />
  <h2>{data.length ? 'What kind of study are these files for?' : 'Or start from a kind of study'}</h2>
  <KindTiles onchoose={(chosen) => task.run(() => choose(chosen))} />
{/if}
