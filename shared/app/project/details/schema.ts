import * as z from 'zod';
import { InputError } from '../../../core/errors.ts';
import type { ProjectDetails } from '../../../study-kit/profile/details.ts';
import { logoFault } from './logo.ts';

/** Of JSON, so that the details pass through a function in one piece. */
const MOST_BYTES = 4e6;

const depth = z.number().min(0).max(5000);
const coordinate = z.number().min(-1e8).max(1e8).optional();
const words = z.string().max(200).optional();

const stratum = z
  .strictObject({
    top: depth,
    bottom: depth,
    description: z.string().max(4000),
    plasticityIndex: z.number().min(0).max(10).optional(),
    waterContent: z.number().min(0).max(20).optional(),
    undrainedStrength: z.number().min(0).max(1e8).optional(),
  })
  .refine(({ top, bottom }) => bottom > top, 'The bottom must be below the top');

const hole = z.strictObject({
  east: coordinate,
  north: coordinate,
  groundLevel: z.number().min(-11_000).max(9000).optional(),
  // Negative where water stands above the ground.
  waterTable: z.number().min(-500).max(5000).optional(),
  strata: z
    .array(stratum)
    .max(2000)
    .refine(
      (all) => all.every(({ top }, i) => i === 0 || top >= all[i - 1].bottom - 1e-6),
      'The strata overlap, or are not in order of depth',
    )
    .optional(),
  spt: z
    .array(z.strictObject({ depth, blows: z.number().min(0).max(10_000), refusal: z.boolean().optional() }))
    .max(2000)
    .optional(),
});

const schema = z.strictObject({
  name: words,
  client: words,
  firm: words,
  logo: z.string().optional(),
  holes: z.record(z.string().min(1).max(200), hole).optional(),
});

/** The details, or an InputError that names the first field at fault. */
export function checkDetails(value: unknown, file: string): ProjectDetails {
  const checked = schema.safeParse(value);
  if (!checked.success) {
    const [{ path, message }] = checked.error.issues;
    const place = path.map((step) => (typeof step === 'number' ? `row ${step + 1}` : String(step))).join(', ');
    throw new InputError({ file, place, reason: message, remedy: 'Correct it, or leave it out' });
  }
  const fault = checked.data.logo === undefined ? undefined : logoFault(checked.data.logo);
  if (fault) throw new InputError({ file, place: 'logo', ...fault });
  if (new TextEncoder().encode(JSON.stringify(checked.data)).length > MOST_BYTES) {
    const reason = `The project's details would be over ${MOST_BYTES / 1e6} MB`;
    throw new InputError({ file, reason, remedy: 'Leave out the holes that have no survey, or split the project' });
  }
  return checked.data;
}
