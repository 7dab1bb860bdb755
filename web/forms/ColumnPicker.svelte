<script lang="ts">
  import type { ColumnChoice } from '../../shared/formats/columns.ts';
  import type { TableSettings } from '../../shared/formats/settings.ts';
  import type { Table } from '../../shared/formats/types.ts';
  import { getForm } from './context.ts';

  interface Props {
    choice: ColumnChoice;
    table: Table;
    settings: TableSettings;
    set: (group: 'columns' | 'units', role: string, value: unknown) => void;
  }

  let { choice, table, settings, set }: Props = $props();

  const form = getForm();
  const { role, title } = $derived(choice.spec);
  const chosenUnit = $derived(settings.units?.[role]);
  const chosenColumn = $derived(settings.columns?.[role] === undefined ? undefined : choice.index);
  const headingAt = (index: number): string => table.columns[index].heading || `Column ${index + 1}`;
  const found = $derived.by(() => {
    if (choice.spread) return `${choice.spread.size} columns (found)`;
    return choice.index === undefined ? 'None' : `${headingAt(choice.index)} (found)`;
  });
  const unitUnsettled = $derived(
    choice.problem?.setting === `units.${role}` && !chosenUnit && !table.columns[choice.index ?? -1]?.unit,
  );
  const isFaulty = (group: string): boolean =>
    [unitUnsettled ? undefined : choice.problem?.setting, form.faulty].includes(`${group}.${role}`);

  /** By heading where that is unique, since a heading survives a change in the columns' order. */
  function chooseColumn(index: number): void {
    const heading = table.columns[index]?.heading;
    const unique = heading && table.columns.filter((column) => column.heading === heading).length === 1;
    set('columns', role, index < 0 ? undefined : unique ? heading : index + 1);
  }
</script>

<div role="group" aria-label={title}>
  <div class="title">{title}</div>
  <div class="row">
    <select
      aria-label="{title} column"
      aria-invalid={isFaulty('columns')}
      value={chosenColumn ?? -1}
      onchange={(event) => chooseColumn(Number(event.currentTarget.value))}
    >
      <option value={-1}>{chosenColumn === undefined ? found : 'Automatic'}</option>
      {#each table.columns, i (i)}<option value={i}>{headingAt(i)}</option>{/each}
    </select>
    {#if choice.units.length > 1 && choice.index !== undefined}
      <select
        aria-label="{title} unit"
        aria-invalid={isFaulty('units')}
        value={chosenUnit ?? ''}
        onchange={(event) => set('units', role, event.currentTarget.value || undefined)}
      >
        <option value="">{!chosenUnit && choice.unit ? `${choice.unit} (found)` : 'Automatic'}</option>
        {#each new Set([...choice.units, chosenUnit].filter(Boolean)) as unit (unit)}<option>{unit}</option>{/each}
      </select>
    {/if}
  </div>
  {#if choice.problem}
    <div class="hint" class:caution={unitUnsettled} class:problem={!unitUnsettled}>
      {choice.problem.reason}{unitUnsettled
        ? '. Choose one, or the study will tell from the other columns if it can.'
        : ''}
    </div>
  {/if}
  {#each choice.warnings as warning, i (i)}<div class="hint caution">{warning.message}</div>{/each}
</div>

<style>
  .title {
    font-size: 0.92rem;
    font-weight: 500;
  }

  .row {
    display: flex;
    gap: 6px;
    margin-block: 3px;
  }

  select {
    flex: 3;
    min-width: 0;
  }

  select + select {
    flex: 2;
    min-width: fit-content;
  }

  .problem {
    color: var(--fault);
  }

  .caution {
    color: var(--caution);
  }
</style>
