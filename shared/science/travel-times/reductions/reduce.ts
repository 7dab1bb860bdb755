import type { TrueInterval, Wave } from '../../picking/types.ts';
import type { Profiles, TimePick } from '../types.ts';
import { meanRefractedRay, type SegmentRules } from './mean-refracted-ray.ts';
import { readingsOf } from './readings.ts';
import { refractedRay } from './refracted-ray.ts';
import { direct, interval, modifiedInterval } from './straight-rays.ts';

export interface ReductionSettings extends SegmentRules {
  wave: Wave;
  sourceOffset: number;
  /** The layers of the direct method. */
  boundaries: readonly number[];
  trueIntervals?: readonly TrueInterval[];
}

/** All five reductions of one set of times, of which there must be at least one. */
export function reduceTimes(picks: readonly TimePick[], settings: ReductionSettings): Profiles {
  const { wave } = settings;
  const readings = readingsOf(picks, settings.sourceOffset);
  const refracted = refractedRay(wave, readings);
  return {
    direct: direct(wave, readings, settings.boundaries),
    interval: interval(wave, readings, settings.trueIntervals ?? []),
    modifiedInterval: modifiedInterval(wave, readings),
    refractedRay: refracted.intervals,
    meanRefractedRay: meanRefractedRay(wave, refracted.verticalTimes, settings),
  };
}
