import * as z from 'zod';
import { calibrationFields } from '../../study-kit/strength/fields.ts';
import { commonFields, fileField, tableFields } from '../../study-kit/survey/fields.ts';

const depth = (title: string): z.ZodNumber =>
  z.number().min(-1000).max(20_000).meta({ title, description: 'Along the hole.', unit: 'm' });

const plane = z.strictObject({
  depth: depth('Depth'),
  dip: z
    .number()
    .min(0)
    .max(89.9)
    .meta({ title: 'Dip', description: 'Apparent: from a plane square to the hole.', unit: '°' }),
  dipDirection: z
    .number()
    .min(0)
    .max(360)
    .meta({ title: 'Dip direction', description: 'Apparent: clockwise on the image.', unit: '°' }),
});

const patch = z
  .strictObject({
    top: depth('Top'),
    bottom: depth('Bottom'),
    azimuth: z
      .number()
      .min(0)
      .max(360)
      .meta({ title: 'Azimuth', description: 'Of its middle, on the image.', unit: '°' }),
    width: z.number().min(0).max(180).default(0).meta({ title: 'Width', description: 'Round the wall.', unit: '°' }),
  })
  .refine(({ top, bottom }) => bottom > top, { message: 'The bottom must be below the top', path: ['bottom'] });

const patches = (title: string, description: string): z.ZodOptional<z.ZodArray<typeof patch>> =>
  z.array(patch).max(10_000).optional().meta({ title, description, advanced: true });

const layer = z
  .strictObject({
    top: depth('Top'),
    bottom: depth('Bottom'),
    rockType: z.string().max(200).optional().meta({
      title: 'Rock type',
      description: 'As in the table of cores, to use that rock’s own fit. That takes three or more cores.',
    }),
    vp: z.number().min(300).max(9000).optional().meta({ title: 'Vp', description: 'For impedance.', unit: 'm/s' }),
    density: z
      .number()
      .min(800)
      .max(6000)
      .optional()
      .meta({ title: 'Density', description: 'For impedance.', unit: 'kg/m³' }),
  })
  .refine(({ top, bottom }) => bottom > top, { message: 'The bottom must be below the top', path: ['bottom'] });

const toolFields = {
  fullScale: z.number().positive().max(1e12).optional().meta({
    title: 'Full scale',
    description:
      'The greatest amplitude that the tool can record, in the image’s own numbers. RER and strength need it.',
  }),
  travelTimeUnit: z.string().max(30).optional().meta({
    title: 'Travel-time unit',
    description: 'Such as us, 0.1 us or ns. Needed where the file does not say.',
  }),
  fluidVelocity: z.number().min(1000).max(2200).default(1500).meta({
    title: 'Fluid velocity',
    description: 'The speed of sound in the hole’s water or mud.',
    unit: 'm/s',
  }),
  toolRadius: z.number().min(0).max(0.2).optional().meta({
    title: 'Tool radius',
    description: 'From the tool’s axis to the outside of its acoustic window.',
    unit: 'm',
  }),
  windowTime: z.number().min(0).max(0.001).optional().meta({
    title: 'Window time',
    description: 'The two-way time spent inside the tool: 70 µs is 70e-6.',
    unit: 's',
  }),
  holeDiameter: z.number().min(0.02).max(2).optional().meta({
    title: 'Hole diameter',
    description:
      'As drilled. It stands in for the tool radius and window time, and for a missing travel-time image. Without it, such dips assume 76 mm.',
    unit: 'm',
  }),
  azimuthOffset: z.number().min(-360).max(360).default(0).meta({
    title: 'Azimuth offset',
    description: 'Turns the images about the hole’s axis, where their first column is not at zero.',
    unit: '°',
    advanced: true,
  }),
  nullValue: z.number().min(-1e30).max(1e30).optional().meta({
    title: 'Null value',
    description: 'A number that means no reading, such as 65535. Blanks and negative numbers always do.',
    advanced: true,
  }),
};

