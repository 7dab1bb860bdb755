import * as z from 'zod';
import { densityFields, depthIs, wave } from '../../study-kit/profile/fields.ts';
import { commonFields, fileField, tableFields } from '../../study-kit/survey/fields.ts';

const length = (least: number, most: number, title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().min(least).max(most).optional().meta({ title, description, unit: 'm', advanced: true });

export const schema = z.strictObject({
  kind: z.literal('profile'),
  ...commonFields,
  table: fileField('Profile', 'A table, workbook, LAS or AGS file of depths and velocities, of one hole or many.'),
  depthIs,
  velocityError: z.number().min(0).max(1).default(0.07).meta({
    title: 'Velocity error',
    description: 'Standard deviation over value, for each velocity whose uncertainty the table does not give.',
  }),
  ...densityFields,
  wave: wave
    .optional()
    .meta({ title: 'Wave', description: 'For a column of velocities that names none.', advanced: true }),
  receiverSpacing: length(
    0.05,
    20,
    'Receiver spacing',
    'Of a suspension probe whose times are given. It overrides the table’s title.',
  ),
  receiverAboveTip: length(0, 10, 'Receiver above the tip', 'For a cone report that gives only the depths of the tip.'),
  casingHeight: length(-20, 20, 'Casing height', 'Above the ground, where depths are from the top of the casing.'),
  groundLevel: length(-11_000, 9000, 'Ground level', 'For a table of elevations.'),
  realizations: z.int().min(0).max(10_000).optional().meta({
    title: 'Realizations',
    description: 'For each hole. Left empty, 1,000, or 250 for a table of more than 25 holes.',
    advanced: true,
  }),
  ...tableFields,
});

export type ProfileSurvey = z.output<typeof schema>;
