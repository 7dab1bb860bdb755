import * as z from 'zod';
import type { Heterogeneity } from '../../science/random-fields/stiffness.ts';

export const covSchema = z.number().min(0).max(1);
export const lengthSchema = z.number().min(1e-6).max(1e6);

export const COV_META = {
  title: 'COV',
  description: 'The standard deviation of Young’s modulus over its mean: 0.2 is 20%. Velocity varies half as much.',
};

export const LENGTH_META = {
  title: 'Correlation length',
  description: 'The horizontal distance a over which the correlation exp(−(r/a)^b) falls to 1/e.',
  unit: 'm',
};

/** Everything about a field but its COV and horizontal correlation length. */
export const textureFields = {
  verticalCorrelationLength: lengthSchema.optional().meta({
    title: 'Vertical correlation length',
    description: 'The same as the horizontal one unless this or the anisotropy is given.',
    unit: 'm',
  }),
  anisotropy: z.number().min(0.001).max(1000).optional().meta({
    title: 'Anisotropy',
    description: 'The horizontal correlation length over the vertical one, in place of a vertical length.',
    advanced: true,
  }),
  exponent: z.number().min(1).max(2).default(2).meta({
    title: 'Covariance exponent',
    description: 'From 1, exponential (rough), to 2, Gaussian (smooth).',
  }),
  lines: z.int().min(20).max(50_000).optional().meta({
    title: 'Turning-band lines',
    description: 'Chosen from the size of the grid if absent. Too few show as stripes.',
    advanced: true,
  }),
};

export type Texture = z.output<z.ZodObject<typeof textureFields>>;

/** A refinement for any object with `textureFields`. */
export function checkTexture(texture: Texture, context: z.RefinementCtx): void {
  if (texture.anisotropy === undefined || texture.verticalCorrelationLength === undefined) return;
  const message = 'Give either anisotropy or verticalCorrelationLength, since each fixes the other';
  context.addIssue({ code: 'custom', path: ['anisotropy'], message });
}

export function heterogeneityOf(
  texture: Texture,
  cov: number,
  correlationLength: number,
): Required<Omit<Heterogeneity, 'lines'>> & Heterogeneity {
  const verticalLength = texture.verticalCorrelationLength ?? correlationLength / (texture.anisotropy ?? 1);
  return { cov, correlationLength, verticalLength, exponent: texture.exponent, lines: texture.lines };
}
