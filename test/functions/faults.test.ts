import { describe, expect, it } from 'vitest';
import { jobId, keys } from '../../functions/services/keys.ts';
import { diceChecksum, diceStudies } from '../support/dice-study.ts';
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
import { FAULTS, SimulatedCloud, type Call } from './simulation/simulated-cloud.ts';

/** One full turn of the 7 stories, the 3 chances of a fault, and the large job in every 10. */
const SCHEDULES = Number(process.env.BOREWAVE_SCHEDULES ?? 210);
const SHARD_SIZE = 2;
const STORIES = ['plain', 'shard throws', 'shard is killed', 'cancel', 'file changes', 'two edits', 'over the cap'];

const surveyOf = (realizations: number) => ({ kind: 'dice', realizations, weights: ['a.txt', 'b b.txt'] });

function filesOf(realizations: number): [string, string | object][] {
  return [
    ['site 1+2/survey.json', surveyOf(realizations)],
    ['site 1+2/a.txt', '1'],
    ['site 1+2/b b.txt', '2'],
  ];
}

const undisturbedResults = new Map<number, string>();

async function undisturbed(realizations: number) {
  if (!undisturbedResults.has(realizations)) {
    const cloud = new SimulatedCloud();
    for (const [path, content] of filesOf(realizations)) cloud.upload(path, content);
    await cloud.run();
    undisturbedResults.set(realizations, cloud.bucket.text(keys.result(cloud.jobs()[0].id)));
  }
  return undisturbedResults.get(realizations)!;
}

const isForShard = ({ by, bodies }: Call, shard: number) =>
  by === 'Solve' && bodies.some((body) => JSON.parse(body).shard === shard);

/** Plays one seeded schedule to its end. `seen` collects what happened, to show that the schedules cover it all. */
async function play(seed: number, seen: Set<string>) {
  const story = STORIES[seed % STORIES.length];
  const cloud = new SimulatedCloud(seed, { shardSize: SHARD_SIZE, ...(story === 'over the cap' && { costCap: 0 }) });
  const { random } = cloud;
  // One schedule in ten has more than one group of shards.
  const realizations = seed % 10 === 0 ? 205 : 5 + random.integer(12);
  const faultChance = [0.01, 0.04, 0.12][seed % 3] / (realizations > 100 ? 4 : 1);
  let apiWasHit = false;
  cloud.duplicateChance = 0.2;
  cloud.studies = diceStudies((index) => {
    if (story === 'shard throws' && index === 3) throw new Error('The die fell off the table');
  });
  cloud.faultFor = (call) => {
    if (story === 'shard is killed' && isForShard(call, 1)) return 'kill-before';
    if (random.uniform() >= faultChance) return undefined;
    const fault = FAULTS[random.integer(FAULTS.length)];
    apiWasHit ||= call.by === 'Api';
    seen.add(`${call.by} ${fault}`);
    return fault;
  };
  const runAWhile = (most: number) => {
    let steps = random.integer(most);
    return cloud.run({ until: () => steps-- <= 0 });
  };

  cloud.enqueue('uploads', JSON.stringify({ Service: 'Amazon S3', Event: 's3:TestEvent' }), 1);
  for (const files = filesOf(realizations); files.length > 0; await runAWhile(30)) {
    cloud.upload(...files.splice(random.integer(files.length), 1)[0]);
  }
  await cloud.run({ until: () => cloud.jobs().length > 0 });
  await runAWhile(200);
  const { id } = cloud.jobs()[0];
  const edits =
    story === 'two edits'
      ? [2, 3].map((to) =>
          cloud.request('POST', `/jobs/${id}/revise`, { changes: { ...surveyOf(realizations), seed: to } }),
        )
      : [];
  if (story === 'cancel') void cloud.request('POST', `/jobs/${id}/cancel`);
  if (story === 'file changes') cloud.upload('site 1+2/a.txt', '5');
  void cloud.request('GET', `/jobs/${id}/preview`);
  await runAWhile(60);
  if (story === 'cancel') void cloud.request('POST', `/jobs/${id}/retry`);
  await cloud.run();
  for (const job of cloud.jobs()) if (job.state === 'held') void cloud.request('POST', `/jobs/${job.id}/confirm`);
  await cloud.run();

  // A queue brings its messages again, but nothing repeats a request to the API. The sweep is for that alone.
  cloud.faultFor = () => undefined;
  if (apiWasHit) await cloud.sweepLater();
  return { cloud, story, realizations, apiWasHit, edits: await Promise.all(edits) };
}

