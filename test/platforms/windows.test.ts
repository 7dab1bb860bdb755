// The built command on Windows Node, under Wine.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createJobService } from '../../shared/app/jobs/client.ts';
import { borewave, eventually, temporaryFolder } from '../support/command.ts';
import { DIST, examplePath } from '../support/paths.ts';
import { canRun, nearly, windowsNode } from './foreign-node.ts';

const inWindows = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

describe.skipIf(!canRun('wine'))('on Windows', () => {
  const env = { ...process.env, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=', WINEPREFIX: '' };
  let node: string;
  beforeAll(() => {
    env.WINEPREFIX = mkdtempSync(join(tmpdir(), 'borewave-wine-'));
    node = windowsNode('20.20.0');
    execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  });
  afterAll(async () => {
    await once(spawn('wineserver', ['-k'], { env, stdio: 'ignore' }), 'close');
    rmSync(env.WINEPREFIX, { recursive: true, force: true, maxRetries: 5 });
  });

  /** Wine cannot hand Node a pipe, so its output goes to files. */
  function start(...args: string[]) {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'in'), '');
    const stdio = [
      openSync(join(folder, 'in'), 'r'),
      ...['out', 'err'].map((name) => openSync(join(folder, name), 'w')),
    ];
    const child = spawn('wine', [node, inWindows(join(DIST, 'cli.js')), ...args], { env, stdio });
    stdio.forEach((descriptor) => closeSync(descriptor));
    onTestFinished(() => void child.kill('SIGKILL'));
    return { ended: once(child, 'close'), read: (name: 'out' | 'err') => readFileSync(join(folder, name), 'utf8') };
  }

  test.each(['downhole-five-holes', 'downhole-three-layer', 'simulation-buried-tunnel'])(
    'run gives the same %s, with its report',
    async (example) => {
      const out = join(temporaryFolder(), 'Zürich 현장');
      const { ended, read } = start('run', inWindows(examplePath(example)), '--out', inWindows(out));
      expect((await ended)[0], read('err')).toBe(0);
      const here = JSON.parse((await borewave(['run', examplePath(example), '--json'])).stdout);
      expect(JSON.parse(readFileSync(join(out, 'result.json'), 'utf8'))).toEqual(nearly(here));
      expect(existsSync(join(out, 'report.html'))).toBe(true);
    },
  );

  test('serve takes uploads with names that Windows forbids, in a folder given in another case', async () => {
    const data = join(temporaryFolder(), 'data');
    mkdirSync(data);
    const { read } = start('serve', '--port', '0', '--data', inWindows(data).toUpperCase());
    const [address] = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(read('out')) ?? expect.fail(read('err')));
    const service = createJobService({ api: `${address}/api` });
    const picks = 'aux/10:30 <S?>.csv';
    const survey = await service.upload('CON', [
      { path: picks, content: new Blob(['depth_m,time_ms\n10,50\n20,100\n30,150']) },
      { path: 'survey.json', content: new Blob([JSON.stringify({ kind: 'downhole', picks, sourceOffset: 0 })]) },
    ]);
    const job = await eventually(async () => {
      const [newest] = await service.revisions(survey);
      expect(['done', 'failed']).toContain(newest?.state);
      return newest;
    });
    expect([survey, job.failure, await service.inputs(job.id)]).toEqual(['CON', undefined, [picks]]);
    expect((await service.result(job.id)).holes[0].vs30.value).toBeCloseTo(200, 3);
    expect(read('err')).not.toMatch(/Step failed/);
  });
});
