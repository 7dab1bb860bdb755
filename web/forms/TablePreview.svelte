<script lang="ts">
  import { hasColumns, previewColumns } from '../../shared/formats/columns.ts';
  import type { TableSettings } from '../../shared/formats/settings.ts';
  import { readTables } from '../../shared/formats/table.ts';
  import type { ColumnSpec, Table } from '../../shared/formats/types.ts';
  import type { SurveyFiles } from '../../shared/study-kit/study.ts';
  import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import Await from '../shell/Await.svelte';
  import ColumnPicker from './ColumnPicker.svelte';
  import { withField } from './controls.ts';

  interface Props {
    name: string;
    files: SurveyFiles;
    specs: readonly ColumnSpec[];
    draft: SurveyDraft;
  }

  let { name, files, specs, draft = $bindable() }: Props = $props();

  const ROWS = 5;
  const COLUMNS = 16;

  const settings = $derived(draft as TableSettings);
  // Taken one by one, so that the file is read again only when one of these changes.
  const { encoding, decimal, worksheet } = $derived(settings);
  const found = $derived.by(() => {
    const options = { encoding, decimal, worksheet };
    return files.read(name).then((file) => readTables(file, options));
  });
  let picked = $state<number>();

  const likeliest = (tables: Table[]): number =>
    Math.max(
      0,
      tables.findIndex((table) => hasColumns(table, specs, settings)),
    );
  const labelOf = ({ sheet, facts, lineOf }: Table): string =>
    [...new Set([sheet, facts?.hole?.value, `from line ${lineOf(0)}`])].filter(Boolean).join(', ');

  function set(group: 'columns' | 'units', role: string, value: unknown): void {
    draft = withField(draft, group, withField(draft[group], role, value)) ?? {};
  }
</script>

<section class="card stack" data-preview={name}>
  <h2>How {name} is read</h2>
  <Await promise={found}>
    {#snippet children(tables)}
      {@const index = picked !== undefined && picked < tables.length ? picked : likeliest(tables)}
      {@const read = tables[index]}
      {@const choices = previewColumns(read, specs, settings)}
      {@const shown = read.columns.slice(0, COLUMNS)}
      {#if tables.length > 1}
        <label class="toolbar">
          The file holds {tables.length} tables. Show
          <select value={index} onchange={(event) => (picked = Number(event.currentTarget.value))}>
            {#each tables as table, i (i)}<option value={i}>{labelOf(table)}</option>{/each}
          </select>
        </label>
      {/if}
      <div class="pickers">
        {#each choices as choice (choice.spec.role)}<ColumnPicker {choice} table={read} {settings} {set} />{/each}
      </div>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard has to be able to scroll it) -->
      <div class="scroller" tabindex="0" role="region" aria-label="The first rows of {name}">
        <table>
          <thead>
            <tr>
              {#each shown as column, i (i)}
                {@const use = choices.find((choice) => choice.index === i)}
                {@const part = choices.map(({ spread }) => spread?.get(column)).find(Boolean)}
                <th class:used={use ?? part}>
                  {column.heading || `Column ${i + 1}`}
                  <div>{use ? [use.spec.title, use.unit].filter(Boolean).join(', ') : (part ?? 'not used')}</div>
                </th>
              {/each}
            </tr>
          </thead>
          <tbody>
            {#each { length: Math.min(ROWS, read.rowCount) }, row (row)}
              <tr>
                {#each shown as column, i (i)}<td>{column.text(row)}</td>{/each}
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
      <p class="hint">
        {read.rowCount.toLocaleString()} rows and {read.columns.length} columns.
        {read.warnings.map((warning) => warning.message).join(' ')}
      </p>
    {/snippet}
  </Await>
</section>

<style>
  .pickers {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
    gap: 14px 18px;
  }

  th {
    background: var(--page);
  }

  th div {
    font-weight: 400;
  }

  .used {
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
