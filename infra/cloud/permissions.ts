import type { QueueName } from '../../functions/services/queue.ts';

export type FunctionName = 'Ingest' | 'Solve' | 'Aggregate' | 'Recover' | 'Api';

interface Permissions {
  read: string[];
  write: string[];
  remove?: string[];
  send: QueueName[];
}

const RECORDS = 'jobs/*/job.json';
const NEW_JOBS = [RECORDS, 'index/*', 'active/*'];

/** What each function may do. Only the API can write to the inbox, and nothing can delete an upload or a result. */
export const PERMISSIONS: Record<FunctionName, Permissions> = {
  Ingest: {
    read: ['inbox/*', 'inputs/*', RECORDS, 'scratch/*/plan'],
    write: ['inputs/*', 'jobs/*', 'index/*', 'active/*', 'scratch/*'],
    send: ['plans', 'small', 'bulk', 'merges', 'dead'],
  },
  Solve: {
    read: [RECORDS, 'scratch/*/plan', 'scratch/*/shards/*'],
    write: [RECORDS, 'scratch/*/shards/*'],
    send: ['merges', 'dead'],
  },
  Aggregate: { read: [RECORDS, 'scratch/*'], write: ['jobs/*', 'scratch/*'], send: ['merges', 'dead'] },
  Recover: { read: [RECORDS], write: NEW_JOBS, remove: ['active/*'], send: ['plans', 'merges'] },
  Api: {
    read: ['inbox/*', 'inputs/*', 'jobs/*', 'scratch/*/preview*'],
    write: [...NEW_JOBS, 'inbox/*', 'inputs/*', 'names/*', 'scratch/*/preview-requests/*'],
    send: ['plans', 'merges'],
  },
};
