import { describe, expect, it } from 'vitest';
import { keys } from '../../functions/services/keys.ts';
import { diceChecksum, diceStudies } from '../support/dice-study.ts';
import { SimulatedCloud, type Call, type Fault } from './simulation/simulated-cloud.ts';

/** One full turn of the 7 stories, the 3 chances of a fault, and the large job in every 10. */
const SCHEDULES = Number(process.env.BOREWAVE_SCHEDULES ?? 210);
const SHARD_SIZE = 2;
const FAULTS: Fault[] = ['kill-before', 'kill-after', 'throttle', 'conflict', 'lost-answer', 'failed-entry'];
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
    expect(new Set(waits)).toEqual(new Set([16 * 60]));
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
