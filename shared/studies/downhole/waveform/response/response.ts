import { instantiate, reserve } from '../../../../core/wasm.ts';
import { DAMPING, DENSITY, dispersionExponent, PER_LAYER, TOP, VP, VS, type Ground } from './ground.ts';
import { PACKED_WASM } from './layers.generated.ts';
import { wavenumbersFor, type Reach } from './wavenumbers.ts';

/** Motion across the line to the source under a force that way, and down and away from it under a downward force. */
export const [TRANSVERSE, VERTICAL, RADIAL] = [0, 1, 2];

/** The kernel has room for no more. */
export const MOST_LAYERS = 64;
/** So thick that no wave crosses it. */
const HALF_SPACE = 1e6;
/** Stiffness is in units of this many Pa, which keeps single-precision derivatives far from underflow. */
const STIFFNESS_UNIT = 1e9;

export interface Layout {
  offset: number;
  /** Of the receivers, ascending. */
  depths: readonly number[];
  /** In Hz. */
  frequencies: readonly number[];
  /** The traces are weighted by exp(−decay·t), which makes each frequency complex. */
  decay: number;
  /** The Hz at which the layers' velocities hold. */
  reference: number;
}

interface Kernel {
  firstFree(): number;
  respond(...addressesAndCounts: number[]): void;
}

let kernel: (Kernel & { memory: WebAssembly.Memory }) | undefined;

/**
 * The exact displacement down a hole under a point force on flat damped layers, as spectra with time going as
 * exp(iωt), in units of 1/(2π·10⁹) m/N. A spectrum is real and imaginary parts in turn, and that of component c at
 * receiver r is number 3r + c.
 */
export class LayeredResponse {
  private readonly wavenumbers: Float64Array[];

  constructor(
    readonly layout: Layout,
    speeds: Pick<Reach, 'slowest' | 'fastest'>,
    fineness = 1,
  ) {
    const { offset, depths, frequencies, decay } = layout;
    const reach = { ...speeds, offset, shallowest: depths[0], deepest: depths[depths.length - 1], fineness };
    this.wavenumbers = frequencies.map((hertz) => wavenumbersFor(Math.hypot(2 * Math.PI * hertz, decay), reach));
  }

  /** `derivatives`, where given, is filled with a spectrum for each unknown of each spectrum of the response. */
  of(ground: Ground, derivatives?: Float32Array): Float64Array {
    if (ground.length > MOST_LAYERS)
      throw new Error(`The response takes ${MOST_LAYERS} layers at most, not ${ground.length}`);
    kernel ??= instantiate<Kernel>(PACKED_WASM);
    const { depths, frequencies } = this.layout;
    const [receivers, count, length] = [depths.length, ground.length, 2 * frequencies.length];
    const most = Math.max(...this.wavenumbers.map((points) => points.length));
    const sizes = [64 * count, 8 * most, 16 * receivers, 96 * receivers, 96 * receivers * count, 160 * receivers];
    const starts = [kernel.firstFree()];
    for (const size of sizes) starts.push(starts[starts.length - 1] + size);
    const buffer = reserve(kernel.memory, starts[sizes.length]);
    const [layers, points, offsets, motion] = sizes.map((size, i) => new Float64Array(buffer, starts[i], size / 8));
    const changes = new Float32Array(buffer, starts[4], sizes[4] / 4);
    const holders = depths.map((depth) => ground.findLastIndex(({ top }) => top <= depth));
    offsets.set(depths.map((depth, r) => depth - ground[holders[r]].top));
    ground.forEach(({ top }, j) => {
      layers[8 * j + 6] = j + 1 < count ? ground[j + 1].top - top : HALF_SPACE;
      layers[8 * j + 7] = holders.findLastIndex((holder) => holder <= j) + 1;
    });
    const spectra = new Float64Array(3 * receivers * length);
    for (let f = 0; f < frequencies.length; f++) {
      const byDamping = this.setFrequency(ground, frequencies[f], layers);
      points.set(this.wavenumbers[f]);
      motion.fill(0);
      if (derivatives) changes.fill(0);
      const outputs = [starts[3], derivatives ? starts[4] : 0, starts[5]];
      kernel.respond(starts[0], count, starts[1], this.wavenumbers[f].length / 10, starts[2], ...outputs);
      for (let n = 0; n < 3 * receivers; n++) {
        const c = n % 3;
        const r = (n - c) / 3;
        spectra[n * length + 2 * f] = motion[12 * r + 2 * c];
        spectra[n * length + 2 * f + 1] = motion[12 * r + 2 * c + 1];
        if (!derivatives) continue;
        const to = n * PER_LAYER * count * length + 2 * f;
        chain(ground, byDamping, changes, 24 * r * count + 8 * c, derivatives, to, length);
        if (holders[r] === 0) continue;
        // The kernel moves a receiver with the top of its layer, and it has in fact stayed.
        const own = to + (PER_LAYER * holders[r] + TOP) * length;
        derivatives[own] -= motion[12 * r + 6 + 2 * c];
        derivatives[own + 1] -= motion[12 * r + 7 + 2 * c];
      }
    }
    return spectra;
  }

