import type { Job } from '../shared/app/jobs/job.ts';
import { CommandError, say, sayForNow } from './terminal.ts';

const LOG_LINE_MILLISECONDS = 5000;

function duration(seconds: number): string {
  if (seconds < 1) return 'under a second';
  if (seconds < 90) return `${Math.round(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

const count = (value: number): string => value.toLocaleString('en-US');
const money = (cost: number): string => (cost < 0.01 ? 'under $0.01' : `$${cost.toFixed(2)}`);

/** What there is to say of a job beyond its state. */
export function detailOf({ state, progress, waitingFor = [], estimate, measured, failure }: Job): string {
  if (state === 'waiting') return `for ${waitingFor.slice(0, 5).join(', ')}${waitingFor.length > 5 ? ' and more' : ''}`;
  if (state === 'held' && estimate) return `would cost ${money(estimate.cost)}, which is over the cap`;
  if (failure) return failure.message;
  if (measured) return `${duration(measured.computeSeconds)} of computing, ${money(measured.cost)} at AWS prices`;
  if (!progress) return '';
  const left = progress.secondsLeft === null ? '' : `, ${duration(progress.secondsLeft)} left`;
  return `${count(progress.done)} of ${count(progress.total)} realizations${left}`;
}

/** Gives a function that reports the estimate once and then the progress, sparingly where it goes to a log. */
export function progressReporter(): (job: Job) => void {
  let reportedAt: number | undefined;
  return (job) => {
    const { estimate, progress } = job;
    if (!estimate || !progress) return;
    if (reportedAt === undefined) {
      const work = `${duration(estimate.computeSeconds)} of computing, ${duration(estimate.wallSeconds)} to wait`;
      say(`${job.name}: ${count(progress.total)} realizations. Estimate: ${work}.`);
      reportedAt = Date.now();
    } else if (job.state === 'running' && (process.stderr.isTTY || Date.now() - reportedAt >= LOG_LINE_MILLISECONDS)) {
      sayForNow(detailOf(job));
      reportedAt = Date.now();
    }
  };
}

export function requireDone(job: Job): void {
  if (job.state === 'done') return;
  if (job.failure) throw new CommandError(job.failure.problem ? 2 : 1, job.failure.message);
  const advice = job.state === 'held' ? ` Start it with: borewave confirm ${job.id}` : '';
  const detail = detailOf(job);
  throw new CommandError(
    job.state === 'waiting' ? 2 : 1,
    `Job ${job.id} is ${job.state}${detail && ` (${detail})`}.${advice}`,
  );
}
