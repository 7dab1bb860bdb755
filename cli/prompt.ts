import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { CommandError } from './terminal.ts';

/** `variable` is what to set where there is no terminal to ask at. */
export async function ask(label: string, variable?: string, { hidden = false } = {}): Promise<string> {
  if (!process.stdin.isTTY)
    throw new CommandError(
      2,
      `This server needs a sign-in. ${variable ? `Set ${variable}, or use` : 'Use'} a terminal.`,
    );
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const terminal = createInterface({ input: process.stdin, output, terminal: true });
  terminal.on('SIGINT', () => process.exit(130));
  if (hidden) process.stderr.write(`${label}: `);
  try {
    return await terminal.question(`${label}: `);
  } finally {
    terminal.close();
    if (hidden) process.stderr.write('\n');
  }
}

/** False where there is no terminal to ask at. */
export async function agrees(question: string): Promise<boolean> {
  return process.stdin.isTTY === true && /^y(es)?$/i.test((await ask(`${question} (yes or no)`, '')).trim());
}
