import type { Warning } from '../../core/errors.ts';
import { median } from '../../core/statistics.ts';
import { PICKER_NAMES, type Wave } from '../../science/picking/types.ts';
import {
  applyEdits,
  editsFor,
  SAME_DEPTH,
  type BoundaryEdit,
  type PickEdit,
} from '../../science/travel-times/edits.ts';
import { DEFAULT_MIN_THICKNESS, fitLayers, type LayerFit } from '../../science/travel-times/layers/fit-layers.ts';
import { DEFAULT_R_SQUARED } from '../../science/travel-times/reductions/mean-refracted-ray.ts';
import { reduceTimes, type ReductionSettings } from '../../science/travel-times/reductions/reduce.ts';
import type { FittedPick, TimePick } from '../../science/travel-times/types.ts';
import type { WaveResult } from './result.ts';
import { waveWarnings } from './wave-warnings.ts';

/** The times of one wave in one hole, as picked or as read from a table. */
export type WaveTimes = Pick<
  WaveResult,
  'sourceOffset' | 'sourceDepth' | 'onsetError' | 'picks' | 'unedited' | 'trueIntervals'
> & {
  /** Of the picked wave, in seconds. A table has none. */
  period?: number;
};

export interface WaveSettings {
  sourceDepth?: number;
  onsetError?: number;
  layerBottoms?: readonly number[];
  minThickness?: number;
  rSquared?: number;
  keepOutliers?: boolean;
  edits?: readonly PickEdit[];
  boundaryEdits?: readonly BoundaryEdit[];
}

export interface WaveContext {
  hole: string;
  wave: Wave;
  file?: string;
  sharedBoundaries?: readonly number[];
}

export interface WaveAnalysis {
  result: WaveResult;
  fit: LayerFit;
  /** Each message is a clause, to follow the name of the hole and wave. */
  warnings: Warning[];
}

/** One standard deviation, in seconds, of a hammer switch's lag and a picker's habit together. */
const USUAL_TRIGGER_ERROR = 1e-3;

export const isUsed = ({ status }: FittedPick): boolean => status === 'used' || status === 'moved';

/** From times and manual edits to the recommended layers and the five reductions. */
export function analyseWave(times: WaveTimes, settings: WaveSettings, context: WaveContext): WaveAnalysis {
  const { hole, wave } = context;
  const { sourceOffset, picks, unedited, trueIntervals } = times;
  const onsetError = settings.onsetError ?? (times.onsetError || assumedTriggerError(unedited));
  const { keepOutliers, minThickness = DEFAULT_MIN_THICKNESS, rSquared = DEFAULT_R_SQUARED } = settings;
  const sourceDepth = settings.sourceDepth ?? times.sourceDepth;
  const edits = editsFor(settings.edits, hole, wave);
  const layerBottoms = editsFor(settings.boundaryEdits, hole, wave).at(-1)?.layerBottoms ?? settings.layerBottoms;
  const fit = fitLayers(applyEdits(unedited, edits), {
    ...context,
    sourceOffset,
    sourceDepth,
    period: times.period,
    layerBottoms,
    minThickness,
    keepOutliers,
  });

  const used = fit.picks.filter(isUsed);
  const rules = {
    wave,
    sourceOffset,
    sourceDepth,
    boundaries: fit.segments,
    minThickness,
    rSquared,
    pickError: fit.pickScatter,
  };
  // A pick that was moved by hand overrules the delay measured between the receivers.
  const moved = used.filter(({ status }) => status === 'moved');
  const intact = trueIntervals.filter(({ top, bottom }) => !hasDepth(moved, top) && !hasDepth(moved, bottom));
  const result: WaveResult = {
    sourceOffset,
    ...(sourceDepth ? { sourceDepth } : {}),
    layers: fit.layers.map((layer) => ({ ...layer, low: null, high: null, bottomLow: null, bottomHigh: null })),
    boundaries: fit.boundaries,
    rmsResidual: fit.rmsResidual,
    onsetError,
    errors: fit.scatter.source,
    picks,
    unedited,
    recommended: fit.picks,
    trueIntervals,
    profiles: reduceTimes(used, { ...rules, trueIntervals: intact }),
    profilesByPicker: reducePickers(
      picks,
      fit.picks.filter((pick) => !isUsed(pick)),
      rules,
    ),
    band: [],
  };
  return { result, fit, warnings: [...fit.warnings, ...waveWarnings(result, fit, edits)] };
}

/** A table does not say how good its trigger was. A fifth of the earliest time bounds it, so that no time turns negative. */
function assumedTriggerError(picks: readonly TimePick[]): number {
  return picks.reduce((error, { time }) => Math.min(error, time / 5), USUAL_TRIGGER_ERROR);
}

function hasDepth(picks: readonly { depth: number }[], depth: number): boolean {
  return picks.some((pick) => Math.abs(pick.depth - depth) < SAME_DEPTH);
}

function reducePickers(
  picks: WaveResult['picks'],
  leftOut: readonly FittedPick[],
  rules: ReductionSettings,
): WaveResult['profilesByPicker'] {
  const profiles: WaveResult['profilesByPicker'] = {};
  for (const picker of PICKER_NAMES) {
    const kept = (picks[picker] ?? []).filter(({ depth }) => !hasDepth(leftOut, depth));
    if (kept.length === 0) continue;
    const pickError = Math.max(rules.pickError, median(kept.map(({ error = 0 }) => error)));
    profiles[picker] = reduceTimes(kept, { ...rules, pickError });
  }
  return profiles;
}
