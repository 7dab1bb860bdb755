import * as z from 'zod';
import { checkTexture, covSchema, lengthSchema, textureFields } from '../../study-kit/random-fields/fields.ts';
import { commonFields, fileField, tableFields } from '../../study-kit/survey/fields.ts';
import { waveField, shotFields } from '../../study-kit/waves/fields.ts';

const fraction = (title: string, description: string, usual: number): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0).max(1).default(usual).meta({ title, description });

const searchSchema = z
  .strictObject({
    cov: z
      .array(covSchema.min(0.005))
      .min(2)
      .max(50)
      .refine((values) => Math.min(...values) < Math.max(...values), 'Give a least and a greater COV to search between')
      .default([0.05, 0.5])
      .meta({ title: 'COV range', description: 'The least and greatest to consider: 0.2 is 20%.' }),
    correlationLength: z.array(lengthSchema).min(1).max(50).optional().meta({
      title: 'Correlation length range',
      description:
        'The least and greatest, or one value if it is known. By default two cells to half the longest path.',
      unit: 'm',
    }),
    ...textureFields,
  })
  .superRefine(checkTexture);

export const estimateSchema = z.strictObject({
  kind: z.literal('heterogeneity-estimate'),
  ...commonFields,
  measurements: fileField('Measurements', 'A table of receiver positions with their shifts, amplitude ratios or both.'),
  ground: shotFields.ground,
  source: shotFields.source,
  timeStep: shotFields.timeStep,
  heterogeneity: searchSchema
    .prefault({})
    .meta({ title: 'Search', description: 'The grounds to compare with the measurements.' }),
  wave: waveField,
  errors: z
    .strictObject({
      shift: z.number().min(0).max(10).optional().meta({
        title: 'Shift error',
        description: 'Of each shift. A hundredth of the source’s period by default.',
        unit: 's',
      }),
      amplitude: fraction('Amplitude error', 'Of each amplitude ratio: 0.03 is 3%.', 0.03),
      velocity: fraction('Mean velocity error', 'Of the ground that the shifts were measured against.', 0.01),
      sourceStrength: fraction('Source strength error', 'The error that all the amplitude ratios share.', 0.05),
    })
    .prefault({})
    .meta({
      title: 'Measurement errors',
      description: 'One standard deviation each. Scatter beyond them is read as spatial variability.',
    }),
  realizations: z
    .int()
    .min(100)
    .max(20_000)
    .default(1200)
    .meta({ title: 'Realizations', description: 'Random grounds in all, spread over the ranges searched.' }),
  ...tableFields,
});

export type EstimateSurvey = z.output<typeof estimateSchema>;
