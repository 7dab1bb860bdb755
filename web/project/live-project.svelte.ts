import { untrack } from 'svelte';
import type { Job } from '../../shared/app/jobs/job.ts';
import { assembleProject } from '../../shared/app/project/assemble.ts';
import type { Member } from '../../shared/app/project/member.ts';
import { Poll } from '../shell/poll.svelte.ts';
import { fetchProject, type FetchedProject } from './fetch-project.ts';

const PATIENCE_MS = 60_000;

const isBusy = ({ state }: Job): boolean => state === 'planning' || state === 'running';

/** A project kept fresh. Its result is made again only when something in it has changed, so the figures keep still. */
export class LiveProject {
  readonly poll: Poll<FetchedProject>;

  /** `expected` surveys have just been uploaded, and may not all have been noticed yet. */
  constructor(
    name: string,
    private expected: number,
  ) {
    // An old link may name more surveys than are left.
    setTimeout(() => (this.expected = 0), PATIENCE_MS);
    this.poll = new Poll(
      () => fetchProject(name),
      ({ members }) =>
        this.leftOf(members) > 0
          ? 800 + 10 * members.length
          : members.some(({ job }) => job.state === 'waiting')
            ? 3000
            : 20_000,
    );
  }

  get jobs(): Job[] {
    return this.poll.value?.members.map(({ job }) => job) ?? [];
  }

  /** How many surveys are still to be run. */
  get left(): number {
    return this.leftOf(this.poll.value?.members ?? []);
  }

  private readonly state = $derived.by(() =>
    JSON.stringify([
      this.poll.value?.stored.version,
      this.jobs.filter((job) => !isBusy(job)).map(({ id, state, archived }) => [id, state, archived]),
    ]),
  );

  readonly result = $derived.by(() => {
    void this.state;
    const loaded = untrack(() => this.poll.value);
    const members = loaded?.members.filter(({ job }) => !job.archived && !isBusy(job)) ?? [];
    return loaded && assembleProject(loaded.name, loaded.stored.details, members, loaded.stored.notes);
  });

  private leftOf(members: readonly Member[]): number {
    const unseen = this.expected > 0 ? members.filter(({ job }) => job.waitingFor?.includes('survey.json')).length : 0;
    return (
      Math.max(0, this.expected - members.length) +
      unseen +
      members.filter(({ job }) => isBusy(job) && !job.archived).length
    );
  }
}
