import * as z from 'zod';

const DEEPEST = 10_000;

export const wave = z.enum(['s', 'p']);
const depth = z.number().positive().max(DEEPEST);
export const layerBottoms = z.array(depth).max(500);
const density = z.number().min(800).max(6000);
const editedHole = z.coerce.string().max(200).optional();

export const deviation = (title: string, description: string, unit: string, most: number): z.ZodNumber =>
  z.number().min(0).max(most).meta({ title, description, unit, advanced: true });

export const densityFields = {
  density: density.optional().meta({ title: 'Density', description: 'Bulk density, for G0, E and K.', unit: 'kg/m³' }),
  densityLayers: z
    .array(
      z.strictObject({
        bottom: depth.meta({ title: 'Bottom', description: 'The depth at which this density ends.', unit: 'm' }),
        density: density.meta({ title: 'Density', description: 'Bulk density.', unit: 'kg/m³' }),
      }),
    )
    .max(500)
    .optional()
    .meta({
      title: 'Density by layer',
      description: 'It overrides the one density, as deep as it goes.',
      advanced: true,
    }),
};

export const editFields = {
  edits: z
    .array(
      z.strictObject({
        hole: editedHole,
        wave,
        depth,
        time: z.number().positive().max(20).optional(),
        rejected: z.boolean().optional(),
      }),
    )
    .max(100_000)
    .optional()
    .meta({ description: 'Picks that were moved, rejected or kept in review.', hidden: true }),
  boundaryEdits: z
    .array(z.strictObject({ hole: editedHole, wave, layerBottoms }))
    .max(100_000)
    .optional()
    .meta({ description: 'Boundaries that were set in review, for one hole and wave.', hidden: true }),
};

export const depthIs = z.enum(['top', 'middle', 'bottom']).optional().meta({
  title: 'Each depth is a layer’s',
  description: 'For a table with one depth in a row. Left empty, it is told from the table, and the result says how.',
});