describe('under faults', () => {
  it(`each of ${SCHEDULES} seeded schedules ends in the undisturbed result, or fails with a cause and then retries to it`, async () => {
    const seen = new Set<string>();
    for (let seed = 1; seed <= SCHEDULES; seed++) {
      const { cloud, story, realizations, apiWasHit, edits } = await play(seed, seen);
      const where = `schedule ${seed}, ${story}`;
      for (const { state, failure } of cloud.jobs()) {
        const ends = ['done', 'failed', 'cancelled', ...(apiWasHit ? ['held'] : [])];
        expect(ends, where).toContain(state);
        if (state === 'failed') expect(failure?.message, where).toMatch(/fell off the table|failed 5 times\. \w/);
        if (story.startsWith('shard')) expect(state, where).toBe('failed');
        seen.add(`${story}: ${state}`);
      }
      expect(edits.filter((edit) => edit && 'status' in edit && edit.status === 201).length, where).toBeLessThan(2);

      cloud.studies = diceStudies();
      for (const action of ['retry', 'confirm']) {
        for (const job of cloud.jobs()) await cloud.call('POST', `/jobs/${job.id}/${action}`);
        await cloud.run();
      }
      const newest = cloud.jobs().at(-1)!;
      expect(newest.state, where).toBe('done');
      for (const job of cloud.jobs().filter(({ state }) => state === 'done')) {
        const text = cloud.bucket.text(keys.result(job.id));
        const { scale, count, checksum, provenance } = JSON.parse(text);
        expect([count, checksum], where).toEqual([realizations, diceChecksum(realizations, scale, provenance.seed)]);
        if (job === newest) expect(scale, where).toBe(story === 'file changes' ? 7 : 3);
        if (scale === 3 && !provenance.settings.history) expect(text, where).toBe(await undisturbed(realizations));
      }
      expect(cloud.bucket.keysUnder('index/'), where).toHaveLength(cloud.jobs().length);
      expect(cloud.denied, where).toEqual([]);
      expect(cloud.deepest, where).toBeLessThanOrEqual(10);
    }
    const everyFault = ['Ingest', 'Solve', 'Aggregate'].flatMap((name) => FAULTS.map((fault) => `${name} ${fault}`));
    expect([...seen]).toEqual(
      expect.arrayContaining([...everyFault, 'Api kill-after', 'plain: failed', 'cancel: done']),
    );
  });

  it.each(['kill-before', 'kill-after'] as const)('a %s at each write in turn changes nothing', async (fault) => {
    const isWrite = ({ action }: Call) => action === 'PutObject' || action === 'SendMessageBatch';
    let killedAt = 0;
    for (let killed = true; killed; killedAt++) {
      const cloud = new SimulatedCloud(1, { shardSize: SHARD_SIZE });
      let writes = 0;
      cloud.faultFor = (call) => (isWrite(call) && writes++ === killedAt ? fault : undefined);
      for (const [path, content] of filesOf(5)) cloud.upload(path, content);
      await cloud.run();
      killed = writes > killedAt;
      expect(
        cloud.jobs().map(({ state }) => state),
        `write ${killedAt}`,
      ).toEqual(['done']);
      expect(cloud.bucket.text(keys.result(cloud.jobs()[0].id))).toBe(await undisturbed(5));
    }
    expect(killedAt).toBeGreaterThan(20);
  });

  it('a plan that is always killed fails its job, however often the sweep resumes it', async () => {
    const cloud = Object.assign(new SimulatedCloud(), { inOrder: true, width: 1 });
    const waits: number[] = [];
    let kills = 0;
    cloud.faultFor = ({ action, input }) => {
      if (action === 'ChangeMessageVisibility') waits.push(input.VisibilityTimeout);
      return input.Key?.endsWith('/plan') && ++kills ? 'kill-before' : undefined;
    };
    cloud.upload('a.json', { kind: 'dice' });
    while (kills < 30 && cloud.jobs()[0]?.state !== 'failed') {
      const before = kills;
      await cloud.run({ until: () => kills > before });
      if (cloud.waiting.length > 1) continue;
      await cloud.sweepLater({ deliver: false });
      // The sweep's message comes first, as the killed one is still invisible.
      cloud.waiting.reverse();
    }
    expect(cloud.jobs()[0].failure?.message).toMatch(/^Planning failed 5 times\. It was stopped/);
    expect(new Set(waits)).toEqual(new Set([60]));
  });

  it('the sweep finishes a job whose messages were all lost', async () => {
    const cloud = new SimulatedCloud(1, { shardSize: SHARD_SIZE });
    for (const [path, content] of filesOf(9)) cloud.upload(path, content);
    await cloud.run({ until: () => cloud.jobs()[0]?.dispatched !== undefined });
    await cloud.run({ deliver: false });
    cloud.waiting.length = 0;
    expect(cloud.jobs()[0].state).toBe('running');
    await cloud.sweepLater();
    expect(cloud.bucket.text(keys.result(cloud.jobs()[0].id))).toBe(await undisturbed(9));
    await cloud.sweepLater();
    expect(cloud.bucket.keysUnder('active/')).toEqual([]);
  });
});

