import * as z from 'zod';
import { directionField } from '../../study-kit/cavity-search/fields.ts';
import { commonFields } from '../../study-kit/survey/fields.ts';

const length = (title: string, description: string, advanced = false): z.ZodNumber =>
  z.number().min(0.01).max(2000).meta({ title, description, unit: 'm', advanced });

const speed = (title: string, description: string): z.ZodNumber =>
  z.number().min(10).max(20_000).meta({ title, description, unit: 'm/s' });

const ground = z
  .strictObject({
    vp: speed('Vp', 'Compression-wave velocity.'),
    vs: speed('Vs', 'Shear-wave velocity.'),
    density: z
      .number()
      .min(100)
      .max(25_000)
      .default(2500)
      .meta({ title: 'Density', description: 'Bulk density.', unit: 'kg/m³', advanced: true }),
    cov: z.number().min(0).max(0.4).default(0).meta({
      title: 'Heterogeneity',
      description: 'The coefficient of variation of stiffness: 0.1 is 10%, or about 5% in velocity.',
    }),
    correlationLength: length(
      'Correlation length',
      'The distance over which stiffness is correlated. One wavelength if absent.',
    ).optional(),
    verticalLength: length('Vertical correlation length', 'Make it shorter for layered ground.', true).optional(),
  })
  .refine(({ vp, vs }) => vp > 1.3 * vs, { path: ['vs'], message: 'Vp must be over 1.3 times Vs' });

export const schema = z.strictObject({
  kind: z.literal('crosshole-design'),
  holeSpacing: length('Hole spacing', 'Between the source hole and the receiver hole.'),
  frequency: z
    .number()
    .min(1)
    .max(1e6)
    .meta({ title: 'Frequency', description: 'Of the source, a Ricker wavelet.', unit: 'Hz' }),
  noise: z.number().min(0).max(1).default(0.02).meta({
    title: 'Noise level',
    description: 'Its standard deviation over each shot’s largest sample: 0.02 is 2%.',
  }),
  ground: ground.meta({ title: 'Ground', description: 'Between the holes.' }),
  radii: z.array(z.number().min(0.001).max(500)).min(1).max(30).optional().meta({
    title: 'Cavity radii',
    description: 'The sizes to try. By default, five from a tenth of a wavelength up.',
    unit: 'm',
  }),
  realizations: z.int().min(1).max(10_000).default(20).meta({
    title: 'Realizations',
    description: 'Simulated surveys for each size, and as many again without a cavity.',
  }),
  direction: directionField.default('vertical').meta({
    title: 'Source',
    description:
      'Vertical and crossline sources use S waves; horizontal and explosive ones use P, the latter on hydrophones.',
  }),
  sources: z.int().min(3).max(40).default(5).meta({ title: 'Sources', description: 'Evenly spaced in their hole.' }),
  sourceSpan: length(
    'Source span',
    'From the top source to the bottom one. 0.3 of the spacing if absent.',
    true,
  ).optional(),
  receivers: z
    .int()
    .min(7)
    .max(200)
    .default(31)
    .meta({ title: 'Receivers', description: 'Evenly spaced in their hole.' }),
  receiverSpan: length('Receiver span', 'The length of the string. 1.6 times the spacing if absent.', true).optional(),
  coupling: z.number().min(0).max(0.5).default(0.05).meta({
    title: 'Receiver coupling',
    description: 'How much the receivers’ gains differ: 0.05 is 5%.',
    advanced: true,
  }),
  refine: z.boolean().default(true).meta({
    title: 'Refine',
    description: 'As in the analysis. Without it only the 50% edges are used: quicker, but blind to small cavities.',
  }),
  ...commonFields,
});

export type DesignSurvey = z.output<typeof schema>;
