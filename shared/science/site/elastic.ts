import { groundOf, layerAt } from '../travel-times/rays.ts';
import type { VelocityLayer } from '../travel-times/types.ts';
import { moduliOf, type Moduli } from './moduli.ts';
import type { ElasticLayer, Estimate } from './types.ts';

export interface DensitySettings {
  /** In kg/m³, wherever `densityLayers` does not reach. */
  density?: number;
  densityLayers?: readonly { bottom: number; density: number }[];
}

/** Boundaries closer than this, in metres, are one boundary seen by two waves. */
const SAME_BOUNDARY = 1;

/**
 * The moduli that a profile reports. Below Vp = √2·Vs, ν would be negative, which no ground is: the Vp is not believed,
 * and only G is given.
 */
export function elasticConstants(vs: number, vp: number | null, density: number | null): Moduli {
  return moduliOf(vp !== null && vp >= Math.SQRT2 * vs ? vp : null, vs, density);
}

/** The S-wave layers, cut again where Vp or the density changes. */
export function elasticLayers(
  sLayers: readonly VelocityLayer[],
  pLayers: readonly VelocityLayer[],
  settings: DensitySettings,
): ElasticLayer[] {
  const densities = (settings.densityLayers ?? []).toSorted((a, b) => a.bottom - b.bottom);
  const edges = [0, ...sLayers.map(({ bottom }) => bottom)];
  const deepest = edges[sLayers.length];
  const cuts = [
    ...pLayers.map(({ bottom }) => ({ bottom, gap: SAME_BOUNDARY })),
    ...densities.map(({ bottom }) => ({ bottom, gap: SAME_BOUNDARY / 4 })),
  ];
  for (const { bottom, gap } of cuts) {
    if (bottom < deepest && edges.every((edge) => Math.abs(edge - bottom) >= gap)) edges.push(bottom);
  }
  edges.sort((a, b) => a - b);
  return edges.slice(1).map((bottom, k) => {
    const middle = (edges[k] + bottom) / 2;
    const vs = sLayers[layerAt(groundOf(sLayers).boundaries, middle)].velocity;
    const vp = pLayers.find((layer) => middle <= layer.bottom)?.velocity ?? null;
    const density = densities.find((layer) => middle <= layer.bottom)?.density ?? settings.density ?? null;
    const constants = elasticConstants(vs, vp, density);
    return {
      top: edges[k],
      bottom,
      vs,
      vp,
      density,
      ...byConstant((name) => ({ value: constants[name], low: null, high: null })),
    };
  });
}

export function byConstant(estimate: (name: keyof Moduli) => Estimate): Record<keyof Moduli, Estimate> {
  return {
    poissonRatio: estimate('poissonRatio'),
    shearModulus: estimate('shearModulus'),
    youngModulus: estimate('youngModulus'),
    bulkModulus: estimate('bulkModulus'),
  };
}
