<script lang="ts">
  import { MOST_IN_SECTION, sectionHoles } from '../../shared/app/project/presentation/places.ts';
  import type { ProjectHole } from '../../shared/app/project/result.ts';

  interface Props {
    holes: ProjectHole[];
    section?: string[];
    onchange: (holes: string[] | undefined) => void;
  }

  let { holes, section, onchange }: Props = $props();

  const chosen = $derived(sectionHoles(holes, section).map(({ id }) => id));
  const others = $derived(holes.filter(({ id }) => !chosen.includes(id)));
  // A blank keeps an empty choice in the address, where none at all would mean the automatic one.
  const choose = (names: string[]): void => onchange(names.length > 0 ? names : ['']);

  function add({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    choose([...chosen, select.value]);
    select.value = '';
  }
</script>

<div class="toolbar">
  <span class="hint">Section through</span>
  {#each chosen as id, i (i)}
    <button aria-label="Remove {id} from the section" onclick={() => choose(chosen.toSpliced(i, 1))}>
      <span>{id}</span>&nbsp;×
    </button>
  {/each}
  <select
    aria-label="Add a hole to the section"
    disabled={others.length === 0 || chosen.length >= MOST_IN_SECTION}
    onchange={add}
  >
    <option value="">Add a hole…</option>
    {#each others as { id } (id)}<option value={id}>{id}</option>{/each}
  </select>
  <button disabled={chosen.length === 0} onclick={() => choose([])}>Clear</button>
  {#if section}<button onclick={() => onchange(undefined)}>Choose for me</button>{/if}
</div>

<style>
  button span {
    max-width: 18ch;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
