<script lang="ts">
  import type { Units } from '../../../shared/presentation/units.ts';
  import { BLOWS, type SheetRow } from './sheet-rows.ts';

  interface Props {
    rows: readonly SheetRow[];
    units: Units;
    onedit: (file: string, change: Partial<SheetRow>) => void;
  }

  let { rows, units, onedit }: Props = $props();
</script>

<div class="scroller">
  <table>
    <thead><tr><th>Record</th><th>{units.label('Depth', 'length')}</th><th>Blow</th></tr></thead>
    <tbody>
      {#each rows as { file, depth, blow } (file)}
        <tr>
          <td>{file}</td>
          <td>
            <input
              type="number"
              step="any"
              aria-label="Depth of {file}"
              disabled={!blow}
              value={blow ? Number(units.value('length', depth).toFixed(4)) : ''}
              onchange={({ currentTarget }) =>
                onedit(file, { depth: units.toSi('length', currentTarget.valueAsNumber) })}
            />
          </td>
          <td>
            <select
              aria-label="Blow of {file}"
              value={blow ?? 'none'}
              onchange={({ currentTarget }) =>
                onedit(file, { blow: BLOWS.find((name) => name === currentTarget.value) ?? null })}
            >
              {#each blow ? BLOWS : [] as name (name)}<option>{name}</option>{:else}<option value={BLOWS[0]}>
                  bring back
                </option>{/each}
              <option value="none">leave out</option>
            </select>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: 600px;
  }

  td {
    padding-block: 2px;
  }

  input {
    width: 6em;
  }
</style>
