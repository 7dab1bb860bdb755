import * as z from 'zod';
import { LIMITS } from '../../core/limits.ts';
import { densityFields, deviation, editFields, layerBottoms, wave } from '../../study-kit/profile/fields.ts';
import { commonFields, fileField, tableFields, waveformFields } from '../../study-kit/survey/fields.ts';

const coordinate = (title: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(-1e8).max(1e8).default(0).meta({ title, description: 'Of the top of the hole.', unit: 'm' });

const channel = (title: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(1).max(100_000).optional().meta({
    title,
    description: 'For a receiver hole: the trace in each record, from 1. Left empty, it is found from the records.',
    advanced: true,
  });

const hole = z.strictObject({
  name: z.coerce.string().min(1).max(200).meta({ title: 'Name', description: 'Such as S, R1 or R2.' }),
  east: coordinate('East'),
  north: coordinate('North'),
  deviation: fileField('Deviation survey', 'Depth with inclination and azimuth, or with east and north.').optional(),
  sChannel: channel('S-wave channel'),
  pChannel: channel('P-wave channel'),
});

const inputFields = {
  times: fileField('Times', 'A table of depth and the S or P time at each receiver. Give this or records.').optional(),
  sheet: fileField('Field sheet', 'A table of record file and depth, and perhaps the wave of each blow.').optional(),
  records: z.array(z.string().min(1)).min(1).max(LIMITS.fileCount).optional().meta({
    title: 'Records',
    description: 'SEG-2 or SEG-Y files whose trace headers give the depths. No sheet is needed.',
    file: true,
  }),
  holes: z
    .array(hole)
    .min(2)
    .max(3)
    .refine((holes) => new Set(holes.map(({ name }) => name)).size === holes.length, 'Each hole needs its own name')
    .optional()
    .meta({
      title: 'Holes',
      description: 'The source hole, then the receivers. Not needed where the table gives distances.',
    }),
  holeSpacing: z.number().min(0.1).max(1000).optional().meta({
    title: 'Hole spacing',
    description: 'In place of the list of holes, for plumb holes that are evenly spaced along a line.',
    unit: 'm',
  }),
  wave: wave.optional().meta({
    title: 'Wave',
    description: 'For times or records that do not name theirs. Left empty, it is S.',
    advanced: true,
  }),
};

const fitFields = {
  arrivals: z.enum(['first', 'direct']).optional().meta({
    title: 'Arrivals',
    description:
      'Whether the times are first arrivals, or direct waves read behind any head wave. Left empty, the times decide.',
  }),
  triggerDelay: z.number().min(-1).max(1).optional().meta({
    title: 'Trigger delay',
    description: 'What the trigger adds to every time. Left empty, it is fitted with three holes, and is 0 with two.',
    unit: 's',
  }),
  layerBottoms: layerBottoms.optional().meta({
    title: 'Layer bottoms',
    description: 'Your own boundaries, as from a boring log. Left empty, they are found from the times.',
    unit: 'm',
  }),
  ...densityFields,
};

const uncertaintyFields = {
  realizations: z.int().min(0).max(20_000).default(1000).meta({
    title: 'Realizations',
    description: 'Disturbed copies of the survey that are fitted again, for the intervals.',
    advanced: true,
  }),
  pickError: z.number().min(1e-7).max(0.05).optional().meta({
    title: 'Pick error',
    description: 'One standard deviation of a time. Left empty, it comes from the scatter about the layers.',
    unit: 's',
    advanced: true,
  }),
  triggerError: deviation('Trigger error', 'One standard deviation of a delay that is not fitted.', 's', 0.05).default(
    2e-4,
  ),
  positionError: deviation('Position error', 'One standard deviation of the top of each hole.', 'm', 1).default(0.01),
  inclinationError: deviation(
    'Inclination error',
    'One standard deviation of each hole’s lean. Left empty, 0.1° where the distances allow for deviation, and otherwise 1°.',
    '°',
    10,
  ).optional(),
  boundaryError: deviation('Boundary error', 'One standard deviation of each boundary that you give.', 'm', 20).default(
    0.1,
  ),
};

export const schema = z.strictObject({
  kind: z.literal('crosshole-profile'),
  ...commonFields,
  ...inputFields,
  ...fitFields,
  ...uncertaintyFields,
  ...editFields,
  ...waveformFields,
  ...tableFields,
});

export type CrossholeProfileSurvey = z.output<typeof schema>;
