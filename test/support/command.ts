import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { DIST } from './paths.ts';

function start(args: string[], { cwd, env }: { cwd?: string; env?: Record<string, string> } = {}) {
  // The developer's own server and sign-in must not reach the command.
  const clean = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('BOREWAVE_')));
  return spawn(process.execPath, [join(DIST, 'cli.js'), ...args], {
    cwd,
    env: { ...clean, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

/** Runs the built command to its end. */
export async function borewave(args: string[], options?: Parameters<typeof start>[1]) {
  const child = start(args, options);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: status as number, stdout, stderr };
}

/** Starts `borewave serve` for the length of one test. */
export async function startServer(data: string, ...args: string[]) {
  const child = start(['serve', '--port', '0', '--data', data, ...args]);
  const ended = once(child, 'close');
  const kill = () => (child.kill('SIGKILL'), ended);
  onTestFinished(async () => void (await kill()));
  let logs = '';
  child.stderr.on('data', (chunk) => (logs += chunk));
  const [first] = await Promise.race([once(child.stdout, 'data'), ended]);
  const address = /http:\/\/127\.0\.0\.1:\d+/.exec(String(first))?.[0];
  if (!address) throw new Error(`The server stopped: ${logs}`);
  const events = () =>
    logs
      .split('\n')
      .slice(0, -1)
      .flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  return { address, kill, events };
}

/** An empty folder for the length of one test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'borewave-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Tries `check` until it passes. */
export function eventually<Value>(check: () => Value | Promise<Value>, interval = 50) {
  return vi.waitFor(check, { timeout: 120_000, interval });
}
