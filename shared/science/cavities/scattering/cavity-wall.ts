import { hankel, mendBesselJ } from './bessel.ts';
import { MODE_STRIDE, type Wavenumbers } from './modes.ts';

/**
 * A real wall is broken and rough, which slows and damps the waves that creep round it. It is modelled as loose rock
 * that adds mass but no stiffness, and a dashpot that stands for what the roughness scatters away.
 */
export interface Wall {
  /** The thickness of the loose rock, in metres. */
  loose: number;
  /** The dashpot's impedance over ρ·Vs. */
  loss: number;
}

export const SMOOTH_WALL: Wall = { loose: 0, loss: 0 };

type Complex = readonly [number, number];
/** For one order: P from P, P from S, S from P and S from S. */
export type Transition = readonly [Complex, Complex, Complex, Complex];

/** Z(x) and x·Z′(x), where Z is Jₙ or Hₙ. */
interface WallValue {
  value: Complex;
  slope: Complex;
}

const ZERO: Complex = [0, 0];
const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const minus = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
const over = (a: Complex, b: Complex): Complex => {
  const norm = b[0] * b[0] + b[1] * b[1];
  return times(a, [b[0] / norm, -b[1] / norm]);
};

/**
 * How the wall of an empty circular cavity turns each incoming mode into outgoing ones, for orders 0 to `top`.
 * With α = kp·a and β = ks·a, the wall's tractions in units of 2μ/a², and its motion times a, are
 *
 *     normal = [(n² − β²/2)·Z(α) − α·Z′(α)]·φ + i·n·[β·Z′(β) − Z(β)]·ψ      radial     = α·Z′(α)·φ + i·n·Z(β)·ψ
 *     shear  = i·n·[α·Z′(α) − Z(α)]·φ − [(n² − β²/2)·Z(β) − β·Z′(β)]·ψ      tangential = i·n·Z(α)·φ − β·Z′(β)·ψ
 *
 * and traction + g·motion = 0, where g = (β²·loose/a + i·β·loss)/2. Across the plane, β·Z′(β) + 2g·Z(β) = 0.
 * With g = 0 this is the classical, exact solution for a free wall in uniform elastic ground.
 */
export function wallTransitions(
  radius: number,
  wall: Wall,
  k: Wavenumbers,
  top: number,
  crossline: boolean,
): Transition[] {
  const beta = k.s * radius;
  const load: Complex = [(beta * beta * wall.loose) / radius / 2, (beta * wall.loss) / 2];
  const [p, s] = [wallValues(k.p * radius, top), wallValues(beta, top)];
  return p.map((_, n): Transition => {
    if (crossline) {
      const across = ({ value, slope }: WallValue): Complex => minus(times([-2 * load[0], -2 * load[1]], value), slope);
      return [ZERO, ZERO, ZERO, over(minus(ZERO, across(standing(s[n]))), across(s[n]))];
    }
    const [a, b] = [conditionOn(p[n], n, beta, load), conditionOn(s[n], n, beta, load)];
    const determinant = minus(times(b.coupled, a.coupled), times(a.direct, minus(ZERO, b.direct)));
    const outgoing = (normal: Complex, shear: Complex): [Complex, Complex] => [
      over(minus(times(minus(ZERO, b.direct), normal), times(b.coupled, shear)), determinant),
      over(minus(times(a.direct, shear), times(a.coupled, normal)), determinant),
    ];
    const [pIn, sIn] = [conditionOn(standing(p[n]), n, beta, load), conditionOn(standing(s[n]), n, beta, load)];
    const [fromP, fromS] = [outgoing(pIn.direct, pIn.coupled), outgoing(sIn.coupled, minus(ZERO, sIn.direct))];
    return [fromP[0], fromS[0], fromP[1], fromS[1]];
  });
}

/** Turns a list of incident modes into the scattered ones, in place. Negative orders flip the sign of the conversions. */
export function scatter(modes: Float64Array, transitions: readonly Transition[]): void {
  const top = transitions.length - 1;
  for (let n = -top, at = 0; n <= top; n++, at += MODE_STRIDE) {
    const [pp, ps, sp, ss] = transitions[Math.abs(n)];
    const sign = n < 0 ? -1 : 1;
    const pRe = modes[at];
    const pIm = modes[at + 1];
    const sRe = modes[at + 2];
    const sIm = modes[at + 3];
    modes[at] = pp[0] * pRe - pp[1] * pIm + sign * (ps[0] * sRe - ps[1] * sIm);
    modes[at + 1] = pp[0] * pIm + pp[1] * pRe + sign * (ps[0] * sIm + ps[1] * sRe);
    modes[at + 2] = ss[0] * sRe - ss[1] * sIm + sign * (sp[0] * pRe - sp[1] * pIm);
    modes[at + 3] = ss[0] * sIm + ss[1] * sRe + sign * (sp[0] * pIm + sp[1] * pRe);
  }
}

export function wallValues(x: number, top: number): WallValue[] {
  const [j, y] = [new Float64Array(top + 3), new Float64Array(top + 3)];
  hankel(x, top + 2, j, y);
  mendBesselJ(x, top + 2, j, y);
  return Array.from({ length: top + 1 }, (_, n) => ({
    value: [j[n], y[n]],
    slope: [n * j[n] - x * j[n + 1], n * y[n] - x * y[n + 1]],
  }));
}

/** From Hₙ to Jₙ. */
function standing({ value, slope }: WallValue): WallValue {
  return { value: [value[0], 0], slope: [slope[0], 0] };
}

/** One potential's two terms of traction + g·motion: without and with the factor i·n. */
function conditionOn(
  { value, slope }: WallValue,
  n: number,
  beta: number,
  load: Complex,
): { direct: Complex; coupled: Complex } {
  const rest: Complex = [1 - load[0], -load[1]];
  return {
    direct: minus(times([n * n - (beta * beta) / 2, 0], value), times(rest, slope)),
    coupled: times([0, n], minus(slope, times(rest, value))),
  };
}
