import { arrivalWindow, pulseAt, type Pulse } from '../pulse.ts';
import { distance } from '../section.ts';
import type { Circle, Point, Sensor, SourceDirection } from '../types.ts';
import { scatter, SMOOTH_WALL, wallTransitions, type Wall } from './cavity-wall.ts';
import { envelopePeaks, type Peaks } from './envelope-peaks.ts';
import { excite, MAX_ORDER, MODE_STRIDE, modeCount, radiatedModes, sense, type Wavenumbers } from './modes.ts';

/** All that the waves depend on, but for the positions. */
export interface Acoustics {
  wave: 'p' | 's';
  direction: SourceDirection;
  sensor: Sensor;
  vp: number;
  vs: number;
  pulse: Pulse;
}

export interface Fan {
  source: Point;
  receivers: Point[];
}

export const SOURCE_KIND: Record<SourceDirection, Sensor> = {
  vertical: 'vertical',
  horizontal: 'inline',
  crossline: 'crossline',
  explosive: 'pressure',
};
/** Periods that waves go on circling the cavity, which must not wrap round into the window. */
const RINGING = 7;
/** Beyond this Vp/Vs, shear waves come long after a P window and are left out of it. */
const SLOWEST_SHEAR = 2.5;
const WEAKEST_FREQUENCY = 0.03;

export function velocityOf({ wave, vp, vs }: Pick<Acoustics, 'wave' | 'vp' | 'vs'>): number {
  return wave === 'p' ? vp : vs;
}

export function shearComesLate({ wave, vp, vs }: Pick<Acoustics, 'wave' | 'vp' | 'vs'>): boolean {
  return wave === 'p' && vp / vs > SLOWEST_SHEAR;
}

export function wavelengthOf(acoustics: Acoustics): number {
  return velocityOf(acoustics) / acoustics.pulse.frequency;
}

/**
 * Full elastic waveforms round a circular cavity in uniform, unbounded ground (plane strain), by summing the exact
 * modes at each frequency. It has no grid, so a candidate of any position and size costs milliseconds.
 */
export class CavitySimulator {
  private readonly receivers: Point[] = [];
  private readonly rays: { fan: number; receiver: number; travelTime: number }[] = [];
  private readonly period: number;
  private readonly bins: number[] = [];
  /** For each bin and ray, real then imaginary. */
  private readonly direct: Float64Array;
  private readonly dropsShear: boolean;
  /** Room for the modes of each source and receiver. */
  private readonly scattered: Float64Array[];
  private readonly sensed: Float64Array[];

  constructor(
    private readonly acoustics: Acoustics,
    private readonly fans: readonly Fan[],
  ) {
    const { vp, vs, pulse } = acoustics;
    this.listRays();
    this.dropsShear = shearComesLate(acoustics);
    const longest = this.rays.reduce((most, ray) => Math.max(most, ray.travelTime), 0);
    const lag = this.dropsShear ? 0 : longest * velocityOf(acoustics) * (1 / vs - 1 / vp);
    const [from, to] = arrivalWindow(longest, pulse.frequency);
    this.period = Math.max(to - from, lag + (to - from) / 2) + RINGING / pulse.frequency;
    for (let bin = 1; bin < 3 * pulse.frequency * this.period; bin++) {
      if (Math.hypot(...pulseAt(pulse, bin / this.period)) > WEAKEST_FREQUENCY) this.bins.push(bin);
    }
    this.direct = this.directWaves();
    [this.scattered, this.sensed] = [fans, this.receivers].map((all) =>
      all.map(() => new Float64Array(modeCount(MAX_ORDER))),
    );
  }

  /** With null, the cavity-free reference. Amplitudes share one arbitrary unit. */
  peaks(cavity: Circle | null, wall = SMOOTH_WALL): Peaks {
    const field = this.direct.slice();
    if (cavity) this.bins.forEach((_, index) => this.addScattered(cavity, wall, index, field));
    return envelopePeaks(field, this.rays, this.bins, this.period, this.acoustics.pulse);
  }

  private listRays(): void {
    const known = new Map<string, number>();
    this.fans.forEach(({ source, receivers }, fan) => {
      for (const point of receivers) {
        const key = `${point.x} ${point.depth}`;
        const receiver = known.get(key) ?? this.receivers.push(point) - 1;
        known.set(key, receiver);
        this.rays.push({ fan, receiver, travelTime: distance(source, point) / velocityOf(this.acoustics) });
      }
    });
  }

  private wavenumbers(index: number): Wavenumbers {
    const omega = (2 * Math.PI * this.bins[index]) / this.period;
    return { p: omega / this.acoustics.vp, s: omega / this.acoustics.vs };
  }

  private directWaves(): Float64Array {
    const field = new Float64Array(2 * this.bins.length * this.rays.length);
    const sensed = new Float64Array(modeCount(1));
    this.bins.forEach((_, index) => {
      const k = this.wavenumbers(index);
      const radiated = this.kept(
        Float64Array.from(radiatedModes(SOURCE_KIND[this.acoustics.direction], k)),
        modeCount(1),
      );
      this.rays.forEach(({ fan, receiver }, ray) => {
        sense(this.acoustics.sensor, offset(this.receivers[receiver], this.fans[fan].source), k, 1, sensed);
        addProduct(radiated, sensed, sensed.length, field, 2 * (index * this.rays.length + ray));
      });
    });
    return field;
  }

  private addScattered(cavity: Circle, wall: Wall, index: number, field: Float64Array): void {
    const { direction, sensor } = this.acoustics;
    const k = this.wavenumbers(index);
    const size = cavity.radius * (this.dropsShear ? k.p : k.s);
    const top = Math.min(MAX_ORDER - 1, Math.ceil(size + 2.5 * Math.cbrt(size) + 1));
    const transitions = wallTransitions(cavity.radius, wall, k, top, sensor === 'crossline');
    const length = modeCount(top);
    this.fans.forEach(({ source }, fan) => {
      excite(SOURCE_KIND[direction], offset(source, cavity), k, top, this.scattered[fan]);
      scatter(this.kept(this.scattered[fan], length), transitions);
      this.kept(this.scattered[fan], length);
    });
    this.receivers.forEach((receiver, at) => sense(sensor, offset(receiver, cavity), k, top, this.sensed[at]));
    this.rays.forEach(({ fan, receiver }, ray) => {
      addProduct(this.scattered[fan], this.sensed[receiver], length, field, 2 * (index * this.rays.length + ray));
    });
  }

  private kept(modes: Float64Array, length: number): Float64Array {
    if (this.dropsShear) for (let at = 2; at < length; at += MODE_STRIDE) modes[at] = modes[at + 1] = 0;
    return modes;
  }
}

function offset(point: Point, centre: Point): Point {
  return { x: point.x - centre.x, depth: point.depth - centre.depth };
}

/** Adds Σ a·b over complex pairs to `out[at]` and `out[at + 1]`. */
function addProduct(a: Float64Array, b: Float64Array, length: number, out: Float64Array, at: number): void {
  let real = 0;
  let imaginary = 0;
  for (let i = 0; i < length; i += 2) {
    real += a[i] * b[i] - a[i + 1] * b[i + 1];
    imaginary += a[i] * b[i + 1] + a[i + 1] * b[i];
  }
  out[at] += real;
  out[at + 1] += imaginary;
}
