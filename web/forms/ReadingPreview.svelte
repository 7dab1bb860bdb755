<script lang="ts">
  import { checkSurvey } from '../../shared/app/survey/parse.ts';
  import { InputError } from '../../shared/core/errors.ts';
  import type { StudyResult, SurveyFiles } from '../../shared/study-kit/study.ts';
  import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';

  interface Props {
    draft: SurveyDraft;
    files: SurveyFiles;
    /** What the study would ask before it could read the files. */
    question?: InputError;
  }

  let { draft, files, question = $bindable() }: Props = $props();

  /** In milliseconds. Changes made in quick succession read the files once. */
  const SETTLING = 150;
  const MOST_WARNINGS = 6;

  let preview = $state.raw<StudyResult>();
  const doubts = $derived(preview?.warnings.filter(({ severity }) => severity && severity !== 'note') ?? []);

  async function read(survey: SurveyDraft, given: SurveyFiles): Promise<StudyResult | InputError | undefined> {
    // A survey that is not yet valid is refused when it is run.
    const checked = await checkSurvey(survey).catch(() => undefined);
    try {
      return await checked?.study.previewReading?.(checked.survey, given);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  $effect(() => {
    const [survey, given] = [$state.snapshot(draft), files];
    let isLatest = true;
    const timer = setTimeout(async () => {
      const found = await read(survey, given);
      if (isLatest) [preview, question] = found instanceof InputError ? [undefined, found] : [found, undefined];
    }, SETTLING);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  });
</script>

{#if question ?? preview?.reading?.length}
  <section class="card stack" data-reading aria-live="polite">
    <h2>{question ? 'A question before this can run' : 'How the times will be read'}</h2>
    {#if question}
      <p class="caution">{question.message}</p>
    {:else}
      <ul>
        {#each preview?.reading ?? [] as sentence, i (i)}<li>{sentence}</li>{/each}
      </ul>
      {#each doubts.slice(0, MOST_WARNINGS) as { message }, i (i)}<p class="hint caution">{message}</p>{/each}
    {/if}
  </section>
{/if}

<style>
  ul {
    margin: 0;
    padding-left: 1.2em;
    overflow-wrap: anywhere;
  }

  .caution {
    color: var(--caution);
  }
</style>
