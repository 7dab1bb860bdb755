// Complex 2 × 2 algebra on the amplitudes of a P and an S wave. A pair holds four numbers, real then imaginary, and a
// matrix holds two such rows. Nothing is allocated, since one fit takes millions of these.

export const newPair = (): Float64Array => new Float64Array(4);
export const newMatrix = (): Float64Array => new Float64Array(8);

/** `out` may be `a`, but not `b`. */
export function multiply(a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let row = 0; row < 8; row += 4) {
    const pRe = a[row];
    const pIm = a[row + 1];
    const sRe = a[row + 2];
    const sIm = a[row + 3];
    out[row] = pRe * b[0] - pIm * b[1] + sRe * b[4] - sIm * b[5];
    out[row + 1] = pRe * b[1] + pIm * b[0] + sRe * b[5] + sIm * b[4];
    out[row + 2] = pRe * b[2] - pIm * b[3] + sRe * b[6] - sIm * b[7];
    out[row + 3] = pRe * b[3] + pIm * b[2] + sRe * b[7] + sIm * b[6];
  }
}

export function invert(a: Float64Array, out: Float64Array): void {
  const re = a[0] * a[6] - a[1] * a[7] - a[2] * a[4] + a[3] * a[5];
  const im = a[0] * a[7] + a[1] * a[6] - a[2] * a[5] - a[3] * a[4];
  const overRe = re / (re * re + im * im);
  const overIm = -im / (re * re + im * im);
  setProduct(out, 0, a[6], a[7], overRe, overIm);
  setProduct(out, 2, -a[2], -a[3], overRe, overIm);
  setProduct(out, 4, -a[4], -a[5], overRe, overIm);
  setProduct(out, 6, a[0], a[1], overRe, overIm);
}

/** `out` may be `pair`. */
export function apply(a: Float64Array, pair: Float64Array, out: Float64Array): void {
  const pRe = pair[0];
  const pIm = pair[1];
  const sRe = pair[2];
  const sIm = pair[3];
  out[0] = a[0] * pRe - a[1] * pIm + a[2] * sRe - a[3] * sIm;
  out[1] = a[0] * pIm + a[1] * pRe + a[2] * sIm + a[3] * sRe;
  out[2] = a[4] * pRe - a[5] * pIm + a[6] * sRe - a[7] * sIm;
  out[3] = a[4] * pIm + a[5] * pRe + a[6] * sIm + a[7] * sRe;
}

/** Each wave by its own factor. `out` may be `pair`. */
export function scale(pair: Float64Array, factors: Float64Array, out: Float64Array): void {
  setProduct(out, 0, pair[0], pair[1], factors[0], factors[1]);
  setProduct(out, 2, pair[2], pair[3], factors[2], factors[3]);
}

/** diag(factors) · a · diag(factors) */
export function scaleBothSides(a: Float64Array, factors: Float64Array, out: Float64Array): void {
  for (let at = 0; at < 8; at += 2) {
    const row = (at >> 2) << 1;
    const column = at & 2;
    setProduct(out, at, a[at], a[at + 1], factors[row], factors[row + 1]);
    setProduct(out, at, out[at], out[at + 1], factors[column], factors[column + 1]);
  }
}

export function setProduct(out: Float64Array, at: number, aRe: number, aIm: number, bRe: number, bIm: number): void {
  out[at] = aRe * bRe - aIm * bIm;
  out[at + 1] = aRe * bIm + aIm * bRe;
}

export function setQuotient(out: Float64Array, at: number, aRe: number, aIm: number, bRe: number, bIm: number): void {
  const norm = 1 / (bRe * bRe + bIm * bIm);
  setProduct(out, at, aRe, aIm, bRe * norm, -bIm * norm);
}
