import { rms } from '../../core/statistics.ts';
import type { Wave } from '../../science/picking/types.ts';
import {
  applyEdits,
  editsFor,
  SAME_DEPTH,
  type BoundaryEdit,
  type EditedPick,
  type PickEdit,
} from '../../science/travel-times/edits.ts';
import { layerAt } from '../../science/travel-times/rays.ts';
import type { Interval, TimePick } from '../../science/travel-times/types.ts';
import { groundTo, layersOf } from '../../study-kit/profile/ground.ts';
import { fitWave, type FitSettings, type WaveFit } from './fit/fit-wave.ts';
import { Fitter } from './fit/fitter.ts';
import { intervalSlowness, type Levels } from './fit/levels.ts';
import { OUTLYING } from './fit/scatter.ts';
import type { CrossholeHole, CrossholePick, CrossholeWave, DepthVelocities } from './result.ts';

export interface WaveSettings extends Pick<FitSettings, 'arrivals' | 'triggerDelay' | 'pickError'> {
  layerBottoms?: readonly number[];
  /** Their `hole` is a receiver's name. */
  edits?: readonly PickEdit[];
  boundaryEdits?: readonly BoundaryEdit[];
}

export type Layout = Pick<CrossholeHole, 'receivers' | 'stations'>;

export interface WaveAnalysis {
  result: CrossholeWave;
  fit: WaveFit;
  /** Given boundaries that left a layer with no level in it. */
  dropped: number[];
}

/** One wave's layers and plain velocities from each receiver's times. Undefined where the edits leave no time. */
export function analyseWave(
  wave: Wave,
  unedited: TimePick[][],
  layout: Layout,
  settings: WaveSettings,
  likelyBoundaries?: readonly number[],
): WaveAnalysis | undefined {
  const picks = placedPicks(wave, unedited, layout, settings);
  const inFit = picks.filter(({ edit }) => edit !== 'rejected');
  if (inFit.length === 0) return undefined;
  const wanted = settings.boundaryEdits?.findLast((edit) => edit.wave === wave)?.layerBottoms ?? settings.layerBottoms;
  const boundaries = wanted && resolvable(wanted, inFit);
  const { arrivals, triggerDelay, pickError } = settings;
  const fit = fitWave(
    inFit.map((pick) => ({ ...pick, trusted: pick.edit !== undefined })),
    { wave, arrivals, triggerDelay, pickError, boundaries, likelyBoundaries },
  );
  const { problem, model } = fit;
  const fitter = new Fitter(problem, 1);
  let next = 0;
  const recommended = picks.map(({ edit, level, ...pick }): CrossholePick => {
    const { error } = problem.observations[edit === 'rejected' ? Math.max(0, next - 1) : next++];
    const residual = fitter.residual(model, { ...pick, level, error, trusted: false });
    const isOutlier = edit === undefined && Math.abs(residual) > OUTLYING * error;
    const status = isOutlier ? 'outlier' : edit === undefined || edit === 'kept' ? 'used' : edit;
    return { ...pick, error, fitted: pick.time - residual, status, refracted: fitter.ray.carrier !== fitter.ray.home };
  });
  const { levels } = fitter;
  const ground = groundTo(model, levels.depths[levels.depths.length - 1]);
  const bottom = Math.min(
    levels.within(levels.depths.length, 0.5),
    model.boundaries[ground.boundaries.length] ?? Infinity,
  );
  const counted = recommended.filter(({ status }) => status !== 'rejected');
  const rows = layout.stations.flatMap(({ depth, level }) => {
    const own = counted.filter((pick) => Math.abs(pick.depth - depth) < SAME_DEPTH);
    const velocity = 1 / ground.slowness[layerAt(ground.boundaries, level)];
    return own.length > 0 ? [{ depth, ...plainVelocities(own, layout, triggerDelay ?? 0), velocity }] : [];
  });
  const result: CrossholeWave = {
    layers: layersOf(ground, bottom),
    boundaries: boundaries ? 'given' : 'automatic',
    rmsResidual: rms(counted.map(({ time, fitted }) => time - fitted)),
    arrivals: problem.headWaves ? 'first' : 'direct',
    delay: { value: model.delay, fitted: problem.fitsDelay, low: null, high: null },
    unedited,
    recommended,
    rows,
    profiles: {
      direct: stepsOf(rows, levels, ({ direct }) => direct.find((velocity) => velocity !== null) ?? null),
      interval: layout.receivers.length > 1 ? stepsOf(rows, levels, ({ interval }) => interval) : [],
    },
    band: [],
  };
  return {
    result,
    fit,
    dropped: wanted?.filter((depth) => depth < bottom - levels.step && !boundaries?.includes(depth)) ?? [],
  };
}

type PlacedPick = EditedPick & { receiver: number; distance: number; level: number };

function placedPicks(
  wave: Wave,
  unedited: TimePick[][],
  { receivers, stations }: Layout,
  { edits }: WaveSettings,
): PlacedPick[] {
  return unedited
    .flatMap((picks, receiver) =>
      applyEdits(picks, editsFor(edits, receivers[receiver], wave)).flatMap((pick) => {
        const station = stations.find(({ depth }) => Math.abs(depth - pick.depth) < SAME_DEPTH);
        const distance = station?.distances[receiver];
        return station && distance ? [{ ...pick, receiver, distance, level: station.level }] : [];
      }),
    )
    .sort((a, b) => a.level - b.level || a.receiver - b.receiver);
}

/** The boundaries that have a level between them and the one above, and one below them. */
function resolvable(wanted: readonly number[], picks: readonly { level: number }[]): number[] {
  const kept: number[] = [];
  for (const depth of wanted.toSorted((a, b) => a - b)) {
    const holdsLevel = picks.some(({ level }) => level > (kept.at(-1) ?? -1) && level <= depth);
    if (holdsLevel && depth < picks[picks.length - 1].level) kept.push(depth);
  }
  return kept;
}

function plainVelocities(
  picks: readonly CrossholePick[],
  { receivers }: Layout,
  delay: number,
): Omit<DepthVelocities, 'depth' | 'velocity'> {
  const own = receivers.map((_, index) => picks.find(({ receiver }) => receiver === index));
  const slowness = own[0] && own[1] && intervalSlowness(own[0], own[1]);
  return {
    direct: own.map((pick) => (pick && pick.time > delay ? pick.distance / (pick.time - delay) : null)),
    interval: slowness ? 1 / slowness : null,
    refracted: picks.some(({ refracted }) => refracted),
  };
}

function stepsOf(
  rows: readonly DepthVelocities[],
  levels: Levels,
  velocityOf: (row: DepthVelocities) => number | null,
): Interval[] {
  return rows.map((row, i) => ({
    top: i > 0 ? levels.within(i, 0.5) : Math.max(0, levels.depths[0] - levels.step / 2),
    bottom: levels.within(i + 1, 0.5),
    velocity: velocityOf(row),
    ...(row.refracted && { flag: 'refracted' }),
  }));
}
