import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { handle } from '../../../functions/handlers/handle.ts';
import type { Log, Studies } from '../../../functions/services/context.ts';
import { embeddedSettings } from '../../../functions/services/settings.ts';
import { FolderStore, type FolderOptions } from '../../../infra/embedded/folder-store.ts';
import { Runtime } from '../../../infra/embedded/runtime.ts';
import { serve } from '../../../infra/embedded/serve.ts';
import { createJobService } from '../../../shared/app/jobs/client.ts';
import type { JobState } from '../../../shared/app/jobs/job.ts';
import { eventually, temporaryFolder } from '../../support/command.ts';
import { diceStudies } from '../../support/dice-study.ts';

/** The embedded server with the dice study. */
export function serveDice({ write, onRealize }: FolderOptions & { onRealize?: (index: number) => void } = {}) {
  return serveStudies(diceStudies(onRealize), { write });
}

/** The embedded server, its handlers running on this thread. `stored` is what its data folder starts with. */
export async function serveStudies(
  studies: Studies,
  { write, stored = {} }: FolderOptions & { stored?: Record<string, Uint8Array | string> },
) {
  const folder = temporaryFolder();
  const [data, site] = [join(folder, 'data'), join(folder, 'site')];
  mkdirSync(site);
  writeFileSync(join(site, 'index.html'), '<h1>Borewave</h1>');
  for (const [key, content] of Object.entries(stored)) {
    mkdirSync(dirname(join(data, key)), { recursive: true });
    writeFileSync(join(data, key), content);
  }
  const logs: string[] = [];
  const log: Log = (_level, message, { cause = '' }) => void logs.push(`${message}: ${cause}`);
  const runtime = new Runtime(new FolderStore(data, { write }), { ...embeddedSettings(2), shardSize: 2 }, log, {
    run: (context, message) => handle({ ...context, studies }, message),
    close: async () => {},
  });
  const { address, close } = await serve(runtime, {
    port: 0,
    site,
    pace: { look: 10, settled: 20, settledAfterGrowth: 2000 },
  });
  onTestFinished(close);
  const service = createJobService({ api: `${address}/api` });
  const reaches = (survey: string, state: JobState) =>
    eventually(async () => {
      const [job] = await service.revisions(survey);
      if (job?.state !== state) throw new Error(`${survey} is ${job?.state}: ${job?.failure?.message}`);
      return job;
    });
  return { folder, data, address, runtime, service, reaches, logs };
}

export const fileOf = (path: string, content: string | object) => ({
  path,
  content: new Blob([typeof content === 'string' ? content : JSON.stringify(content)]),
});
