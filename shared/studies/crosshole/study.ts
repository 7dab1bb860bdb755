import { hasColumns } from '../../formats/columns.ts';
import type { OpenedFile } from '../../formats/types.ts';
import { estimateFromShadows, FEWEST_SOURCES } from '../../science/cavities/shadows/estimate.ts';
import type { AmplitudeCurve } from '../../science/cavities/types.ts';
import { examine } from '../../study-kit/cavity-search/detector.ts';
import { shadowFindings, tooFewSources } from '../../study-kit/cavity-search/findings.ts';
import { Misfit } from '../../study-kit/cavity-search/refinement/misfit.ts';
import { search, SECONDS_PER_RAY, type Fit } from '../../study-kit/cavity-search/refinement/search.ts';
import { bestFit, refinedFindings, type Refining } from '../../study-kit/cavity-search/refinement/verdict.ts';
import { loadGathers } from '../../study-kit/gathers/load.ts';
import type { Output, Planned, Proposal, Study, SurveyFiles } from '../../study-kit/study.ts';
import { DEVIATION_COLUMNS } from '../../study-kit/deviation.ts';
import { EDGE_COLUMNS } from './input/edge-table.ts';
import { loadEdges } from './load.ts';
import { withMovie } from './movie.ts';
import type { CrossholeResult } from './result.ts';
import { schema, type CrossholeSurvey } from './survey.ts';

/** A job that an earlier release began has its `uncertainty` under the old name. */
type Plan = (Refining & { doubt?: Refining['uncertainty'] }) | null;

export const study: Study<CrossholeSurvey, Plan, Fit, CrossholeResult> = {
  schema,
  tables: { shadows: EDGE_COLUMNS, sourceDeviation: DEVIATION_COLUMNS, receiverDeviation: DEVIATION_COLUMNS },
  propose,

  async inputs({ traces, shadows, sourceDeviation, receiverDeviation }) {
    return [traces, shadows, sourceDeviation, receiverDeviation].flat().filter((name) => name !== undefined);
  },

  plan(survey, files) {
    const { shadows, holeSpacing } = survey;
    return shadows && holeSpacing ? planTable(survey, files, shadows, holeSpacing) : planGathers(survey, files);
  },

  realize(plan, index) {
    if (!plan) throw new Error('A crosshole survey with nothing to refine has no realizations');
    return search(plan.acoustics, plan.scouted, plan.starts[index]);
  },

  summarize(plan, first, samples): Output<CrossholeResult> {
    // The strip that holds the cavity may be the one still running, so a preview keeps to the shadow estimate.
    if (!plan || samples.length < plan.starts.length) return { result: first };
    const fits = samples.map(({ sample }) => sample);
    const best = bestFit({ ...plan, uncertainty: plan.doubt ?? plan.uncertainty }, fits);
    const { levelled, ...findings } = refinedFindings(plan, fits, best);
    const superseded = new Set(shadowFindings(plan.estimate, plan.blind).warnings.map(({ code }) => code));
    const warnings = [...findings.warnings, ...first.warnings.filter(({ code }) => !superseded.has(code))];
    if (levelled && first.conditions) {
      const conditions = { ...first.conditions, extraDecay: first.conditions.extraDecay + levelled.addedDecay };
      return withMovie({ ...first, ...findings, curves: levelled.curves, conditions, warnings });
    }
    const curves = findings.verdict === 'clear' ? first.curves : withSimulated(first.curves, plan, best);
    return withMovie({ ...first, ...findings, curves, warnings });
  },
};

async function planTable(
  survey: CrossholeSurvey,
  files: SurveyFiles,
  name: string,
  holeSpacing: number,
): Promise<Planned<Plan, CrossholeResult>> {
  const edges = await loadEdges(survey, files, name, holeSpacing);
  const sources = new Set(edges.shadows.map(({ source }) => source.depth)).size;
  const blind = sources < FEWEST_SOURCES ? [tooFewSources(sources, 'in the table')] : [];
  const findings = shadowFindings(estimateFromShadows(edges.shadows, holeSpacing), blind);
  const warnings = [...findings.warnings, ...edges.warnings];
  const result = { ...findings, holeSpacing, velocities: [], curves: [], conditions: null, hasMovie: false, warnings };
  return { result, plan: null, realizations: 0, secondsEach: 0 };
}

async function planGathers(survey: CrossholeSurvey, files: SurveyFiles): Promise<Planned<Plan, CrossholeResult>> {
  const { gathers, holeSpacing, damage, warnings: loadWarnings } = await loadGathers(survey, files);
  const searches = survey.refine ? survey.realizations : 0;
  const { measurement, curves, findings, refining } = examine(gathers, survey, holeSpacing, searches, damage);
  const { velocities, conditions } = measurement;
  const all = [...findings.warnings, ...measurement.warnings, ...loadWarnings];
  const warnings = [...new Map(all.map((warning) => [warning.message, warning])).values()];
  const result = { ...findings, holeSpacing, velocities, curves, conditions, hasMovie: false, warnings };
  if (!refining) return { ...withMovie(result), plan: null, realizations: 0, secondsEach: 0 };
  const rays = refining.scouted.flatMap(({ receivers }) => receivers).length;
  return { result, plan: refining, realizations: refining.starts.length, secondsEach: SECONDS_PER_RAY * rays };
}

function withSimulated(curves: readonly AmplitudeCurve[], { fans }: Refining, fit: Fit): AmplitudeCurve[] {
  const fitted = new Misfit(fans).fitted(fit.residuals);
  const rays = fans.flatMap(({ source, receivers }) => receivers.map(({ depth }) => `${source.depth} ${depth}`));
  const simulated = new Map(rays.map((key, ray) => [key, fitted[ray]]));
  return curves.map(({ source, receivers }) => ({
    source,
    receivers: receivers.map((at) => ({ ...at, simulated: simulated.get(`${source.depth} ${at.depth}`) ?? null })),
  }));
}

function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const edges = files.find(({ table }) => table && hasColumns(table, EDGE_COLUMNS));
  if (edges) return { survey: { kind: 'crosshole', shadows: edges.name }, confidence: 0.9 };
  // Only a crosshole survey has its source down a hole.
  const buried = files.filter(({ waveforms }) =>
    waveforms?.traces.every(({ source, receiver }) => source && receiver && source.depth > 0.5 && receiver.depth > 0),
  );
  if (buried.length === 0) return undefined;
  const names = buried.map(({ name }) => name);
  return { survey: { kind: 'crosshole', traces: names.length === 1 ? names[0] : names }, confidence: 0.85 };
}
