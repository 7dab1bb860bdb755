import type { Warning } from '../../core/errors.ts';
import { spreadOf } from '../../core/spread.ts';
import { mean, standardDeviation, sum } from '../../core/statistics.ts';
import type { Output, Realized } from '../../study-kit/study.ts';
import type { Illustration } from './illustration.ts';
import { farthestOf, PARTS, type CampaignResult, type CaseResult, type ReadingsPart } from './result.ts';

/** One value for each receiver. */
export interface CampaignSample {
  shifts: number[];
  amplitudeRatios: number[];
  /** The receivers at which a cycle skip was caught. */
  skipped: number[];
  warning?: Warning;
  /** With a case's first realization only. */
  uniformAmplitudes?: number[];
  example?: Illustration;
}

const CONVERGENCE_POINTS = 24;

export function summarizeCampaign(
  first: CampaignResult,
  realized: readonly Realized<CampaignSample>[],
): Output<CampaignResult> {
  const byCase = first.cases.map((): CampaignSample[] => []);
  for (const { index, sample } of realized) byCase[index % byCase.length].push(sample);
  const cases = first.cases.map((empty, i) => summarizeCase(empty, byCase[i]));
  const complete = realized.length === first.realizations * cases.length;
  const fromRuns = realized.flatMap(({ sample }) => sample.warning ?? []).slice(0, 1);
  const warnings = [...first.warnings, ...fromRuns, ...skipWarnings(cases), ...countWarnings(first.realizations)];
  const result = { ...first, complete, cases, warnings };
  if (!complete) return { result };
  const example = realized.find(({ sample }) => sample.example)?.sample.example;
  return { result, parts: { [PARTS.example]: example, [PARTS.readings]: byCase.map(readingsOf) } };
}

function summarizeCase(empty: CaseResult, samples: readonly CampaignSample[]): CaseResult {
  const uniformAmplitudes = samples.find((sample) => sample.uniformAmplitudes)?.uniformAmplitudes;
  const receivers = empty.receivers.map((receiver, i) => ({
    ...receiver,
    uniformAmplitude: uniformAmplitudes?.[i] ?? null,
    shift: spreadOf(samples.map((sample) => sample.shifts[i])),
    amplitudeRatio: spreadOf(samples.map((sample) => sample.amplitudeRatios[i])),
    cycleSkips: samples.filter((sample) => sample.skipped.includes(i)).length,
  }));
  const farthest = farthestOf(receivers);
  return { ...empty, receivers, convergence: convergenceOf(samples.map((sample) => sample.shifts[farthest])) };
}

function convergenceOf(shifts: readonly number[]): CaseResult['convergence'] {
  const counts = Array.from({ length: CONVERGENCE_POINTS }, (_, i) =>
    Math.ceil(((i + 1) * shifts.length) / CONVERGENCE_POINTS),
  );
  return [...new Set(counts)]
    .filter((count) => count > 1)
    .map((count) => {
      const soFar = shifts.slice(0, count);
      return { count, mean: mean(soFar), standardError: standardDeviation(soFar) / Math.sqrt(count) };
    });
}

function readingsOf(samples: readonly CampaignSample[]): ReadingsPart[number] {
  return {
    shifts: Float64Array.from(samples.flatMap((sample) => sample.shifts)),
    amplitudeRatios: Float64Array.from(samples.flatMap((sample) => sample.amplitudeRatios)),
    skipped: Uint8Array.from(
      samples.flatMap(({ shifts, skipped }) => shifts.map((_, i) => Number(skipped.includes(i)))),
    ),
  };
}

function skipWarnings(cases: readonly CaseResult[]): Warning[] {
  const receivers = cases.flatMap((result) => result.receivers);
  const skips = sum(receivers.map((receiver) => receiver.cycleSkips));
  if (skips === 0) return [];
  const readings = sum(receivers.map((receiver) => receiver.shift.count));
  const worst = receivers.reduce((most, { cycleSkips, shift }) => Math.max(most, cycleSkips / (shift.count || 1)), 0);
  const message = `In ${skips} of ${readings} readings (${Math.ceil(100 * worst)}% at the worst receiver) the correlation locked on a wrong cycle or the end of its lag range. Each was read at the peak nearest the arrival's onset instead.`;
  return [{ code: 'cycle-skips', message }];
}

function countWarnings(realizations: number): Warning[] {
  if (realizations >= 20) return [];
  const message =
    realizations === 1
      ? 'One realization gives no spread, so the standard deviation and standard error are null.'
      : `With ${realizations} realizations a case, the percentiles are rough. Use 100 or more for figures to quote.`;
  return [{ code: 'few-realizations', message }];
}
