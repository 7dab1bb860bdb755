// Runs each `sh` and `ts` block of the docs. A block that needs AWS, or a file of the reader's own, is marked `text`.
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/command.ts';
import { ROOT } from '../support/paths.ts';
import { blocksOf, PAGES } from './pages.ts';

/** A folder with the examples in it and the package installed. */
function readersFolder() {
  const cwd = temporaryFolder();
  const bin = join(cwd, 'node_modules', '.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(cwd, 'node_modules', 'borewave'));
  symlinkSync(join(ROOT, 'cli', 'borewave.js'), join(bin, 'borewave'));
  symlinkSync(join(ROOT, 'examples'), join(cwd, 'examples'));
  const env = { PATH: `${bin}${delimiter}${process.env.PATH}`, HOME: cwd, npm_config_offline: 'true' };
  return {
    cwd,
    run: (program: string, args: string[]) => promisify(execFile)(program, args, { cwd, env, maxBuffer: 1e9 }),
  };
}

/** CI runs the npm scripts and the tests themselves, and test/cli/serve.test.ts the server. */
const RUN_ELSEWHERE = /^(npm |npx vitest|(npx )?borewave serve)/;

const commandsOf = (page: string) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.trim().split('\n'))
    .filter((line) => !RUN_ELSEWHERE.test(line));

test.each(PAGES.filter((page) => commandsOf(page).length > 0))('the commands of %s succeed', async (page) => {
  const script = commandsOf(page).join('\n');
  expect(script).not.toMatch(/https?:|\baws |\bcdk |--server/);
  await readersFolder().run('bash', ['-euo', 'pipefail', '-c', script]);
});

test.each(PAGES.flatMap((page) => blocksOf(page, 'ts').map((code) => [page, code])))(
  'a program of %s prints what its comments say',
  async (_page, code) => {
    const { cwd, run } = readersFolder();
    writeFileSync(join(cwd, 'snippet.mts'), code);
    const { stdout } = await run(process.execPath, [
      '--import',
      join(ROOT, 'node_modules/tsx/dist/loader.mjs'),
      'snippet.mts',
    ]);
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, printed]) => printed);
    expect(stdout.trim().split('\n')).toEqual(promised);
  },
);
