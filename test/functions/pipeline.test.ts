import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { keys } from '../../functions/services/keys.ts';
import type { Job } from '../../shared/app/jobs/job.ts';
import { decode } from '../../shared/study-kit/codec.ts';
import { diceChecksum, diceStudies } from '../support/dice-study.ts';
import { SimulatedCloud } from './simulation/simulated-cloud.ts';

const dice = (fields = {}) => ({ kind: 'dice', ...fields });
const resultOf = (cloud: SimulatedCloud, id: string) => JSON.parse(cloud.bucket.text(keys.result(id)));
const states = (cloud: SimulatedCloud) => cloud.jobs().map(({ state }) => state);

async function ran(files: Record<string, string | object>, cloud = new SimulatedCloud()) {
  for (const [path, content] of Object.entries(files)) cloud.upload(path, content);
  await cloud.run();
  return cloud;
}

function countingRealizations(cloud: SimulatedCloud, then: (index: number) => void = () => {}) {
  const realized: number[] = [];
  cloud.studies = diceStudies((index) => {
    then(index);
    realized.push(index);
  });
  return realized;
}

describe('an upload', () => {
  it('shows what it waits for, and starts when the last file arrives', async () => {
    const cloud = await ran({ 'site/a.txt': '1' });
    expect(cloud.jobs()).toMatchObject([{ state: 'waiting', waitingFor: ['survey.json'] }]);
    await ran({ 'site/survey.json': dice({ weights: ['a.txt', 'Sub/B.txt'] }) }, cloud);
    expect(cloud.jobs()).toMatchObject([{ state: 'waiting', waitingFor: ['Sub/B.txt'], kind: 'dice' }]);
    await ran({ 'site/sub/b.txt': '2' }, cloud);
    expect(states(cloud)).toEqual(['done']);
    const { scale, provenance } = resultOf(cloud, cloud.jobs()[0].id);
    expect([scale, provenance.inputs.map(({ name }: { name: string }) => name)]).toEqual([3, ['a.txt', 'sub/b.txt']]);
  });

  it('makes a revision for a changed file alone, and keeps the old result and input', async () => {
    const files = { 'site/survey.json': dice({ weights: ['a.txt'] }), 'site/a.txt': '1' };
    const cloud = await ran(files);
    await ran({ ...files, 'site/notes.txt': 'rain', 'site/.DS_Store': 'x', '.DS_Store': 'x', 'empty/': '' }, cloud);
    expect(states(cloud)).toEqual(['done']);
    await ran({ 'site/a.txt': '4' }, cloud);
    expect(cloud.jobs().map(({ id }) => resultOf(cloud, id).scale)).toEqual([1, 4]);
    const { key } = await cloud.call('GET', `/jobs/${cloud.jobs()[0].id}/input?path=a.txt`);
    expect(cloud.bucket.text(key)).toBe('1');
  });

  it('may be a zip with a wrapping folder, or a survey file', async () => {
    const text = (value: string) => new TextEncoder().encode(value);
    const zip = zipSync({
      'day 1/survey.json': text(JSON.stringify(dice({ weights: ['a.txt'] }))),
      'day 1/a.txt': text('6'),
    });
    const cloud = await ran({ 'day.zip': zip, 'day.zip.json': dice() });
    const scales = Object.fromEntries(cloud.jobs().map(({ id, survey }) => [survey, resultOf(cloud, id).scale]));
    expect(scales).toEqual({ 'day.zip': 6, 'day.zip.json': 1 });
  });

  it.each([
    [{ 'bad/survey.json': dice({ weights: ['a.txt'] }), 'bad/a.txt': 'six' }, /^a\.txt: This is not a number/],
    [{ 'bad/survey.json': '{"kind": ' }, /^survey\.json/],
    [{ 'bad.zip': 'PK\x03\x04 and no more' }, /^bad\.zip/],
    [{ 'bad.json': dice({ weights: ['a.txt'] }) }, /^a\.txt: .* bad\.json does not hold it/],
    [{ 'bad.json': dice({ realizations: 1e6, secondsEach: 100 }) }, /estimated work .* over the limit/],
    [{ 'bad.json': dice({ secondsEach: 2000 }) }, /2000 s, and a cloud function allows/],
    [{ 'bad.json': dice({ bytesEach: 1.7e9 }) }, /1,700 MB of memory, and a cloud function can spare/],
    [{ 'bad.json': dice({ spoilt: true }) }, /gave NaN at result\.checksum/],
  ])('that is broken fails with the file and the cause, is kept, and stops no other (%#)', async (files, message) => {
    const cloud = await ran({ ...files, 'good.json': dice() });
    expect(cloud.jobs()).toMatchObject([
      { state: 'failed', failure: { message: expect.stringMatching(message) } },
      { state: 'done' },
    ]);
    for (const path of Object.keys(files)) expect(cloud.bucket.objects.has(`inbox/${path}`)).toBe(true);
  });
});

