import type { Raster } from '../../core/raster.ts';
import { thinnedField } from '../../science/random-fields/thinned.ts';
import { gridOf, shapeOf } from '../../science/waves/ground.ts';
import type { Point, Recording, SnapshotRequest } from '../../science/waves/model.ts';
import { frameTimes, packMovie, type Movie } from '../../science/waves/movie.ts';
import { outlineOf } from '../../science/waves/shapes.ts';
import type { Overlay } from '../../study-kit/waves/section.ts';
import type { CampaignPlan } from './plan.ts';
import { farthestOf } from './result.ts';
import type { Realization } from './runner.ts';

export interface Seismogram extends Point {
  distance: number;
  shift: number;
  amplitudeRatio: number;
  /** Velocity along the arrival's own direction, over the arrival's peak in the mean ground. */
  uniform: Float32Array;
  uneven: Float32Array;
}

/** One realization, cut down for display. */
export interface Illustration {
  caseIndex: number;
  overlay: Overlay;
  /** Young's modulus over its mean. */
  field: Raster;
  /** The two share one colour limit. */
  uniform: Movie;
  uneven: Movie;
  sampleInterval: number;
  seismograms: Seismogram[];
}

const MOST_SEISMOGRAMS = 12;
const MOST_SAMPLES = 1200;
const MOVIE_FRAMES = 72;

function requestAt(plan: CampaignPlan, caseIndex: number, times: number[]): SnapshotRequest {
  const { source } = plan.shots[plan.cases[caseIndex].shot];
  return { field: source.direction === 'transverse' ? 'vy' : 'szz', times };
}

/** One frame, as the wave reaches the farthest receiver. */
export function stillRequest(plan: CampaignPlan, caseIndex: number): SnapshotRequest {
  const { arrivals } = plan.shots[plan.cases[caseIndex].shot];
  const [from, to] = arrivals[farthestOf(arrivals)].window;
  return requestAt(plan, caseIndex, [from + (to - from) / 4]);
}

export function movieRequest(plan: CampaignPlan, caseIndex: number): SnapshotRequest {
  const { shot, timing } = plan.cases[caseIndex];
  const lastWindow = Math.max(...plan.shots[shot].arrivals.map(({ window }) => window[1]));
  return requestAt(plan, caseIndex, frameTimes(Math.min(timing.duration, 1.2 * lastWindow), MOVIE_FRAMES));
}

/** The realization must have been run with snapshots. */
export function illustrate(plan: CampaignPlan, caseIndex: number, realization: Realization): Illustration {
  const { ground, source, arrivals } = plan.shots[plan.cases[caseIndex].shot];
  const { factors, gauges, readings, recording, reference } = realization;
  const uniform = movieOf(reference);
  const stride = Math.ceil(recording.traces[0].vz.length / MOST_SAMPLES);
  const every = Math.ceil(arrivals.length / MOST_SEISMOGRAMS);
  const seismograms = arrivals.flatMap(({ x, depth, distance }, i) => {
    if ((arrivals.length - 1 - i) % every !== 0) return [];
    const shown = ({ traces }: Recording): Float32Array =>
      Float32Array.from(
        gauges[i].motionOf(traces[i]).filter((_, n) => n % stride === 0),
        (value) => value / gauges[i].amplitude,
      );
    const { shift, amplitudeRatio } = readings[i];
    return [{ x, depth, distance, shift, amplitudeRatio, uniform: shown(reference), uneven: shown(recording) }];
  });
  return {
    caseIndex,
    overlay: {
      source: { x: source.x, depth: source.depth },
      receivers: arrivals.map(({ x, depth }) => ({ x, depth })),
      boundaries: ground.layers?.map((layer) => layer.bottom),
      outlines: [...(ground.inclusions ?? []), ...(ground.voids ?? [])].map((spec) => outlineOf(shapeOf(spec))),
    },
    field: thinnedField(gridOf(ground), factors),
    uniform,
    uneven: { ...movieOf(recording), limit: uniform.limit },
    sampleInterval: stride * recording.sampleInterval,
    seismograms,
  };
}

function movieOf({ snapshots }: Recording): Movie {
  if (!snapshots) throw new Error('An illustration needs a run with snapshots');
  return packMovie(snapshots);
}
