// The survey fields that every kind built on the wave solvers shares.
import * as z from 'zod';
import type { ShapeSpec } from '../../science/waves/ground.ts';

const FARTHEST = 1e5;

const coordinate = (title: string, description: string): z.ZodNumber =>
  z.number().min(-FARTHEST).max(FARTHEST).meta({ title, description, unit: 'm' });
const size = (title: string, description: string): z.ZodNumber =>
  z.number().min(1e-6).max(FARTHEST).meta({ title, description, unit: 'm' });

const pointFields = {
  x: coordinate('x', 'From the left edge of the ground.'),
  depth: coordinate('Depth', 'Below the top of the ground.'),
};

const pointSchema = z.strictObject(pointFields);

const materialFields = {
  vp: z.number().min(1).max(20_000).meta({ title: 'Vp', description: 'Compression-wave velocity.', unit: 'm/s' }),
  vs: z.number().min(0).max(12_000).meta({ title: 'Vs', description: 'Shear-wave velocity; 0 in water.', unit: 'm/s' }),
  density: z.number().min(100).max(25_000).meta({ title: 'Density', description: 'Bulk density.', unit: 'kg/m³' }),
  damping: z.number().min(0).max(0.2).optional().meta({
    title: 'Damping ratio',
    description: 'A fraction of critical, 1/(2Q): 0.02 is 2%.',
    advanced: true,
  }),
};

/** A refinement for any object with `materialFields`: the bulk modulus ρ(Vp² − 4Vs²/3) has to be positive. */
function checkVelocities({ vp, vs }: { vp: number; vs: number }, context: z.RefinementCtx): void {
  const most = (vp * Math.sqrt(3)) / 2;
  if (vs < most) return;
  const message = `Vs must be under ${most.toPrecision(4)} m/s (0.866 of Vp) in any real material, but is ${vs}`;
  context.addIssue({ code: 'custom', path: ['vs'], message });
}

const SHAPE_NEEDS = {
  circle: ['x', 'depth', 'radius'],
  ellipse: ['x', 'depth', 'width', 'height'],
  rectangle: ['x', 'depth', 'width', 'height'],
  arch: ['x', 'depth', 'width', 'height'],
  polygon: ['points'],
} as const;

const shapeFields = {
  shape: z
    .enum(['circle', 'ellipse', 'rectangle', 'arch', 'polygon'])
    .default('circle')
    .meta({ title: 'Shape', description: 'An arch has a flat floor, upright walls and a round roof.' }),
  x: coordinate('x', 'Of its middle.').optional(),
  depth: coordinate('Depth', 'Of its middle.').optional(),
  radius: size('Radius', 'Of a circle.').optional(),
  width: size('Width', 'Of an ellipse, rectangle or arch.').optional(),
  height: size('Height', 'Of an ellipse, rectangle or arch.').optional(),
  points: z.array(pointSchema).min(3).max(500).optional().meta({
    title: 'Corners',
    description: 'Of a polygon, in order round it.',
  }),
};

function checkShape(spec: ShapeSpec, context: z.RefinementCtx): void {
  const needs: readonly string[] = SHAPE_NEEDS[spec.shape];
  for (const key of ['x', 'depth', 'radius', 'width', 'height', 'points'] as const) {
    if (needs.includes(key) === (spec[key] !== undefined)) continue;
    const message = `The shape "${spec.shape}" is given by ${needs.join(', ')}`;
    context.addIssue({ code: 'custom', path: [key], message });
  }
}

const layerSchema = z
  .strictObject({ bottom: size('Bottom', 'The depth of its base.'), ...materialFields })
  .superRefine(checkVelocities);

function checkLayerOrder(layers: { bottom: number }[], context: z.RefinementCtx): void {
  const index = layers.findIndex((layer, i) => i > 0 && layer.bottom <= layers[i - 1].bottom);
  if (index < 0) return;
  const message = `Layers go from the top down, so this bottom must be below ${layers[index - 1].bottom} m`;
  context.addIssue({ code: 'custom', path: [index, 'bottom'], message });
}

