import { InputError, type Warning } from '../../../core/errors.ts';
import { unitFactor } from '../../../formats/units.ts';
import { typicalRadius, wallDistance } from '../hole-shape.ts';
import { sampledQuantiles, type WallImage } from '../image.ts';
import type { Ranging } from '../result.ts';
import type { TeleviewerSurvey } from '../survey.ts';
import type { ReadImage } from './read-image.ts';

type Settings = Pick<
  TeleviewerSurvey,
  'travelTimeUnit' | 'fluidVelocity' | 'toolRadius' | 'windowTime' | 'holeDiameter'
>;

/** Two-way times in seconds: those of ordinary holes, and of any. */
const USUAL_TIMES = [25e-6, 400e-6];
const POSSIBLE_TIMES = [3e-6, 2e-3];
const UNSTATED_UNITS = ['µs', '0.1 µs', 'ns', 'ms', 's', '0.01 µs'];
const DIAMETER_TOLERANCE = 0.08;

/** Turns travel times into metres from the tool's axis, in place. */
export function toDistances(
  times: ReadImage,
  settings: Settings,
): { distance: WallImage; ranging: Ranging; warnings: Warning[] } {
  const { fluidVelocity, toolRadius, windowTime, holeDiameter } = settings;
  const distance = times.image;
  const [typical] = sampledQuantiles(distance.values, [0.5]);
  const { timeUnit, warnings } = chooseTimeUnit(times, typical, settings);
  const constantsKnown = toolRadius !== undefined && windowTime !== undefined;
  const calibrates = !constantsKnown && holeDiameter !== undefined;
  const perUnit = wallDistance(timeUnit, fluidVelocity, 0, 0);
  let offset = calibrates
    ? holeDiameter / 2 - perUnit * typical
    : wallDistance(0, fluidVelocity, toolRadius ?? 0, windowTime ?? 0);
  rescale(distance, perUnit, offset);
  if (perUnit * typical + offset <= (calibrates ? 0 : (toolRadius ?? 0))) throw wallInsideTool(typical * timeUnit);
  if (calibrates) {
    // Off centre, the median distance falls a little short of the radius.
    const shortfall = holeDiameter / 2 - typicalRadius(distance) || 0;
    rescale(distance, 1, shortfall);
    offset += shortfall;
  }
  const basis = constantsKnown ? 'tool-constants' : calibrates ? 'hole-diameter' : 'assumed';
  return {
    distance,
    ranging: { timeUnit, offset, basis },
    warnings: [...warnings, ...constantWarnings(basis, distance, settings)],
  };
}

function rescale({ values }: WallImage, factor: number, offset: number): void {
  for (let i = 0; i < values.length; i++) {
    const distance = values[i] * factor + offset;
    values[i] = distance > 0 ? distance : NaN;
  }
}

function chooseTimeUnit(
  { file, unit }: ReadImage,
  typical: number,
  { travelTimeUnit }: Settings,
): { timeUnit: number; warnings: Warning[] } {
  const fits = (name: string, [least, greatest]: number[]): boolean => {
    const time = typical * (unitFactor('time', name) ?? NaN);
    return time >= least && time <= greatest;
  };
  const stated = travelTimeUnit ?? (unitFactor('time', unit) === undefined ? undefined : unit);
  const likely =
    UNSTATED_UNITS.find((name) => fits(name, USUAL_TIMES)) ?? UNSTATED_UNITS.find((name) => fits(name, POSSIBLE_TIMES));
  const chosen = stated ?? likely ?? 'µs';
  const timeUnit = unitFactor('time', chosen);
  const shown = Number(typical.toPrecision(4));
  if (timeUnit === undefined || !fits(chosen, POSSIBLE_TIMES)) {
    throw new InputError({
      file,
      reason:
        timeUnit === undefined
          ? `"${chosen}" is not a unit of time`
          : `A typical travel time of ${shown} × ${chosen} is impossible in a borehole`,
      remedy: `Set travelTimeUnit to the true unit${likely ? `: ${likely} would fit` : ''}`,
      setting: 'travelTimeUnit',
    });
  }
  const message = `${file} states no unit. Its typical value, ${shown}, was taken to be in units of ${chosen}. If that is wrong, so are the radius and the dips: set travelTimeUnit.`;
  return { timeUnit, warnings: stated ? [] : [{ code: 'travel-time-unit-assumed', message }] };
}

function wallInsideTool(time: number): InputError {
  return new InputError({
    file: 'survey.json',
    place: 'windowTime',
    reason: `The window time is not less than the typical travel time of ${(time * 1e6).toFixed(1)} µs, which puts the wall inside the tool`,
    remedy: 'Give it in seconds, or give 0 if the image has had it taken off',
    setting: 'windowTime',
  });
}

function constantWarnings(basis: Ranging['basis'], distance: WallImage, settings: Settings): Warning[] {
  if (basis === 'assumed') {
    const missing = (['toolRadius', 'windowTime'] as const).filter((name) => settings[name] === undefined);
    const message = `Zero was assumed for ${missing.join(' and ')}. With a real tool that makes the radius wrong, and the dips with it. Give both tool constants, or holeDiameter.`;
    return [{ code: 'tool-constants-missing', message }];
  }
  if (basis === 'hole-diameter' || settings.holeDiameter === undefined) return [];
  const measured = 2 * typicalRadius(distance);
  if (!(Math.abs(measured / settings.holeDiameter - 1) > DIAMETER_TOLERANCE)) return [];
  const message = `The tool constants give a diameter of ${(measured * 1e3).toFixed(1)} mm, but holeDiameter is ${(settings.holeDiameter * 1e3).toFixed(1)} mm. The constants were used: check them and the fluid velocity.`;
  return [{ code: 'diameter-disagrees', message }];
}
