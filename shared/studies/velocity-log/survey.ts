import * as z from 'zod';
import { depthIs } from '../../study-kit/profile/fields.ts';
import { commonFields, fileField, tableFields } from '../../study-kit/survey/fields.ts';
import { METHODS } from './equations.ts';
import { PRESETS, type Preset } from './soil.ts';

const constant = (
  least: number,
  greatest: number,
  title: string,
  description: string,
  unit?: string,
): z.ZodOptional<z.ZodNumber> =>
  z
    .number()
    .min(least)
    .max(greatest)
    .optional()
    .meta({ title, description, ...(unit && { unit }) });

const depth = (title: string, description: string): z.ZodNumber =>
  z.number().min(-1000).max(20_000).meta({ title, description, unit: 'm' });

const soilFields = {
  preset: z
    .enum(Object.keys(PRESETS) as [Preset, ...Preset[]])
    .optional()
    .meta({
      title: 'Soil type',
      description: 'Typical constants for the solids. Any that you state override them. Rock gets no void ratio.',
    }),
  grainDensity: constant(1100, 6000, 'Grain density', 'Specific gravity times 1,000.', 'kg/m³'),
  grainModulus: constant(1e9, 1e15, 'Grain modulus', 'The bulk modulus of the minerals: 36e9 for quartz.', 'Pa'),
  fluidDensity: constant(700, 1500, 'Fluid density', '1,000 by default. Sea water has 1,025.', 'kg/m³'),
  fluidModulus: constant(5e8, 5e9, 'Fluid modulus', 'The bulk modulus of the pore water: 2.18e9 by default.', 'Pa'),
  skeletonPoisson: constant(0, 0.49, 'Skeleton Poisson’s ratio', 'Of the drained soil.'),
  skeletonModulus: constant(
    0,
    5e10,
    'Skeleton modulus',
    'The drained bulk modulus. By default it follows from Vs.',
    'Pa',
  ),
  bulkDensity: constant(
    800,
    5000,
    'Bulk density',
    'Only if measured. A density column in the log overrides it.',
    'kg/m³',
  ),
  maxVoidRatio: constant(
    0.1,
    100,
    'Greatest void ratio',
    'A looser root is not believed. By default it follows the soil type.',
  ),
};

const layer = z
  .strictObject({ top: depth('Top', 'Of the layer.'), bottom: depth('Bottom', 'Of the layer.'), ...soilFields })
  .refine(({ top, bottom }) => bottom > top, { message: 'The bottom must be below the top', path: ['bottom'] });

const spread = (title: string, usual: number): z.ZodDefault<z.ZodNumber> =>
  z.number().min(0).max(1).default(usual).meta({ title, description: 'Standard deviation over value.' });

const uncertainty = z.strictObject({
  vp: spread('Vp', 0.02),
  vs: spread('Vs', 0.05),
  density: spread('Bulk density', 0.03),
  fluidModulus: spread('Fluid modulus', 0.02),
  fluidDensity: spread('Fluid density', 0.005),
  grainModulus: spread('Grain modulus', 0.2),
  grainDensity: spread('Grain density', 0.015),
  skeletonModulus: spread('Skeleton modulus', 0.4),
  skeletonPoisson: spread('Skeleton Poisson’s ratio', 0.15),
});

const sample = z.strictObject({
  depth: depth('Depth', 'Of the middle of the specimen.'),
  voidRatio: z.number().min(0.01).max(30).meta({ title: 'Void ratio', description: 'At the stress in the ground.' }),
});

export const schema = z.strictObject({
  kind: z.literal('velocity-log'),
  ...commonFields,
  table: fileField('Log', 'A table or LAS file of depth, Vp and Vs or their slownesses, and density if measured.'),
  method: z.enum(METHODS).default('gassmann').meta({
    title: 'Method',
    description: 'All are computed. This one gives the headline and the borehole log.',
  }),
  waterTable: depth('Water table', 'Ground above it gets no void ratio.').optional(),
  soil: z.strictObject(soilFields).optional().meta({ title: 'Soil', description: 'The constants for the whole log.' }),
  layers: z
    .array(layer)
    .max(1000)
    .refine(
      (layers) => layers.toSorted((a, b) => a.top - b.top).every(({ top }, i, all) => !i || top >= all[i - 1].bottom),
      'Layers must not overlap',
    )
    .optional()
    .meta({ title: 'Layers', description: 'Other constants for ranges of depth.' }),
  laboratory: fileField('Laboratory table', 'Depths and measured void ratios, to compare with.').optional(),
  samples: z.array(sample).max(10_000).optional().meta({
    title: 'Laboratory void ratios',
    description: 'Typed here, in place of a table or besides one.',
  }),
  realizations: z.int().min(0).max(20_000).default(400).meta({
    title: 'Realizations',
    description: 'Random draws of the uncertain inputs, for the band.',
    advanced: true,
  }),
  uncertainty: uncertainty.prefault({}).meta({
    title: 'Uncertainty of the inputs',
    description: 'Error columns in the log override those of Vp and Vs.',
    advanced: true,
  }),
  referenceDepth: z.number().min(-1000).max(20_000).optional().meta({
    title: 'Depth of the error norms',
    description: 'By default, the row with the median void ratio.',
    unit: 'm',
    advanced: true,
  }),
  rockVelocity: z.number().min(200).max(5000).default(760).meta({
    title: 'Vs of rock',
    description: 'Ground at least this fast is rock, and gets no void ratio.',
    unit: 'm/s',
    advanced: true,
  }),
  depthIs: depthIs.meta({ ...depthIs.meta(), advanced: true }),
  densityLeftOut: z
    .boolean()
    .optional()
    .meta({ description: 'The survey behind this log had a density.', hidden: true }),
  ...tableFields,
});

export type VelocityLogSurvey = z.output<typeof schema>;
