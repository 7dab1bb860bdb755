const EULER_GAMMA = 0.5772156649015329;
/** Below this the power series keeps ten digits; above it the asymptotic one does. */
const SERIES_LIMIT = 12;

/**
 * Hankel functions Hₙ(x) = Jₙ(x) + i·Yₙ(x) for n = 0 to `top` (at least 1) and x > 0, written into `j` and `y`.
 * Upward recurrence is stable for Hₙ as a whole, but loses Jₙ alone where n > x: `mendBesselJ` restores it.
 * Abramowitz and Stegun 1964, chapter 9.
 */
export function hankel(x: number, top: number, j: Float64Array, y: Float64Array): void {
  if (x < SERIES_LIMIT) powerSeries(x, j, y);
  else asymptoticSeries(x, j, y);
  for (let n = 1; n < top; n++) {
    j[n + 1] = ((2 * n) / x) * j[n] - j[n - 1];
    y[n + 1] = ((2 * n) / x) * y[n] - y[n - 1];
  }
}

/** Rewrites Jₙ for n < `top` from Yₙ, by the continued fraction for Jₙ₊₁/Jₙ and the Wronskian 2/(πx). */
export function mendBesselJ(x: number, top: number, j: Float64Array, y: Float64Array): void {
  let ratio = 0;
  for (let n = Math.ceil(Math.max(top, 1.2 * x)) + 25; n >= 0; n--) {
    ratio = 1 / ((2 * (n + 1)) / x - ratio);
    if (n < top) j[n] = 2 / (Math.PI * x) / (ratio * y[n] - y[n + 1]);
  }
}

function powerSeries(x: number, j: Float64Array, y: Float64Array): void {
  let [j0, j1, tail0, tail1, harmonic, term] = [0, 0, 0, 0, 0, 1];
  for (let k = 0; Math.abs(term) > 1e-17; k++) {
    j0 += term;
    j1 += term / (k + 1);
    tail0 += term * harmonic;
    tail1 += (term / (k + 1)) * (2 * harmonic + 1 / (k + 1));
    harmonic += 1 / (k + 1);
    term *= (-x * x) / (4 * (k + 1) * (k + 1));
  }
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  j[0] = j0;
  j[1] = (x / 2) * j1;
  y[0] = (2 / Math.PI) * (logarithm * j0 - tail0);
  y[1] = (2 / Math.PI) * (logarithm * j[1] - 1 / x - (x / 4) * tail1);
}

function asymptoticSeries(x: number, j: Float64Array, y: Float64Array): void {
  const size = Math.sqrt(2 / (Math.PI * x));
  for (let n = 0; n < 2; n++) {
    let p = 1;
    let q = 0;
    let term = 1;
    for (let k = 1; k < 24 && Math.abs(term) > 1e-11; k += 2) {
      term *= (4 * n * n - (2 * k - 1) ** 2) / (8 * k * x);
      q += term;
      term *= -(4 * n * n - (2 * k + 1) ** 2) / (8 * (k + 1) * x);
      p += term;
    }
    const cos = Math.cos(x - (n / 2 + 0.25) * Math.PI);
    const sin = Math.sin(x - (n / 2 + 0.25) * Math.PI);
    j[n] = size * (p * cos - q * sin);
    y[n] = size * (p * sin + q * cos);
  }
}
