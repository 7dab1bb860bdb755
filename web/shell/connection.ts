import { createJobService } from '../../shared/app/jobs/client.ts';
import type { JobService, SiteConfig } from '../../shared/app/jobs/job.ts';
import type { Account } from './sign-in.ts';
import { browserTransfer } from './transfer.ts';

/** Both are set before any page is shown. There is no account in the embedded runtime. */
export let service: JobService;
export let account: Account | undefined;

export async function fetchSiteFile(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} could not be loaded (HTTP ${response.status}). Reload the page.`);
  return response;
}

export async function connect(): Promise<void> {
  const config = (await (await fetchSiteFile('/config.json')).json()) as SiteConfig;
  if (config.auth) account = await (await import('./sign-in.ts')).signIn(config.auth);
  service = createJobService({ api: config.api, token: account?.token, transfer: browserTransfer });
}
