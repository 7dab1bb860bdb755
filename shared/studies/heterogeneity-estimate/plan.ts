import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { extent, median, sum } from '../../core/statistics.ts';
import { readTable } from '../../formats/table.ts';
import type { Point } from '../../science/waves/model.ts';
import { fieldWarnings } from '../../study-kit/random-fields/checks.ts';
import { heterogeneityOf, type Texture } from '../../study-kit/random-fields/fields.ts';
import { bytesToRun, prepareShot, secondsToRun, timingOf, type Shot, type Timing } from '../../study-kit/shots/shot.ts';
import type { Planned, SurveyFiles } from '../../study-kit/study.ts';
import { bySite, readMeasurements, type Measurement } from './load.ts';
import type { EstimateResult } from './result.ts';
import { covAt, type SearchSpace } from './search-space.ts';
import type { EstimateSurvey } from './survey.ts';

/** A measurement, tied to the simulated receiver that stands for it. */
export interface Row extends Measurement {
  /** Counted through the receivers of every shot in turn. */
  channel: number;
  travelTime: number;
}

export interface EstimatePlan {
  seed: number;
  realizations: number;
  space: SearchSpace;
  texture: Texture;
  /** Each has a timing for each of the equal bands of COV, so that few runs in the mean ground are needed. */
  shots: { shot: Shot; timings: Timing[] }[];
  rows: Row[];
  errors: Required<EstimateSurvey['errors']>;
}

const COV_BANDS = 3;
const MOST_LAYOUTS = 40;

const samePlace = (a: Point, b: Point): boolean => a.x === b.x && a.depth === b.depth;
const distanceOf = ({ x, depth, source }: Measurement): number => Math.hypot(x - source.x, depth - source.depth);

function distinct(points: readonly Point[]): Point[] {
  return [...new Map(points.map(({ x, depth }) => [`${x} ${depth}`, { x, depth }])).values()];
}

export async function planEstimate(
  survey: EstimateSurvey,
  files: SurveyFiles,
): Promise<Planned<EstimatePlan, EstimateResult>> {
  const read = readMeasurements(await readTable(await files.read(survey.measurements), survey), survey);
  const { measurements } = read;
  const space = searchSpaceOf(survey, measurements);
  const prepared = distinct(measurements.map(({ source }) => source)).map((place) => {
    const receivers = distinct(measurements.filter(({ source }) => samePlace(source, place)));
    return prepareShot({ ...survey, source: { ...survey.source, ...place }, receivers });
  });
  const shots = prepared.map(({ shot }) => ({ shot, timings: timingsOf(shot, space, survey) }));
  const rows = rowsOf(
    measurements,
    prepared.map(({ shot }) => shot),
  );
  checkShifts(rows, survey.measurements);
  checkLayouts(rows, survey.measurements);
  const secondsEach = sum(shots.map(({ shot, timings }) => secondsToRun(shot, timings[COV_BANDS >> 1])));
  checkLimit('totalSeconds', secondsEach * survey.realizations, { setting: 'realizations' });
  const finest = heterogeneityOf(survey.heterogeneity, space.cov[1], space.correlationLength[0]);
  const shotWarnings = new Map(prepared.flatMap(({ warnings }) => warnings).map((warning) => [warning.code, warning]));
  const unknown = { value: null, low: null, high: null };
  const result: EstimateResult = {
    ...{ cov: unknown, correlationLength: unknown, searched: space, separable: null, tradeOff: null },
    ...{ posterior: null, check: null, fitProbability: null, realizations: 0 },
    measurements: measurements.map((row) => ({ ...row, distance: distanceOf(row), expected: null })),
    warnings: [...read.warnings, ...shotWarnings.values(), ...fieldWarnings(survey.ground.cell, finest)],
  };
  const errors = { ...survey.errors, shift: survey.errors.shift ?? 0.01 / survey.source.frequency };
  const plan = {
    seed: survey.seed,
    realizations: survey.realizations,
    space,
    texture: survey.heterogeneity,
    shots,
    rows,
    errors,
  };
  const bytesEach = Math.max(...shots.map(({ shot }) => bytesToRun(shot)));
  return { plan, result, realizations: survey.realizations, secondsEach, bytesEach };
}

function searchSpaceOf({ heterogeneity, ground }: EstimateSurvey, measurements: readonly Measurement[]): SearchSpace {
  const shortest = 2 * ground.cell * Math.max(1, heterogeneity.anisotropy ?? 1);
  const usual = [shortest, Math.max(4 * shortest, extent(measurements.map(distanceOf))[1] / 2)];
  return { cov: extent(heterogeneity.cov), correlationLength: extent(heterogeneity.correlationLength ?? usual) };
}

/** The shortest length holds the stiffest cells, which set the step, and the longest gives the greatest shifts. */
function timingsOf(shot: Shot, space: SearchSpace, survey: EstimateSurvey): Timing[] {
  return Array.from({ length: COV_BANDS }, (_, band) => {
    const cov = covAt(space, (band + 1) / COV_BANDS);
    const [fine, coarse] = space.correlationLength.map((length) => heterogeneityOf(survey.heterogeneity, cov, length));
    return timingOf(shot, coarse, timingOf(shot, fine, survey.timeStep).sampleInterval);
  });
}

function rowsOf(measurements: readonly Measurement[], shots: readonly Shot[]): Row[] {
  const channels = shots.flatMap(({ source, arrivals }) => arrivals.map((arrival) => ({ source, arrival })));
  return measurements.map((row) => {
    const channel = channels.findIndex(
      ({ source, arrival }) => samePlace(source, row.source) && samePlace(arrival, row),
    );
    return { ...row, channel, travelTime: channels[channel].arrival.travelTime };
  });
}

/** Catches a wrong unit, or whole travel times given as shifts. */
function checkShifts(rows: readonly Row[], file: string): void {
  const shares = rows.flatMap(({ shift, travelTime }) => (shift === null ? [] : [Math.abs(shift) / travelTime]));
  if (shares.length === 0 || !(median(shares) > 0.7)) return;
  throw new InputError({
    file,
    reason: `The shifts are typically ${median(shares).toPrecision(2)} times the whole travel time`,
    remedy: 'Check their unit, and give the delay behind the mean ground and not the arrival time',
    setting: 'units.shift',
  });
}

/** Sites that measured the same things at the same places share one fitted likelihood. */
export function layoutOf(site: readonly Row[]): string {
  return site
    .map((row) => `${row.channel} ${row.shift === null} ${row.amplitudeRatio === null}`)
    .sort()
    .join();
}

function checkLayouts(rows: readonly Row[], file: string): void {
  const count = new Set(bySite(rows).map(layoutOf)).size;
  if (count <= MOST_LAYOUTS) return;
  const reason = `The sites have ${count} different layouts of receivers, over the limit of ${MOST_LAYOUTS}`;
  throw new InputError({ file, reason, remedy: 'Use the same positions at more of the sites, or split the table' });
}
