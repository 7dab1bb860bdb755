import { readDetails } from '../functions/jobs/details.ts';
import { findPart } from '../functions/jobs/outputs.ts';
import { describeMembers, projectJobs } from '../functions/jobs/projects.ts';
import { readJob } from '../functions/jobs/record.ts';
import type { Context } from '../functions/services/context.ts';
import { keys } from '../functions/services/keys.ts';
import { getRequired, parseJson } from '../functions/services/store.ts';
import type { ProjectSource } from '../shared/app/project/open.ts';
import { decode } from '../shared/study-kit/codec.ts';

/** What `run` reads from its own data folder, where `download` asks a server. */
export function storedResults(context: Context): ProjectSource {
  const { store } = context;
  return {
    project: async (name) => ({ name, members: await describeMembers(context, await projectJobs(store, name)) }),
    details: (name) => readDetails(store, name),
    result: async (id) => parseJson(await getRequired(store, keys.result(id))),
    async part(id, name) {
      const job = await readJob(store, id);
      const key = job && (await findPart(store, job, name));
      if (!key) throw new Error(`The result has no part "${name}".`);
      return decode(await getRequired(store, key));
    },
  };
}