const orientationFields = {
  orientation: z.enum(['north', 'high-side']).default('north').meta({
    title: 'Images oriented to',
    description: 'What the images’ zero is. They run clockwise from it, looking down the hole.',
  }),
  holeInclination: z.number().min(0).max(180).optional().meta({
    title: 'Hole inclination',
    description:
      'From vertical: 0 is straight down and 90 is horizontal. Without it or a table, the hole is taken as vertical.',
    unit: '°',
  }),
  holeAzimuth: z.number().min(0).max(360).optional().meta({
    title: 'Hole azimuth',
    description: 'The direction in which the hole heads, clockwise from north.',
    unit: '°',
  }),
  deviation: fileField(
    'Deviation',
    'In place of the two angles: a table or LAS file of depth with inclination (or negative dip) and azimuth, or with east and north offsets.',
  ).optional(),
  declination: z.number().min(-180).max(180).default(0).meta({
    title: 'Magnetic declination',
    description: 'East is positive. It turns the images’ north and the hole’s azimuth from magnetic to true.',
    unit: '°',
  }),
  holeAzimuthIsTrue: z.boolean().optional().meta({
    title: 'Hole azimuth is from true north',
    description: 'As from a gyro or a surveyor. The declination then turns only the images.',
    advanced: true,
  }),
};

const breakoutFields = {
  findBreakouts: z.boolean().default(true).meta({
    title: 'Find breakouts',
    description: 'And drilling-induced fractures. Turn this off to keep only those that you add.',
    advanced: true,
  }),
  addedBreakouts: patches('Added breakouts', 'One for each wall. Most easily picked on the result’s page.'),
  removedBreakouts: patches(
    'Removed breakouts',
    'Found breakouts to strike out. Each matches within 20° at its depth.',
  ),
  addedInducedFractures: patches('Added induced fractures', 'Drilling-induced, one for each wall.'),
  removedInducedFractures: patches('Removed induced fractures', 'Found ones to strike out.'),
};

const fractureFields = {
  findFractures: z.boolean().default(true).meta({
    title: 'Find fractures',
    description: 'Turn this off to keep only those that you add.',
    advanced: true,
  }),
  leastCoverage: z.number().min(0.15).max(0.95).default(0.3).meta({
    title: 'Least coverage',
    description:
      'The share of the wall, beyond chance, on which a fracture must show. Lower finds more, and more false ones.',
    advanced: true,
  }),
  addedFractures: z.array(plane).max(10_000).optional().meta({
    title: 'Added fractures',
    description: 'Most easily picked on the result’s page.',
    advanced: true,
  }),
  removedFractures: z.array(plane).max(10_000).optional().meta({
    title: 'Removed fractures',
    description: 'Found fractures to strike out. Each matches within 20 mm and 15°, as on the image or as true.',
    advanced: true,
  }),
  intervalLength: z.number().min(0.1).max(100).default(1).meta({
    title: 'Interval length',
    description: 'For fracture frequency and the table of medians.',
    unit: 'm',
    advanced: true,
  }),
};

export const schema = z
  .strictObject({
    kind: z.literal('televiewer'),
    ...commonFields,
    amplitude: fileField('Amplitude image', 'A table of depth by azimuth, or a LAS file with array curves.').optional(),
    travelTime: fileField(
      'Travel-time image',
      'Two-way times, in the same forms. One file may hold both images.',
    ).optional(),
    rolesGuessed: z.boolean().optional().meta({ description: 'Which image is which was guessed.', hidden: true }),
    ...toolFields,
    ...orientationFields,
    calibration: fileField(
      'Cores',
      'Your own table of strength against RER. Without it the 2004 paper’s fit is used.',
    ).optional(),
    ...calibrationFields,
    velocityLog: fileField('Velocity and density log', 'For impedance and the reflection coefficient.').optional(),
    layers: z.array(layer).max(1000).optional().meta({
      title: 'Layers',
      description: 'Rock type, Vp and density for ranges of depth. Where they overlap, the last holds.',
    }),
    ...fractureFields,
    ...breakoutFields,
    ...tableFields,
  })
  .refine(({ amplitude, travelTime }) => amplitude ?? travelTime, {
    message: 'Name an amplitude image, a travel-time image or both',
    path: ['amplitude'],
  })
  .refine(({ holeInclination, holeAzimuth }) => !holeInclination || holeAzimuth !== undefined, {
    message: 'An inclined hole needs its azimuth',
    path: ['holeAzimuth'],
  })
  .refine(({ holeInclination, holeAzimuth }) => holeAzimuth === undefined || holeInclination !== undefined, {
    message: 'The hole’s azimuth needs its inclination',
    path: ['holeInclination'],
  })
  .refine(({ holeInclination, deviation }) => holeInclination === undefined || !deviation, {
    message: 'Give the two angles or a deviation table, not both',
    path: ['deviation'],
  });

export type TeleviewerSurvey = z.output<typeof schema>;
