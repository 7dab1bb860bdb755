import { checkFormat } from '../../core/stored-format.ts';
import { decode } from '../../study-kit/codec.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { createProjectService } from '../project/service.ts';
import type { JobPage, JobQuery, JobService } from './job.ts';
import { createRequester, type Connection, type Requester } from './requests.ts';
import { uploadSurvey } from './upload.ts';

export { ApiError } from './requests.ts';

export function createJobService(connection: Connection): JobService {
  const api = createRequester(connection);
  const at = (id: string, rest = ''): string => `/jobs/${encodeURIComponent(id)}${rest}`;
  const bytes = async (path: string, query: Record<string, string>): Promise<Uint8Array> =>
    new Uint8Array(await (await api.get(path, query)).arrayBuffer());
  const resultIn = async (id: string, response: Response): Promise<StoredResult> =>
    checkFormat((await response.json()) as StoredResult, `The result of job ${id}`);
  const act = async (id: string, action: string, body = {}): Promise<void> => {
    await (await api.post(at(id, `/${action}`), body)).arrayBuffer();
  };

  return {
    ...createProjectService(api),
    upload: (name, files, onProgress) => uploadSurvey(api, name, files, onProgress),
    revisions: (survey) => api.json('/revisions', { survey }),
    jobs: (query = {}) => firstPageWithJobs(api, query),
    job: (id) => api.json(at(id)),
    result: async (id) => resultIn(id, await api.get(at(id, '/result'))),
    overview: async (id) => resultIn(id, await api.get(at(id, '/overview'))),
    async preview(id) {
      const response = await api.get(at(id, '/preview'));
      return response.status === 204 ? undefined : resultIn(id, response);
    },
    part: async (id, name) => decode(await bytes(at(id, '/part'), { name })),
    survey: (id) => api.json(at(id, '/survey')),
    inputs: (id) => api.json(at(id, '/inputs')),
    input: (id, path) => bytes(at(id, '/input'), { path }),
    revise: (id, revision) => act(id, 'revise', revision),
    cancel: (id) => act(id, 'cancel'),
    retry: (id) => act(id, 'retry'),
    confirm: (id) => act(id, 'confirm'),
  };
}

/** One request searches only so far back, and may find nothing there. */
async function firstPageWithJobs(api: Requester, query: JobQuery): Promise<JobPage> {
  let page: JobPage = { jobs: [], next: query.cursor };
  do
    page = await api.json<JobPage>('/jobs', {
      ...query,
      archived: query.archived ? 'true' : undefined,
      cursor: page.next,
    });
  while (page.jobs.length === 0 && page.next);
  return page;
}
