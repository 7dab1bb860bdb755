import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath, pathToFileURL } from 'node:url';

const HOST = fileURLToPath(new URL('lambda-host.js', import.meta.url));

/** A bundle in a process with an environment of its own. Like a Lambda instance, it takes one event at a time. */
export class LocalLambda {
  output = '';
  private readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;
  private turn: Promise<unknown> = Promise.resolve();

  /** `node` is the command that starts Node, with any emulator before it. */
  constructor({ path, name }: { path: string; name: string }, env: Record<string, string>, node = [process.execPath]) {
    this.child = spawn(node[0], [...node.slice(1), HOST, pathToFileURL(path).href, name], {
      env: { ...env, PATH: process.env.PATH },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    this.ended = once(this.child, 'close');
    for (const stream of [this.child.stdout!, this.child.stderr!]) stream.on('data', (chunk) => (this.output += chunk));
  }

  invoke<Answer>(event: object) {
    this.turn = this.turn.then(async () => {
      this.child.send(event);
      const died = this.ended.then(() => Promise.reject(new Error(`The function died: ${this.output.slice(-2000)}`)));
      return (await Promise.race([once(this.child, 'message'), died]))[0][0];
    });
    return this.turn as Promise<Answer>;
  }

  stop() {
    this.child.kill('SIGKILL');
    return this.ended;
  }
}
