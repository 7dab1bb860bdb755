import * as z from 'zod';
import { LIMITS } from '../../core/limits.ts';
import {
  checkTexture,
  COV_META,
  covSchema,
  LENGTH_META,
  lengthSchema,
  textureFields,
} from '../../study-kit/random-fields/fields.ts';
import { commonFields } from '../../study-kit/survey/fields.ts';
import { waveField, shotFields } from '../../study-kit/waves/fields.ts';

const MOST_VALUES = 50;

function oneOrMore(value: z.ZodNumber): z.ZodUnion<[z.ZodArray<z.ZodNumber>, z.ZodNumber]> {
  return z.union([z.array(value).min(1).max(MOST_VALUES), value]);
}

const sweepSchema = z.strictObject({
  setting: z.string().min(1).max(200).meta({
    title: 'Setting',
    description: 'The path of a numeric field, such as source.frequency or ground.layers.0.vs.',
  }),
  values: z.array(z.number()).min(1).max(MOST_VALUES).meta({ title: 'Values', description: 'In SI units.' }),
});

export const campaignSchema = z.strictObject({
  kind: z.literal('campaign'),
  ...commonFields,
  ...shotFields,
  duration: shotFields.duration.optional().meta({
    title: 'Duration',
    description: 'The length of a run that does not stop early. A run always lasts until its last window has passed.',
    unit: 's',
    advanced: true,
  }),
  heterogeneity: z
    .strictObject({
      cov: oneOrMore(covSchema).meta(COV_META),
      correlationLength: oneOrMore(lengthSchema).meta(LENGTH_META),
      ...textureFields,
    })
    .superRefine(checkTexture)
    .meta({ title: 'Heterogeneity', description: 'Each COV with each correlation length is one case.' }),
  sweep: z.array(sweepSchema).max(4).optional().meta({
    title: 'Other sweeps',
    description: 'Every case is repeated for each combination of these values.',
    advanced: true,
  }),
  wave: waveField,
  realizations: z
    .int()
    .min(1)
    .max(LIMITS.realizations)
    .default(100)
    .meta({ title: 'Realizations', description: 'Random grounds for each case.' }),
  stopEarly: z.boolean().default(true).meta({
    title: 'Stop early',
    description:
      'Skips the cells and steps that can no longer reach a receiver in time. Shifts move by a ten-thousandth of a period or less.',
    advanced: true,
  }),
});

export type CampaignSurvey = z.output<typeof campaignSchema>;
