import type { Illustration } from '../../../shared/studies/campaign/illustration.ts';
import type { CampaignPlan } from '../../../shared/studies/campaign/plan.ts';

export interface ReplayRequest {
  plan: CampaignPlan;
  caseIndex: number;
  /** Counted from 0. */
  realization: number;
}

/** Runs off the page's thread. Once `signal` aborts, the work stops and the promise never settles. */
export function replay(request: ReplayRequest, signal: AbortSignal): Promise<Illustration> {
  const worker = new Worker(new URL('./replay-worker.ts', import.meta.url), { type: 'module' });
  signal.addEventListener('abort', () => worker.terminate());
  return new Promise<Illustration>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Illustration>) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The simulation could not start in this browser.'));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
