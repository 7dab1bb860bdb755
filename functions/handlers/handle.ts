import type { StudyContext } from '../services/context.ts';
import type { Message } from '../services/queue.ts';

/** Runs one message. It throws only where another delivery may succeed. Each step is loaded when first needed. */
export async function handle(context: StudyContext, message: Message): Promise<void> {
  switch (message.type) {
    case 'ingest':
      return (await import('./ingest.ts')).ingest(context, message.survey);
    case 'plan':
      return (await import('./plan.ts')).plan(context, message);
    case 'solve':
      return (await import('./solve.ts')).solve(context, message);
    case 'merge':
      return (await import('./aggregate.ts')).merge(context, message);
    default:
      return (await import('./aggregate.ts'))[message.type](context, message);
  }
}
