import { InputError, type Warning } from '../../../core/errors.ts';
import { extent, mean, median } from '../../../core/statistics.ts';
import { listOf, metres } from '../../../science/travel-times/wording.ts';
import { pointAlong, readDeviation, type HolePoint } from '../../../study-kit/deviation.ts';
import type { SurveyFiles } from '../../../study-kit/study.ts';
import type { Station } from '../result.ts';
import type { CrossholeProfileSurvey } from '../survey.ts';
import type { Arrivals } from './arrivals.ts';

/** Holes are never closer than this, in metres. */
const CLOSEST = 0.1;
/** Two sources of the distances are said to disagree past this share. */
const DISAGREE = 0.05;

export interface Geometry {
  receivers: string[];
  stations: Station[];
  surveyed: boolean;
  reading: string[];
  warnings: Warning[];
}

/** The distances at each depth: from the survey's holes if it places them, and otherwise from the times' own file. */
export async function readGeometry(
  input: Arrivals,
  survey: CrossholeProfileSurvey,
  files: SurveyFiles,
): Promise<Geometry> {
  const depths = [...new Set(input.depths)].sort((a, b) => a - b);
  const { holes } = survey;
  if (holes && holes.length <= input.receivers) {
    const reason = `${input.file} has times at two receivers, but the survey lists only one receiver hole`;
    throw new InputError({
      file: 'survey.json',
      place: 'holes',
      reason,
      remedy: 'List the source hole and both receivers',
      setting: 'holes',
    });
  }
  const receivers = (holes?.slice(1).map(({ name }) => name) ?? ['R1', 'R2']).slice(0, input.receivers);
  const stated = statedGeometry(input, receivers, depths);
  const isPlaced = holes?.some(({ east, north }) => east !== holes[0].east || north !== holes[0].north);
  const spacing = survey.holeSpacing ?? (stated ? undefined : input.holeSpacing);
  const own =
    holes && isPlaced
      ? await placedGeometry(survey, holes, receivers, depths, files)
      : evenGeometry(spacing, receivers, depths);
  // Distances that vary down the table hold a deviation survey, which bare collars do not.
  const [chosen, other] =
    stated?.surveyed && own && !own.surveyed && isPlaced ? [stated, own] : [own ?? stated, own && stated];
  if (!chosen) {
    throw new InputError({
      file: input.file,
      reason: `Nothing gives the distance from the source to ${receivers.length > 1 ? 'each' : 'the'} receiver`,
      remedy:
        'Set "holeSpacing", list the "holes" with their east and north, or add a column of distances for each receiver',
      setting: 'holeSpacing',
    });
  }
  return { ...chosen, warnings: [...chosen.warnings, ...disagreement(chosen, other), ...unsurveyed(chosen, survey)] };
}

function statedGeometry({ distances, file }: Arrivals, receivers: string[], depths: number[]): Geometry | undefined {
  const lists = receivers.map((_, index) =>
    distances.filter(({ receiver }) => receiver === index).sort((a, b) => a.depth - b.depth),
  );
  if (lists.some(({ length }) => length === 0)) return undefined;
  // A distance that is written once holds until the next.
  const stations = depths.map((depth) => ({
    depth,
    level: depth,
    distances: lists.map((list) => (list.findLast((each) => each.depth <= depth) ?? list[0]).distance),
  }));
  const surveyed = lists.some((list) => new Set(list.map(({ distance }) => distance)).size > 1);
  return { receivers, stations, surveyed, reading: [`The distances are those in ${file}.`], warnings: [] };
}

function evenGeometry(spacing: number | undefined, receivers: string[], depths: number[]): Geometry | undefined {
  if (spacing === undefined) return undefined;
  const distances = receivers.map((_, index) => (index + 1) * spacing);
  const stations = depths.map((depth) => ({ depth, level: depth, distances }));
  return {
    receivers,
    stations,
    surveyed: false,
    reading: [`The holes are taken as ${metres(spacing)} apart, in line.`],
    warnings: [],
  };
}

async function placedGeometry(
  survey: CrossholeProfileSurvey,
  all: NonNullable<CrossholeProfileSurvey['holes']>,
  receivers: string[],
  depths: number[],
  files: SurveyFiles,
): Promise<Geometry> {
  const holes = all.slice(0, receivers.length + 1);
  // A setting for the times' worksheet is not one for these files.
  const settings = { ...survey, worksheet: undefined };
  const paths = await Promise.all(
    holes.map(async ({ deviation }) => deviation && readDeviation(await files.read(deviation), settings)),
  );
  const stations = depths.map((depth): Station => {
    const points = holes.map(({ east, north }, i): HolePoint => {
      const drift = paths[i] ? pointAlong(paths[i], depth) : { east: 0, north: 0, down: depth };
      return { east: east + drift.east, north: north + drift.north, down: drift.down };
    });
    const [source, ...others] = points;
    const distances = others.map(({ east, north, down }) =>
      Math.hypot(east - source.east, north - source.north, down - source.down),
    );
    if (Math.min(...distances) >= CLOSEST) return { depth, level: mean(points.map(({ down }) => down)), distances };
    const reason = `A receiver hole meets the source hole at ${metres(depth)}`;
    throw new InputError({
      file: 'survey.json',
      place: 'holes',
      reason,
      remedy: 'Check each hole’s east, north and deviation',
      setting: 'holes',
    });
  });
  const deviated = holes.filter(({ deviation }) => deviation).map(({ name }) => name);
  const how = deviated.length > 0 ? ` and the deviation surveys of ${listOf(deviated)}` : '';
  return {
    receivers,
    stations,
    surveyed: deviated.length === holes.length,
    reading: [`The source is in ${holes[0].name}. The distances follow from the tops of the holes${how}.`],
    warnings: paths.flatMap((path) => (path ? path.warnings : [])),
  };
}

function disagreement(chosen: Geometry, other: Geometry | undefined): Warning[] {
  if (!other) return [];
  return chosen.receivers.flatMap((name, receiver) => {
    const [used, unused] = [chosen, other].map(({ stations }) =>
      median(stations.map(({ distances }) => distances[receiver])),
    );
    const message = `The survey and the file of times disagree on the spacing: ${name} is about ${metres(used)} from the source as used, and ${metres(unused)} by the other. Velocities are in proportion to it.`;
    return Math.abs(unused / used - 1) > DISAGREE ? [{ code: 'spacing-conflict', severity: 'critical', message }] : [];
  });
}

function unsurveyed({ surveyed, stations }: Geometry, { inclinationError }: CrossholeProfileSurvey): Warning[] {
  if (surveyed || inclinationError !== undefined) return [];
  const [, deepest] = extent(stations.map(({ depth }) => depth));
  const message = `The distances do not allow for the drift of every hole. The intervals take each to lean by 1°, which is ${metres(deepest * 0.01745)} at the deepest level. Give deviation surveys, or set "inclinationError".`;
  return [{ code: 'holes-not-surveyed', severity: 'caution', message }];
}
