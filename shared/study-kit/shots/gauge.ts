import { clamp } from '../../core/statistics.ts';
import { dot, indexOfMaximum, parabolicPeak } from '../../science/signal/correlation.ts';
import type { ReceiverTrace } from '../../science/waves/model.ts';
import type { Arrival, Span } from './arrivals.ts';

export interface Reading {
  /** Seconds later than in the mean ground. */
  shift: number;
  amplitudeRatio: number;
  /** Plain correlation would have locked on another cycle, or the peak is at the end of the lag range. */
  skipped: boolean;
}

/** The share of a window that fades out at its end. */
const FADE = 0.2;

/**
 * Times one receiver's traces against its trace in the mean ground, by cross-correlation in a window on the arrival.
 * Where the arrival's energy comes in tells which correlation peak is the right one. Lags are in samples inside.
 */
export class Gauge {
  /** The peak particle velocity of the arrival in the mean ground, in m/s. */
  readonly amplitude: number;
  private readonly start: number;
  private readonly length: number;
  private readonly lags: Span;
  private readonly polarisation: readonly [x: number, y: number, z: number];
  private readonly template: Float64Array;
  private readonly energy: number;
  private readonly halfPeriod: number;
  /** The amplitude is read up to the lobe after the main one, and no later, where another wave may have come. */
  private readonly peakLength: number;
  /** How far after the arrival a rival peak is looked for. */
  private readonly reach: number;
  private readonly ownOnset: number;
  private readonly ownLag: number;

  constructor(
    private readonly arrival: Arrival,
    lagRange: Span,
    private readonly sampleInterval: number,
    reference: ReceiverTrace,
  ) {
    this.start = Math.floor(arrival.window[0] / sampleInterval);
    this.length = Math.ceil(arrival.window[1] / sampleInterval) - this.start;
    this.lags = [Math.floor(lagRange[0] / sampleInterval), Math.ceil(lagRange[1] / sampleInterval)];
    this.polarisation = polarisationOf(reference, this.start, this.start + this.length);
    const motion = this.motionOf(reference);
    const pulse = motion.subarray(this.start, this.start + this.length);
    this.template = pulse.map(
      (value, i) => value * Math.sin((Math.PI / 2) * Math.min(1, (1 - i / this.length) / FADE)) ** 2,
    );
    this.energy = dot(pulse, pulse);
    this.halfPeriod = 1 + indexOfMaximum(this.template.map((_, lag) => -dot(this.template, this.template, 1 + lag)));
    // A direct S-wave that slides into the window is no rival.
    this.reach = clamp(Math.floor(arrival.clearance / sampleInterval), this.halfPeriod, 3 * this.halfPeriod);
    this.peakLength = Math.min(this.length, indexOfMaximum(pulse.map(Math.abs)) + Math.ceil(1.25 * this.halfPeriod));
    // A window is lopsided, so even the reference reads slightly off zero. Its own readings are subtracted.
    this.ownOnset = this.onsetOf(motion);
    this.ownLag = this.correlate(motion, 0).lag;
    this.amplitude = this.peakOf(motion, this.ownLag);
  }

  /** The motion along the arrival's own direction, up to the last sample that any lag needs. */
  motionOf({ vx, vy, vz }: ReceiverTrace): Float64Array {
    const [x, y, z] = this.polarisation;
    const motion = new Float64Array(this.start + this.length + this.lags[1]);
    const count = Math.min(motion.length, vz.length);
    for (let i = 0; i < count; i++) motion[i] = x * vx[i] + y * vy[i] + z * vz[i];
    return motion;
  }

  /** The last time that a reading needs, if the arrival is no later than this. Any but a first arrival needs the whole range. */
  neededUntil(delay: number): number {
    // The peak itself needs the whole window. A rival a cycle later shows in the main lobes alone.
    const rival = Math.min(this.reach, 2 * this.halfPeriod) + this.peakLength - this.length;
    const beyond = Math.max(Math.ceil(this.halfPeriod / 2), rival);
    const lag = this.arrival.isFirst ? Math.ceil(delay / this.sampleInterval) + beyond : Infinity;
    return (this.start + this.length + clamp(lag, ...this.lags)) * this.sampleInterval;
  }

  /** Reads a trace that is good only up to a time. Undefined where the arrival came too late for that. */
  readUntil(trace: ReceiverTrace, time: number): Reading | undefined {
    const motion = this.motionOf(trace).fill(0, Math.round(time / this.sampleInterval));
    const guide = this.onsetOf(motion) - this.ownOnset;
    const reading = this.readMotion(motion, guide);
    const isEnough = this.neededUntil(Math.max(guide * this.sampleInterval, reading.shift)) <= time && !reading.skipped;
    return isEnough || time >= this.neededUntil(Infinity) ? reading : undefined;
  }

