<script lang="ts">
  import type { Job } from '../../shared/app/jobs/job.ts';
  import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import { account, service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { author } from '../shell/preferences.svelte.ts';
  import { go, link } from '../shell/route.ts';
  import { Task } from '../shell/task.svelte.ts';

  let { job, hole }: { job: Job; hole?: string } = $props();

  const task = new Task();
  let reason = $state('');
  let dialog: HTMLDialogElement;
  let pending = $state.raw<{ changes: SurveyDraft; notes: string[]; settle: (saved: boolean) => void }>();

  /** Whether the revision was saved. */
  export function ask(changes: SurveyDraft, notes: string[]): Promise<boolean> {
    task.error = undefined;
    dialog.showModal();
    return new Promise((settle) => (pending = { changes, notes, settle }));
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!pending) return;
    const { changes, notes, settle } = pending;
    if (
      !(await task.run(() =>
        service.revise(job.id, { changes, notes, reason: reason.trim(), author: author.value.trim() }),
      ))
    )
      return;
    settle(true);
    dialog.close();
    go(link('survey', { name: job.survey, after: String(job.revision), hole }));
  }
</script>

<dialog aria-label="Save a new revision" bind:this={dialog} onclose={() => pending?.settle(false)}>
  <form class="stack" onsubmit={save}>
    <h2>Save a new revision</h2>
    <p>Revision {job.revision} stays as it is. The report will list these changes:</p>
    <ul>
      {#each pending?.notes ?? [] as note, i (i)}<li>{note}</li>{/each}
    </ul>
    <label class="stack reason">
      Reason <textarea rows="2" maxlength="2000" placeholder="Why, for whoever checks this" bind:value={reason}
      ></textarea>
    </label>
    {#if account}
      <p>Saved as {account.name}.</p>
    {:else}
      <label class="toolbar">
        Your name <input required pattern=".*\S.*" maxlength="100" autocomplete="name" bind:value={author.value} />
      </label>
    {/if}
    <Fault error={task.error} />
    <div class="toolbar">
      <button class="primary" disabled={task.busy}>Save and run</button>
      <button type="button" onclick={() => dialog.close()}>Keep editing</button>
    </div>
  </form>
</dialog>

<style>
  .reason {
    gap: 3px;
  }
</style>
