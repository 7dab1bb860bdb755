import type { Point, Sensor } from '../types.ts';
import { hankel } from './bessel.ts';

/**
 * Waves round a point are sums of the outgoing modes hₙ = Hₙ(kr)·exp(inθ), with time factor exp(−iωt) and θ from +x
 * toward +depth. In the plane, motion is ∇φ + (∂ψ/∂z, −∂ψ/∂x), where φ carries P and ψ carries S; across it, ψ itself.
 * A list of modes holds four numbers for each order n from −top to top: the P part and the S part, real then imaginary.
 */
export const MODE_STRIDE = 4;
export const MAX_ORDER = 200;

export interface Wavenumbers {
  p: number;
  s: number;
}

export function modeCount(top: number): number {
  return MODE_STRIDE * (2 * top + 1);
}

const besselJ = new Float64Array(MAX_ORDER + 2);
const besselY = new Float64Array(MAX_ORDER + 2);
const modesP = new Float64Array(4 * MAX_ORDER + 6);
const modesS = new Float64Array(4 * MAX_ORDER + 6);

/**
 * What a sensor at `offset` from the centre reads of each mode, up to one common factor. By reciprocity it is also
 * how strongly a source of the same kind there (a force along the axis, or an explosion for pressure) excites the mode
 * of opposite order. Uses ∂hₙ/∂x = k(hₙ₋₁ − hₙ₊₁)/2 and ∂hₙ/∂z = ik(hₙ₋₁ + hₙ₊₁)/2.
 */
export function sense(sensor: Sensor, offset: Point, k: Wavenumbers, top: number, out: Float64Array): void {
  if (sensor !== 'crossline') outgoingModes(k.p, offset, top + 1, modesP);
  if (sensor !== 'pressure') outgoingModes(k.s, offset, top + 1, modesS);
  const ratio = k.p / k.s;
  for (let at = 0, m = 2; at < modeCount(top); at += MODE_STRIDE, m += 2) {
    if (sensor === 'vertical') {
      out[at] = -ratio * (modesP[m - 1] + modesP[m + 3]);
      out[at + 1] = ratio * (modesP[m - 2] + modesP[m + 2]);
      out[at + 2] = modesS[m + 2] - modesS[m - 2];
      out[at + 3] = modesS[m + 3] - modesS[m - 1];
    } else if (sensor === 'inline') {
      out[at] = ratio * (modesP[m - 2] - modesP[m + 2]);
      out[at + 1] = ratio * (modesP[m - 1] - modesP[m + 3]);
      out[at + 2] = -(modesS[m - 1] + modesS[m + 3]);
      out[at + 3] = modesS[m - 2] + modesS[m + 2];
    } else {
      const pressure = sensor === 'pressure';
      out[at] = pressure ? modesP[m] : 0;
      out[at + 1] = pressure ? modesP[m + 1] : 0;
      out[at + 2] = pressure ? 0 : modesS[m];
      out[at + 3] = pressure ? 0 : modesS[m + 1];
    }
  }
}

/** hₙ for n from −top to top, real then imaginary. */
function outgoingModes(k: number, { x, depth }: Point, top: number, out: Float64Array): void {
  const distance = Math.sqrt(x * x + depth * depth);
  hankel(k * distance, top, besselJ, besselY);
  let cos = 1;
  let sin = 0;
  for (let n = 0; n <= top; n++) {
    const j = besselJ[n];
    const y = besselY[n];
    const sign = n & 1 ? -1 : 1;
    out[2 * (top + n)] = j * cos - y * sin;
    out[2 * (top + n) + 1] = j * sin + y * cos;
    out[2 * (top - n)] = sign * (j * cos + y * sin);
    out[2 * (top - n) + 1] = sign * (y * cos - j * sin);
    const next = (cos * x - sin * depth) / distance;
    sin = (sin * x + cos * depth) / distance;
    cos = next;
  }
}

/** The amplitudes of the standing modes Jₙ(kr)·exp(inθ) that a source sends in, by Graf's addition theorem. */
export function excite(source: Sensor, offset: Point, k: Wavenumbers, top: number, out: Float64Array): void {
  sense(source, offset, k, top, out);
  for (let n = 1; n <= top; n++) {
    const sign = n & 1 ? -1 : 1;
    for (let part = 0; part < MODE_STRIDE; part++) {
      const [up, down] = [MODE_STRIDE * (top + n) + part, MODE_STRIDE * (top - n) + part];
      const kept = out[up];
      out[up] = sign * out[down];
      out[down] = sign * kept;
    }
  }
}

/** The outgoing modes of order −1, 0 and 1 round a source itself, on the same scale as `excite`. */
export function radiatedModes(source: Sensor, k: Wavenumbers): number[] {
  const ratio = k.p / k.s;
  const modes = {
    vertical: [0, -ratio, 1, 0, 0, 0, 0, 0, 0, -ratio, -1, 0],
    inline: [-ratio, 0, 0, -1, 0, 0, 0, 0, ratio, 0, 0, -1],
    pressure: [0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0],
    crossline: [0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0],
  };
  return modes[source];
}
