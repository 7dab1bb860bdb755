import * as z from 'zod';
import { checkBearing, layoutFields, sourceFields } from '../../study-kit/gathers/fields.ts';
import { commonFields, fileField, tableFields, waveformFields } from '../../study-kit/survey/fields.ts';

export const schema = z
  .strictObject({
    kind: z.literal('tomography'),
    times: fileField(
      'Times',
      'A table of source depth, receiver depth and time, perhaps with each end’s x and an error; or a .sgt file.',
    ).optional(),
    traces: z
      .union([z.string().min(1), z.array(z.string().min(1)).min(1)])
      .optional()
      .meta({ title: 'Records', description: 'In place of times: SEG-Y or SEG-2 gathers, to be picked.', file: true }),
    holeSpacing: z.number().min(0.1).max(5000).optional().meta({
      title: 'Hole spacing',
      description: 'Between the collars. Needed unless the table or the headers give positions.',
      unit: 'm',
    }),
    wave: z.enum(['s', 'p']).optional().meta({ title: 'Wave', description: 'Which to use, where a table holds both.' }),
    triggerDelay: z.number().min(-1).max(1).default(0).meta({
      title: 'Trigger delay',
      description: 'Taken off every time.',
      unit: 's',
      advanced: true,
    }),
    triggerError: z.number().min(0).max(0.05).default(0).meta({
      title: 'Trigger error',
      description: 'One standard deviation of the trigger delay. It widens the intervals, as the times cannot show it.',
      unit: 's',
      advanced: true,
    }),
    cellSize: z.number().min(0.001).max(1000).optional().meta({
      title: 'Cell size',
      description: 'By default the section has about 1,500 cells, or more where the sensors are closer than that.',
      unit: 'm',
      advanced: true,
    }),
    realizations: z.int().min(0).max(2000).default(60).meta({
      title: 'Realizations',
      description: 'Sections that fit the times equally well, from which the intervals come. With 0 there are none.',
      advanced: true,
    }),
    ...sourceFields,
    ...layoutFields,
    ...commonFields,
    ...tableFields,
    ...waveformFields,
  })
  .superRefine((survey, context) => {
    if (!survey.times === !survey.traces)
      context.addIssue({ code: 'custom', path: ['times'], message: 'Give either times or traces, and not both' });
    checkBearing(survey, context);
  });

export type TomographySurvey = z.output<typeof schema>;
