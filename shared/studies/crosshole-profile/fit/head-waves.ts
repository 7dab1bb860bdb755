import { layerAt, type LayeredGround } from '../../../science/travel-times/rays.ts';

/**
 * The first arrival between two sensors at one depth in flat layers, X apart: the direct wave, t = X·s, or the head wave
 * along a faster layer j above or below, t = X·sⱼ + 2·Σ hᵢ·√(sᵢ² − sⱼ²) over the heights hᵢ crossed on the way to it.
 * Metres and seconds. Inside its critical distance that line is never the earliest, so it needs no test. Ray theory: it
 * holds for beds thicker than about a wavelength. One object is traced over and over, so that fitting allocates nothing.
 */
export class LevelRay {
  /** The layer that holds the sensors. */
  home = 0;
  /** The layer along which the last ray ran: `home` for the direct wave. */
  carrier = 0;

  constructor(private readonly headWaves = true) {}

  trace(ground: LayeredGround, distance: number, depth: number): number {
    const { boundaries, slowness } = ground;
    const home = (this.carrier = this.home = layerAt(boundaries, depth));
    let first = distance * slowness[home];
    for (let way = -1; way <= 1 && this.headWaves; way += 2) {
      let least = slowness[home];
      let vertical = 0;
      for (let j = home + way; j >= 0 && j < slowness.length; j += way) {
        vertical += 2 * slowness[j - way] * this.height(boundaries, depth, j - way, way);
        if (vertical >= first) break;
        if (slowness[j] >= least) continue;
        least = slowness[j];
        let time = distance * least;
        for (let i = home; i !== j; i += way)
          time += 2 * this.height(boundaries, depth, i, way) * Math.sqrt(slowness[i] ** 2 - least ** 2);
        if (time < first) {
          first = time;
          this.carrier = j;
        }
      }
    }
    return first;
  }

  /** Adds the last ray's ∂t/∂(ln sₖ) to `row[at + 2k]` and ∂t/∂(boundary k) to `row[at + 2k + 1]`, times `weight`. */
  differentiate(
    ground: LayeredGround,
    distance: number,
    depth: number,
    row: Float64Array,
    at: number,
    weight: number,
  ): void {
    const { boundaries, slowness } = ground;
    const { home, carrier } = this;
    const way = carrier > home ? 1 : -1;
    const along = slowness[carrier];
    row[at + 2 * carrier] += weight * distance * along;
    for (let i = home; i !== carrier; i += way) {
      const vertical = Math.sqrt(slowness[i] ** 2 - along ** 2);
      const path = (2 * weight * this.height(boundaries, depth, i, way)) / vertical;
      row[at + 2 * i] += path * slowness[i] ** 2;
      row[at + 2 * carrier] -= path * along ** 2;
      row[at + 2 * i + way] += 2 * weight * way * vertical;
      if (i !== home) row[at + 2 * i - way] -= 2 * weight * way * vertical;
    }
  }

  /** How much of layer i a ray crosses on its way down (1) or up (−1). */
  private height(boundaries: readonly number[], depth: number, i: number, way: number): number {
    if (way > 0) return boundaries[i] - (i === this.home ? depth : boundaries[i - 1]);
    return (i === this.home ? depth : boundaries[i]) - boundaries[i - 1];
  }
}
