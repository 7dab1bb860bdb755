import * as z from 'zod';
import { LIMITS } from '../../core/limits.ts';
import { PICKER_NAMES } from '../../science/picking/types.ts';
import { DEFAULT_MIN_THICKNESS } from '../../science/travel-times/layers/fit-layers.ts';
import { DEFAULT_R_SQUARED } from '../../science/travel-times/reductions/mean-refracted-ray.ts';
import { densityFields, deviation, editFields, layerBottoms, wave } from '../../study-kit/profile/fields.ts';
import { commonFields, fileField, tableFields } from '../../study-kit/survey/fields.ts';
import { recordFields } from './input/records/fields.ts';
import { pickTableFields } from './input/tables/fields.ts';

const sourceFields = {
  picks: fileField(
    'Pick table',
    'Depths and travel times, of one hole or many. Give this or waveform records.',
  ).optional(),
  wave: wave.optional().meta({
    title: 'Wave',
    description:
      'The wave that the pick table holds. Left empty, it is S unless the headings, the notes or the file name say P.',
  }),
  pPicks: fileField('P-wave pick table', 'A second table, with the P-wave times of the same holes.').optional(),
  morePicks: z.array(z.string().min(1)).max(LIMITS.fileCount).optional().meta({
    title: 'More pick tables',
    description: 'Tables of further holes. One that names no hole is named after its file.',
    file: true,
    advanced: true,
  }),
  passedOver: z
    .array(z.string())
    .max(LIMITS.fileCount)
    .optional()
    .meta({ description: 'Tables that came with no survey file and found no place in this one.', hidden: true }),
  sourceOffset: z.number().min(0).max(2000).optional().meta({
    title: 'Source offset',
    description: 'Horizontal distance from the source to the hole. It overrides the files.',
    unit: 'm',
  }),
  sourceDepth: z.number().min(-100).max(1000).optional().meta({
    title: 'Source depth',
    description:
      'How far the source is below the top of the hole, as in a pit; negative if above. It overrides the files.',
    unit: 'm',
    advanced: true,
  }),
  deviation: fileField(
    'Deviation',
    'The path of a crooked hole: depth with inclination and azimuth, or with east and north. Depths are then read as along the hole.',
  ).optional(),
  sourceAzimuth: z.number().min(0).max(360).optional().meta({
    title: 'Direction of the source',
    description: 'From the top of the hole, clockwise from the north of the deviation table.',
    unit: '°',
    advanced: true,
  }),
};

const profileFields = {
  layerBottoms: layerBottoms.optional().meta({
    title: 'Layer bottoms',
    description: 'Your own boundaries, as from a boring log. Left empty, they are found from the times.',
    unit: 'm',
  }),
  ...densityFields,
  method: z.enum(['auto', 'picks']).default('auto').meta({
    title: 'Method',
    description: 'Auto fits the whole waveforms of records, and falls back on the picks. Picks uses the picks alone.',
    advanced: true,
  }),
  picker: z
    .enum(['recommended', ...PICKER_NAMES])
    .default('recommended')
    .meta({
      title: 'Picker',
      description: 'Whose times make the profile. The recommended times draw on all the pickers.',
      advanced: true,
    }),
  minThickness: z.number().min(0.01).max(1000).default(DEFAULT_MIN_THICKNESS).meta({
    title: 'Least layer thickness',
    description:
      'For automatic layers and the mean refracted ray method. No layer is thinner than a receiver interval.',
    unit: 'm',
    advanced: true,
  }),
  rSquared: z.number().min(0.5).max(1).default(DEFAULT_R_SQUARED).meta({
    title: 'R² limit',
    description: 'How straight a segment of the mean refracted ray method must be, where pick error allows.',
    advanced: true,
  }),
  keepOutliers: z.boolean().default(false).meta({
    title: 'Keep outliers',
    description: 'Fit every pick, even one that is grossly off.',
    advanced: true,
  }),
};

const uncertaintyFields = {
  realizations: z.int().min(0).max(LIMITS.realizations).optional().meta({
    title: 'Realizations',
    description: 'For each hole. Left empty, 1,000, or 250 for a table of more than 25 holes.',
    advanced: true,
  }),
  pickError: z.number().min(1e-7).max(0.05).optional().meta({
    title: 'Pick error',
    description: 'One standard deviation of a pick. Left empty, it comes from the pickers, the table, or the scatter.',
    unit: 's',
    advanced: true,
  }),
  onsetError: deviation(
    'Onset error',
    'One standard deviation of a shift that all the times share. Left empty, it comes from the pickers, and for a table is 1 ms, or a fifth of the earliest time if that is less.',
    's',
    0.05,
  ).optional(),
  depthError: deviation('Depth error', 'One standard deviation of each receiver depth.', 'm', 2).default(0.01),
  offsetError: deviation('Offset error', 'One standard deviation of the source offset.', 'm', 20).default(0.05),
  boundaryError: deviation('Boundary error', 'One standard deviation of each boundary that you give.', 'm', 20).default(
    0.1,
  ),
};

export const downholeSchema = z.strictObject({
  kind: z.literal('downhole'),
  ...commonFields,
  ...sourceFields,
  ...pickTableFields,
  ...recordFields,
  ...profileFields,
  ...uncertaintyFields,
  ...editFields,
  ...tableFields,
});

export type DownholeSurvey = z.output<typeof downholeSchema>;
