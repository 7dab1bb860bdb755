import { handle } from '../../functions/handlers/handle.ts';
import type { Store } from '../../functions/services/store.ts';
import { REGISTERED_STUDIES } from '../../functions/services/studies.ts';
import { messageOf } from '../../shared/core/errors.ts';
import { caller, type Method, type Task } from './remote-calls.ts';

let call: ReturnType<typeof caller>;

const remote =
  (method: Method) =>
  <Value>(...args: unknown[]): Promise<Value> =>
    call(method, args) as Promise<Value>;

// One object for the thread's life, since solvers keep their plans against it.
const store: Store = {
  get: remote('get'),
  has: remote('has'),
  put: remote('put'),
  delete: remote('delete'),
  list: remote('list'),
};

/** An error comes back as a value, because its name would not cross between threads. */
export default async function runTask({
  message,
  settings,
  port,
}: Task): Promise<Pick<Error, 'name' | 'message'> | undefined> {
  call = caller(port);
  const logged: Promise<unknown>[] = [];
  const log = (...args: unknown[]): void => void logged.push(call('log', args));
  try {
    await handle(
      { store, queue: { send: remote('send') }, settings, log, now: Date.now, studies: REGISTERED_STUDIES },
      message,
    );
    return undefined;
  } catch (error) {
    return { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) };
  } finally {
    await Promise.all(logged);
    port.close();
  }
}
