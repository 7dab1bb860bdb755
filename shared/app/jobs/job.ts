import type { InputProblem } from '../../core/errors.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { SurveyDraft } from '../../study-kit/survey/fields.ts';
import type { ProjectService } from '../project/service.ts';
import type { JobSort } from './job-order.ts';

/** `waiting` lacks files; `held` is over the cost cap until someone confirms it. */
export type JobState = 'waiting' | 'planning' | 'held' | 'running' | 'done' | 'failed' | 'cancelled';

/** One revision of one survey. */
export interface Job {
  id: string;
  /** The file or folder under inbox/: `site/BH1` for a survey in a project's folder or zip. */
  survey: string;
  /** Counted from 1. */
  revision: number;
  name: string;
  kind?: string;
  hole?: string;
  site?: string;
  project?: string;
  /** Hidden from the job list and left out of its project, until it is restored. */
  archived?: true;
  /** It stands for an upload that is a project, and is in no list. */
  split?: true;
  state: JobState;
  createdAt: string;
  finishedAt?: string;
  waitingFor?: string[];
  /** What the user should know whatever the state: that a new upload has set their saved edits aside. */
  notice?: string;
  progress?: { done: number; total: number; secondsLeft: number | null };
  /** Known before the realizations start. The cost is what AWS would charge at the stated prices, in US dollars. */
  estimate?: { computeSeconds: number; wallSeconds: number; cost: number };
  measured?: { computeSeconds: number; cost: number };
  /** `problem` is there when the input is at fault. */
  failure?: { message: string; problem?: InputProblem };
}

export interface JobPage {
  /** Newest first, unless another order was asked for. */
  jobs: Job[];
  next?: string;
  /** Set where there are too many jobs to sort: the number of the newest that were. */
  sortedAmong?: number;
}

export interface JobQuery {
  search?: string;
  /** Only the jobs of this project. */
  project?: string;
  /** The archived jobs, in place of the others. */
  archived?: boolean;
  sort?: JobSort;
  cursor?: string;
}

export interface UploadFile {
  path: string;
  content: Blob;
}

export interface Revision {
  /** Top-level survey fields to replace. Null removes one. */
  changes: SurveyDraft;
  /** One line for each change, recorded in the survey's history. */
  notes: string[];
  /** Used where nobody is signed in. */
  /** Why, kept beside each note. */
  reason?: string;
  author?: string;
}

export type UploadProgress = (fraction: number, bytes: { sent: number; total: number }) => void;

/** The API as the site and the command see it. */
export interface JobService extends ProjectService {
  /** Stores the files under a new survey name close to `name`, survey.json last, and returns that name. */
  upload(name: string, files: readonly UploadFile[], onProgress?: UploadProgress): Promise<string>;
  /** Newest first. Empty until the upload has been noticed. */
  revisions(survey: string): Promise<Job[]>;
  jobs(query?: JobQuery): Promise<JobPage>;
  job(id: string): Promise<Job>;
  result(id: string): Promise<StoredResult>;
  /** The result's overview, or the result where it has none. */
  overview(id: string): Promise<StoredResult>;
  /** The overview from the realizations so far, or the first result. Undefined before there is one. */
  preview(id: string): Promise<StoredResult | undefined>;
  part<Part>(id: string, name: string): Promise<Part>;
  /** The survey as uploaded or inferred, without defaults. Empty where none could be read. */
  survey(id: string): Promise<SurveyDraft>;
  /** The files that a job was made from. */
  inputs(id: string): Promise<string[]>;
  input(id: string, path: string): Promise<Uint8Array>;
  /** Starts the next revision. Fails with status 409 where `id` is no longer the survey's newest. */
  revise(id: string, revision: Revision): Promise<void>;
  cancel(id: string): Promise<void>;
  retry(id: string): Promise<void>;
  confirm(id: string): Promise<void>;
}

/** Served as /config.json beside the site. */
export interface SiteConfig {
  api: string;
  /** Absent in the embedded runtime. `domain` is the origin of Cognito's hosted pages. */
  /** `clientId` is the command's, and the site's too unless it has its own. */
  auth?: { authority: string; clientId: string; siteClientId?: string; domain: string };
}
