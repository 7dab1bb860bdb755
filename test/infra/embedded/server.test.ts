import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { contentPolicy } from '../../../infra/content-policy.ts';
import { diceChecksum } from '../../support/dice-study.ts';
import { fileOf, serveDice } from './in-process.ts';

// Permissions do not stop root, whom tests often run as.
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  const readdir = (path: string, options: object) =>
    path.endsWith('closed') ? Promise.reject(new Error(`EACCES: ${path}`)) : real.readdir(path, options);
  return { ...real, readdir };
});

const survey = { kind: 'dice', weights: ['a.txt'] };
const files = [fileOf('survey.json', survey), fileOf('a.txt', '3')];

/** fetch would tidy the path and set its own Host. */
async function statusOf(address: string, path: string, headers = {}, method = 'GET') {
  const [response] = await once(request(address, { path, headers, method }).end(), 'response');
  return response.resume().statusCode;
}

describe('the embedded server', () => {
  it('takes an upload to its result under jobs/, and clears its scratch files', async () => {
    const { service, reaches, data, runtime } = await serveDice();
    const progress: number[] = [];
    const { id } = await reaches(await service.upload('현장 A', files, (fraction) => progress.push(fraction)), 'done');
    expect(await service.result(id)).toEqual(JSON.parse(readFileSync(join(data, 'jobs', id, 'result.json'), 'utf8')));
    expect(await service.result(id)).toMatchObject({ name: '현장 A', checksum: diceChecksum(10, 3) });
    expect([await service.survey(id), await service.inputs(id), progress.at(-1)]).toEqual([survey, ['a.txt'], 1]);
    expect(await service.part(id, 'table')).toEqual(Float32Array.of(3));
    await expect(service.part(id, '../job')).rejects.toMatchObject({ status: 404 });
    await runtime.queue.idle();
    expect(existsSync(join(data, 'scratch', id))).toBe(false);
  });

  it('gives each upload a safe name of its own', async () => {
    const { service } = await serveDice();
    const names = await Promise.all(['a', 'a', 'A', '../..', 'x/y: <z>'].map((name) => service.upload(name, files)));
    expect(new Set(names.map((name) => name.toLowerCase()))).toEqual(new Set(['a', 'a-2', 'a-3', '-', 'x-y- -z-']));
    const lone = () => service.upload('ignored', [fileOf('day/dice.json', { kind: 'dice' })]);
    expect([await lone(), await lone()]).toEqual(['dice.json', 'dice-2.json']);
  });

  it('waits for a file that is being copied slowly into the inbox', async () => {
    const { data, reaches, service } = await serveDice();
    const folder = join(data, 'inbox', 'slow');
    mkdirSync(folder);
    writeFileSync(join(folder, 'survey.json'), JSON.stringify(survey));
    writeFileSync(join(folder, 'a.txt'), '');
    // Once a later arrival has been noticed, the watcher has seen the empty file too.
    mkdirSync(join(data, 'inbox', 'later'));
    writeFileSync(join(data, 'inbox', 'later', 'a.txt'), '1');
    await reaches('later', 'waiting');
    for (const digit of ['1', '2', '3']) {
      appendFileSync(join(folder, 'a.txt'), digit);
      await sleep(100);
    }
    const { id, revision } = await reaches('slow', 'done');
    expect([revision, await service.result(id)]).toMatchObject([1, { scale: 123 }]);
  });

  it('goes on past a folder in the inbox that it may not read, and says so once', async () => {
    const { data, reaches, logs } = await serveDice();
    mkdirSync(join(data, 'inbox', 'closed'));
    writeFileSync(join(data, 'inbox', 'dice.json'), '{"kind": "dice"}');
    await reaches('dice.json', 'done');
    expect(logs.filter((line) => /inbox cannot be read.*closed/.test(line))).toHaveLength(1);
  });

  it('answers only its own host and origin, under the content policy', async () => {
    const { address } = await serveDice();
    const { host } = new URL(address);
    expect((await fetch(address)).headers.get('content-security-policy')).toBe(contentPolicy());
    expect(await (await fetch(`${address}/config.json`)).json()).toEqual({ api: '/api' });
    const status = (headers: object) => statusOf(address, '/api/jobs', headers);
    expect(await status({ origin: address })).toBe(200);
    expect(await status({ host: host.replace('127.0.0.1', 'localhost') })).toBe(200);
    const strangers = [
      { host: 'example.org' },
      { host: '127.0.0.1.example.org' },
      { origin: 'http://example.org' },
      { origin: 'null' },
    ];
    for (const headers of [...strangers, { 'sec-fetch-site': 'cross-site' }]) expect(await status(headers)).toBe(403);
  });

  it('lets no key leave the data folder, by a path or by a link', async () => {
    const { address, folder, data, runtime, reaches } = await serveDice();
    mkdirSync(join(folder, 'outside'));
    writeFileSync(join(folder, 'outside', 'a.txt'), '7');
    for (const path of ['/../outside/a.txt', '/..%2Foutside%2Fa.txt', '/%00', '/api/jobs/..%2F..%2Foutside/result']) {
      expect(await statusOf(address, path), path).toBe(404);
    }
    for (const path of ['../jobs/a', '..\\a', '/a', 'a//b', 'a/\0']) {
      expect(await statusOf(address, `/api/inbox?path=${encodeURIComponent(path)}`, {}, 'PUT'), path).toBe(400);
    }
    await expect(runtime.store.get('../outside/a.txt')).rejects.toThrow('leave the data folder');

    symlinkSync(join(folder, 'outside'), join(data, 'inbox', 'linked'));
    await expect(runtime.store.put('inbox/linked/new/b.txt', Uint8Array.of(1))).rejects.toThrow(
      'leave the data folder',
    );
    expect([await runtime.store.get('inbox/linked/a.txt'), readdirSync(join(folder, 'outside'))]).toEqual([
      undefined,
      ['a.txt'],
    ]);
    mkdirSync(join(data, 'inbox', 'site'));
    symlinkSync(join(folder, 'outside', 'a.txt'), join(data, 'inbox', 'site', 'a.txt'));
    writeFileSync(join(data, 'inbox', 'site', 'survey.json'), JSON.stringify(survey));
    expect((await reaches('site', 'waiting')).waitingFor).toEqual(['a.txt']);
  });

  it('fails a job clearly on a full disk, corrupts nothing, and retries only what is missing', async () => {
    const realized: number[] = [];
    let [full, data] = [false, ''];
    // Like a real disk, it takes part of a write, and has room again once the reserve is given up.
    const write = (async (path, bytes, options) => {
      if (!full || !existsSync(join(data, '.reserve'))) return writeFile(path, bytes, options);
      await writeFile(path, 'half');
      throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
    }) as typeof writeFile;
    const server = await serveDice({ write, onRealize: (index) => (full ||= realized.push(index) === 35) });
    const { service, reaches, runtime } = server;
    data = server.data;
    const name = await service.upload('a', [fileOf('survey.json', { kind: 'dice', realizations: 40 })]);
    const { id, failure } = await reaches(name, 'failed');
    expect(failure?.message).toContain(`The disk that holds ${runtime.store.root} is full. Free some space`);
    await runtime.queue.idle();
    await writeFile(join(data, '.reserve'), '');
    await expect(service.upload('b', files)).rejects.toMatchObject({
      status: 507,
      message: expect.stringContaining('is full'),
    });
    expect(readdirSync(join(data, '.staging'))).toEqual([]);

    const { done } = (await service.job(id)).progress!;
    full = false;
    realized.length = 0;
    await service.retry(id);
    await reaches(name, 'done');
    expect([done >= 30, realized.length]).toEqual([true, 40 - done]);
    expect(await service.result(id)).toMatchObject({ checksum: diceChecksum(40) });
  });
});
