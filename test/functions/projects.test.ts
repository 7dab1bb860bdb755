import { describe, expect, it, vi } from 'vitest';
import { removeUnsharedInputs } from '../../functions/handlers/unshared-inputs.ts';
import { keepBytes } from '../../functions/jobs/inputs.ts';
import type { Context } from '../../functions/services/context.ts';
import { jobId, keys } from '../../functions/services/keys.ts';
import { FolderStore } from '../../infra/embedded/folder-store.ts';
import { temporaryFolder } from '../support/command.ts';
import {
  dataIn,
  dice,
  listed,
  membersOf,
  ofJob,
  ofProject,
  remove,
  SITE,
  zipOf,
} from './simulation/project-stories.ts';
import { SimulatedCloud } from './simulation/simulated-cloud.ts';

const HOLES = ['BH 2 done', 'BH1 done', 'BH3 failed'];

async function cloudWith(files: [string, string | object][], folder = 'site/') {
  const cloud = new SimulatedCloud();
  for (const [path, content] of files) cloud.upload(folder + path, content);
  await cloud.run();
  return cloud;
}

describe('a project in the inbox', () => {
  it('gives each subfolder a job, and a bad one stops no other', async () => {
    const cloud = await cloudWith([...SITE, ['photos/rig.jpg', 'x']]);
    expect(await listed(cloud)).toEqual(['site/BH 2 done', 'site/BH1 done', 'site/BH3 failed']);
    expect(await membersOf(cloud, 'harbour')).toEqual(HOLES);
    expect((await cloud.call('GET', '/project/details?name=Harbour')).json.details).toMatchObject({ client: 'Port' });
    expect((await cloud.call('GET', '/projects')).json).toEqual([{ name: 'Harbour', archived: false }]);
    expect(cloud.denied).toEqual([]);
  });

  it('warns of a folder that it cannot tell is a survey, until its survey.json comes', async () => {
    const cloud = await cloudWith([...SITE, ['Pier/times.csv', 'a,b\n1,2\n']]);
    const notes = async () => (await cloud.call('GET', '/project/details?name=Harbour')).json.notes;
    expect(await notes()).toMatchObject([
      { severity: 'caution', message: expect.stringMatching(/^Pier.*survey\.json/) },
    ]);
    cloud.upload('site/Pier/survey.json', dice());
    await cloud.run();
    expect(await notes()).toEqual([]);
  });

  it('archives the job that its first hole started before the second came', async () => {
    const cloud = await cloudWith(SITE.slice(0, 2));
    expect(await listed(cloud)).toEqual(['site done']);
    for (const [path, content] of SITE.slice(2, 4)) cloud.upload(`site/${path}`, content);
    await cloud.run();
    expect(await listed(cloud)).toEqual(['site/BH 2 done', 'site/BH1 done']);
    expect(await listed(cloud, 'archived=true')).toEqual(['site done']);
  });

  it.each([
    [
      'beside its subfolders',
      {
        'survey.json': dice({ weights: ['BH1/w.txt', 'BH2/w.txt'] }),
        'BH1/w.txt': '1',
        'BH2/w.txt': '2',
        'BH1/survey.json': {},
        'BH2/survey.json': {},
      },
    ],
    ['in a subfolder of its own', { 'setup/survey.json': dice(), 'records/w.txt': '1', 'more/x.txt': '2' }],
  ])('is one survey where survey.json lies %s', async (_, files) => {
    expect(await listed(await cloudWith(Object.entries(files)))).toEqual(['site done']);
    expect(await listed(await cloudWith([['site.zip', zipOf(Object.entries(files))]], ''))).toEqual(['site.zip done']);
  });

  it('revises only the hole that changed, in a folder or a zip', async () => {
    const changed = SITE.map(([path, content]): [string, string | object] => [
      path,
      path === 'BH3/w.txt' ? '3' : content,
    ]);
    const [folder, zip] = [await cloudWith(SITE), await cloudWith([['site.zip', zipOf(SITE)]], '')];
    folder.upload('site/BH3/w.txt', '3');
    zip.upload('site.zip', zipOf(changed));
    for (const cloud of [folder, zip]) {
      await cloud.run();
      expect(await membersOf(cloud, 'Harbour')).toEqual(['BH 2 done', 'BH1 done', 'BH3 done']);
      expect(await listed(cloud)).toHaveLength(4);
      const { id } = cloud.jobs().find(({ hole }) => hole === 'BH1')!;
      await cloud.call('POST', `/jobs/${id}/revise`, { changes: { project: 'Elsewhere' } });
      await cloud.run();
      expect([await membersOf(cloud, 'Elsewhere'), await membersOf(cloud, 'Harbour')]).toEqual([
        ['BH1 done'],
        ['BH 2 done', 'BH3 done'],
      ]);
      expect(cloud.denied).toEqual([]);
    }
  });

  it('opens with as many requests however many other jobs there are', async () => {
    const cloud = await cloudWith(SITE);
    const count = async () => {
      let requests = 0;
      cloud.faultFor = () => void requests++;
      await membersOf(cloud, 'Harbour');
      cloud.faultFor = () => undefined;
      return requests;
    };
    await count();
    const alone = await count();
    for (let i = 0; i < 20; i++)
      cloud.upload(`other ${i}.json`, { kind: 'dice', realizations: 0, project: `P${i % 3}` });
    await cloud.run();
    expect(await count()).toBe(alone);
  });

  it('refuses details that are stale or that hold an SVG', async () => {
    const cloud = await cloudWith(SITE);
    const { version } = (await cloud.call('GET', '/project/details?name=Harbour')).json;
    const save = async (details: object) =>
      (await cloud.call('POST', '/project/details?name=Harbour', { details, version })).status;
    const svg = `data:image/svg+xml;base64,${btoa('<svg onload="alert(1)"/>')}`;
    expect([await save({ logo: svg }), await save({ firm: 'A' }), await save({ firm: 'B' })]).toEqual([400, 204, 409]);
    cloud.upload('site/holes.csv', 'Hole,Easting (m),Northing (m)\nBH1,10,20\nBH3,30,40\n');
    await cloud.run();
    const { details } = (await cloud.call('GET', '/project/details?name=Harbour')).json;
    expect(details).toEqual({
      name: 'Harbour',
      firm: 'A',
      holes: { BH1: { east: 10, north: 20 }, BH3: { east: 30, north: 40 } },
    });
  });
});

