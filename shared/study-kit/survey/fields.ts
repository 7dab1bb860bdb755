import * as z from 'zod';

/**
 * Survey schemas double as the site's forms and the published JSON Schema. Each field's `.meta()` gives a `title`,
 * a `description` (the form's help) and any of these.
 */
export interface FieldMeta {
  unit?: string;
  /** The value names an input file, or several. */
  file?: boolean;
  /** Folded away until asked for. */
  advanced?: boolean;
  /** Written by the product, never typed. */
  hidden?: boolean;
}

const text = (title: string, description: string): z.ZodOptional<z.ZodString> =>
  z.string().max(2000).optional().meta({ title, description });

const change = z.strictObject({
  author: z.string(),
  time: z.string(),
  change: z.string(),
  reason: z.string().optional(),
});

/** Spread into every kind's schema. */
export const commonFields = {
  $schema: z.string().optional().meta({ hidden: true }),
  name: text('Name', 'Shown in the job list and on the report.'),
  description: text('Description', 'Any remarks for the report.'),
  project: text('Project', 'The project number or title.'),
  site: text('Site', 'Where the survey was made.'),
  hole: z.coerce
    .string()
    .max(200)
    .optional()
    .meta({ title: 'Hole', description: 'Results with the same hole name can be lined up on one depth axis.' }),
  operator: text('Operator', 'Who made the survey.'),
  equipment: text('Equipment', 'Source, receivers and recorder.'),
  date: text('Date', 'When the survey was made, as YYYY-MM-DD.'),
  seed: z
    .int()
    .default(1)
    .meta({ title: 'Seed', description: 'The same seed gives the same random numbers.', advanced: true }),
  history: z.array(change).optional().meta({ description: 'Who changed what, oldest first.', hidden: true }),
};

/** Spread into the schema of a kind that reads tables. */
export const tableFields = {
  columns: z
    .record(z.string(), z.union([z.string(), z.int().min(1)]))
    .optional()
    .meta({ description: 'The heading, or number from 1, of the column for each role.', hidden: true }),
  units: z
    .record(z.string(), z.string())
    .optional()
    .meta({ description: 'The unit of the column for each role. It overrides the heading.', hidden: true }),
  encoding: z.string().optional().meta({
    title: 'Text encoding',
    description: 'Such as windows-1252 or cp949. Needed only where it is detected wrongly.',
    advanced: true,
  }),
  decimal: z.enum(['point', 'comma']).optional().meta({
    title: 'Decimal mark',
    description: 'Needed only where 1,234 could be read both ways.',
    advanced: true,
  }),
  worksheet: z.string().optional().meta({
    title: 'Worksheet',
    description: 'The one sheet to read in a workbook that has several.',
    advanced: true,
  }),
};

/** Spread into the schema of a kind that reads waveforms. */
export const waveformFields = {
  sampleInterval: z.number().min(1e-10).max(1).optional().meta({
    title: 'Sample interval',
    description: 'Overrides the files, as when 62.5 µs was rounded to 62.',
    unit: 's',
    advanced: true,
  }),
  delay: z.number().min(-1000).max(1000).optional().meta({
    title: 'Delay',
    description:
      'The time of a record’s first sample, or of a table’s zero, after the trigger. Negative for a pre-trigger.',
    unit: 's',
    advanced: true,
  }),
  headerUnit: z.enum(['m', 'ft', 'cm', 'mm', 'in']).optional().meta({
    title: 'Unit of header positions',
    description: 'Overrides the unit of the source and receiver positions in SEG-2, SEG-Y and SU headers.',
    advanced: true,
  }),
};

export function fileField(title: string, description: string): z.ZodString {
  return z.string().min(1).meta({ title, description, file: true });
}

export type CommonSurvey = z.output<z.ZodObject<typeof commonFields>> & { kind: string };

/** A survey as typed or uploaded, not yet checked. */
export type SurveyDraft = Record<string, unknown>;
