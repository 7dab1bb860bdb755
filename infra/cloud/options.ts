import * as z from 'zod';

/** SQS lets one queue drive from 2 to 1,000 functions. */
const functionCount = z.coerce.number().int().min(2).max(1000);

/** Four queues of two functions each, and two for the API. It is a new account's usual quota. */
export const LEAST_QUOTA = 10;

const schema = z.object({
  stackName: z.string().regex(/^[A-Za-z][A-Za-z0-9-]*$/),
  concurrency: functionCount,
  smallJobConcurrency: functionCount,
  concurrencyQuota: z.coerce.number().int().min(LEAST_QUOTA).default(10_000),
  costCap: z.coerce.number().min(0),
  requireSecondFactor: z.union([z.boolean(), z.stringbool()]),
  alarmEmail: z.union([z.literal(''), z.email()]),
});

export type StackOptions = z.output<typeof schema>;

/** From the context in cdk.json, or `-c NAME=VALUE`. */
export function optionsFrom(context: (name: string) => unknown): StackOptions {
  const given = Object.keys(schema.shape).map((name) => [name, context(name)]);
  const checked = schema.safeParse(Object.fromEntries(given));
  if (checked.success) return checked.data;
  throw new Error(`The stack's settings are not valid:\n${z.prettifyError(checked.error)}`);
}
