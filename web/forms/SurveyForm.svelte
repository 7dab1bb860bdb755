<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import { outlineOf } from '../../shared/app/survey/outline.ts';
  import { InputError, messageOf } from '../../shared/core/errors.ts';
  import type { Study, SurveyFiles } from '../../shared/study-kit/study.ts';
  import { commonFields, type SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import Fault from '../shell/Fault.svelte';
  import { checkComplete } from './complete.ts';
  import { setForm } from './context.ts';
  import { isGroup, withField, type FieldSchema } from './controls.ts';
  import Fields from './Fields.svelte';
  import TablePreview from './TablePreview.svelte';

  interface Props {
    study: Study;
    draft: SurveyDraft;
    files: SurveyFiles;
    /** What is already known to be wrong. */
    problem?: unknown;
    onsubmit: () => Promise<unknown>;
    /** The button that submits. */
    children: Snippet<[busy: boolean]>;
  }

  let { study, draft = $bindable(), files, problem, onsubmit, children }: Props = $props();

  let error = $state.raw(untrack(() => problem));
  let busy = $state(false);
  let element: HTMLFormElement;

  const schema = $derived<FieldSchema>(outlineOf(study.schema));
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
    get faulty() {
      return error instanceof InputError ? error.problem.setting : undefined;
    },
  });

  $effect(() => {
    if (error) void tick().then(() => element.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus());
  });

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [busy, error] = [true, undefined];
    try {
      await checkComplete(draft, files);
      await onsubmit();
    } catch (thrown) {
      error = thrown;
    }
    busy = false;
  }
</script>

<form class="stack" novalidate bind:this={element} onsubmit={send}>
  <section class="card stack">
    <h2>Settings</h2>
    <Fields {...root} only={(key) => !isParticular(key)} />
    {#each strays as key (key)}
      <div class="toolbar">
        This kind of survey has no field “{key}”.
        <button type="button" onclick={() => root.onchange(withField(draft, key, undefined))}>Remove it</button>
      </div>
    {/each}
  </section>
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

  form :global(:is(input, select)) {
    scroll-margin-bottom: 160px;
  }
</style>
