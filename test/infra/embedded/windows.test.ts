// How Windows treats files, acted out on any system. test/platforms runs the real thing.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { pathsUnder } from '../../../cli/disk-files.ts';
import { WINDOWS_NAMES } from '../../../infra/embedded/file-names.ts';
import { lockFolder } from '../../../infra/embedded/folder-lock.ts';
import { FolderStore } from '../../../infra/embedded/folder-store.ts';
import { eventually, temporaryFolder } from '../../support/command.ts';
import { serveDice } from './in-process.ts';

/** Each refuses that many calls of one function on a path with that ending. */
const refusals = vi.hoisted(() => [] as { call: string; ending: string; code: string; times: number }[]);
afterEach(() => void (refusals.length = 0));

vi.mock('node:fs/promises', async (original) => {
  const real = await original<Record<string, (...args: unknown[]) => Promise<unknown>>>();
  const guarded =
    (call: string) =>
    async (...args: unknown[]) => {
      const refusal = refusals.find(
        (each) => each.call === call && each.times > 0 && args.some((arg) => String(arg).endsWith(each.ending)),
      );
      if (!refusal) return real[call](...args);
      refusal.times--;
      throw Object.assign(new Error(refusal.code), { code: refusal.code });
    };
  const calls = ['rename', 'readFile', 'rm', 'realpath', 'readdir', 'open', 'utimes'];
  return { ...real, ...Object.fromEntries(calls.map((call) => [call, guarded(call)])) };
});

// The JavaScript realpath leaves a short name, or a mapped drive, as it is.
vi.mock('node:fs', async (original) => {
  const real = await original<typeof import('node:fs')>();
  return {
    ...real,
    realpathSync: Object.assign((path: string) => `${path}/../RUNNER~1`, { native: real.realpathSync.native }),
  };
});

test.each(['EPERM', 'EBUSY'])('a store under a short name waits for files that are held (%s)', async (code) => {
  const store = new FolderStore(temporaryFolder());
  refusals.push(
    ...['rename', 'readFile', 'rm', 'realpath'].map((call) => ({ call, ending: 'job.json', code, times: 2 })),
  );
  await store.put('inbox/a/job.json', Uint8Array.of(7));
  expect((await store.get('inbox/a/job.json'))?.bytes).toEqual(Uint8Array.of(7));
  await store.delete('inbox/a/job.json');
  expect([await store.has('inbox/a/job.json'), refusals.map(({ times }) => times)]).toEqual([false, [0, 0, 0, 0]]);
});

test('a folder in the way is not waited for', async () => {
  const store = new FolderStore(temporaryFolder());
  await store.put('inbox/a/b', Uint8Array.of(1));
  refusals.push({ call: 'rename', ending: 'inbox/a', code: 'EPERM', times: Infinity });
  await expect(store.put('inbox/a', Uint8Array.of(1))).rejects.toMatchObject({ code: 'EISDIR' });
});

test('a file that Explorer is still copying is not read until it is free', async () => {
  const { data, service, reaches } = await serveDice();
  const refusal = { call: 'open', ending: 'a.json', code: 'EBUSY', times: 1e6 };
  refusals.push(refusal);
  writeFileSync(join(data, 'inbox', 'a.json'), '{"kind":"dice"}');
  await eventually(() => expect(refusal.times).toBeLessThan(1e6 - 3));
  expect(await service.revisions('a.json')).toEqual([]);
  refusal.times = 0;
  await reaches('a.json', 'done');
});

test('a heartbeat that is refused does not end the server', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const folder = temporaryFolder();
  onTestFinished(await lockFolder(folder));
  refusals.push({ call: 'utimes', ending: '.lock', code: 'EIO', times: 2 });
  await vi.advanceTimersByTimeAsync(15_000);
  expect([refusals[0].times, readFileSync(join(folder, '.lock'), 'utf8')]).toEqual([0, String(process.pid)]);
});

test('a closed folder at the root of a drive is passed over', async () => {
  const drive = temporaryFolder();
  mkdirSync(join(drive, 'System Volume Information'));
  writeFileSync(join(drive, 'picks.csv'), '');
  refusals.push({ call: 'readdir', ending: 'Information/', code: 'EPERM', times: 1 });
  expect([await pathsUnder(drive), refusals[0].times]).toEqual([['picks.csv'], 0]);
});

test('any key has a name that Windows allows, and comes back from it', () => {
  const pieces = fc.constantFrom('CON', 'nul', 'Com1', 'a', '현', '.', ' ', '.txt', ...':*?"<>|');
  const property = fc.property(fc.array(pieces, { minLength: 1, maxLength: 4 }), (parts) => {
    const name = WINDOWS_NAMES.ofStep(parts.join(''));
    expect(name).not.toMatch(/[:*?"<>|]|[. ]$|^(con|nul|com1) *(\.|$)/i);
    expect(WINDOWS_NAMES.toStep(name)).toBe(parts.join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(['console.txt', 'BH 1.dat'].map(WINDOWS_NAMES.ofStep)).toEqual(['console.txt', 'BH 1.dat']);
});
