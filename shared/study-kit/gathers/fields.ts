import * as z from 'zod';
import type { TableSettings, WaveformSettings } from '../../formats/settings.ts';
import { directionField } from '../cavity-search/fields.ts';

const depths = (title: string, description: string): z.ZodOptional<z.ZodArray<z.ZodNumber>> =>
  z
    .array(z.number().min(0).max(20_000))
    .min(1)
    .max(5000)
    .optional()
    .meta({ title, description, unit: 'm', advanced: true });

const source = z.strictObject({
  direction: directionField.optional().meta({
    title: 'Direction',
    description: 'Horizontal is toward the receivers and crossline is across that. A sparker is explosive.',
  }),
  wavelet: z.enum(['ricker', 'half-sine']).optional().meta({
    title: 'Wavelet',
    description: 'With the frequency, it times the pulse: a Ricker peaks at 1.5/f and a half-sine at 1/(4f).',
  }),
  frequency: z
    .number()
    .min(1)
    .max(1e6)
    .optional()
    .meta({ title: 'Frequency', description: 'Of the wavelet.', unit: 'Hz' }),
});

/** What was fired, and which traces show it. */
export const sourceFields = {
  source: source.optional().meta({ title: 'Source', description: 'Estimated from the records where absent.' }),
  component: z.enum(['vertical', 'inline', 'crossline', 'pressure']).optional().meta({
    title: 'Component',
    description: 'The traces to measure, and what unlabelled traces are. By default, the one along the wave’s motion.',
  }),
};

/** Where the sensors were. */
export const layoutFields = {
  sourceDepths: depths('Source depths', 'One for each record, in order. They override the headers.'),
  receiverDepths: depths(
    'Receiver depths',
    'One for each receiver of a fixed string, or for each record where one receiver moves with the source.',
  ),
  channels: z
    .array(z.enum(['vertical', 'inline', 'crossline', 'pressure', 'unused']))
    .min(1)
    .max(5000)
    .optional()
    .meta({ title: 'Channels', description: 'The component of each channel. A short list repeats.', advanced: true }),
  sourceDeviation: z.string().min(1).optional().meta({
    title: 'Source hole deviation',
    description: 'A table of depth with inclination and azimuth, or with east and north offsets.',
    file: true,
    advanced: true,
  }),
  receiverDeviation: z.string().min(1).optional().meta({
    title: 'Receiver hole deviation',
    description: 'The same for the receiver hole.',
    file: true,
    advanced: true,
  }),
  bearing: z.number().min(0).max(360).optional().meta({
    title: 'Bearing',
    description: 'Of the receiver hole from the source hole, clockwise from north. Needed with a deviation table.',
    unit: '°',
    advanced: true,
  }),
};

/** The check that goes with `layoutFields`. */
export function checkBearing(survey: z.output<z.ZodObject<typeof layoutFields>>, context: z.RefinementCtx): void {
  if (!(survey.sourceDeviation || survey.receiverDeviation) || survey.bearing !== undefined) return;
  const message = 'A deviation table needs the bearing from the source hole to the receiver hole';
  context.addIssue({ code: 'custom', path: ['bearing'], message });
}

/** What a survey between holes says about its gathers. */
export type GatherSurvey = z.output<z.ZodObject<typeof sourceFields & typeof layoutFields>> &
  TableSettings &
  WaveformSettings & { traces?: string | string[]; holeSpacing?: number };