describe('the job list', () => {
  it('sorts across pages, and finds jobs by project', async () => {
    const names = Array.from({ length: 30 }, (_, i) => `BH${((7 * i) % 30) + 1}`);
    const cloud = await cloudWith(
      names.map((name, i) => [
        `${i}.json`,
        { kind: 'dice', realizations: 0, name, project: i < 2 ? 'Quay' : 'Quay 2' },
      ]),
      '',
    );
    const first = (await cloud.call('GET', '/jobs?sort=-name')).json;
    const second = (await cloud.call('GET', `/jobs?sort=-name&cursor=${first.next}`)).json;
    expect([...first.jobs, ...second.jobs].map(({ name }) => name)).toEqual(names.map((_, i) => `BH${30 - i}`));
    expect(await listed(cloud, 'project=quay')).toEqual(['0.json done', '1.json done']);
    expect(await listed(cloud, 'search=quay')).toHaveLength(25);
  });
});

describe('archiving', () => {
  it('hides a survey or a project, and can be undone', async () => {
    const cloud = await cloudWith(SITE);
    await cloud.call('POST', ofJob(jobId('site/BH1', 1))('archive'));
    expect(await listed(cloud, 'archived=true')).toEqual(['site/BH1 done']);
    await cloud.call('POST', ofProject('Harbour')('archive'));
    expect([await listed(cloud), (await cloud.call('GET', '/projects')).json]).toEqual([
      [],
      [{ name: 'Harbour', archived: true }],
    ]);
    await cloud.call('POST', ofProject('Harbour')('restore'));
    expect(await membersOf(cloud, 'Harbour')).toEqual(HOLES);
    expect(await listed(cloud)).toHaveLength(3);
  });
});

