import type { StudyContext } from '../services/context.ts';
import type { Message } from '../services/queue.ts';
import { finish, merge, preview, tally } from './aggregate.ts';
import { ingest } from './ingest.ts';
import { plan } from './plan.ts';
import { clear, purge } from './purge.ts';
import { solve } from './solve.ts';

/** Runs one message. It throws only where another delivery may succeed. */
export function handle(context: StudyContext, message: Message): Promise<void> {
  switch (message.type) {
    case 'ingest':
      return ingest(context, message.survey, message.folder);
    case 'purge':
      return purge(context, message.order);
    case 'clear':
      return clear(context, message.job);
    case 'plan':
      return plan(context, message);
    case 'solve':
      return solve(context, message);
    case 'merge':
      return merge(context, message);
    case 'finish':
      return finish(context, message);
    case 'preview':
      return preview(context, message);
    case 'tally':
      return tally(context, message);
  }
}
