<script lang="ts">
  import { tick, untrack, type Component, type Snippet } from 'svelte';
  import { outlineOf } from '../../shared/app/survey/outline.ts';
  import { InputError, messageOf } from '../../shared/core/errors.ts';
  import type { InputFile } from '../../shared/formats/types.ts';
  import type { Study, SurveyFiles } from '../../shared/study-kit/study.ts';
  import { commonFields, type SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import Await from '../shell/Await.svelte';
  import Fault from '../shell/Fault.svelte';
  import type { FormProps, Supplement } from '../views/view.ts';
  import { checkComplete, withSupplement } from './complete.ts';
  import { setForm } from './context.ts';
  import { isGroup, withField, type FieldSchema } from './controls.ts';
  import Fields from './Fields.svelte';
  import ReadingPreview from './ReadingPreview.svelte';
  import TablePreview from './TablePreview.svelte';

  interface Props {
    study: Study;
    draft: SurveyDraft;
    files: SurveyFiles;
    /** What is already known to be wrong. */
    problem?: unknown;
    /** Whether the form may make files of its own, which `onsubmit` then gets. */
    addsFiles?: boolean;
    onsubmit: (survey: SurveyDraft, made: InputFile[]) => Promise<unknown>;
    /** The button that submits. */
    children: Snippet<[busy: boolean]>;
  }

  let { study, draft = $bindable(), files, problem, addsFiles = false, onsubmit, children }: Props = $props();

  let error = $state.raw(untrack(() => problem));
  let question = $state.raw<InputError>();
  let busy = $state(false);
  let supplement = $state.raw<Supplement>();
  let element: HTMLFormElement;

  const FORMS = import.meta.glob<Component<FormProps>>('../views/*/Form.svelte', { import: 'default' });
  const ownPart = $derived(FORMS[`../views/${String(draft.kind)}/Form.svelte`]);
  const supply = (given?: Supplement): void => void (supplement = given);

  const outline = $derived<FieldSchema>(outlineOf(study.schema));
  const schema = $derived({ ...outline, required: [...(outline.required ?? []), ...(supplement?.required ?? [])] });
  const isParticular = (key: string): boolean => key in commonFields && key !== 'seed';
  const strays = $derived(Object.keys(draft).filter((key) => !schema.properties?.[key]));
  const root = $derived({
    schema,
    path: '',
    required: true,
    value: draft,
    onchange: (value: unknown) => (draft = isGroup(value) ? value : {}),
  });

  setForm({
    get fileNames() {
      return files.names.filter((name) => name !== 'survey.json');
    },
    // With files, each change would read them again.
    get isLive() {
      return this.fileNames.length === 0;
    },
    get faulty() {
      return error instanceof InputError ? error.problem.setting : question?.problem.setting;
    },
  });

  $effect(() => {
    if (error) void tick().then(() => element.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus());
  });

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [busy, error] = [true, undefined];
    try {
      const whole = withSupplement(draft, files, supplement);
      await checkComplete(whole.draft, whole.files);
      await onsubmit(whole.draft, supplement?.files ?? []);
    } catch (thrown) {
      error = thrown;
    }
    busy = false;
  }
</script>

<form class="stack" novalidate bind:this={element} onsubmit={send}>
  {#if study.previewReading}<ReadingPreview {draft} {files} bind:question />{/if}
  <div class="stack settings">
    {#if ownPart}
      <Await promise={ownPart()}>
        {#snippet children(Part)}<Part {draft} {files} supply={addsFiles ? supply : undefined} />{/snippet}
      </Await>
    {/if}
    <section class="card stack">
      <h2>Settings</h2>
      <Fields {...root} only={(key) => !isParticular(key) && !(key in (supplement?.fields ?? {}))} />
      {#each strays as key (key)}
        <div class="toolbar">
          This kind of survey has no field “{key}”.
          <button type="button" onclick={() => root.onchange(withField(draft, key, undefined))}>Remove it</button>
        </div>
      {/each}
    </section>
  </div>
  {#each Object.entries(study.tables ?? {}) as [field, specs] (field)}
    {@const name = field.split('.').reduce<unknown>((group, key) => (isGroup(group) ? group[key] : undefined), draft)}
    {#if typeof name === 'string' && files.has(name) && specs.length}<TablePreview
        {name}
        {files}
        {specs}
        bind:draft
      />{/if}
  {/each}
  <section class="card stack">
    <h2>For the report</h2>
    <Fields {...root} only={isParticular} />
  </section>
  <div class="card stack submit">
    <Fault error={error && messageOf(error).replace(/^survey\.json[,:] /, '')} />
    <div class="toolbar">{@render children(busy)}</div>
  </div>
</form>

<style>
  .submit {
    position: sticky;
    z-index: 2;
    bottom: 0;
    gap: 10px;
    padding-block: 10px;
    box-shadow: 0 -2px 8px #12293b14;
  }

  @media (min-width: 1000px) {
    .settings:has(:global([data-beside])) {
      display: grid;
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
      align-items: start;
    }

    .settings > :global([data-beside]) {
      position: sticky;
      top: 12px;
      order: 1;
    }
  }

  form :global(:is(input, select)) {
    scroll-margin-bottom: 160px;
  }
</style>
