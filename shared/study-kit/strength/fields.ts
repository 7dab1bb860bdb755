import * as z from 'zod';
import { PREDICTOR_NAMES } from './calibration.ts';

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
