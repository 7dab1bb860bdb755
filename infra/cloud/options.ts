import type { App } from 'aws-cdk-lib';
import * as z from 'zod';

/** SQS lets one queue drive from 2 to 1,000 functions. */
const functionCount = z.coerce.number().int().min(2).max(1000);

const schema = z.object({
  stackName: z.string().regex(/^[A-Za-z][A-Za-z0-9-]*$/),
  concurrency: functionCount,
  smallJobConcurrency: functionCount,
  costCap: z.coerce.number().min(0),
  requireSecondFactor: z.union([z.boolean(), z.stringbool()]),
  alarmEmail: z.union([z.literal(''), z.email()]),
});

export type StackOptions = z.output<typeof schema>;

/** From the context in cdk.json, or `-c NAME=VALUE`. */
export function optionsOf(app: App): StackOptions {
  const given = Object.keys(schema.shape).map((name) => [name, app.node.tryGetContext(name) as unknown]);
  const checked = schema.safeParse(Object.fromEntries(given));
  if (checked.success) return checked.data;
  throw new Error(`The stack's settings are not valid:\n${z.prettifyError(checked.error)}`);
}
