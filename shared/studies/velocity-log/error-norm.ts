import { byMethod, inputsOf, type InputName, type Inputs, type Method } from './equations.ts';
import { invert } from './inversion.ts';
import type { ErrorNormCurve, ErrorNorms } from './result.ts';

const SCALES = Array.from({ length: 200 }, (_, i) => (i + 1) / 100);
const NUDGE = 1e-5;

/**
 * The error norms of Lee, Park, Yoon and Yoon (2013): each input alone is scaled from 0.01 to 2 times its value. Inputs
 * are ranked by the curves' slope at 1. Their peaks lie at poles, and so depend only on how finely they are sampled.
 */
export function errorNorms(inputs: Inputs, depth: number): ErrorNorms {
  return { depth, scales: SCALES, methods: byMethod((method) => curvesOf(method, inputs)) };
}

function curvesOf(method: Method, inputs: Inputs): ErrorNormCurve[] {
  const reference = invert(method, inputs).voidRatio;
  if (reference === null) return [];
  const curves = inputsOf(method, inputs).map((input) => {
    const errorAt = (scale: number): number | null => {
      const result = scaledVoidRatio(method, inputs, input, scale);
      return result && (reference - result) / result;
    };
    // At the very edge of the roots only one side has a neighbour.
    const slope = errorAt(1 - NUDGE) ?? -(errorAt(1 + NUDGE) ?? 0);
    return { input, errors: SCALES.map(errorAt), sensitivity: slope / NUDGE };
  });
  return curves.sort((a, b) => Math.abs(b.sensitivity) - Math.abs(a.sensitivity));
}

function scaledVoidRatio(method: Method, inputs: Inputs, input: InputName, scale: number): number | null {
  const scaled = { ...inputs, [input]: (inputs[input] ?? 0) * scale };
  return scaled.skeletonPoisson < 0.5 ? invert(method, scaled).voidRatio : null;
}
