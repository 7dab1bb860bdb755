import type { Warning } from '../../core/errors.ts';
import { listOf, metres } from '../../science/travel-times/wording.ts';
import type { HoleResult, Layer } from './result.ts';

/** Vp is unresolved where the top of its interval is more than this many times the bottom. */
const WIDEST_VP = 1.6;
/** Soil is saturated where Vp is about that of water, in m/s, and too many times Vs for its skeleton to explain. */
const SATURATED = { vp: 1400, ratio: 2.3 };
const NO_ESTIMATE = { value: null, low: null, high: null };

const isUnresolved = ({ low, high }: Layer): boolean => low !== null && high !== null && high > WIDEST_VP * low;

/** Takes away what would be built on an unresolved Vp, and adds the depth from which Vp shows saturation. */
export function withHonestVp(hole: HoleResult): HoleResult {
  const layers = hole.p?.layers ?? [];
  const elastic = hole.elastic.map((layer) => {
    const holder = layers.find(({ bottom }) => (layer.top + layer.bottom) / 2 <= bottom);
    if (!holder || !isUnresolved(holder)) return layer;
    return { ...layer, vp: null, poissonRatio: NO_ESTIMATE, youngModulus: NO_ESTIMATE, bulkModulus: NO_ESTIMATE };
  });
  return { ...hole, elastic, saturationDepth: saturationDepthOf(layers, hole.s?.layers ?? []) };
}

/** The top of the first saturated layer, if Vp stays as high as water's from there down. */
function saturationDepthOf(pLayers: readonly Layer[], sLayers: readonly Layer[]): HoleResult['saturationDepth'] {
  const lastDry = pLayers.findLastIndex((layer) => (layer.high ?? layer.velocity) < SATURATED.vp);
  const k = pLayers.findIndex((layer, index) => {
    const vs = sLayers.find(({ bottom }) => (layer.top + layer.bottom) / 2 <= bottom)?.velocity ?? Infinity;
    return index > lastDry && !isUnresolved(layer) && layer.velocity >= Math.max(SATURATED.vp, SATURATED.ratio * vs);
  });
  if (k < 0) return null;
  const above = pLayers[Math.min(lastDry, k - 1)] as Layer | undefined;
  return { value: pLayers[k].top, low: above ? above.bottomLow : 0, high: k > 0 ? pLayers[k - 1].bottomHigh : 0 };
}

export function unresolvedVpWarnings({ p }: HoleResult): Warning[] {
  const layers = p?.layers.filter(isUnresolved) ?? [];
  if (layers.length === 0) return [];
  const spans = listOf(layers.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`));
  const message = `The records hardly fix Vp from ${spans}, so its interval is wide, and Poisson's ratio, E and K are not given there.`;
  return [{ code: 'vp-unresolved', message, severity: 'caution', depth: layers[0].top }];
}
