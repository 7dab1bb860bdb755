import type { TrueInterval, Wave } from '../../picking/types.ts';
import { SAME_DEPTH } from '../edits.ts';
import { REDUCTION_NAMES, type Profiles, type TimePick } from '../types.ts';
import { meanRefractedRay, type SegmentRules } from './mean-refracted-ray.ts';
import { readingsOf } from './readings.ts';
import { refractedRay } from './refracted-ray.ts';
import { direct, interval, modifiedInterval } from './straight-rays.ts';

export interface ReductionSettings extends SegmentRules {
  wave: Wave;
  sourceOffset: number;
  sourceDepth?: number;
  /** The layers of the direct method. */
  boundaries: readonly number[];
  trueIntervals?: readonly TrueInterval[];
}

/**
 * All five reductions of times T at depth D and slant distance R: direct (the slope of D against T·D/R), interval (ΔR/ΔT),
 * modified interval (T = Σ l/V on straight rays), and refracted ray and its mean (the same by Snell's law). They hold for
 * direct arrivals in flat layers. They work down from the source's level, and pass over picks above it.
 */
export function reduceTimes(picks: readonly TimePick[], settings: ReductionSettings): Profiles {
  const { sourceDepth = 0, boundaries, trueIntervals = [] } = settings;
  const moved = <Span extends { top: number; bottom: number }>(span: Span, by: number): Span => ({
    ...span,
    top: Math.max(0, span.top + by),
    bottom: span.bottom + by,
  });
  const below = picks
    .map((pick) => ({ ...pick, depth: pick.depth - sourceDepth }))
    .filter(({ depth }) => depth >= SAME_DEPTH);
  if (below.length === 0)
    return { direct: [], interval: [], modifiedInterval: [], refractedRay: [], meanRefractedRay: [] };
  const profiles = reduceFromSurface(below, {
    ...settings,
    boundaries: boundaries.map((depth) => depth - sourceDepth).filter((depth) => depth > 0),
    trueIntervals: trueIntervals.map((span) => moved(span, -sourceDepth)),
  });
  for (const name of REDUCTION_NAMES) {
    profiles[name] = profiles[name].map((span) => moved(span, sourceDepth)).filter(({ bottom }) => bottom > 0);
  }
  return profiles;
}

function reduceFromSurface(picks: readonly TimePick[], settings: ReductionSettings): Profiles {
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
