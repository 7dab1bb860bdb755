// Plane waves exp(i(kx ± qz − ωt)) in level layers of one density. Amplitudes are those of the potentials in
// scattering/modes.ts, with the sign of a rising S wave reversed, so that one set of equations serves up and down.
import type { Sensor } from '../types.ts';
import { invert, multiply, newMatrix, newPair, setProduct, setQuotient } from './matrices.ts';

/** ω + iα, in radians a second. With α > 0, the response is that of records multiplied by exp(−αt). */
export interface ComplexFrequency {
  omega: number;
  alpha: number;
}

export class Medium {
  /** The vertical wavenumbers of P and S. */
  readonly q = newPair();
  /** What the sensor reads of a falling P and S wave. */
  readonly reading = newPair();

  constructor(
    readonly vp: number,
    readonly vs: number,
  ) {}

  tune({ omega, alpha }: ComplexFrequency, k: number, sensor: Sensor): void {
    for (let at = 0; at < 4; at += 2) {
      const squared = at === 0 ? this.vp * this.vp : this.vs * this.vs;
      const re = (omega * omega - alpha * alpha) / squared - k * k;
      const im = (2 * omega * alpha) / squared;
      const larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
      this.q[at] = re > 0 ? larger : im / (2 * larger);
      this.q[at + 1] = re > 0 ? im / (2 * larger) : larger;
    }
    this.read(sensor, k, this.reading);
  }

  /** The falling waves that a source of this kind sends out. By reciprocity they are its readings over q. */
  emit(source: Sensor, k: number, out: Float64Array): void {
    this.read(source, k, out);
    for (let at = 0; at < 4; at += 2) setQuotient(out, at, out[at], out[at + 1], this.q[at], this.q[at + 1]);
  }

  /** exp(iq·height), for the P wave at 0 or the S wave at 2. */
  advance(height: number, at: number, out: Float64Array): void {
    const size = Math.exp(-this.q[at + 1] * height);
    out[at] = size * Math.cos(this.q[at] * height);
    out[at + 1] = size * Math.sin(this.q[at] * height);
  }

  private read(sensor: Sensor, k: number, out: Float64Array): void {
    const { q } = this;
    const vertical = sensor === 'vertical';
    const inline = sensor === 'inline';
    out[0] = vertical ? q[0] : inline ? k : sensor === 'pressure' ? 1 : 0;
    out[1] = vertical ? q[1] : 0;
    out[2] = vertical ? -k : inline ? q[2] : sensor === 'crossline' ? 1 : 0;
    out[3] = inline ? q[3] : 0;
  }
}

/** A rising wave is read, and sent out, as a falling one times this. */
export function mirrorSign(sensor: Sensor): number {
  return sensor === 'vertical' ? -1 : 1;
}

const even = newMatrix();
const odd = newMatrix();
const work = newMatrix();

/** A boundary, with all that lies beyond it, as seen by the waves that meet it. */
export class Boundary {
  readonly reflection = newMatrix();
  readonly transmission = newMatrix();

  /**
   * `beyond` is the reflection just past the boundary. With D the onward waves and U the returning ones, motion and
   * traction are continuous where (D + U) near = even · (D + U) far and (D − U) near = odd · (D − U) far.
   */
  solve(near: Medium, far: Medium, beyond: Float64Array, frequency: ComplexFrequency, k: number, sh: boolean): void {
    if (sh) shContinuity(near, far);
    else continuity(near, far, frequency, k);
    for (let at = 0; at < 8; at++) work[at] = (at === 0 || at === 6 ? 1 : 0) + beyond[at];
    multiply(even, work, even);
    for (let at = 0; at < 8; at++) work[at] = (at === 0 || at === 6 ? 1 : 0) - beyond[at];
    multiply(odd, work, odd);
    for (let at = 0; at < 8; at++) {
      work[at] = (even[at] + odd[at]) / 2;
      this.reflection[at] = (even[at] - odd[at]) / 2;
    }
    invert(work, this.transmission);
    multiply(this.reflection, this.transmission, this.reflection);
  }
}

/**
 * With a and b the vertical wavenumbers of P and S, 1 near and 2 far, and e = 2(Vs₁² − Vs₂²)/ω²:
 *
 *     even = | 1 + ek²     ek·b₂           |     odd = | (1 − ek²)·a₂/a₁   ek³/a₁  |
 *            | −ek³/b₁     (1 − ek²)·b₂/b₁ |           | −ek·a₂            1 + ek² |
 */
function continuity(near: Medium, far: Medium, { omega, alpha }: ComplexFrequency, k: number): void {
  const contrast = 2 * (near.vs * near.vs - far.vs * far.vs);
  setQuotient(work, 0, contrast * k, 0, omega * omega - alpha * alpha, 2 * omega * alpha);
  const re = work[0];
  const im = work[1];
  even[0] = odd[6] = 1 + re * k;
  even[1] = odd[7] = im * k;
  setProduct(even, 2, re, im, far.q[2], far.q[3]);
  setProduct(odd, 4, -re, -im, far.q[0], far.q[1]);
  setQuotient(even, 4, -re * k * k, -im * k * k, near.q[2], near.q[3]);
  setQuotient(odd, 2, re * k * k, im * k * k, near.q[0], near.q[1]);
  setQuotient(work, 0, far.q[0], far.q[1], near.q[0], near.q[1]);
  setQuotient(work, 2, far.q[2], far.q[3], near.q[2], near.q[3]);
  setProduct(odd, 0, 1 - re * k, -im * k, work[0], work[1]);
  setProduct(even, 6, 1 - re * k, -im * k, work[2], work[3]);
}

/** Across the plane there is no P wave, and the shear stress goes as Vs²·b. */
function shContinuity(near: Medium, far: Medium): void {
  for (let at = 0; at < 8; at++) even[at] = odd[at] = at === 0 || at === 6 ? 1 : 0;
  const stiffer = (far.vs / near.vs) ** 2;
  setQuotient(odd, 6, stiffer * far.q[2], stiffer * far.q[3], near.q[2], near.q[3]);
}
