<script lang="ts">
  import { deletionLines } from '../../shared/app/project/deletion-lines.ts';
  import type { Deletion, Removable } from '../../shared/app/project/service.ts';
  import { service } from '../shell/connection.ts';
  import Fault from '../shell/Fault.svelte';
  import { go } from '../shell/route.ts';
  import { Task } from '../shell/task.svelte.ts';

  interface Props {
    target: Removable;
    archived: boolean;
    onchange: () => void;
    /** Where to go once it is deleted. */
    after: string;
  }

  let { target, archived, onchange, after }: Props = $props();

  const [task, deleting] = [new Task(), new Task()];
  const what = $derived('job' in target ? 'survey' : 'project');
  let dialog: HTMLDialogElement;
  let deletion = $state.raw<Deletion>();

  async function ask(): Promise<void> {
    [deletion, deleting.error] = [await service.deletion(target), undefined];
    dialog.showModal();
  }

  async function confirm({ confirmation }: Deletion): Promise<void> {
    await service.delete(target, confirmation);
    go(after, { replace: true });
  }
</script>

<button
  disabled={task.busy}
  onclick={() => task.run(() => service[archived ? 'restore' : 'archive'](target).then(onchange))}
>
  {archived ? 'Restore' : 'Archive'}
</button>
<button disabled={task.busy} onclick={() => task.run(ask)}>Delete…</button>
<Fault error={task.error} />

<dialog aria-label="Delete this {what}" bind:this={dialog} onclose={() => (deletion = undefined)}>
  {#if deletion}
    {@const shown = deletion}
    <div class="stack">
      <h2>Delete this {what} for good?</h2>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (a long list has to scroll from the keyboard) -->
      <ul tabindex="0" aria-label="What goes">
        {#each deletionLines(shown) as line, i (i)}<li>{line}</li>{/each}
      </ul>
      <p>This cannot be undone. To hide it instead, archive it. Inputs that other jobs share are kept.</p>
      <Fault error={deleting.error} />
      <div class="toolbar">
        <button onclick={() => dialog.close()}>Keep it</button>
        <button class="danger" disabled={deleting.busy} onclick={() => deleting.run(() => confirm(shown))}>
          Delete for good
        </button>
      </div>
    </div>
  {/if}
</dialog>

<style>
  ul {
    max-height: 40vh;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .danger {
    border-color: var(--fault);
    background: var(--fault-wash);
    color: var(--fault);
  }
</style>