/** One full turn of the 4 stories, the 3 chances of a fault, and folder or zip. */
const PROJECT_SCHEDULES = Number(process.env.BOREWAVE_SCHEDULES ?? 48);
const PROJECT_STORIES = ['arrives', 'hole is archived', 'hole is deleted', 'project is deleted'];

/** A project arrives in any order. Someone acts on it while it runs, as a stranger uploads the same bytes. */
async function playProject(seed: number) {
  const [story, isZip] = [PROJECT_STORIES[seed % 4], seed % 8 >= 4];
  const cloud = Object.assign(new SimulatedCloud(seed, { shardSize: SHARD_SIZE }), { duplicateChance: 0.2 });
  const { random } = cloud;
  const runAWhile = (most: number) => {
    let steps = random.integer(most);
    return cloud.run({ until: () => steps-- <= 0 });
  };
  const spoil = ({ by }: Call) => {
    const chance = [0.003, 0.01, 0.02][seed % 3] * (by === 'Purge' ? 2 : 1);
    return random.uniform() < chance ? FAULTS[random.integer(FAULTS.length)] : undefined;
  };
  cloud.faultFor = spoil;
  const upload = isZip ? 'site.zip' : 'site';
  if (isZip) cloud.upload(upload, zipOf(SITE));
  for (const files = isZip ? [] : [...SITE]; files.length > 0; await runAWhile(60)) {
    const [[path, content]] = files.splice(random.integer(files.length), 1);
    cloud.upload(`site/${path}`, content);
  }
  const holes = () =>
    cloud.jobs().filter((job) => job.survey.includes('/') && job.fingerprint && job.project === 'Harbour');
  await cloud.run({ until: () => holes().length === 3 });
  if (holes().length < 3) return undefined;
  await runAWhile(150);

  cloud.upload('stranger/w.txt', '2');
  cloud.upload('stranger/survey.json', dice());
  const at = story === 'project is deleted' ? ofProject('Harbour') : ofJob(jobId(`${upload}/BH1`, 1));
  const act = () => (story === 'hole is archived' ? cloud.call('POST', at('archive')) : remove(cloud, at));
  // The user asks again, as they would, until they hear that it is done or that there is nothing left to ask about.
  for (let status = story === 'arrives' ? 204 : 0; status !== 204 && status !== 404; await runAWhile(100)) {
    const asked = (await cloud.call('GET', at('deletion')))?.status;
    status = asked === 404 ? asked : (await act().catch(() => undefined))?.status;
  }
  await cloud.run();
  cloud.faultFor = () => undefined;
  for (const survey of [upload, `${upload}/BH1`])
    cloud.enqueue('uploads', JSON.stringify({ type: 'ingest', survey }), 1);
  for (let sweeps = 0; sweeps < 2; sweeps++) await cloud.sweepLater();
  for (const { id, failure } of cloud.jobs())
    if (failure && !failure.problem) await cloud.call('POST', `/jobs/${id}/retry`);
  await cloud.run();
  return { cloud, story, upload };
}

