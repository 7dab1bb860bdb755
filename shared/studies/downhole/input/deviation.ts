import { InputError, type Warning } from '../../../core/errors.ts';
import { IN_SI } from '../../../core/units.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { TimePick } from '../../../science/travel-times/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { metres } from '../../../science/travel-times/wording.ts';
import { pointAlong, readDeviation } from '../../../study-kit/deviation.ts';
import type { SurveyFiles } from '../../../study-kit/study.ts';
import type { HoleTimes } from '../analyse-hole.ts';
import { roundDepth } from './records/recording.ts';

export interface DeviationSettings extends TableSettings {
  deviation?: string;
  sourceAzimuth?: number;
}

/** A receiver's true vertical depth, and its horizontal distance from the source. */
export interface Receiver {
  depth: number;
  offset: number;
}

export interface HolePath {
  /** From a depth along the hole, and the distance from the source to the top of the hole. */
  place(depth: number, offset: number): Receiver;
  /** What the reader must know, once the receivers are known by their depths along the hole and their offsets. */
  warnings(receivers: readonly Receiver[]): Warning[];
}

/** An unknown direction to the source is reported where it could change a ray's length by this share. */
const NOTABLE_SHARE = 0.005;

/** Without the source's direction, the squared offset is its mean over all directions: offset² + drift². */
export async function readHolePath(survey: DeviationSettings, files: SurveyFiles): Promise<HolePath | undefined> {
  if (survey.deviation === undefined) return undefined;
  const deviation = await readDeviation(await files.read(survey.deviation), survey);
  const azimuth = survey.sourceAzimuth === undefined ? undefined : survey.sourceAzimuth / IN_SI.rad;
  const place = (depth: number, offset: number): Receiver => {
    const { east, north, down } = pointAlong(deviation, depth);
    const distance =
      azimuth === undefined
        ? Math.hypot(east, north, offset)
        : Math.hypot(east - offset * Math.sin(azimuth), north - offset * Math.cos(azimuth));
    return { depth: roundDepth(down), offset: distance };
  };
  const warnings = (receivers: readonly Receiver[]): Warning[] => {
    const deepest = receivers.reduce((most, { depth }) => Math.max(most, depth), 0);
    const foot = pointAlong(deviation, deepest);
    const message = `Depths are vertical, from the deviation in ${deviation.file}: ${metres(deepest)} along the hole is ${metres(foot.down)} down and ${metres(Math.hypot(foot.east, foot.north))} aside.`;
    const found: Warning[] = [...deviation.warnings, { code: 'depths-vertical', message, severity: 'note' }];
    const share = receivers.reduce((most, { depth, offset }) => {
      const { east, north, down } = pointAlong(deviation, depth);
      return Math.max(most, (offset * Math.hypot(east, north)) / Math.hypot(east, north, down, offset) ** 2 || 0);
    }, 0);
    if (azimuth !== undefined || share < NOTABLE_SHARE) return found;
    const unknown = `The direction from the hole to the source is not given, so distances are averaged over all directions and may be ${(100 * share).toFixed(1)}% out. The intervals do not cover that. Set "sourceAzimuth".`;
    return [...found, { code: 'source-azimuth-unknown', message: unknown, severity: 'caution' }];
  };
  return { place, warnings };
}

/** Puts a table's picks where the receiver really was. */
export async function placeTablePicks(
  holes: HoleTimes[],
  survey: DeviationSettings,
  files: SurveyFiles,
): Promise<Warning[]> {
  const path = await readHolePath(survey, files);
  if (!path) return [];
  if (holes.length > 1) {
    throw new InputError({
      file: 'survey.json',
      place: 'deviation',
      reason: `A deviation is that of one hole, but the picks are of ${holes.length}`,
      remedy: 'Run the deviated hole as a survey of its own',
      setting: 'deviation',
    });
  }
  const nominal: Receiver[] = [];
  for (const wave of WAVES) {
    const times = holes[0][wave];
    if (!times) continue;
    const { sourceOffset } = times;
    const moved = (pick: TimePick): TimePick => ({ ...pick, ...path.place(pick.depth, pick.offset ?? sourceOffset) });
    const vertical = (depth: number): number => path.place(depth, sourceOffset).depth;
    nominal.push(...times.unedited.map(({ depth, offset = sourceOffset }) => ({ depth, offset })));
    holes[0][wave] = {
      ...times,
      picks: Object.fromEntries(Object.entries(times.picks).map(([name, picks]) => [name, picks.map(moved)])),
      unedited: times.unedited.map(moved),
      trueIntervals: times.trueIntervals.map((span) => ({
        ...span,
        top: vertical(span.top),
        bottom: vertical(span.bottom),
      })),
    };
  }
  return path.warnings(nominal);
}
