<script lang="ts">
  import { FEWEST_CORES } from '../../../shared/science/strength/fit.ts';
  import type { CalibrationResult } from '../../../shared/studies/strength-calibration/result.ts';
  import { calibrate } from '../../../shared/study-kit/strength/calibrate.ts';
  import { PREDICTOR_NAMES, PREDICTORS } from '../../../shared/study-kit/strength/calibration.ts';
  import { overallFigure } from '../../../shared/study-kit/strength/figures.ts';
  import { select, toggled, type Selection } from '../../../shared/study-kit/strength/selection.ts';
  import { equation, equationUnits, strengthQuantityOf } from '../../../shared/study-kit/strength/wording.ts';
  import FigureView from '../../figures/FigureView.svelte';
  import type { ViewProps } from '../view.ts';

  let { result, units, revise }: ViewProps<CalibrationResult> = $props();

  const saved = $derived(result.provenance.settings as Selection);
  const strength = $derived(strengthQuantityOf(result));
  let selection = $derived(saved);
  let predictor = $derived(result.predictor);

  const cores = $derived(select(result.cores, selection));
  const calibration = $derived(calibrate(cores, predictor));
  const { title, quantity } = $derived(PREDICTORS[predictor]);
  const notes = $derived([
    ...(predictor === result.predictor ? [] : [`Fitted strength against ${title}`]),
    ...cores
      .filter(({ use }, i) => use !== result.cores[i].use)
      .map(({ row, use }) => `${use === 'fit' ? 'Brought in' : 'Left out'} the core in row ${row}`),
  ]);

  function save(): void {
    const rows = (list: Selection['leaveOut']): Selection['leaveOut'] | null => (list?.length ? list : null);
    void revise({ predictor, leaveOut: rows(selection.leaveOut), include: rows(selection.include) }, notes);
  }
</script>

<section class="card stack">
  <h2>Choose the cores</h2>
  <div class="toolbar">
    <label>
      Fit strength against
      <select bind:value={predictor}>
        {#each PREDICTOR_NAMES.filter((name) => result.predictors[name]) as name (name)}
          <option value={name}>{PREDICTORS[name].title}</option>
        {/each}
      </select>
    </label>
    <button class="primary" disabled={!notes.length || !calibration} onclick={save}>Save changes</button>
    {#if notes.length}<button onclick={() => ([selection, predictor] = [saved, result.predictor])}>Discard</button>{/if}
  </div>
  <p role="status">
    {#if calibration}
      {equation(calibration.fit, predictor, units, strength)}, with {equationUnits(predictor, units, strength)}. R² is
      {calibration.fit.rSquared.toFixed(3)} on {calibration.fit.count} cores.
    {:else}
      A fit needs at least {FEWEST_CORES} cores that differ in {title}.
    {/if}
  </p>
  <div class="panes">
    <div class="scroller">
      <table>
        <thead>
          <tr>
            <th>Fit row</th><th>Rock type</th><th>{units.label(title, quantity)}</th><th>
              {units.label('UCS', strength)}
            </th>
          </tr>
        </thead>
        <tbody>
          {#each cores as core (core.row)}
            <tr>
              <td>
                <label>
                  <input
                    type="checkbox"
                    checked={core.use === 'fit'}
                    onchange={() => (selection = toggled(selection, core))}
                  />
                  <span class="unseen">Fit row</span>
                  {core.row}
                </label>
              </td>
              <td>{core.rockType ?? '–'}</td>
              <td>{units.number(quantity, core[predictor], quantity === 'ratio' ? 3 : undefined)}</td>
              <td>{units.number(strength, core.ucs, 1)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    {#if calibration}<FigureView figure={overallFigure(calibration, { units, strength })} />{/if}
  </div>
</section>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 20px;
  }

  .scroller {
    max-height: 490px;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }

  label {
    white-space: nowrap;
  }

  @media (max-width: 1000px) {
    .panes {
      grid-template-columns: minmax(0, 1fr);
    }

    .scroller {
      max-height: 260px;
    }
  }
</style>