describe('a result', () => {
  it('is the same for any shard size and any number of solvers', async () => {
    const texts = new Set<string>();
    for (const [shardSize, width] of [
      [1, 8],
      [7, 1],
      [229, 2],
      [1000, 3],
      [undefined, 5],
    ] as const) {
      const cloud = Object.assign(new SimulatedCloud(width, { shardSize }), { width });
      await ran({ 'a.json': dice({ realizations: 230 }) }, cloud);
      texts.add(cloud.bucket.text(keys.result(cloud.jobs()[0].id)));
    }
    expect([...texts].map((text) => JSON.parse(text).checksum)).toEqual([diceChecksum(230)]);
  });

  it('has a preview while it runs, and then an overview and the parts of both steps', async () => {
    const cloud = new SimulatedCloud(1, { shardSize: 2 });
    cloud.upload('a.json', dice({ realizations: 40 }));
    await cloud.run({ until: () => cloud.bucket.keysUnder('scratch/').length > 8 });
    const { id } = cloud.jobs()[0];
    const read = async (route: string) =>
      cloud.bucket.objects.get((await cloud.call('GET', `/jobs/${id}/${route}`)).key)!.bytes;
    const count = async (route: string) => JSON.parse(new TextDecoder().decode(await read(route))).count;
    expect(await count('preview')).toBe(0);
    const shards = cloud.waiting.splice(0, cloud.waiting.length - 1);
    await cloud.run();
    const { progress } = (await cloud.call('GET', `/jobs/${id}`)).json;
    expect(progress).toEqual({ done: await count('preview'), total: 40, secondsLeft: expect.any(Number) });
    expect(progress.done).toBe(40 - 2 * shards.length);
    expect((await cloud.call('GET', `/jobs/${id}/result`)).status).toBe(404);

    cloud.waiting.push(...shards);
    await cloud.run();
    expect(await count('overview')).toBe(40);
    expect(decode(await read('part?name=table'))).toEqual(Float32Array.of(1));
    expect(decode(await read('part?name=throws'))).toHaveLength(3);
  });
});

