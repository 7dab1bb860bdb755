import * as z from 'zod';
import { directionField } from '../../study-kit/cavity-search/fields.ts';
import { MOTIONS } from '../../study-kit/cavity-search/records/stated.ts';
import { USUAL_STRIPS } from '../../study-kit/cavity-search/refinement/starts.ts';
import { commonFields, fileField, tableFields, waveformFields } from '../../study-kit/survey/fields.ts';

const speed = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().min(10).max(20_000).optional().meta({ title, description, unit: 'm/s' });

const depths = (title: string, description: string): z.ZodOptional<z.ZodArray<z.ZodNumber>> =>
  z
    .array(z.number().min(0).max(20_000))
    .min(1)
    .max(5000)
    .optional()
    .meta({ title, description, unit: 'm', advanced: true });

const ground = z
  .strictObject({
    vp: speed('Vp', 'Measured from the records if absent.'),
    vs: speed('Vs', 'Measured from the records if absent.'),
    density: z.number().min(100).max(25_000).optional().meta({
      title: 'Density',
      description: 'Kept with the result. The shadow of an empty cavity does not depend on it.',
      unit: 'kg/m³',
    }),
  })
  .refine(({ vp, vs }) => !vp || !vs || vp > 1.3 * vs, { path: ['vs'], message: 'Vp must be over 1.3 times Vs' });

const source = z.strictObject({
  direction: directionField.optional().meta({
    title: 'Direction',
    description: 'Horizontal is toward the receivers and crossline is across that. A sparker is explosive.',
  }),
  wavelet: z.enum(['ricker', 'half-sine']).optional().meta({
    title: 'Wavelet',
    description: 'With the frequency, it times the pulse: a Ricker peaks at 1.5/f and a half-sine at 1/(4f).',
  }),
  frequency: z
    .number()
    .min(1)
    .max(1e6)
    .optional()
    .meta({ title: 'Frequency', description: 'Of the wavelet.', unit: 'Hz' }),
});

export const schema = z
  .strictObject({
    kind: z.literal('crosshole'),
    traces: z
      .union([z.string().min(1), z.array(z.string().min(1)).min(1)])
      .optional()
      .meta({ title: 'Records', description: 'SEG-Y or SEG-2 gathers of geophones or hydrophones.', file: true }),
    shadows: fileField(
      'Shadow edges',
      'In place of records: a table of source depth, upper edge depth and lower edge depth.',
    ).optional(),
    holeSpacing: z.number().min(0.1).max(5000).optional().meta({
      title: 'Hole spacing',
      description: 'Between the collars. Needed for a table; it overrides the records’ headers.',
      unit: 'm',
    }),
    refine: z.boolean().default(true).meta({
      title: 'Refine',
      description: 'Fit simulated cavities to the records, which removes the shadow method’s bias.',
    }),
    ground: ground.optional().meta({ title: 'Ground', description: 'Between the holes, if known.' }),
    source: source.optional().meta({ title: 'Source', description: 'Estimated from the records where absent.' }),
    component: z.enum(['vertical', 'inline', 'crossline', 'pressure']).optional().meta({
      title: 'Component',
      description:
        'The traces to measure, and what unlabelled traces are. By default, the one along the wave’s motion.',
    }),
    motion: z.enum(MOTIONS).optional().meta({
      title: 'Motion to measure',
      description: 'Acceleration favours high frequencies, and so sharpens a shadow. As recorded by default.',
    }),
    recordedMotion: z.enum(MOTIONS).default('velocity').meta({
      title: 'Motion recorded',
      description: 'Velocity for geophones, acceleration for accelerometers.',
      advanced: true,
    }),
    spreading: z.enum(['auto', '2d', '3d']).default('auto').meta({
      title: 'Spreading',
      description: '3d for field records and 2d for plane simulations. Damping is fitted on top of either.',
      advanced: true,
    }),
    sourceDepths: depths('Source depths', 'One for each record, in order. They override the headers.'),
    receiverDepths: depths(
      'Receiver depths',
      'One for each receiver of a fixed string, or for each record where one receiver moves with the source.',
    ),
    channels: z
      .array(z.enum(['vertical', 'inline', 'crossline', 'pressure', 'unused']))
      .min(1)
      .max(5000)
      .optional()
      .meta({ title: 'Channels', description: 'The component of each channel. A short list repeats.', advanced: true }),
    sourceDeviation: z.string().min(1).optional().meta({
      title: 'Source hole deviation',
      description: 'A table of depth with inclination and azimuth, or with east and north offsets.',
      file: true,
      advanced: true,
    }),
    receiverDeviation: z.string().min(1).optional().meta({
      title: 'Receiver hole deviation',
      description: 'The same for the receiver hole.',
      file: true,
      advanced: true,
    }),
    bearing: z.number().min(0).max(360).optional().meta({
      title: 'Bearing',
      description: 'Of the receiver hole from the source hole, clockwise from north. Needed with a deviation table.',
      unit: '°',
      advanced: true,
    }),
    realizations: z.int().min(1).max(100).default(USUAL_STRIPS).meta({
      title: 'Searches',
      description: 'The section is cut into this many strips, and a search for the cavity starts in each.',
      advanced: true,
    }),
    ...commonFields,
    ...tableFields,
    ...waveformFields,
  })
  .superRefine((survey, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    if (!survey.traces === !survey.shadows) refuse('traces', 'Give either traces or shadows, and not both');
    if (survey.shadows && !survey.holeSpacing) refuse('holeSpacing', 'A table of shadow edges needs the hole spacing');
    if ((survey.sourceDeviation || survey.receiverDeviation) && survey.bearing === undefined) {
      refuse('bearing', 'A deviation table needs the bearing from the source hole to the receiver hole');
    }
  });

export type CrossholeSurvey = z.output<typeof schema>;
