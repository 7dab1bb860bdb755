import type { Warning } from '../../../core/errors.ts';
import { extent } from '../../../core/statistics.ts';
import type { Wave } from '../../../science/picking/types.ts';
import type { DensitySettings } from '../../../science/site/elastic.ts';
import { editsFor, SAME_DEPTH, type PickEdit } from '../../../science/travel-times/edits.ts';
import type { PreparedRecords } from '../picking/pick-records.ts';
import type { HoleResult, WaveResult } from '../result.ts';
import type { DownholeSurvey } from '../survey.ts';
import type { Start } from './fit/fit.ts';
import { gatherRecords } from './gather-records.ts';
import type { Gather } from './gather.ts';
import { startsFrom } from './starts.ts';

const RECEIVERS = { fewest: 5, most: 1000 };
/** In metres. The layers of a deeper hole are too thick for its wavelengths, and a farther source is out of line. */
const [DEEPEST, FARTHEST] = [200, 20];
/** The band must reach this far above the S-wave's own frequency, in at least this many steps. */
const [LEAST_BAND, FEWEST_FREQUENCIES] = [1.3, 6];
const SECONDS_PER_TRACE_AND_FREQUENCY = 1.3e-3;

export interface WaveformPlan extends DensitySettings {
  gather: Gather;
  /** The starts of each fit. The fits are independent, and run side by side. */
  starts: Start[][];
  /** The user's own boundaries. */
  given: Partial<Record<Wave, readonly number[]>>;
  /** Why the picks of a wave govern its profile, whatever the fit finds. */
  overruled: Partial<Record<Wave, string>>;
  minThickness: number;
  offsetError: number;
  /** What was said of the picks' profile. */
  pickWarnings: Warning[];
}

/** The fit's plan, or a clause that says why the records are not fitted. */
export function planWaveformFit(
  prepared: PreparedRecords,
  hole: HoleResult,
  survey: DownholeSurvey,
  pickWarnings: Warning[],
): WaveformPlan | string {
  if (survey.method === 'picks') return 'the survey asks for the picks alone';
  if (survey.picker !== 'recommended') return 'the survey names the picker whose times make the profile';
  if (!hole.s || !prepared.s) return 'it needs shear blows with a picked S-wave to start from';
  const obstacle = obstacleIn(hole.s, prepared.s);
  if (obstacle) return obstacle;
  const edits = (wave: Wave): PickEdit[] => editsFor(survey.edits, hole.id, wave);
  const isRejected = (wave: Wave, depth: number): boolean =>
    edits(wave).findLast((edit) => Math.abs(edit.depth - depth) < SAME_DEPTH)?.rejected === true;
  const isWanted = (wave: Wave, depth: number): boolean => depth > 0 && !isRejected(wave, depth);
  if (prepared.s.stations.filter(({ depth }) => isWanted('s', depth)).length < RECEIVERS.fewest) {
    return `it needs shear blows at ${RECEIVERS.fewest} depths or more`;
  }
  const latestArrival = extent(hole.s.recommended.map(({ fitted }) => fitted))[1];
  const gather = gatherRecords(prepared.s, prepared.p, {
    ...survey,
    sourceOffset: hole.s.sourceOffset,
    latestArrival,
    isWanted,
  });
  if (gather.frequencies.length < FEWEST_FREQUENCIES) return 'the records are too short, or their band too narrow';
  if (gather.frequencies[gather.frequencies.length - 1] < LEAST_BAND * gather.reference) {
    return 'the hole is too many wavelengths deep, or the band-pass filter cuts into the S-wave';
  }
  const plan: WaveformPlan = {
    gather,
    starts: startsFrom(hole.s.layers),
    given: {},
    overruled: {},
    minThickness: survey.minThickness,
    offsetError: survey.offsetError,
    density: survey.density,
    densityLayers: survey.densityLayers,
    pickWarnings,
  };
  for (const wave of ['s', 'p'] as const) {
    plan.given[wave] = editsFor(survey.boundaryEdits, hole.id, wave).at(-1)?.layerBottoms ?? survey.layerBottoms;
    if (hole[wave]?.recommended.some(({ status }) => status === 'moved'))
      plan.overruled[wave] = 'picks were moved by hand';
  }
  return plan;
}

function obstacleIn(s: WaveResult, { stations }: NonNullable<PreparedRecords['s']>): string | undefined {
  const [shallowest, deepest] = extent(stations.map(({ depth }) => depth));
  if (s.sourceDepth) return 'it models a source at the top of the hole only';
  if (s.unedited.some(({ offset }) => offset !== undefined))
    return 'it models a vertical hole and one source offset only';
  if (s.trueIntervals.length > 0) return 'two receivers share each blow, and their true intervals need no trigger';
  if (deepest > DEEPEST) return `it is made for holes down to ${DEEPEST} m`;
  if (s.sourceOffset > FARTHEST) return `it is made for sources within ${FARTHEST} m of the hole`;
  if (shallowest > Math.max(6, 2 * s.sourceOffset))
    return 'no record is near enough to the source to fix the top layers';
  if (stations.length > RECEIVERS.most) return `it takes ${RECEIVERS.most} depths at most`;
  return undefined;
}

export function secondsToFit({ gather, starts }: WaveformPlan): number {
  const traces = gather.blows.reduce((count, blow) => count + blow.traces.length, 0);
  return starts.length * traces * gather.frequencies.length * SECONDS_PER_TRACE_AND_FREQUENCY;
}
