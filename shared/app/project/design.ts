import { NORMAL_90 } from '../../core/normal.ts';
import { mean, rms, standardDeviation } from '../../core/statistics.ts';
import { extrapolatedVs30 } from '../../science/site/extrapolation.ts';
import { VS30_DEPTH } from '../../science/site/vs30.ts';
import type { ProfileHole, ProfileLayer } from '../../study-kit/profile/types.ts';
import { commonLayers, overlap, velocityOver, type Span } from './design-layers.ts';
import type { DesignLayer, DesignProfile } from './result.ts';

/** A hole that only grazes a layer says little about it, unless no hole reaches further. */
const LEAST_SHARE = 0.5;

export function measuredLayers(wave: ProfileHole['s']): ProfileLayer[] {
  return (wave?.layers ?? []).filter(({ top, bottom, velocity }) => velocity > 0 && bottom > top);
}

/** One profile for the site, by depth below the ground. Each hole counts once, and must have Vs. */
export function designProfile(holes: readonly ProfileHole[]): DesignProfile {
  if (holes.length === 0) return { layers: [], vs30: { value: null, extrapolated: false } };
  const own = commonLayers(holes.map(({ s }) => measuredLayers(s))).map((span) => designLayer(holes, span));
  // The site does not grow more uniform where only one hole reaches.
  const whole = { top: own[0].top, bottom: own[own.length - 1].bottom };
  const [variance = NaN] = meanOver(own, whole, ({ sigmaBetween }) => sigmaBetween && sigmaBetween ** 2);
  const layers = own.map((layer) =>
    withRange({ ...layer, sigmaBetween: layer.sigmaBetween ?? finite(Math.sqrt(variance)) }),
  );
  const extrapolated = layers[0].top > 0 || layers[layers.length - 1].bottom < VS30_DEPTH;
  const lastInterval = holes.reduce((longest, { vs30 }) => Math.max(longest, vs30.lastInterval ?? 0), 0);
  return { layers, vs30: { value: extrapolatedVs30(layers, lastInterval).constant, extrapolated } };
}

/** Each hole's ln Vs over the span, or undefined where it does not count there. */
export function logVelocities(holes: readonly ProfileHole[], span: Span): (number | undefined)[] {
  const profiles = holes.map(({ s }) => measuredLayers(s));
  const reached = profiles.map((layers) => layers.reduce((sum, layer) => sum + overlap(layer, span), 0));
  const enough = LEAST_SHARE * Math.max(...reached);
  return profiles.map((layers, i) => (reached[i] >= enough ? Math.log(velocityOver(layers, span) ?? NaN) : undefined));
}

type Unbounded = Omit<DesignLayer, 'low' | 'high'>;

function withRange(layer: Unbounded): DesignLayer {
  const { velocity, sigmaBetween, sigmaWithin } = layer;
  const reach = (sigmaBetween ?? sigmaWithin) === null ? NaN : NORMAL_90 * totalSigma(layer);
  return { ...layer, low: finite(velocity * Math.exp(-reach)), high: finite(velocity * Math.exp(reach)) };
}

function designLayer(all: readonly ProfileHole[], span: Span): Unbounded {
  const logs = logVelocities(all, span);
  const holes = all.filter((_, i) => logs[i] !== undefined);
  const present = logs.filter((log) => log !== undefined);
  const over = <Layer extends Span>(layers: readonly Layer[], valueOf: ValueOf<Layer>): number[] =>
    meanOver(layers, span, valueOf);
  const velocity = Math.exp(mean(present));
  const sigmaBetween = finite(standardDeviation(present));
  const sigmaWithin = finite(rms(holes.flatMap(({ s }) => over(measuredLayers(s), ownSigma))));
  const logVp = holes.flatMap(({ p }) => velocityOver(measuredLayers(p), span) ?? []).map(Math.log);
  return {
    ...span,
    velocity,
    sigmaBetween,
    sigmaWithin,
    holeCount: holes.length,
    vp: finite(Math.exp(mean(logVp))),
    density: finite(mean(holes.flatMap(({ elastic }) => over(elastic, ({ density }) => density)))),
    damping: finite(mean(holes.flatMap(({ s }) => over(measuredLayers(s), ({ damping }) => damping)))),
  };
}

export function totalSigma({ sigmaBetween, sigmaWithin }: Pick<DesignLayer, 'sigmaBetween' | 'sigmaWithin'>): number {
  return Math.hypot(sigmaBetween ?? 0, sigmaWithin ?? 0);
}

/** The standard deviation of ln V that a lognormal 90% interval stands for. */
function ownSigma({ low, high }: ProfileLayer): number | null {
  return low && high ? Math.log(high / low) / (2 * NORMAL_90) : null;
}

type ValueOf<Layer> = (layer: Layer) => number | null | undefined;

/** The mean by thickness, as a list of one, or of none where no layer in the span has a value. */
function meanOver<Layer extends Span>(layers: readonly Layer[], span: Span, valueOf: ValueOf<Layer>): number[] {
  let [thickness, total] = [0, 0];
  for (const layer of layers) {
    const value = valueOf(layer);
    if (typeof value !== 'number') continue;
    thickness += overlap(layer, span);
    total += overlap(layer, span) * value;
  }
  return thickness > 0 ? [total / thickness] : [];
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
