import { LeastSquares } from '../../../core/least-squares.ts';
import { Ray } from '../rays.ts';
import type { Layering, Problem } from './problem.ts';

/**
 * The weighted least-squares problem, linearized about a layering. The unknowns run s₀, b₀, s₁, b₁ … down the hole,
 * so a ray depends on a leading run of them. By Fermat's principle ∂T/∂s is the ray's length in a layer, and
 * ∂T/∂b = s·cos θ above the boundary − s·cos θ below it.
 */
export class RayEquations extends LeastSquares {
  /** The rows belong to the layering with this slowness list. */
  private current: readonly number[] | undefined;
  private assembled = false;
  private readonly ray: Ray;

  constructor(
    private readonly problem: Problem,
    mostLayers: number,
  ) {
    super(problem.depths.length, 2 * mostLayers);
    this.ray = new Ray(mostLayers, problem.sourceDepth);
  }

  /** Traces every ray, and returns Σ (residual / error)². */
  evaluate(layering: Layering): number {
    const { jacobian, ray, stride } = this;
    const { depths, times, offsets, errors } = this.problem;
    const { slowness, pinned } = layering;
    let misfit = 0;
    for (let i = 0; i < depths.length; i++) {
      const weight = 1 / errors[i];
      const residual = (times[i] - ray.trace(layering, offsets[i], depths[i])) * weight;
      const first = ray.firstLayer;
      if (first > 0) jacobian.fill(0, i * stride, i * stride + 2 * first);
      for (let k = first, at = i * stride + 2 * first; k < ray.layerCount; k++, at += 2) {
        jacobian[at] = (weight * ray.heights[k]) / ray.cosines[k];
        if (k === first) continue;
        const contrast = slowness[k - 1] * ray.cosines[k - 1] - slowness[k] * ray.cosines[k];
        jacobian[at - 1] = pinned[k - 1] ? 0 : weight * contrast;
      }
      this.rowLengths[i] = 2 * ray.layerCount - 1;
      this.residuals[i] = residual;
      misfit += residual * residual;
    }
    this.size = 2 * slowness.length - 1;
    this.current = slowness;
    this.assembled = false;
    return misfit;
  }

  /** Forms the normal equations at a layering, unless they are there already. */
  linearize(layering: Layering): void {
    if (this.current !== layering.slowness) this.evaluate(layering);
    if (!this.assembled) this.assemble();
    this.assembled = true;
  }
}
