import type { Soil } from './soil.ts';

/** Everything that a void ratio depends on, in SI. `density` is the measured bulk density, if there is one. */
export interface Inputs extends Omit<Soil, 'bulkDensity' | 'isRock'> {
  vp: number;
  vs: number;
  density: number | null;
}

export type InputName = Exclude<keyof Inputs, 'maxVoidRatio'>;

/** A stiffness as a fraction, so that an equation can be cleared of its denominator. */
interface Stiffness {
  /** The density that multiplies Vp². */
  inertia: number;
  /** The P-wave modulus is frame + pores / compliance. */
  frame: number;
  pores: number;
  compliance: number;
}

/** ρ(n) = n·ρf + (1 − n)·ρs, for saturated soil of porosity n. */
export function mixtureDensity(
  { fluidDensity, grainDensity }: Pick<Soil, 'fluidDensity' | 'grainDensity'>,
  n: number,
): number {
  return n * fluidDensity + (1 - n) * grainDensity;
}

function bulkDensity(inputs: Inputs, n: number): number {
  return inputs.density ?? mixtureDensity(inputs, n);
}

/** G = ρ·Vs², with the measured density where there is one. */
function shearModulus(inputs: Inputs, n: number): number {
  return bulkDensity(inputs, n) * inputs.vs ** 2;
}

function mixtureCompliance({ fluidModulus, grainModulus }: Inputs, n: number): number {
  return n / fluidModulus + (1 - n) / grainModulus;
}

/**
 * ρ(n)·Vp² = Bf/n + 4G/3: Wood's equation as Lee, Park, Yoon and Yoon (2013) use it, for saturated soil. Their equation 2
 * adds the grains' compressibility to a modulus, where it has no effect, so the grains are in fact rigid.
 */
function wood(inputs: Inputs, n: number): Stiffness {
  const frame = (4 / 3) * shearModulus(inputs, n);
  return { inertia: mixtureDensity(inputs, n), frame, pores: inputs.fluidModulus, compliance: n };
}

/** ρ(n)·Vp² = B + 4G/3 with 1/B = n/Bf + (1 − n)/Bg: Wood's true mixture, in a saturated soil with a soft frame. */
function woodMixture(inputs: Inputs, n: number): Stiffness {
  const { inertia, frame } = wood(inputs, n);
  return { inertia, frame, pores: 1, compliance: mixtureCompliance(inputs, n) };
}

/** ρ(n)·Vp² = B, the same mixture without shear. It holds for suspensions and the softest muds. */
function woodSuspension(inputs: Inputs, n: number): Stiffness {
  return { inertia: mixtureDensity(inputs, n), frame: 0, pores: 1, compliance: mixtureCompliance(inputs, n) };
}

/**
 * ρ·(Vp² − 4Vs²/3) = Bsk + (1 − Bsk/Bg)² / (n/Bf + (1 − n)/Bg − Bsk/Bg²): Gassmann's equation, for saturated isotropic
 * ground at low frequency. The 2013 paper omits the square. An unstated Bsk is 2G(1 + ν)/(3(1 − 2ν)).
 */
function gassmann(inputs: Inputs, n: number): Stiffness {
  const { grainModulus, skeletonPoisson } = inputs;
  const shear = shearModulus(inputs, n);
  const skeleton = inputs.skeletonModulus ?? (2 * shear * (1 + skeletonPoisson)) / (3 * (1 - 2 * skeletonPoisson));
  return {
    inertia: bulkDensity(inputs, n),
    frame: skeleton + (4 / 3) * shear,
    pores: (1 - skeleton / grainModulus) ** 2,
    compliance: mixtureCompliance(inputs, n) - skeleton / grainModulus ** 2,
  };
}

/**
 * Vp² = 2Vs²·(1 − ν)/(1 − 2ν) + Bf/(n·ρ(n)): Foti's equation, as the 2013 paper quotes it, for saturated soil with rigid
 * grains at low frequency. ν is the skeleton's Poisson's ratio.
 */
function foti(inputs: Inputs, n: number): Stiffness {
  const { vs, skeletonPoisson, fluidModulus } = inputs;
  const inertia = mixtureDensity(inputs, n);
  const frame = (2 * inertia * vs ** 2 * (1 - skeletonPoisson)) / (1 - 2 * skeletonPoisson);
  return { inertia, frame, pores: fluidModulus, compliance: n };
}

const EQUATIONS = { gassmann, wood, foti, woodMixture, woodSuspension };

export type Method = keyof typeof EQUATIONS;

export const METHODS = Object.keys(EQUATIONS) as [Method, ...Method[]];

export function byMethod<Value>(valueOf: (method: Method) => Value): Record<Method, Value> {
  return Object.fromEntries(METHODS.map((method) => [method, valueOf(method)])) as Record<Method, Value>;
}

/**
 * Vp = √(M(n)/ρ) in m/s, where M is the P-wave modulus by the method's equation above. It holds in saturated soil, for
 * a porosity n between 0 and 1, and ignores `inputs.vp`.
 */
export function predictVp(method: Method, inputs: Inputs, n: number): number {
  const { inertia, frame, pores, compliance } = EQUATIONS[method](inputs, n);
  return Math.sqrt((frame + pores / compliance) / inertia);
}

/** Zero where porosity n explains the measured Vp, and positive where the ground is faster. A quadratic in n. */
export function imbalance(method: Method, inputs: Inputs, n: number): number {
  const { inertia, frame, pores, compliance } = EQUATIONS[method](inputs, n);
  return (inertia * inputs.vp ** 2 - frame) * compliance - pores;
}

/** The inputs that a method's equation names. Wood's has the grain modulus, as in the paper, though to no effect. */
export function inputsOf(method: Method, inputs: Inputs): InputName[] {
  const mixture: InputName[] = ['grainDensity', 'fluidDensity'];
  const measured: InputName[] = inputs.density === null ? [] : ['density'];
  const skeleton = inputs.skeletonModulus === null ? 'skeletonPoisson' : 'skeletonModulus';
  const others: Record<Method, InputName[]> = {
    gassmann: ['vs', 'grainModulus', skeleton, ...(measured.length ? measured : mixture)],
    wood: ['vs', 'grainModulus', ...mixture, ...measured],
    foti: ['vs', 'skeletonPoisson', ...mixture],
    woodMixture: ['vs', 'grainModulus', ...mixture, ...measured],
    woodSuspension: ['grainModulus', ...mixture],
  };
  return ['vp', 'fluidModulus', ...others[method]];
}
