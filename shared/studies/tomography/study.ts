import { InputError } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import { band } from '../../core/statistics.ts';
import { distinctPoints, gridFor, type Grid } from '../../science/tomography/grid.ts';
import { Inversion, type Picks } from '../../science/tomography/inversion.ts';
import { realizeSection, type Centre } from '../../science/tomography/realizations.ts';
import { fitTomogram } from '../../science/tomography/tomogram.ts';
import { DEVIATION_COLUMNS } from '../../study-kit/deviation.ts';
import type { Study } from '../../study-kit/study.ts';
import { cellsOf, firstResult } from './first-result.ts';
import { ENDS } from './input/arrivals.ts';
import { TIME_COLUMNS } from './input/columns.ts';
import { loadSection } from './load.ts';
import { propose } from './propose.ts';
import type { TomographyResult } from './result.ts';
import { schema, type TomographySurvey } from './survey.ts';

interface Plan {
  seed: number;
  triggerError: number;
  grid: Grid;
  picks: Picks;
  centre: Centre;
}

const MOST_CELLS = 20_000;
/** Keeps the fit within half of the cloud's 900 s, and a realization within half of a solver's memory. */
const MOST_CROSSINGS = 6e6;
/** The search from one sensor costs as much as a ray across this share of the cells. */
const SEARCH_SHARE = 0.1;
const SECONDS_PER_CROSSING = 8e-7;

const inversions = new WeakMap<Plan, Inversion>();

export const study: Study<TomographySurvey, Plan, Float32Array, TomographyResult> = {
  schema,
  tables: { times: TIME_COLUMNS, sourceDeviation: DEVIATION_COLUMNS, receiverDeviation: DEVIATION_COLUMNS },
  propose,

  async inputs({ times, traces, sourceDeviation, receiverDeviation }) {
    return [times, traces, sourceDeviation, receiverDeviation].flat().filter((name) => name !== undefined);
  },

  async plan(survey, files) {
    const section = await loadSection(survey, files);
    const { picks, topography } = section;
    const grid = gridFor(picks.rays, { cell: survey.cellSize, topography });
    const crossings = crossingsOf(grid, picks);
    if (grid.columns * grid.rows > MOST_CELLS || crossings > MOST_CROSSINGS) throw tooFine(grid, picks);
    const fit = fitTomogram(grid, picks);
    const { model, errors, regularisation, coverage } = fit;
    return {
      ...firstResult(section, grid, fit, survey),
      plan: {
        seed: survey.seed,
        triggerError: survey.triggerError,
        grid,
        picks,
        centre: { model, errors, regularisation, coverage },
      },
      realizations: survey.realizations,
      secondsEach: SECONDS_PER_CROSSING * (crossings + 10 * model.length),
    };
  },

  realize(plan, index) {
    const inversion = inversions.get(plan) ?? new Inversion(plan.grid, plan.picks);
    inversions.set(plan, inversion);
    return Float32Array.from(
      realizeSection(inversion, plan.centre, plan.triggerError, new Random(plan.seed, 'section', index)),
    );
  },

  summarize({ grid, centre: { model } }, first, samples) {
    if (samples.length < 2) return { result: first };
    const bands = Array.from(model, (_, cell) => band(samples.map(({ sample }) => -sample[cell])));
    // Beside a boundary, nearly all the realizations can fall on one side of the best fit.
    const low = cellsOf(grid, (cell) => Math.exp(Math.min(bands[cell].low, -model[cell])));
    const high = cellsOf(grid, (cell) => Math.exp(Math.max(bands[cell].high, -model[cell])));
    return { result: { ...first, tomogram: { ...first.tomogram, low, high } } };
  },
};

/** The work of tracing every ray once, as a count of cells crossed. */
function crossingsOf({ columns, rows }: Grid, { rays }: Picks): number {
  const searches = Math.min(...ENDS.map((end) => distinctPoints(rays.map((ray) => ray[end])).length));
  return rays.length * (columns + rows) + SEARCH_SHARE * searches * columns * rows;
}

function tooFine({ columns, rows, cell }: Grid, { rays }: Picks): InputError {
  return new InputError({
    file: 'survey.json',
    place: 'cellSize',
    reason: `Cells of ${cell} m make a grid of ${columns} by ${rows}, which is too fine for ${rays.length} rays or over the limit of ${MOST_CELLS} cells`,
    remedy: 'Set a larger "cellSize", and check the positions for a stray value',
    setting: 'cellSize',
  });
}
