// A million cheap realizations through the real handlers and AWS adapters, with S3, SQS and Lambda in memory.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { costOf, PRICES } from '../../functions/jobs/cost.ts';
import { keys } from '../../functions/services/keys.ts';
import { SimulatedCloud } from '../functions/simulation/simulated-cloud.ts';
import { diceChecksum } from '../support/dice-study.ts';

const SHARD_SIZE = 100;

/** Assumed for the projection, not measured. */
const ASSUMED = {
  concurrency: 1000,
  requestSeconds: 0.03,
  invocationSeconds: 0.02,
  addedEachSecond: 300 / 60,
  first: 5,
};

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;

function liveMegabytes() {
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function run(shards: number, width: number, prepare: (cloud: SimulatedCloud) => void) {
  const cloud = Object.assign(new SimulatedCloud(1, { shardSize: SHARD_SIZE }), { width, inOrder: true });
  prepare(cloud);
  cloud.upload('dice.json', { kind: 'dice', realizations: shards * SHARD_SIZE, secondsEach: 1e-5 });
  const before = process.cpuUsage();
  await cloud.run();
  const { user, system } = process.cpuUsage(before);
  const { checksum } = JSON.parse(cloud.bucket.text(keys.result(cloud.jobs()[0].id)));
  if (checksum !== diceChecksum(shards * SHARD_SIZE)) throw new Error('The result is wrong.');
  return { seconds: (user + system) / 1e6, deepest: cloud.deepest };
}

/** With 64 functions at once, so that the merges which racing solvers ask for twice are counted. */
async function requestsPerShard(shards: number) {
  const each = { reads: 0, writes: 0, lists: 0, sends: 0, invocations: 0 };
  const kinds = {
    GetObject: 'reads',
    HeadObject: 'reads',
    PutObject: 'writes',
    ListObjectsV2: 'lists',
    SendMessageBatch: 'sends',
    ChangeMessageVisibility: 'sends',
  } as const;
  const { seconds, deepest } = await run(shards, 64, (cloud) => {
    cloud.faultFor = ({ action }) => void (each[kinds[action as keyof typeof kinds]] += 1 / shards);
    cloud.onEnd = () => (each.invocations += 1 / shards);
  });
  return { ...each, requests: each.reads + each.writes + each.lists + each.sends, seconds, deepest };
}

/** Live memory above an invocation's start, at its requests and on entering `summarize`. One function runs at a time. */
async function aggregatorMegabytes(shards: number) {
  const peaks = { merge: 0, finish: 0 };
  let start: number | undefined;
  const note = (step: keyof typeof peaks) => {
    const live = liveMegabytes();
    peaks[step] = Math.max(peaks[step], live - (start ??= live));
  };
  await run(shards, 1, (cloud) => {
    const { load } = cloud.studies;
    cloud.studies.load = async (kind) => (start !== undefined && note('finish'), load(kind));
    cloud.onEnd = () => (start = undefined);
    cloud.faultFor = ({ by, action, bodies }) => {
      const { type, group } = by === 'Aggregate' ? JSON.parse(bodies[0]) : { type: '', group: 0 };
      const isWatched = type === 'finish' || (type === 'merge' && group % 10 === 9);
      if (isWatched && (start === undefined || action !== 'GetObject')) note(type);
      return undefined;
    };
  });
  return { ...peaks, samples: megabytesOfSamples(shards * SHARD_SIZE) };
}

function megabytesOfSamples(count: number) {
  const before = liveMegabytes();
  const samples: object[] = [];
  for (let index = 0; index < count; index++) samples.push({ index, sample: index + 0.5 });
  const after = liveMegabytes();
  // Used after the measurement, or the collector would take them first.
  return samples.length === count ? after - before : NaN;
}

/** Lambda adds functions to a queue at a steady rate, up to the cap. */
function secondsToSpend(functionSeconds: number) {
  const { concurrency, addedEachSecond, first } = ASSUMED;
  const ramp = (concurrency - first) / addedEachSecond;
  const duringRamp = ((concurrency + first) / 2) * ramp;
  if (functionSeconds > duringRamp) return ramp + (functionSeconds - duringRamp) / concurrency;
  return (Math.sqrt(first ** 2 + 2 * addedEachSecond * functionSeconds) - first) / addedEachSecond;
}

function projection(measured: Awaited<ReturnType<typeof requestsPerShard>>, shards: number, secondsEach: number) {
  const { reads, writes, lists, sends, invocations, requests, seconds } = measured;
  const overhead = seconds / shards + requests * ASSUMED.requestSeconds + invocations * ASSUMED.invocationSeconds;
  const shardSeconds = overhead + SHARD_SIZE * secondsEach;
  const fees =
    reads * PRICES.read +
    (writes + lists) * PRICES.writeOrList +
    (sends + 2 * invocations) * PRICES.queueRequest +
    invocations * PRICES.invocation;
  const minutes = (secondsToSpend(shards * shardSeconds) + shardSeconds) / 60;
  return `${minutes.toFixed(1)} min, $${(costOf(shards * shardSeconds, 0) + shards * fees).toFixed(2)}`;
}

const rows = [];
await requestsPerShard(100);
for (const shards of [1000, 10_000])
  rows.push({ shards, ...(await requestsPerShard(shards)), ...(await aggregatorMegabytes(shards)) });

console.log('Target: requests per shard, and memory apart from the samples, stay level from 1,000 to 10,000 shards.');
console.table(
  rows.map((row) => ({
    shards: row.shards,
    realizations: row.shards * SHARD_SIZE,
    'requests/shard': +row.requests.toFixed(2),
    'invocations/shard': +row.invocations.toFixed(3),
    depth: row.deepest,
    'CPU s': +row.seconds.toFixed(1),
    'merge MB': +row.merge.toFixed(1),
    'finish MB': +row.finish.toFixed(1),
    'samples MB': +row.samples.toFixed(1),
    'finish − samples MB': +(row.finish - row.samples).toFixed(1),
  })),
);
console.log(`Projection, not run on AWS: a million realizations in 10,000 shards at ${ASSUMED.concurrency} functions,`);
console.log('assuming 30 ms a request, 20 ms an invocation, and 300 more functions a minute.');
for (const secondsEach of [0, 0.05, 1])
  console.log(`  ${secondsEach} s a realization: ${projection(rows[1], 10_000, secondsEach)}`);
