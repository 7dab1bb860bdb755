<script lang="ts">
  import type { UploadFile } from '../../shared/app/jobs/job.ts';
  import Fault from '../shell/Fault.svelte';
  import { Task } from '../shell/task.svelte.ts';
  import { chosenFiles, droppedFiles } from './dropped.ts';

  let {
    onfiles,
    adding = false,
    prompt,
  }: { onfiles: (files: UploadFile[]) => void; adding?: boolean; prompt?: string } = $props();

  const task = new Task();
  let hovering = $state(false);
  let filePicker: HTMLInputElement;
  let folderPicker: HTMLInputElement;

  function accept(coming: Promise<UploadFile[]> | UploadFile[]): void {
    void task.run(async () => {
      const files = await coming;
      if (files.length === 0) throw new Error('There were no files in that. Drop the survey’s files or their folder.');
      onfiles(files);
    });
  }

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hovering = true;
  }

  function drop(event: DragEvent): void {
    hovering = false;
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    accept(droppedFiles(event.dataTransfer));
  }

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    accept(chosenFiles(input.files));
    input.value = '';
  }
</script>

<!-- The whole window takes a drop, so that a near miss does not open the file in place of the site. -->
<svelte:window ondragover={hover} ondragleave={() => (hovering = false)} ondrop={drop} />

<div class="zone toolbar spread" class:hovering class:adding>
  <div>
    <strong>{prompt ?? (adding ? 'Drop more files here' : 'Drop survey files, a folder or a zip here')}</strong>
    {#if !adding}<div class="hint">
        SEG-2, SEG-Y, SU, LAS, CSV, text or xlsx. You need no survey.json. A folder of holes makes a project.
      </div>{/if}
  </div>
  <div class="toolbar">
    <button type="button" onclick={() => filePicker.click()}>Choose files</button>
    <button type="button" onclick={() => folderPicker.click()}>Choose a folder</button>
  </div>
  <input hidden type="file" multiple bind:this={filePicker} onchange={choose} />
  <input hidden type="file" webkitdirectory bind:this={folderPicker} onchange={choose} />
</div>
<Fault error={task.error} />

<style>
  .zone {
    padding: 26px 22px;
    border: 2px dashed #a9b7c4;
    border-radius: 8px;
    background: var(--surface);
  }

  .adding {
    padding: 10px 14px;
  }

  .hovering {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
