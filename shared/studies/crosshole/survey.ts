import * as z from 'zod';
import { MOTIONS } from '../../study-kit/cavity-search/records/stated.ts';
import { USUAL_STRIPS } from '../../study-kit/cavity-search/refinement/starts.ts';
import { checkBearing, layoutFields, sourceFields } from '../../study-kit/gathers/fields.ts';
import { commonFields, fileField, tableFields, waveformFields } from '../../study-kit/survey/fields.ts';

const speed = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().min(10).max(20_000).optional().meta({ title, description, unit: 'm/s' });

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

export const schema = z
  .strictObject({
    kind: z.literal('crosshole'),
    traces: z
      .union([z.string().min(1), z.array(z.string().min(1)).min(1)])
      .optional()
      .meta({ title: 'Records', description: 'SEG-Y or SEG-2 gathers of geophones or hydrophones.', file: true }),
    shadows: fileField(
      'Shadow edges',
      'In place of records: a table of source depth, upper edge depth and lower edge depth. Leave an edge blank if it ran off the string, and both if there was no shadow.',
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
    ...sourceFields,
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
    ...layoutFields,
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
    checkBearing(survey, context);
  });

export type CrossholeSurvey = z.output<typeof schema>;
