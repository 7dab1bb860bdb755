/** The path leaves the real axis at this slope, which clears the surface waves' poles but not the backward waves'. */
const TILT = 0.12;
/** The spacing of ln k where the waves propagate. The sum's error goes as exp(−2π·(TILT + damping)/LOG_STEP). */
const LOG_STEP = 0.16;
/** The near field of the shallowest receiver is followed until it has faded by this many nepers. */
const FADED = 8;

/** What the sum must cover. Speeds are in m/s and lengths in m. */
export interface Reach {
  slowest: number;
  fastest: number;
  offset: number;
  shallowest: number;
  deepest: number;
  /** Divides every step. 1 is enough for a fit. */
  fineness: number;
}

/**
 * The points and weights of the Hankel transforms that turn plane waves into the motion under a point force:
 * transverse ∫[U·J₁/kr + V·(J₀ − J₁/kr)]·k·dk, vertical ∫W·J₀·k·dk and radial ∫U·J₁·k·dk (Bouchon 1981). The trapezoidal
 * rule runs along a path above the real axis, in steps that grow with k. Each point has five complex numbers: k and
 * those four weights.
 */
export function wavenumbersFor(omega: number, reach: Reach): Float64Array {
  const { slowest, fastest, offset, shallowest, deepest, fineness } = reach;
  const knee = Math.min((0.8 * omega) / fastest, 4 / deepest);
  const logStep = LOG_STEP / fineness;
  const widest = (2 * Math.PI) / (2 * offset + 3 * Math.min(shallowest, offset) + 1e-3) / fineness;
  const last = Math.hypot((1.15 * omega) / slowest, FADED / shallowest);
  const highest = 1.5 / (offset + 1e-3);
  const countTo = (t: number): number => Math.asinh(t / knee) / logStep + t / widest;
  const stepAt = (t: number): number => 1 / (1 / (logStep * Math.hypot(t, knee)) + 1 / widest);
  const points: number[] = [];
  for (let n = 0, t = 0; t < last; n++) {
    for (let pass = 0; pass < 5; pass++) t += (n - countTo(t)) * stepAt(t);
    const lift = Math.tanh((TILT / fineness) * (t / highest));
    const k: Complex = [t, highest * lift];
    const dk: Complex = [stepAt(t), stepAt(t) * (TILT / fineness) * (1 - lift ** 2)];
    // The integrand is odd in k, so the first point takes the Euler–Maclaurin end correction.
    const weight = n === 0 ? times(dk, [dk[0] / 12, dk[1] / 12]) : times(k, dk);
    const x: Complex = [k[0] * offset, k[1] * offset];
    const [j0, j1OverX] = bessel(x);
    const factors: Complex[] = [j1OverX, [j0[0] - j1OverX[0], j0[1] - j1OverX[1]], j0, times(j1OverX, x)];
    points.push(...k, ...factors.flatMap((factor) => times(weight, factor)));
  }
  return Float64Array.from(points);
}

type Complex = [number, number];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

/** J₀(x) and J₁(x)/x, as the means of cos(x·cos θ) and sin²θ·cos(x·cos θ), for which the midpoint rule is exact. */
function bessel([real, imaginary]: Complex): [Complex, Complex] {
  const count = Math.ceil(0.3 * real) + 5;
  const j0: Complex = [0, 0];
  const j1OverX: Complex = [0, 0];
  for (let i = 0; i < count; i++) {
    const cosine = Math.cos((Math.PI * (i + 0.5)) / (2 * count));
    const a = (Math.cos(real * cosine) * Math.cosh(imaginary * cosine)) / count;
    const b = (-Math.sin(real * cosine) * Math.sinh(imaginary * cosine)) / count;
    j0[0] += a;
    j0[1] += b;
    j1OverX[0] += a * (1 - cosine ** 2);
    j1OverX[1] += b * (1 - cosine ** 2);
  }
  return [j0, j1OverX];
}
