import { createHash } from 'node:crypto';
import { SOFTWARE_VERSION } from '../../shared/core/version.ts';

export const INBOX = 'inbox/';
export const INDEX = 'index/';
export const ACTIVE = 'active/';
export const SCRATCH = 'scratch/';
export const INPUTS = 'inputs/';
export const PROJECTS = 'projects/';
export const DELETING = 'deleting/';
export const CLAIMS = 'claims/';

/** How long a stopped job keeps its shards for a retry. */
export const SCRATCH_DAYS = 30;

/** Shards are merged in groups of this many, so that one short listing shows whether a group is complete. */
export const GROUP_SIZE = 100;

export const JOB_ID = /^[a-z0-9-]{1,80}$/;
export const PART_NAME = /^[a-z0-9-]{1,200}$/;

const LAST_MILLISECOND = 10 ** 14;

const padded = (number: number): string => String(number).padStart(7, '0');

const projectHash = (name: string): string => hashOf(name.toLowerCase());

// Working files of two versions of the software never mix.
const scratch = (id: string): string => `${SCRATCH}${id}/${SOFTWARE_VERSION}/`;

/** The whole layout of the store. */
export const keys = {
  jobFolder: (id: string) => `jobs/${id}/`,
  job: (id: string) => `jobs/${id}/job.json`,
  result: (id: string) => `jobs/${id}/result.json`,
  overview: (id: string) => `jobs/${id}/overview.json`,
  summary: (id: string) => `jobs/${id}/summary.json`,
  part: (id: string, step: 'first' | 'final', name: string) => `jobs/${id}/parts/${step}/${name}`,
  /** Named by content, so that revisions share what did not change. */
  input: (hash: string) => INPUTS + hash,
  spares: (order: string) => `${INPUTS}spare/${order}/`,
  claims: (input: string) => `${CLAIMS}${input.slice(INPUTS.length)}/`,
  /** Lists newest first. */
  index: (id: string, createdAt: string) => `${INDEX}${LAST_MILLISECOND - Date.parse(createdAt)}_${id}`,
  active: (id: string) => ACTIVE + id,
  name: (survey: string) => `names/${hashOf(survey.toLowerCase())}`,
  deletion: (order: string) => DELETING + order,

  project: (name: string) => PROJECTS + projectHash(name),
  details: (project: string) => `details/${projectHash(project)}`,
  member: (project: string, id: string) => `members/${projectHash(project)}/${id}`,
  /** How far the jobs of earlier releases have been filed under their projects. */
  filed: 'members/filed',

  plan: (id: string) => `${scratch(id)}plan`,
  first: (id: string) => `${scratch(id)}first`,
  shards: (id: string) => `${scratch(id)}shards/`,
  shardsOf: (id: string, group: number) => `${scratch(id)}shards/${padded(group)}/`,
  shard: (id: string, shard: number) => `${scratch(id)}shards/${padded(groupOf(shard))}/${padded(shard)}`,
  groups: (id: string) => `${scratch(id)}groups/`,
  group: (id: string, group: number) => `${scratch(id)}groups/${padded(group)}`,
  preview: (id: string) => `${scratch(id)}preview.json`,
  previewPart: (id: string, name: string) => `${scratch(id)}preview-parts/${name}`,
  previewRequest: (id: string, step: number) => `${scratch(id)}preview-requests/${step}`,
};

export function groupOf(shard: number): number {
  return Math.floor(shard / GROUP_SIZE);
}

/** The job that an entry under index/ stands for. A file browser may leave files of its own in the data folder. */
export function indexed(entry: string): { id: string; createdAt: string } | undefined {
  if (!/^\d{1,14}_[a-z0-9-]+$/.test(entry)) return undefined;
  const [countdown, id] = entry.split('_');
  return { id, createdAt: new Date(LAST_MILLISECOND - Number(countdown)).toISOString() };
}

/** The shard or group that a key holds. */
export function numberIn(key: string): number {
  return Number(key.slice(key.lastIndexOf('/') + 1));
}

/** Readable, and safe in a key or an address whatever the survey is called. */
export function jobId(survey: string, revision: number): string {
  const words = survey.toLowerCase().match(/[a-z0-9]+/g) ?? ['survey'];
  return `${words.join('-').slice(0, 40)}-${hashOf(survey).slice(0, 12)}-r${revision}`;
}

/** What the ids of one survey's revisions have in common. */
export function withoutRevision(id: string): string {
  return id.replace(/\d+$/, '');
}

/** The file or folder under inbox/ that a key belongs to. */
export function surveyOf(key: string): string | undefined {
  return (key.startsWith(INBOX) && key.slice(INBOX.length).split('/')[0]) || undefined;
}

/** The folder inside that one, if the key is in any. */
export function subfolderOf(key: string): string | undefined {
  return key.split('/').slice(2, -1)[0];
}

export function hashOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}
