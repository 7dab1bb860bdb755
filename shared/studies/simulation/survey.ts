import * as z from 'zod';
import { commonFields } from '../../study-kit/survey/fields.ts';
import { shotFields } from '../../study-kit/waves/fields.ts';

const snapshotsSchema = z.strictObject({
  field: z.enum(['speed', 'vx', 'vz', 'vy', 'szz', 'pressure']).optional().meta({
    title: 'Field',
    description: 'What the movie shows. By default, the motion along the force.',
  }),
  count: z.int().min(0).max(300).default(60).meta({ title: 'Frames', description: 'Evenly spaced. 0 makes no movie.' }),
  times: z.array(z.number().min(0).max(1000)).max(300).optional().meta({
    title: 'Times',
    description: 'Takes the frames at these times instead.',
    unit: 's',
  }),
});

export const schema = z
  .strictObject({
    kind: z.literal('simulation'),
    ...commonFields,
    ...shotFields,
    solver: z.enum(['fd', 'fem']).default('fd').meta({
      title: 'Solver',
      description: 'Fourth-order finite differences, or finite elements to check them.',
    }),
    stepping: z.enum(['central', 'runge-kutta']).optional().meta({
      title: 'Time stepping',
      description: 'For finite elements. Central differences are the default, and several times faster.',
      advanced: true,
    }),
    top: z.enum(['free', 'absorbing']).default('free').meta({
      title: 'Top edge',
      description: 'Absorbing suits a section deep in the ground.',
      advanced: true,
    }),
    pressure: z.boolean().optional().meta({
      title: 'Record pressure',
      description: 'Adds the mean in-plane pressure to each trace.',
      advanced: true,
    }),
    snapshots: snapshotsSchema
      .optional()
      .meta({ title: 'Movie', description: 'Snapshots of the wavefield.', advanced: true }),
  })
  .superRefine((survey, context) => {
    const refuse = (path: string[], message: string): void => context.addIssue({ code: 'custom', path, message });
    if (survey.stepping === 'runge-kutta' && survey.solver !== 'fem') {
      refuse(['stepping'], 'Runge–Kutta stepping needs the solver "fem"');
    }
    if (survey.timeStep !== undefined && survey.timeStep > survey.duration) {
      refuse(['timeStep'], `The time step must be within the duration, ${survey.duration} s`);
    }
    if (survey.snapshots?.times?.some((time) => time > survey.duration)) {
      refuse(['snapshots', 'times'], `Each time must be within the duration, ${survey.duration} s`);
    }
    const field = survey.snapshots?.field ?? 'speed';
    if (field !== 'speed' && (field === 'vy') !== (survey.source.direction === 'transverse')) {
      refuse(['snapshots', 'field'], 'A transverse force moves vy alone, and no other source moves vy');
    }
  });

export type SimulationSurvey = z.output<typeof schema>;
