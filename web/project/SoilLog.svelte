<script lang="ts">
  import { IN_SI } from '../../shared/core/units.ts';
  import type { HoleDetails, Stratum } from '../../shared/study-kit/profile/details.ts';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import Measure from './Measure.svelte';

  let { hole, onchange }: { hole: HoleDetails; onchange: (fields: HoleDetails) => void } = $props();

  type Test = NonNullable<HoleDetails['spt']>[number];

  const units = $derived(currentUnits());
  const length = $derived(units.toSi('length', 1));
  const { strata = [], spt = [] } = $derived(hole);
  const tests = $derived([
    ['plasticityIndex', 'Plasticity index (%)', IN_SI['%']],
    ['waterContent', 'Water content (%)', IN_SI['%']],
    units.system === 'us'
      ? ['undrainedStrength', 'Undrained strength (psf)', IN_SI.psi / 144]
      : ['undrainedStrength', 'Undrained strength (kPa)', IN_SI.kPa],
  ] as ['plasticityIndex' | 'waterContent' | 'undrainedStrength', string, number][]);

  const setStratum = (i: number, fields: Partial<Stratum>): void =>
    onchange({ strata: strata.with(i, { ...strata[i], ...fields }) });
  const setTest = (i: number, fields: Partial<Test>): void => onchange({ spt: spt.with(i, { ...spt[i], ...fields }) });
</script>

<div class="scroller">
  <table aria-label="Soil log">
    <thead>
      <tr>
        <th>{units.label('Top', 'length')}</th>
        <th>{units.label('Bottom', 'length')}</th>
        <th class="description">Description</th>
        {#each tests as [field, title] (field)}<th>{title}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each strata as stratum, i (i)}
        <tr>
          {#each ['top', 'bottom'] as const as end (end)}
            <td>
              <Measure
                required
                label="Stratum {i + 1}, {end}"
                value={stratum[end]}
                unit={length}
                onchange={(value) => setStratum(i, { [end]: value })}
              />
            </td>
          {/each}
          <td>
            <input
              aria-label="Stratum {i + 1}, description"
              maxlength="4000"
              value={stratum.description}
              onchange={(event) => setStratum(i, { description: event.currentTarget.value })}
            />
          </td>
          {#each tests as [field, title, unit] (field)}
            <td>
              <Measure
                label="Stratum {i + 1}, {title}"
                value={stratum[field]}
                {unit}
                onchange={(value) => setStratum(i, { [field]: value })}
              />
            </td>
          {/each}
          <td>
            <button
              type="button"
              aria-label="Remove stratum {i + 1}"
              onclick={() => onchange({ strata: strata.toSpliced(i, 1) })}
            >
              ×
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<div class="toolbar">
  <button
    type="button"
    onclick={() => onchange({ strata: [...strata, { top: strata.at(-1)?.bottom ?? 0, bottom: NaN, description: '' }] })}
  >
    Add a stratum
  </button>
</div>

<div class="scroller tests">
  <table aria-label="SPT">
    <thead><tr><th>{units.label('SPT depth', 'length')}</th><th>N</th><th>Refusal</th><td></td></tr></thead>
    <tbody>
      {#each spt as test, i (i)}
        <tr>
          <td>
            <Measure
              required
              label="SPT {i + 1}, depth"
              value={test.depth}
              unit={length}
              onchange={(depth) => setTest(i, { depth })}
            />
          </td>
          <td>
            <Measure
              required
              label="SPT {i + 1}, N"
              value={test.blows}
              unit={1}
              onchange={(blows) => setTest(i, { blows })}
            />
          </td>
          <td>
            <input
              type="checkbox"
              aria-label="SPT {i + 1}, refusal"
              checked={test.refusal}
              onchange={(event) => setTest(i, { refusal: event.currentTarget.checked || undefined })}
            />
          </td>
          <td>
            <button
              type="button"
              aria-label="Remove SPT {i + 1}"
              onclick={() => onchange({ spt: spt.toSpliced(i, 1) })}
            >
              ×
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<div class="toolbar">
  <button type="button" onclick={() => onchange({ spt: [...spt, { depth: NaN, blows: NaN }] })}>Add an SPT</button>
</div>

<style>
  td,
  th {
    padding: 3px 4px;
  }

  .description {
    width: 45%;
    min-width: 16em;
  }

  td > input:not([type]) {
    width: 100%;
  }

  .tests {
    max-width: 420px;
  }
</style>