  read(trace: ReceiverTrace): Reading {
    const motion = this.motionOf(trace);
    return this.readMotion(motion, this.onsetOf(motion) - this.ownOnset);
  }

  private readMotion(motion: Float64Array, guide: number): Reading {
    const { lag, skipped } = this.correlate(motion, guide);
    const shift = (lag - this.ownLag) * this.sampleInterval;
    return { shift, amplitudeRatio: this.peakOf(motion, lag) / this.amplitude, skipped };
  }

  /** The sample by which a third of the arrival's energy has come. It hardly depends on the arrival's strength. */
  private onsetOf(motion: Float64Array): number {
    const running = new Float64Array(motion.length + 1);
    for (let i = 0; i < motion.length; i++) running[i + 1] = running[i] + motion[i] * motion[i];
    const [opening, closing] = this.arrival.isFirst ? this.firstCycle(running) : this.strongestWindow(running);
    const level = running[opening] + (running[Math.min(motion.length, closing)] - running[opening]) / 3;
    return running.findIndex((energy) => energy >= level);
  }

  /** Little more than a cycle after the first break, so that a louder wave close behind has no say. */
  private firstCycle(running: Float64Array): Span {
    const level = 0.01 * Math.min(this.energy, running[running.length - 1]);
    return [0, running.findIndex((energy) => energy >= level) + Math.round(2.25 * this.halfPeriod)];
  }

  private strongestWindow(running: Float64Array): Span {
    const energies = running.subarray(this.length).map((energy, i) => energy - running[i]);
    const opening = indexOfMaximum(energies, this.start + this.lags[0]);
    return [opening, opening + this.length];
  }

  /** The correlation peak within half a period of the guide, and whether one a cycle away is higher. */
  private correlate(motion: Float64Array, guide: number): { lag: number; skipped: boolean } {
    const { halfPeriod, lags, reach } = this;
    const at = (lag: number): number => dot(this.template, motion, this.start + lag);
    const centre = clamp(guide, ...lags);
    const highest = (from: number, to: number): number =>
      highestNear(at, [clamp(centre + from, ...lags), clamp(centre + to, ...lags)], Math.ceil(halfPeriod / 8));
    const peak = climb(at, highest(-halfPeriod, halfPeriod), lags);
    const rival = Math.max(at(highest(-3 * halfPeriod, -halfPeriod)), at(highest(halfPeriod, reach)));
    if (lags.includes(peak)) return { lag: peak, skipped: true };
    const around = [at(peak - 1), at(peak), at(peak + 1)];
    return { lag: peak - 1 + parabolicPeak(around, 1).position, skipped: rival > around[1] };
  }

  private peakOf(motion: Float64Array, lag: number): number {
    const from = this.start + Math.round(lag);
    const sizes = motion.subarray(Math.max(0, from), Math.max(1, from + this.peakLength)).map(Math.abs);
    return parabolicPeak(sizes, indexOfMaximum(sizes)).value;
  }
}

/** Where a smooth curve is highest in a range of whole numbers. It is looked at every `stride`, then closely. */
function highestNear(curve: (at: number) => number, range: Span, stride: number): number {
  const values = Array.from({ length: 1 + (range[1] - range[0]) / stride }, (_, i) => curve(range[0] + i * stride));
  return climb(curve, range[0] + stride * indexOfMaximum(values), range);
}

function climb(curve: (at: number) => number, start: number, [first, last]: Span): number {
  let [at, height] = [start, curve(start)];
  for (const step of [1, -1]) {
    while (at + step >= first && at + step <= last) {
      const next = curve(at + step);
      if (next <= height) break;
      [at, height] = [at + step, next];
    }
  }
  return at;
}

/** The principal axis of the motion between two samples, as a unit vector. SH motion is along y alone. */
function polarisationOf(trace: ReceiverTrace, from: number, to: number): [number, number, number] {
  const [x, y, z] = [trace.vx, trace.vy, trace.vz].map((samples) => samples.subarray(from, to));
  if (dot(y, y) > 0) return [0, 1, 0];
  const fromDown = Math.atan2(2 * dot(x, z), dot(z, z) - dot(x, x)) / 2;
  return [Math.sin(fromDown), 0, Math.cos(fromDown)];
}
