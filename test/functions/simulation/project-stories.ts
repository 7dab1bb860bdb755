import { zipSync } from 'fflate';
import type { SimulatedCloud } from './simulated-cloud.ts';

export const dice = (more: object = {}) => ({ kind: 'dice', realizations: 4, weights: ['w.txt'], ...more });

/** Two good holes that share a file with each other, and a bad one. */
export const SITE: [string, string | object][] = [
  ['BH1/survey.json', dice()],
  ['BH1/w.txt', '2'],
  ['BH 2/survey.json', dice({ seed: 2 })],
  ['BH 2/w.txt', '2'],
  ['BH3/survey.json', dice({ seed: 3 })],
  ['BH3/w.txt', 'not a number'],
  ['project.json', { name: 'Harbour', client: 'Port' }],
];

export function zipOf(files: [string, string | object][]) {
  const bytes = (content: string | object) =>
    new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));
  return zipSync(Object.fromEntries(files.map(([path, content]) => [path, bytes(content)])), { mtime: '2020-01-01' });
}

export async function listed(cloud: SimulatedCloud, query = '') {
  const { jobs } = (await cloud.call('GET', `/jobs?${query}`)).json;
  return jobs.map(({ survey, state }) => `${survey} ${state}`).sort();
}

export async function membersOf(cloud: SimulatedCloud, project: string) {
  const { members = [] } = (await cloud.call('GET', `/project?name=${project}`)).json;
  return members.map(({ job }) => `${job.hole} ${job.state}${job.archived ? ' archived' : ''}`).sort();
}

/** Asks what would go, then confirms it. `at` gives the address of an action. */
export async function remove(cloud: SimulatedCloud, at: (action: string) => string) {
  const { confirmation } = (await cloud.call('GET', at('deletion'))).json;
  return cloud.call('POST', at('delete'), { confirmation });
}

export const ofJob = (id: string) => (action: string) => `/jobs/${id}/${action}`;
export const ofProject = (name: string) => (action: string) => `/project/${action}?name=${name}`;

/** All that the store holds of users' data: everything but markers and emptied records. */
export function dataIn({ bucket }: SimulatedCloud) {
  const isStub = (key: string) => key.endsWith('/job.json') && JSON.parse(bucket.text(key)).attempt === 0;
  return bucket.keysUnder('').filter((key) => !/^(active|claims|names)\/|^members\/filed/.test(key) && !isStub(key));
}
