import type { Member } from '../../shared/app/project/member.ts';
import type { DetailsVersion } from '../../shared/app/project/service.ts';
import { service } from '../shell/connection.ts';

export interface FetchedProject {
  name: string;
  members: Member[];
  stored: DetailsVersion;
}

const early = new Map<string, Promise<FetchedProject>>();

async function ask(name: string): Promise<FetchedProject> {
  const [project, stored] = await Promise.all([service.project(name), service.details(name)]);
  return { ...project, stored };
}

/** Lets the server read a large project while the page's code is still loading. */
export function prefetchProject(name: string): void {
  const asked = ask(name);
  // Whoever takes the answer shows its error.
  asked.catch(() => {});
  early.set(name, asked);
}

export function fetchProject(name: string): Promise<FetchedProject> {
  const asked = early.get(name) ?? ask(name);
  early.delete(name);
  return asked;
}
