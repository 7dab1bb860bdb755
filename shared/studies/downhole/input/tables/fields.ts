import * as z from 'zod';
import type { TableSettings } from '../../../../formats/settings.ts';
import type { Wave } from '../../../../science/picking/types.ts';

const length = (title: string, description: string, least: number, most: number): z.ZodOptional<z.ZodNumber> =>
  z.number().min(least).max(most).optional().meta({ title, description, unit: 'm', advanced: true });

/** What a pick table's title block may say, for a table that does not, or says it wrongly. */
export const pickTableFields = {
  corrected: z.boolean().optional().meta({
    title: 'Corrected times',
    description: 'Whether they are already vertical. Left empty, the table’s headings and notes tell.',
    advanced: true,
  }),
  groundLevel: length('Ground level', 'For a table of elevations, on their datum.', -11_000, 9000),
  casingHeight: length('Casing height', 'Above the ground, where depths are from the top of the casing.', -20, 20),
  receiverAboveTip: length('Receiver above the tip', 'Where depths are those of a cone’s tip.', 0, 20),
};

export type PickTableSettings = TableSettings &
  z.output<z.ZodObject<typeof pickTableFields>> & {
    wave?: Wave;
    sourceOffset?: number;
    sourceDepth?: number;
    delay?: number;
    triggerLag?: number;
  };
