import type { QueueName } from '../../functions/services/queue.ts';

export type FunctionName = 'Ingest' | 'Solve' | 'Aggregate' | 'Purge' | 'Recover' | 'Api';

interface Permissions {
  read: string[];
  write: string[];
  remove?: string[];
  send: QueueName[];
}

const RECORDS = 'jobs/*/job.json';
const FILING = ['projects/*', 'members/*'];
const NEW_JOBS = [RECORDS, 'index/*', 'active/*', ...FILING];

/**
 * What each function may do. Only the API can write to the inbox or order a deletion. Only Purge can delete an upload
 * or a result, and it runs no study.
 */
export const PERMISSIONS: Record<FunctionName, Permissions> = {
  Ingest: {
    read: ['inbox/*', 'inputs/*', RECORDS, 'scratch/*/plan', 'details/*'],
    write: ['inputs/*', 'claims/*', 'jobs/*', 'index/*', 'active/*', 'scratch/*', ...FILING, 'details/*'],
    send: ['uploads', 'plans', 'small', 'bulk', 'merges', 'deletions', 'dead'],
  },
  Solve: {
    read: [RECORDS, 'scratch/*/plan', 'scratch/*/shards/*'],
    write: [RECORDS, 'scratch/*/shards/*'],
    send: ['merges', 'dead'],
  },
  Aggregate: { read: [RECORDS, 'scratch/*'], write: ['jobs/*', 'scratch/*'], send: ['merges', 'deletions', 'dead'] },
  Purge: {
    read: ['deleting/*', RECORDS, 'inputs/*', 'claims/*'],
    write: [RECORDS, 'active/*', 'inputs/*'],
    remove: ['deleting/*', 'inbox/*', 'inputs/*', 'jobs/*', 'scratch/*', 'index/*', ...FILING, 'details/*'],
    send: ['uploads', 'dead'],
  },
  Recover: {
    read: [RECORDS],
    write: NEW_JOBS,
    remove: ['active/*'],
    send: ['uploads', 'plans', 'merges', 'deletions'],
  },
  Api: {
    read: ['inbox/*', 'inputs/*', 'jobs/*', 'scratch/*/preview*', 'projects/*', 'members/filed', 'details/*'],
    write: [
      ...NEW_JOBS,
      'inbox/*',
      'inputs/*',
      'claims/*',
      'names/*',
      'scratch/*/preview-requests/*',
      'details/*',
      'deleting/*',
    ],
    send: ['plans', 'merges', 'deletions'],
  },
};