describe('deleting', () => {
  const id = jobId('site/BH1', 1);

  it('names what goes, and does nothing once that has changed', async () => {
    const cloud = await cloudWith(SITE);
    const { surveys, confirmation } = (await cloud.call('GET', ofJob(id)('deletion'))).json;
    expect(surveys).toMatchObject([{ survey: 'site/BH1', jobs: [id], uploads: 2 }]);
    await cloud.call('POST', `/jobs/${id}/revise`, { changes: { seed: 9 } });
    await cloud.run();
    for (const body of [{}, { confirmation }])
      expect((await cloud.call('POST', ofJob(id)('delete'), body)).status).toBeGreaterThanOrEqual(400);
    expect(await listed(cloud)).toHaveLength(4);
  });

  it('that comes twice spares an input that a new survey has stored in between', async () => {
    const cloud = await cloudWith([['a.json', dice({ weights: [] })]], '');
    const deleted = cloud.jobs();
    const { bytes } = cloud.bucket.objects.get(deleted[0].source!)!;
    const store = new FolderStore(temporaryFolder());
    const context = { store, now: Date.now } as Context;
    const key = await keepBytes(context, 'newcomer', bytes);
    await removeUnsharedInputs(context, 'order', deleted);
    expect([key, await store.has(key)]).toEqual([deleted[0].source, true]);
  });

  it('that is killed just as it takes a newly claimed input puts it back on its next try', async () => {
    const cloud = await cloudWith([['a.json', dice({ weights: [] })]], '');
    const deleted = cloud.jobs();
    const { bytes } = cloud.bucket.objects.get(deleted[0].source!)!;
    const store = new FolderStore(temporaryFolder());
    const context = { store, now: Date.now } as Context;
    await store.put(deleted[0].source!, bytes);
    vi.spyOn(store, 'delete').mockImplementationOnce(async (key) => {
      await keepBytes(context, 'newcomer', bytes);
      await FolderStore.prototype.delete.call(store, key);
      throw new Error('Killed');
    });
    await expect(removeUnsharedInputs(context, 'order', deleted)).rejects.toThrow('Killed');
    await removeUnsharedInputs(context, 'order', deleted);
    expect((await store.list('inputs/')).objects.map(({ key }) => key)).toEqual([deleted[0].source]);
  });

  it('spares the input that another job shares, until that goes too', async () => {
    const cloud = await cloudWith(SITE);
    const other = jobId('site/BH 2', 1);
    const shared = (await cloud.call('GET', `/jobs/${other}/input?path=w.txt`)).key;
    await remove(cloud, ofJob(id));
    expect((await cloud.call('GET', `/jobs/${id}/result`)).status).toBe(404);
    await cloud.run();
    expect(cloud.bucket.keysUnder(keys.jobFolder(id))).toEqual([keys.job(id)]);
    expect(cloud.bucket.text(shared)).toBe('2');
    await remove(cloud, ofJob(other));
    await cloud.run();
    expect(cloud.bucket.objects.has(shared)).toBe(false);
    expect(await listed(cloud)).toEqual(['site/BH3 failed']);
  });

  it.each(['folder', 'zip'])(
    'leaves nothing of a project that came as a %s, which can be uploaded anew',
    async (form) => {
      const files: [string, string | object][] =
        form === 'zip' ? [['site.zip', zipOf(SITE)]] : SITE.map(([path, content]) => [`site/${path}`, content]);
      const cloud = await cloudWith(files, '');
      await remove(cloud, ofProject('Harbour'));
      await cloud.run();
      expect(dataIn(cloud)).toEqual([]);
      for (const [path, content] of files) cloud.upload(path, content);
      await cloud.run();
      expect(await membersOf(cloud, 'Harbour')).toEqual(HOLES);
      expect(cloud.denied).toEqual([]);
    },
  );
});
