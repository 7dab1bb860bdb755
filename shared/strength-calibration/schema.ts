import * as z from 'zod';
import { commonFields, fileField, tableFields } from '../survey/fields.ts';
import { PREDICTOR_NAMES } from './result.ts';

const rowNumbers = z.array(z.int().min(1).max(1e6)).max(10_000).optional();

/** Shared with the televiewer, which can name the same table. */
export const calibrationFields = {
  predictor: z.enum(PREDICTOR_NAMES).optional().meta({
    title: 'Fit strength against',
    description: 'RER by default, or else the first of the others that the cores have.',
  }),
  leaveOut: rowNumbers.meta({
    title: 'Cores to leave out',
    description: 'Their rows, counted from 1 below the heading.',
    advanced: true,
  }),
  include: rowNumbers.meta({
    title: 'Cores to bring in',
    description: 'Rows to fit although the table’s use column leaves them out.',
    advanced: true,
  }),
  strengthUnit: z.enum(['MPa', 'kgf/cm2']).optional().meta({
    title: 'Show strength in',
    description: 'For the page and the report. The result file is always in pascals.',
  }),
};

export const schema = z.strictObject({
  kind: z.literal('strength-calibration'),
  ...commonFields,
  table: fileField('Cores', 'A table with each core’s strength, and its RER, Vp or density. Rock type is optional.'),
  ...calibrationFields,
  ...tableFields,
});

export type CalibrationSurvey = z.output<typeof schema>;