describe('spending', () => {
  it('stops on cancel, and a retry runs only what is missing', async () => {
    const cloud = new SimulatedCloud(1, { shardSize: 2 });
    const realized = countingRealizations(cloud);
    cloud.upload('a.json', dice({ realizations: 300 }));
    await cloud.run({ until: () => realized.length > 220 });
    const { id } = cloud.jobs()[0];
    await cloud.call('POST', `/jobs/${id}/cancel`);
    const before = realized.length;
    await cloud.run();
    expect([realized.length, before < 240]).toEqual([before, true]);
    expect(cloud.jobs()).toMatchObject([{ state: 'cancelled', measured: { cost: expect.any(Number) } }]);

    await cloud.call('POST', `/jobs/${id}/retry`);
    await cloud.run();
    expect([realized.length, resultOf(cloud, id).checksum]).toEqual([300, diceChecksum(300)]);
  });

  it('stops within a long shard too', async () => {
    const cloud = new SimulatedCloud(1, { shardSize: 50 });
    const realized = countingRealizations(cloud, () => (cloud.clock += 3000));
    cloud.upload('a.json', dice({ realizations: 50 }));
    await cloud.run({ until: () => realized.length > 0 });
    await cloud.call('POST', `/jobs/${cloud.jobs()[0].id}/cancel`);
    expect(realized.length).toBeLessThan(30);
  });

  it('is not doubled where several events find the upload complete at once', async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const cloud = Object.assign(new SimulatedCloud(seed, { shardSize: 1 }), { width: 8 });
      const realized = countingRealizations(cloud);
      for (let event = 0; event < 12; event++) cloud.upload('a.json', dice());
      await cloud.run();
      expect([states(cloud), realized.length]).toEqual([['done'], 10]);
    }
  });

  it('waits for confirmation over the cap, even after a cancel and a retry', async () => {
    const cloud = new SimulatedCloud(1, { costCap: 0.01 });
    const realized = countingRealizations(cloud);
    await ran({ 'a.json': dice({ secondsEach: 100 }) }, cloud);
    const [{ id, estimate }] = cloud.jobs();
    // 1,000 s of 1,769 MB at $0.0000133334 for a GB-second, and ten shards' requests.
    expect(estimate!.cost).toBeCloseTo(0.02303 + 0.00013, 4);
    for (const [action, state] of [
      ['cancel', 'cancelled'],
      ['retry', 'held'],
      ['confirm', 'done'],
    ]) {
      expect(realized).toEqual([]);
      await cloud.call('POST', `/jobs/${id}/${action}`);
      await cloud.run();
      expect(states(cloud)).toEqual([state]);
    }
    expect((await cloud.call('POST', `/jobs/${id}/cancel`)).status).toBe(409);
  });

  it('is held when the first group shows that the estimate was far too low', async () => {
    const cloud = Object.assign(new SimulatedCloud(1, { shardSize: 1, costCap: 0.01 }), { inOrder: true });
    countingRealizations(cloud, () => (cloud.clock += 10_000));
    await ran({ 'a.json': dice({ realizations: 150 }) }, cloud);
    expect(cloud.jobs()).toMatchObject([{ state: 'held', estimate: { computeSeconds: 1500 } }]);
    await cloud.call('POST', `/jobs/${cloud.jobs()[0].id}/confirm`);
    await cloud.run();
    expect(cloud.jobs()[0].measured!.computeSeconds).toBeCloseTo(1500, 0);
  });

  it('goes to the queue for small jobs or for campaigns, by the estimated work', async () => {
    const cloud = await ran({ 'large.json': dice({ secondsEach: 100 }), 'small.json': dice({ secondsEach: 1 }) });
    expect(cloud.jobs().map(({ work }) => work!.queue)).toEqual(['bulk', 'small']);
  });

  it('takes no more requests for each shard as a job grows', async () => {
    const requestsEach = async (shards: number) => {
      const cloud = new SimulatedCloud(1, { shardSize: 1 });
      let [requests, leases, invocations] = [0, 0, 0];
      cloud.faultFor = ({ action }) => void (action === 'ChangeMessageVisibility' ? leases++ : requests++);
      cloud.onEnd = () => invocations++;
      await ran({ 'a.json': dice({ realizations: shards }) }, cloud);
      expect(leases).toBe(invocations);
      return requests / shards;
    };
    expect(await requestsEach(1200)).toBeLessThan(Math.min(6, await requestsEach(200)));
  });

  it('starts afresh on a retry after the working files have expired', async () => {
    const cloud = new SimulatedCloud(1, { shardSize: 2 });
    countingRealizations(cloud, (index) => expect(index).toBeLessThan(8));
    await ran({ 'a.json': dice() }, cloud);
    expect(cloud.jobs()[0].failure!.message).toMatch(/^Realization 9 failed/);
    for (const key of cloud.bucket.keysUnder('scratch/')) cloud.bucket.delete(key);
    cloud.studies = diceStudies();
    await cloud.call('POST', `/jobs/${cloud.jobs()[0].id}/retry`);
    await cloud.run();
    expect(resultOf(cloud, cloud.jobs()[0].id).checksum).toBe(diceChecksum(10));
  });
});

