import { median } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import { LABORATORY_COLUMNS, LOG_COLUMNS } from '../../study-kit/logs/columns.ts';
import type { Output, Study } from '../../study-kit/study.ts';
import { deriveVelocityLog } from './derive.ts';
import { METHODS } from './equations.ts';
import { errorNorms } from './error-norm.ts';
import { compareWithLaboratory } from './laboratory.ts';
import { loadLog } from './load.ts';
import { propose } from './propose.ts';
import type { ErrorNorms, LogRow, VelocityLogResult } from './result.ts';
import { analyseReading, type Station } from './rows.ts';
import { schema, type VelocityLogSurvey } from './survey.ts';
import { contributions, planBands, realize, withBands, type Plan, type Sample } from './uncertainty.ts';
import { bandWarnings, laboratoryWarnings, logWarnings, zoneWarnings } from './warnings.ts';
import { elasticMedians, zonesOf } from './zones.ts';

const OVERVIEW_ROWS = 1500;
const SECONDS_A_SITE = 4e-6;

export const study: Study<VelocityLogSurvey, Plan, Sample, VelocityLogResult> = {
  schema,
  tables: { table: LOG_COLUMNS, laboratory: LABORATORY_COLUMNS },
  propose,
  derive: deriveVelocityLog,
  inputs: async ({ table, laboratory }) => (laboratory ? [table, laboratory] : [table]),

  async plan(survey, files) {
    const { log, profile, tested } = await loadLog(survey, files);
    const stations = log.readings.map((reading) => analyseReading(reading, survey));
    const rows = stations.map(({ row }) => row);
    const laboratory = compareWithLaboratory(rows, [...(tested?.specimens ?? []), ...(survey.samples ?? [])]);
    const plan = planBands(stations, survey);
    const zones = zonesOf(rows);
    const result = {
      method: survey.method,
      rows,
      summary: summaryOf(rows, survey),
      zones,
      errorNorms: referenceNorms(stations, survey),
      realizations: 0,
      contributions: null,
      laboratory,
      holes: profile.holes,
      reading: [...log.columns, ...profile.reading],
      warnings: [
        ...log.warnings,
        ...(tested?.warnings ?? []),
        ...logWarnings(stations, survey),
        ...zoneWarnings(zones),
        ...laboratoryWarnings(laboratory),
        ...profile.warnings,
      ],
    };
    const secondsEach = SECONDS_A_SITE * (plan.sites.length + 10 * plan.probes.length);
    return { ...withOverview(result), plan, realizations: plan.sites.length && survey.realizations, secondsEach };
  },

  realize,

  summarize(plan, first, realized) {
    if (realized.length === 0) return withOverview(first);
    const samples = realized.map(({ sample }) => sample);
    const rows = withBands(first.rows, plan, samples);
    const warnings = [...first.warnings, ...bandWarnings(rows, first.method)];
    return withOverview({
      ...first,
      rows,
      realizations: samples.length,
      contributions: contributions(rows, plan, samples),
      warnings,
    });
  },
};

function summaryOf(rows: readonly LogRow[], { method }: VelocityLogSurvey): VelocityLogResult['summary'] {
  const voidRatios = rows.flatMap((row) => row.voidRatio[method] ?? []);
  return {
    rowCount: rows.length,
    soilRows: voidRatios.length,
    rockRows: rows.filter((row) => row.reason[method] === 'rock').length,
    voidRatio: voidRatios.length ? median(voidRatios) : null,
    ...elasticMedians(rows),
  };
}

/** At the solved row nearest the reference depth, or else the one with the median void ratio. */
function referenceNorms(
  stations: readonly Station[],
  { method, referenceDepth }: VelocityLogSurvey,
): ErrorNorms | null {
  const leading = [method, ...METHODS].find((each) => stations.some(({ row }) => row.voidRatio[each] !== null));
  if (!leading) return null;
  const key = ({ row }: Station): number =>
    referenceDepth === undefined ? (row.voidRatio[leading] ?? 0) : Math.abs(row.depth - referenceDepth);
  const solved = stations.filter(({ row }) => row.voidRatio[leading] !== null).sort((a, b) => key(a) - key(b));
  const { inputs, row } = solved[referenceDepth === undefined ? solved.length >> 1 : 0];
  return inputs && errorNorms(inputs, row.depth);
}

function withOverview(result: VelocityLogResult): Output<VelocityLogResult> {
  if (result.rows.length <= OVERVIEW_ROWS) return { result };
  return { result, overview: { ...result, rows: evenly(result.rows, OVERVIEW_ROWS) } };
}
