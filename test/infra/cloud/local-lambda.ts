import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

const HOST = `
const { parentPort, workerData } = require('node:worker_threads');
const loaded = import(workerData.url);
parentPort.on('message', async (event) => {
  const context = { awsRequestId: 'request', functionName: 'local', getRemainingTimeInMillis: () => 900000 };
  parentPort.postMessage(await (await loaded)[workerData.name](event, context));
});`;

/** A bundle in a thread with an environment of its own. Like a Lambda instance, it takes one event at a time. */
export class LocalLambda {
  output = '';
  private readonly worker: Worker;
  private turn: Promise<unknown> = Promise.resolve();

  constructor({ path, name }: { path: string; name: string }, env: Record<string, string>) {
    const workerData = { url: pathToFileURL(path).href, name };
    this.worker = new Worker(HOST, { eval: true, workerData, env, execArgv: [], stdout: true, stderr: true });
    for (const stream of [this.worker.stdout, this.worker.stderr]) stream.on('data', (chunk) => (this.output += chunk));
  }

  invoke<Answer>(event: unknown) {
    this.turn = this.turn.then(async () => {
      this.worker.postMessage(event);
      return (await once(this.worker, 'message'))[0];
    });
    return this.turn as Promise<Answer>;
  }

  stop() {
    return this.worker.terminate();
  }
}
