// Simulates a realization again for the player. It is the pipeline's own code, so the numbers are the job's.
import { illustrate, movieRequest } from '../../../shared/studies/campaign/illustration.ts';
import { Runner } from '../../../shared/studies/campaign/runner.ts';
import type { ReplayRequest } from './replay.ts';

self.onmessage = ({ data: { plan, caseIndex, realization } }: MessageEvent<ReplayRequest>): void => {
  const run = new Runner(plan).run(caseIndex, realization, movieRequest(plan, caseIndex));
  self.postMessage(illustrate(plan, caseIndex, run));
};
