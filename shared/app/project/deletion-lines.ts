import type { Deletion } from './service.ts';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const size = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** What goes, a line for each survey. */
export function deletionLines({ project, surveys }: Deletion): string[] {
  const lines = surveys.flatMap(({ survey, name, jobs, uploads, bytes }) => {
    const parts = [
      jobs.length > 0 && `${counted(jobs.length, 'revision')}, with results and inputs`,
      uploads > 0 && `${counted(uploads, 'file')} in the inbox (${size(bytes)})`,
    ].filter(Boolean);
    return parts.length > 0 ? `${name === survey ? name : `${name} (${survey})`}: ${parts.join('; ')}` : [];
  });
  return project === undefined
    ? lines
    : [`The details of ${project}: client, firm, logo, coordinates and soil logs`, ...lines];
}
