import * as z from 'zod';
import {
  checkTexture,
  COV_META,
  covSchema,
  LENGTH_META,
  lengthSchema,
  textureFields,
} from '../../study-kit/random-fields/fields.ts';
import { commonFields } from '../../study-kit/survey/fields.ts';

const depthSchema = z.number().min(0.01).max(2000);

const layerSchema = z.strictObject({
  bottom: depthSchema.meta({ title: 'Bottom', description: 'The last layer carries on below its bottom.', unit: 'm' }),
  velocity: z
    .number()
    .min(20)
    .max(5000)
    .meta({ title: 'Vs', description: 'At the layer’s mean stiffness.', unit: 'm/s' }),
});

export const variabilitySchema = z.strictObject({
  kind: z.literal('site-variability'),
  ...commonFields,
  layers: z
    .array(layerSchema)
    .min(1)
    .max(200)
    .refine(
      (layers) => layers.every((layer, i) => i === 0 || layer.bottom > layers[i - 1].bottom),
      'Each bottom must be below the one before',
    )
    .meta({ title: 'Layers', description: 'The mean ground, from the top down.' }),
  sourceOffset: z
    .number()
    .min(0)
    .max(200)
    .meta({ title: 'Source offset', description: 'From the source on the surface to the hole.', unit: 'm' }),
  receiverDepths: z
    .array(depthSchema)
    .min(3)
    .max(1000)
    .meta({ title: 'Receiver depths', description: 'Down the hole.', unit: 'm' }),
  frequency: z.number().min(5).max(1000).default(50).meta({
    title: 'Frequency',
    description: 'Of the blow. Take the dominant frequency of the shear wave in your records.',
    unit: 'Hz',
  }),
  heterogeneity: z
    .strictObject({
      cov: covSchema.meta(COV_META),
      correlationLength: lengthSchema.meta(LENGTH_META),
      ...textureFields,
    })
    .superRefine(checkTexture)
    .meta({ title: 'Heterogeneity', description: 'Assumed, not measured by the survey. The answer depends on it.' }),
  boundaries: z.enum(['given', 'automatic']).default('given').meta({
    title: 'Layer boundaries',
    description: 'Whether each simulated survey is fitted with these layers’ boundaries, or finds its own.',
    advanced: true,
  }),
  cell: z.number().min(0.005).max(20).optional().meta({
    title: 'Cell size',
    description: 'Chosen from the slowest layer and the correlation lengths if absent.',
    unit: 'm',
    advanced: true,
  }),
  realizations: z
    .int()
    .min(2)
    .max(20_000)
    .default(100)
    .meta({ title: 'Realizations', description: 'Simulated surveys.' }),
});

export type VariabilitySurvey = z.output<typeof variabilitySchema>;
