import type { VelocityLayer } from './types.ts';

/** Flat layers from the surface down. The last one has no bottom, so there is one boundary fewer than layers. */
export interface LayeredGround {
  boundaries: readonly number[];
  /** In s/m. */
  slowness: readonly number[];
}

export function groundOf(layers: readonly VelocityLayer[]): LayeredGround {
  return {
    boundaries: layers.slice(0, -1).map((layer) => layer.bottom),
    slowness: layers.map((layer) => 1 / layer.velocity),
  };
}

/** The layer that holds a depth. A depth on a boundary belongs to the layer above. */
export function layerAt(boundaries: readonly number[], depth: number): number {
  let layer = 0;
  while (layer < boundaries.length && boundaries[layer] < depth) layer++;
  return layer;
}

/** ∫ s dz from the surface to a depth, in seconds. */
export function verticalTime({ boundaries, slowness }: LayeredGround, depth: number): number {
  const last = layerAt(boundaries, depth);
  let time = 0;
  let top = 0;
  for (let k = 0; k < last; k++) {
    time += slowness[k] * (boundaries[k] - top);
    top = boundaries[k];
  }
  return time + slowness[last] * (depth - top);
}

/**
 * T = Σ h/(V·cos θ) in seconds, along the ray with one sin θ/V from a source `offset` from the hole to `depth`. It holds
 * for the direct wave in flat layers, more than a wavelength or two from the source, and leaves out head waves.
 */
export function travelTime(layers: readonly VelocityLayer[], offset: number, depth: number, sourceDepth = 0): number {
  return new Ray(layers.length, sourceDepth).trace(groundOf(layers), offset, depth);
}

/** A level ray is given this height, in metres, so that it has an angle. */
const LEAST_HEIGHT = 1e-6;

/**
 * The ray that goes down, or up from a buried source, through flat layers by Snell's law: p = s·sin θ is the same in each, X = Σ h·tan θ, and
 * T = p·X + Σ h·s·cos θ. Head waves from layers below the receiver are left out. Metres and seconds.
 * One object is traced over and over, so that fitting allocates nothing.
 */
export class Ray {
  /** The last ray lay in the layers from `firstLayer` up to, but not including, `layerCount`. */
  firstLayer = 0;
  layerCount = 0;
  /** The height crossed in each. */
  readonly heights: Float64Array;
  readonly cosines: Float64Array;

  /** A source above the surface stands on more of the top layer. */
  constructor(
    mostLayers: number,
    private readonly sourceDepth = 0,
  ) {
    this.heights = new Float64Array(mostLayers);
    this.cosines = new Float64Array(mostLayers);
  }

  trace({ boundaries, slowness }: LayeredGround, offset: number, depth: number): number {
    const { heights, cosines } = this;
    const upper = Math.min(depth, this.sourceDepth);
    const lower = Math.max(depth, this.sourceDepth, upper + LEAST_HEIGHT);
    const first = (this.firstLayer = layerAt(boundaries, upper + LEAST_HEIGHT / 2));
    const count = (this.layerCount = layerAt(boundaries, lower) + 1);
    let least = Infinity;
    for (let k = first, top = upper; k < count; k++) {
      const bottom = k < count - 1 ? boundaries[k] : lower;
      heights[k] = bottom - top;
      top = bottom;
      if (slowness[k] < least) least = slowness[k];
    }
    const tangent = this.aim(slowness, least, offset);
    const cosineSquared = 1 / (1 + tangent * tangent);
    let time = least * tangent * Math.sqrt(cosineSquared) * offset;
    for (let k = first; k < count; k++) {
      const ratio = least / slowness[k];
      cosines[k] = Math.sqrt(1 - ratio * ratio + ratio * ratio * cosineSquared);
      time += heights[k] * slowness[k] * cosines[k];
    }
    return time;
  }

  /**
   * tan θ in the fastest layer. X is concave in it, so Newton's method climbs to the root from zero without
   * overshooting, even at grazing angles. T is stationary there, which squares what error is left.
   */
  private aim(slowness: readonly number[], least: number, offset: number): number {
    const { heights, firstLayer, layerCount } = this;
    let slope = 0;
    for (let k = firstLayer; k < layerCount; k++) slope += heights[k] / slowness[k];
    let tangent = offset / (least * slope);
    for (let step = Infinity; step > 5e-3 * tangent; tangent += step) {
      let reach = 0;
      slope = 0;
      for (let k = firstLayer; k < layerCount; k++) {
        const ratio = least / slowness[k];
        const shrink = 1 / (1 + tangent * tangent * (1 - ratio * ratio));
        const term = heights[k] * ratio * Math.sqrt(shrink);
        reach += term * tangent;
        slope += term * shrink;
      }
      step = (offset - reach) / slope;
    }
    return tangent;
  }
}
