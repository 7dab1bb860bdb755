import { messageOf } from '../../core/errors.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { withIntervals } from '../../study-kit/profile/intervals.ts';
import type { Output, Realized } from '../../study-kit/study.ts';
import { splitByHole } from './holes.ts';
import { unresolvedVpWarnings, withHonestVp } from './honest-vp.ts';
import type { DownholeResult } from './result.ts';
import { realizeAll, SampleReader, type DownholePlan, type DownholeSample } from './uncertainty/samples.ts';
import { fitWaveforms } from './waveform/fit/fit.ts';
import type { Failure, Outcome } from './waveform/fit/outcome.ts';
import type { WaveformPlan } from './waveform/plan.ts';
import { withWaveformFit, type Grounds } from './waveform/recommend.ts';

/** The picks have `draws` realizations. The waveform fits are spread evenly among them, to run side by side. */
export interface Plan extends DownholePlan {
  waveform?: WaveformPlan & { draws: number };
}

export type Sample = DownholeSample | { picks: DownholeSample; outcome: Outcome | Failure };

export function realizationCount({ draws, starts }: NonNullable<Plan['waveform']>): number {
  return Math.max(draws, starts.length);
}

export function realize(plan: Plan, index: number): Sample {
  const picks = realizeAll(plan, index);
  if (!plan.waveform) return picks;
  const { gather, starts } = plan.waveform;
  const spacing = Math.floor(realizationCount(plan.waveform) / starts.length);
  const own = index % spacing === 0 ? starts.at(index / spacing) : undefined;
  if (!own) return picks;
  try {
    return { picks, outcome: fitWaveforms(gather, own) };
  } catch (error) {
    // The picks' profile still stands, and its warning gives this message.
    return { picks, outcome: { failure: messageOf(error) } };
  }
}

export function summarize(
  plan: Plan,
  first: DownholeResult,
  samples: readonly Realized<Sample>[],
): Output<DownholeResult> {
  const { waveform, seed } = plan;
  const drawn = samples.filter(({ index }) => index < (waveform?.draws ?? Infinity));
  const reader = new SampleReader(drawn.map(({ sample }) => ('outcome' in sample ? sample.picks : sample)));
  let grounds: Grounds = { s: [], p: [] };
  const holes = first.holes.map((hole) => {
    const [s, p] = WAVES.map((wave) => (hole[wave] ? reader.nextSeries() : []));
    grounds = { s, p };
    return withHonestVp(drawn.length > 0 ? withIntervals(hole, s, p) : hole);
  });
  const ofVp = holes.flatMap((hole) =>
    unresolvedVpWarnings(hole).map((warning) =>
      holes.length > 1 ? { ...warning, hole: hole.id, message: `Hole ${hole.id}: ${warning.message}` } : warning,
    ),
  );
  const picked = { ...first, holes, realizations: drawn.length, warnings: [...first.warnings, ...ofVp] };
  const outcomes = samples.flatMap(({ sample }) => ('outcome' in sample ? sample.outcome : []));
  if (!waveform || outcomes.length < waveform.starts.length) return splitByHole(picked);
  const pickWarnings = [...waveform.pickWarnings, ...ofVp];
  return withWaveformFit(picked, grounds, { plan: { ...waveform, pickWarnings }, outcomes, seed });
}
