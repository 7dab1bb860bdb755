import * as z from 'zod';
import type { TableSettings } from '../../../../formats/settings.ts';
import { fileField, waveformFields } from '../../../../study-kit/survey/fields.ts';

const channel = (title: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(1).max(100_000).optional().meta({ title, description: 'The trace in each record, counted from 1.' });

const channelFields = {
  vertical: channel('Vertical channel'),
  h1: channel('First horizontal channel'),
  h2: channel('Second horizontal channel'),
};

const corner = (title: string, description: string): z.ZodOptional<z.ZodNumber> =>
  z.number().positive().max(1e6).optional().meta({ title, description, unit: 'Hz' });

/** The fields of a downhole survey that say where its waveforms are and how to prepare them. */
export const recordFields = {
  sheet: fileField('Field sheet', 'A table of record file, depth and blow (left, right or vertical).').optional(),
  traces: fileField('Traces', 'One table of traces with headings such as "3.0 m left".').optional(),
  records: z.array(z.string().min(1)).min(1).max(20_000).optional().meta({
    title: 'Records',
    description: 'SEG-2 or SEG-Y files whose trace headers give the receiver depths. No sheet is needed.',
    file: true,
  }),
  blows: z
    .array(z.enum(['left', 'right', 'vertical']))
    .min(1)
    .max(100)
    .optional()
    .meta({
      title: 'Order of blows',
      description: 'The blows at each depth in turn, where neither a sheet nor the file names give them.',
      advanced: true,
    }),
  channels: z.strictObject(channelFields).optional().meta({
    title: 'Channels',
    description: 'Which trace is which component. Left empty, it is found from the records.',
  }),
  secondReceiver: z
    .strictObject({
      below: z.number().min(-100).max(100).meta({
        title: 'Distance below the first',
        description: 'Negative if it is above the receiver whose depth the sheet gives.',
        unit: 'm',
      }),
      ...channelFields,
    })
    .optional()
    .meta({
      title: 'Second receiver',
      description: 'A second receiver on the tool gives true intervals, which trigger error does not touch.',
      advanced: true,
    }),
  bandPass: z
    .strictObject({
      low: corner('Low cut', 'Slower motion is removed.'),
      high: corner('High cut', 'Faster motion is removed.'),
    })
    .optional()
    .meta({
      title: 'Band-pass filter',
      description: 'Zero-phase. Left empty, a high cut is chosen from the arrivals and their noise.',
      advanced: true,
    }),
  hum: z
    .union([z.enum(['auto', 'off']), z.number().min(10).max(1000)])
    .optional()
    .meta({
      title: 'Mains hum',
      description:
        'The frequency to remove with its harmonics, "off", or "auto" (the default) to look for 50 or 60 Hz.',
      unit: 'Hz',
      advanced: true,
    }),
  triggerLag: z.number().min(-1).max(1).optional().meta({
    title: 'Trigger lag',
    description: 'How long after the blow the trigger fires. It is added to every time.',
    unit: 's',
    advanced: true,
  }),
  rejectRecords: z.array(z.string().min(1)).max(20_000).optional().meta({
    title: 'Records to leave out',
    description: 'File names, or headings of text traces.',
    advanced: true,
  }),
  ...waveformFields,
};

export type RecordSettings = z.output<z.ZodObject<typeof recordFields>> &
  TableSettings & {
    sourceOffset?: number;
    sourceDepth?: number;
    wave?: 's' | 'p';
    deviation?: string;
    sourceAzimuth?: number;
  };

export type Channels = NonNullable<RecordSettings['channels']>;

export function hasRecords(survey: RecordSettings): boolean {
  return survey.sheet !== undefined || survey.traces !== undefined || survey.records !== undefined;
}
