import * as z from 'zod';
import { calibrationFields } from '../../study-kit/strength/fields.ts';
import { commonFields, fileField, tableFields } from '../../study-kit/survey/fields.ts';

export const schema = z.strictObject({
  kind: z.literal('strength-calibration'),
  ...commonFields,
  table: fileField('Cores', 'A table with each core’s strength, and its RER, Vp or density. Rock type is optional.'),
  ...calibrationFields,
  ...tableFields,
});

export type CalibrationSurvey = z.output<typeof schema>;
