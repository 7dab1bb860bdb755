// The thread that keeps the lease of whatever work.ts is doing. It is told of each new one, and of null at its end.
import { parentPort } from 'node:worker_threads';
import { context } from '../aws/environment.ts';
import { keepLease, type Lease } from '../aws/lease.ts';

let stop: (() => void) | undefined;

parentPort?.on('message', (lease: Lease | null) => {
  stop?.();
  stop = lease ? keepLease(context, lease) : undefined;
});