  /**
   * The complex velocity is V·cos(πγ/2)·(iω/ω₀)^γ (Kjartansson 1979). Returns, for each layer, the derivative of
   * ln (ω/velocity)² by ln damping.
   */
  private setFrequency(ground: Ground, hertz: number, layers: Float64Array): Float64Array {
    const { decay, reference } = this.layout;
    const size = Math.hypot(2 * Math.PI * hertz, decay);
    const angle = Math.atan2(-decay, 2 * Math.PI * hertz);
    const [logRatio, turn] = [Math.log(size / (2 * Math.PI * reference)), angle + Math.PI / 2];
    const byDamping = new Float64Array(2 * ground.length);
    ground.forEach((layer, j) => {
      const gamma = dispersionExponent(layer.damping);
      const squared = (size / (Math.cos((Math.PI * gamma) / 2) * Math.exp(gamma * logRatio))) ** 2;
      const put = (at: number, magnitude: number, phase: number): void => {
        layers[8 * j + at] = magnitude * Math.cos(phase);
        layers[8 * j + at + 1] = magnitude * Math.sin(phase);
      };
      put(0, squared / layer.vp ** 2, 2 * (angle - gamma * turn));
      put(2, squared / layer.vs ** 2, 2 * (angle - gamma * turn));
      put(4, (layer.density * size ** 2) / STIFFNESS_UNIT, 2 * angle);
      const rate = (2 * layer.damping) / (Math.PI * (1 + 4 * layer.damping ** 2));
      byDamping[2 * j] = rate * (Math.PI * Math.tan((Math.PI * gamma) / 2) - 2 * logRatio);
      byDamping[2 * j + 1] = -2 * rate * turn;
    });
    return byDamping;
  }
}

/** From the kernel's derivatives of one value to those by the layers' unknowns. */
function chain(
  ground: Ground,
  byDamping: Float64Array,
  changes: Float32Array,
  from: number,
  derivatives: Float32Array,
  to: number,
  length: number,
): void {
  for (let j = 0; j < ground.length; j++, from += 24, to += PER_LAYER * length) {
    for (let part = 0; part < 2; part++) {
      const at = from + 4 * part;
      derivatives[to + VP * length + part] = -2 * changes[at];
      derivatives[to + VS * length + part] = -2 * changes[at + 1];
      derivatives[to + DENSITY * length + part] = changes[at + 3];
      derivatives[to + TOP * length + part] = j > 0 ? changes[at - 22] - changes[at + 2] : 0;
    }
    const real = changes[from] + changes[from + 1];
    const imaginary = changes[from + 4] + changes[from + 5];
    derivatives[to + DAMPING * length] = real * byDamping[2 * j] - imaginary * byDamping[2 * j + 1];
    derivatives[to + DAMPING * length + 1] = real * byDamping[2 * j + 1] + imaginary * byDamping[2 * j];
  }
}