describe('a revision', () => {
  const revise = async (cloud: SimulatedCloud, changes: object, id = cloud.jobs().at(-1)!.id) => {
    const { status } = await cloud.call('POST', `/jobs/${id}/revise`, {
      changes,
      notes: ['Tried again'],
      author: 'Forged',
    });
    await cloud.run();
    return status;
  };

  it('mends a failed job, records who made it, and leaves the upload as it was', async () => {
    const cloud = await ran({ 'a.json': dice({ realizations: 'many', typo: 1 }) });
    await revise(cloud, { realizations: 4, typo: null });
    expect(states(cloud)).toEqual(['failed', 'done']);
    const { count, provenance } = resultOf(cloud, cloud.jobs()[1].id);
    expect([count, provenance.settings.history]).toMatchObject([
      4,
      [{ author: 'someone@example.org', change: 'Tried again' }],
    ]);
    expect(cloud.bucket.text('inbox/a.json')).toContain('many');
  });

  it('is refused to the second of two people who edit the same one', async () => {
    const cloud = await ran({ 'a.json': dice() });
    const { id } = cloud.jobs()[0];
    expect([await revise(cloud, { seed: 2 }, id), await revise(cloud, { seed: 3 }, id)]).toEqual([201, 409]);
    expect(cloud.jobs().map((job) => resultOf(cloud, job.id).provenance.seed)).toEqual([1, 2]);
  });

  it('outlasts a changed data file, but not a new survey.json, which says so until the next edit', async () => {
    const cloud = await ran({ 'site/survey.json': dice({ weights: ['a.txt'] }), 'site/a.txt': '1' });
    await revise(cloud, { seed: 2 });
    await ran({ 'site/a.txt': '4' }, cloud);
    await ran({ 'site/survey.json': dice({ seed: 9 }) }, cloud);
    const results = cloud.jobs().map(({ id }) => resultOf(cloud, id));
    expect(results.map(({ scale, provenance }) => `${scale} ${provenance.seed}`)).toEqual(['1 1', '1 2', '4 2', '1 9']);

    await ran({ 'site/survey.json': dice({ seed: 8 }) }, cloud);
    await revise(cloud, { seed: 2 });
    const { json } = await cloud.call('GET', '/revisions?survey=site');
    const notice = expect.stringContaining('The edits of revision 3 are not applied');
    const none = undefined;
    expect(json.map((job: Job) => job.notice)).toEqual([none, notice, notice, none, none, none]);
  });

  it('gives a survey to a folder that has none, and works after the inbox is cleared', async () => {
    const cloud = await ran({ 'site/a.txt': '5' });
    expect((await cloud.call('GET', `/jobs/${cloud.jobs()[0].id}/inputs`)).json).toEqual(['a.txt']);
    await revise(cloud, dice({ weights: ['a.txt'] }));
    cloud.bucket.delete('inbox/site/a.txt');
    await revise(cloud, { seed: 2 });
    expect(states(cloud)).toEqual(['cancelled', 'done', 'done']);
    expect(resultOf(cloud, cloud.jobs()[2].id).checksum).toBe(diceChecksum(10, 5, 2));
  });
});

describe('the job list', () => {
  it('is paged newest first, and searched', async () => {
    const cloud = new SimulatedCloud();
    for (let number = 1; number <= 55; number++) {
      await ran({ [`s${number}.json`]: dice({ realizations: 0, site: number % 2 ? 'Río Norte' : 'Quay' }) }, cloud);
    }
    const pages = async (search: string, cursor = ''): Promise<string[][]> => {
      const { jobs, next } = (await cloud.call('GET', `/jobs?search=${search}&cursor=${cursor}`)).json;
      return [jobs.map(({ survey }: { survey: string }) => survey), ...(next ? await pages(search, next) : [])];
    };
    const all = await pages('');
    expect(all.map((page) => page.length)).toEqual([25, 25, 5]);
    expect(all.flat()).toEqual(Array.from({ length: 55 }, (_, age) => `s${55 - age}.json`));
    expect((await pages('RÍO dice')).flat()).toEqual(all.flat().filter((_, age) => age % 2 === 0));
  });
});