describe('a project under faults', () => {
  it(`each of ${PROJECT_SCHEDULES} seeded schedules ends with the holes that were kept, whole, and no others`, async () => {
    let played = 0;
    for (let seed = 1; seed <= PROJECT_SCHEDULES; seed++) {
      // A schedule whose faults use up an upload's tries has no project to act on.
      const { cloud, story, upload } = (await playProject(seed)) ?? {};
      if (!cloud) continue;
      played++;
      const where = `schedule ${seed}, ${story}`;
      const first = { arrives: ['BH1 done'], 'hole is archived': ['BH1 done archived'] }[story!] ?? [];
      const kept = story === 'project is deleted' ? [] : ['BH 2 done', ...first, 'BH3 failed'];
      expect(await membersOf(cloud, 'Harbour'), where).toEqual(kept);
      const inSight = kept.filter((hole) => !hole.endsWith('archived')).map((hole) => `${upload}/${hole}`);
      expect(
        [...new Set(await listed(cloud))].filter((job) => job !== 'stranger failed'),
        where,
      ).toEqual([...inSight, 'stranger done']);
      for (const { id, state, deleted, draft, files } of cloud.jobs()) {
        const held = [...cloud.bucket.keysUnder(keys.jobFolder(id)), ...cloud.bucket.keysUnder(`scratch/${id}/`)];
        if (deleted) expect(held, where).toEqual([keys.job(id)]);
        if (state !== 'done') continue;
        const { checksum, provenance } = JSON.parse(cloud.bucket.text(keys.result(id)));
        expect(checksum, where).toBe(diceChecksum(4, 2, provenance.seed));
        const inputs = [draft, ...JSON.parse(cloud.bucket.text(files!)).map(({ key }) => key)];
        expect(
          inputs.filter((key) => !cloud.bucket.objects.has(key)),
          where,
        ).toEqual([]);
      }
      const gone = { 'hole is deleted': 'inbox/site/BH1', 'project is deleted': 'inbox/site' }[story!];
      if (gone) expect(cloud.bucket.keysUnder(gone), where).toEqual([]);
      expect([cloud.bucket.keysUnder('deleting/'), cloud.denied], where).toEqual([[], []]);
      expect(cloud.deepest, where).toBeLessThanOrEqual(12);
    }
    expect(played).toBeGreaterThan(0.85 * PROJECT_SCHEDULES);
  });

  it('a deletion that is killed at each write in turn removes everything, or nothing', async () => {
    let killedAt = 0;
    for (let killed = true; killed; killedAt++) {
      const cloud = new SimulatedCloud(1);
      for (const [path, content] of [...SITE.slice(0, 2), SITE[6]]) cloud.upload(`site/${path}`, content);
      await cloud.run();
      const { confirmation } = (await cloud.call('GET', ofProject('Harbour')('deletion'))).json;
      const before = dataIn(cloud);
      let writes = 0;
      cloud.faultFor = ({ action }) =>
        /^(Put|Delete|Send)/.test(action) && writes++ === killedAt ? 'kill-before' : undefined;
      await cloud.call('POST', ofProject('Harbour')('delete'), { confirmation });
      await cloud.run();
      killed = writes > killedAt;
      await cloud.sweepLater();
      expect(dataIn(cloud), `write ${killedAt}`).toEqual(killedAt === 0 ? before : []);
    }
    expect(killedAt).toBeGreaterThan(25);
  });
});
