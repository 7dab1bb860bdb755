import type { Warning } from '../../core/errors.ts';
import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import type { Requester } from '../jobs/requests.ts';
import type { Member } from './member.ts';

export interface ProjectEntry {
  name: string;
  /** Every one of its surveys is. */
  archived: boolean;
}

export interface MemberPage {
  name: string;
  members: Member[];
  next?: string;
}

export interface DetailsVersion {
  details: ProjectDetails;
  /** Give it back on saving. */
  version: number;
  /** How the files that gave them were read. */
  notes: Warning[];
}

/** How one file of details was read, which the report repeats. */
export interface FileNotes {
  name: string;
  notes: Warning[];
}

/** A job stands for its survey, with every revision. */
export type Removable = { job: string } | { project: string };

/** What a deletion would remove. */
export interface Deletion {
  /** Set where the project's details go too. */
  project?: string;
  /** `uploads` counts its files in the inbox, and `bytes` is their size. A project's own folder or zip has no `jobs`. */
  surveys: { survey: string; name: string; jobs: string[]; uploads: number; bytes: number }[];
  /** Confirms this deletion and no other. */
  confirmation: string;
}

export interface ProjectService {
  projects(): Promise<ProjectEntry[]>;
  /** The newest revision of each survey, archived or not. `assembleProject` makes a result of them. */
  project(name: string): Promise<{ name: string; members: Member[] }>;
  details(project: string): Promise<DetailsVersion>;
  /** Fails with status 409 where someone else has saved since `version`. */
  saveDetails(project: string, details: ProjectDetails, version: number, files?: FileNotes[]): Promise<void>;
  archive(target: Removable): Promise<void>;
  restore(target: Removable): Promise<void>;
  deletion(target: Removable): Promise<Deletion>;
  /** Cannot be undone. Fails with status 409 where what would go has changed since `deletion` listed it. */
  delete(target: Removable, confirmation: string): Promise<void>;
}

export function createProjectService(api: Requester): ProjectService {
  const at = (target: Removable, action: string): string =>
    'job' in target
      ? `/jobs/${encodeURIComponent(target.job)}/${action}`
      : `/project/${action}?${new URLSearchParams({ name: target.project })}`;
  const post = async (target: Removable, action: string, body = {}): Promise<void> => {
    await (await api.post(at(target, action), body)).arrayBuffer();
  };
  return {
    projects: () => api.json('/projects'),
    async project(name) {
      const members: Member[] = [];
      for (let cursor: string | undefined; ;) {
        const page = await api.json<MemberPage>('/project', { name, cursor });
        members.push(...page.members);
        cursor = page.next;
        if (!cursor) return { name: page.name, members };
      }
    },
    details: (project) => api.json(at({ project }, 'details')),
    saveDetails: (project, details, version, files) => post({ project }, 'details', { details, version, files }),
    archive: (target) => post(target, 'archive'),
    restore: (target) => post(target, 'restore'),
    deletion: (target) => api.json(at(target, 'deletion')),
    delete: (target, confirmation) => post(target, 'delete', { confirmation }),
  };
}
