import { Random } from '../../../core/random.ts';
import { band, rms } from '../../../core/statistics.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { DEFAULT_MIN_THICKNESS } from '../../../science/travel-times/layers/fit-layers.ts';
import { travelTime } from '../../../science/travel-times/rays.ts';
import type { RealizedGround } from '../../../study-kit/profile/types.ts';
import type { Layer, WaveResult } from '../result.ts';
import { deepestOf } from './gather.ts';
import { dampingOver, distinctSpans, spansTo, velocityOver, type Span } from './layering.ts';
import type { WaveformPlan } from './plan.ts';
import type { Ground } from './response/ground.ts';

/** Damping is unresolved where the top of its interval is more than this many times the bottom. */
const WIDEST_DAMPING = 5;
/** A pavement thinner than the least thickness is still a layer, as it would spoil the velocity of the one below. */
const DEFAULT_THINNEST = 0.25;

export interface Fitted {
  best: Ground;
  draws: Ground[];
  seed: number;
}

export interface FittedWave {
  result: WaveResult;
  /** The draws as they are, and averaged over the reported layers. */
  fine: RealizedGround[];
  averaged: RealizedGround[];
}

/** One wave's result with the fit's layers recommended, short of their velocities' intervals, and the picks' kept. */
export function fittedWave(wave: Wave, picked: WaveResult | null, plan: WaveformPlan, fitted: Fitted): FittedWave {
  const { best, draws, seed } = fitted;
  const { offset } = plan.gather;
  const end = deepestOf(plan.gather, wave);
  const given = plan.given[wave];
  const minThickness = plan.minThickness === DEFAULT_MIN_THICKNESS ? DEFAULT_THINNEST : plan.minThickness;
  const spans = given ? spansTo(end, given) : distinctSpans(best, draws, wave, { end, minThickness });
  const layers = spans.map((span): Layer => ({
    ...span,
    velocity: velocityOver(best, wave, span),
    low: null,
    high: null,
    bottomLow: null,
    bottomHigh: null,
    ...(wave === 's' && dampingIn(span, fitted)),
  }));
  const residuals = (picked?.recommended ?? [])
    .filter(({ status }) => status !== 'rejected')
    .map(({ depth, time }) => time - travelTime(layers, offset, depth));
  const realized = (layersOf: (ground: Ground) => { top: number; velocity: number }[]): RealizedGround[] =>
    draws.map(layersOf).map((each, index) => ({
      boundaries: each.slice(1).map(({ top }) => top),
      slowness: each.map(({ velocity }) => 1 / velocity),
      deviate: new Random(seed, 'below', index).normal(),
    }));
  return {
    result: {
      ...(picked ?? unpicked(offset)),
      method: 'waveform',
      layers,
      boundaries: given ? 'given' : 'automatic',
      rmsResidual: residuals.length > 0 ? rms(residuals) : null,
      ...(picked && {
        pickProfile: {
          layers: picked.layers,
          boundaries: picked.boundaries,
          rmsResidual: picked.rmsResidual,
          band: picked.band,
        },
      }),
    },
    fine: realized((ground) => ground.map(({ top, vs, vp }) => ({ top, velocity: wave === 's' ? vs : vp }))),
    averaged: realized((ground) => spans.map((span) => ({ ...span, velocity: velocityOver(ground, wave, span) }))),
  };
}

export function dampingIn(
  span: Span,
  { best, draws }: Fitted,
): Record<'damping' | 'dampingLow' | 'dampingHigh', number | null> {
  const damping = dampingOver(best, span);
  const { low, high } = band(draws.map((ground) => dampingOver(ground, span)));
  if (high > WIDEST_DAMPING * low) return { damping: null, dampingLow: null, dampingHigh: null };
  return { damping, dampingLow: Math.min(low, damping), dampingHigh: Math.max(high, damping) };
}

/** A P-wave too faint to pick may still be fitted. */
function unpicked(sourceOffset: number): Omit<WaveResult, 'layers' | 'boundaries' | 'rmsResidual'> {
  const profiles = { direct: [], interval: [], modifiedInterval: [], refractedRay: [], meanRefractedRay: [] };
  const none = { picks: {}, unedited: [], recommended: [], trueIntervals: [], profilesByPicker: {}, band: [] };
  return { ...none, profiles, sourceOffset, onsetError: 0, errors: 'assumed' };
}