export const groundSchema = z
  .strictObject({
    width: size('Width', 'The sides absorb outside this width.'),
    depth: size('Depth', 'The base absorbs below this depth.'),
    cell: size('Cell size', 'At most a sixth of the shortest wavelength.'),
    ...materialFields,
    layers: z.array(layerSchema).max(200).superRefine(checkLayerOrder).optional().meta({
      title: 'Layers',
      description: 'From the top down. The ground’s own material lies below the last.',
    }),
    inclusions: z
      .array(
        z
          .strictObject({ ...shapeFields, ...materialFields })
          .superRefine(checkShape)
          .superRefine(checkVelocities),
      )
      .max(100)
      .optional()
      .meta({ title: 'Inclusions', description: 'Bodies of another material. Later ones cover earlier ones.' }),
    voids: z
      .array(z.strictObject(shapeFields).superRefine(checkShape))
      .max(100)
      .optional()
      .meta({ title: 'Voids', description: 'Empty cavities.' }),
  })
  .superRefine(checkVelocities)
  .meta({ title: 'Ground', description: 'A vertical section in plane strain.' });

/** A source without its position. */
const pulseFields = {
  direction: z.enum(['vertical', 'horizontal', 'inclined', 'transverse', 'explosive']).default('vertical').meta({
    title: 'Direction',
    description: 'Vertical is down and horizontal is toward +x. Transverse is out of the plane and makes SH waves.',
  }),
  angle: z.number().min(-360).max(360).optional().meta({
    title: 'Angle',
    description: 'Of an inclined force, from straight down toward +x.',
    unit: '°',
    advanced: true,
  }),
  wavelet: z.enum(['ricker', 'half-sine']).default('ricker').meta({
    title: 'Wavelet',
    description: 'A Ricker wavelet peaks at 1.5/f. A half-sine lasts 1/(2f).',
  }),
  frequency: z.number().min(0.01).max(1e7).meta({ title: 'Frequency', description: 'Of the wavelet.', unit: 'Hz' }),
};

/** A refinement for any object with `pulseFields`. */
function checkAngle(source: { direction: string; angle?: number }, context: z.RefinementCtx): void {
  if ((source.direction === 'inclined') === (source.angle !== undefined)) return;
  const message = 'Give an angle with the direction "inclined", and with no other';
  context.addIssue({ code: 'custom', path: ['angle'], message });
}

export const sourceSchema = z
  .strictObject({ ...pointFields, ...pulseFields })
  .superRefine(checkAngle)
  .meta({ title: 'Source', description: 'A line force that peaks at 1 N/m.' });

/** Spread into the schema of a kind that simulates one shot. */
export const shotFields = {
  ground: groundSchema,
  source: sourceSchema,
  receivers: z
    .array(pointSchema)
    .min(1)
    .max(1000)
    .meta({ title: 'Receivers', description: 'Anywhere in the ground, on or off the grid points.' }),
  duration: z.number().min(1e-7).max(1000).meta({ title: 'Duration', description: 'Of the record.', unit: 's' }),
  timeStep: z.number().min(1e-10).max(1).optional().meta({
    title: 'Time step',
    description: 'Chosen for you if absent. One that would be unstable is divided.',
    unit: 's',
    advanced: true,
  }),
};

export type SourceSpec = z.output<typeof sourceSchema>;

export const waveField = z.enum(['auto', 'p', 's']).default('auto').meta({
  title: 'Wave',
  description: 'The arrival to time. Auto takes the P-wave, but the S-wave where the force sends almost no P.',
  advanced: true,
});

/** The part of a survey that a drawing of its model needs. */
export const drawnModelSchema = z.object({
  ground: groundSchema,
  source: sourceSchema,
  receivers: shotFields.receivers,
  solver: z.enum(['fd', 'fem']).optional(),
});

export type DrawnModel = z.output<typeof drawnModelSchema>;
