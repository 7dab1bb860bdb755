// The cost of a field, and the paper's campaign through the built command: time outside the kernel, scaling and memory.
// Usage: tsx test/bench/campaign.bench.ts [REALIZATIONS]. Times on the clock need a quiet machine with two cores.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Random } from '../../shared/core/random.ts';
import { median, sum } from '../../shared/core/statistics.ts';
import { stiffnessFactors } from '../../shared/science/random-fields/stiffness.ts';
import { planCampaign } from '../../shared/studies/campaign/plan.ts';
import { campaignSchema } from '../../shared/studies/campaign/survey.ts';
import { DIST } from '../support/paths.ts';
import { PAPER_CAMPAIGN } from './paper-campaign.ts';

const PAPER = { ...PAPER_CAMPAIGN, realizations: Number(process.argv[2] ?? 100) };

const LARGE = {
  ...PAPER,
  ground: { ...PAPER.ground, width: 10, depth: 10 },
  timeStep: undefined,
  source: { ...PAPER.source, x: 5 },
  receivers: [{ x: 5, depth: 9 }],
  heterogeneity: { cov: 0.2, correlationLength: 0.1 },
  realizations: 1,
};

// Linux carries a parent's peak over into `maxRSS`, so the command reads its own where that is offered.
const REPORTER = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const own = process.platform === 'linux' && /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
    writeFileSync('usage.json', JSON.stringify({ cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: (own || maxRSS) * 1.024e-3 }));
  });`;

function command(survey: object, workers: number, profiled = false) {
  const cwd = mkdtempSync(join(tmpdir(), 'borewave-campaign-'));
  try {
    writeFileSync(join(cwd, 'campaign.json'), JSON.stringify(survey));
    writeFileSync(join(cwd, 'reporter.mjs'), REPORTER);
    const node = ['--import', pathToFileURL(join(cwd, 'reporter.mjs')).href, ...(profiled ? ['--cpu-prof'] : [])];
    const start = performance.now();
    const run = spawnSync(
      process.execPath,
      [...node, join(DIST, 'cli.js'), 'run', 'campaign.json', '--json', '--workers', `${workers}`],
      { cwd, encoding: 'utf8' },
    );
    const seconds = (performance.now() - start) / 1000;
    if (run.status !== 0) throw new Error(run.stderr);
    const read = (name: string) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));
    const profiles: Profiler.Profile[] = readdirSync(cwd).flatMap((name) =>
      name.endsWith('.cpuprofile') ? [read(name)] : [],
    );
    return { ...(read('usage.json') as { cpu: number; megabytes: number }), seconds, profiles, output: run.stdout };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Seconds in the busiest WebAssembly module, which leaves out the one for fields, and in anything but waiting. */
function profiledSeconds(profiles: Profiler.Profile[]) {
  const byPlace = new Map<string, number>();
  for (const { nodes, samples = [], timeDeltas = [] } of profiles) {
    const places = new Map(nodes.map(({ id, callFrame }) => [id, callFrame.url || callFrame.functionName]));
    samples.forEach((id, i) => byPlace.set(places.get(id)!, (byPlace.get(places.get(id)!) ?? 0) + timeDeltas[i] / 1e6));
  }
  byPlace.delete('(idle)');
  const kernel = Math.max(...[...byPlace].flatMap(([place, seconds]) => (place.startsWith('wasm:') ? [seconds] : [])));
  return { kernel, busy: sum([...byPlace.values()]) };
}

function fieldMilliseconds(correlationLength: number, exponent: number) {
  const times = Array.from({ length: 300 }, (_, index) => {
    const start = performance.now();
    stiffnessFactors(
      { columns: 100, rows: 100, cell: 0.01 },
      { cov: 0.3, correlationLength, exponent, lines: 500 },
      new Random(index),
    );
    return performance.now() - start;
  });
  return median(times);
}

const fields = [2, 1].map((exponent) =>
  Math.max(...[0.02, 0.1, 0.3].map((length) => fieldMilliseconds(length, exponent))).toFixed(2),
);
console.log(`100² field, 500 lines   ${fields[0]} ms Gaussian, ${fields[1]} ms exponential`);

const rounds = [0, 1, 2].map(() => [command(PAPER, 1), command(PAPER, 2)]);
const [one, two] = [0, 1].map((at) => rounds.map((round) => round[at]).sort((a, b) => a.seconds - b.seconds)[1]);
if (one.output !== two.output) throw new Error('One worker and two gave different results');
const { realizations, secondsEach } = planCampaign(campaignSchema.parse(PAPER));
const estimate = (realizations * secondsEach).toFixed(1);
console.log(
  `${realizations} realizations       ${one.seconds.toFixed(1)} s on one worker (${one.cpu.toFixed(1)} s of CPU; estimated ${estimate} s), ${two.seconds.toFixed(1)} s on two`,
);
console.log(`two cores over one      ${(one.seconds / two.seconds).toFixed(2)}`);

// The profile misses V8's compiler threads, and the profiler has a thread of its own. So the process's share comes from
// a run without it, whose one worker is busy for as long as the clock runs.
const { kernel, busy } = profiledSeconds(command(PAPER, 1, true).profiles);
const [ofProgram, ofProcess] = [1, one.seconds / one.cpu].map((part) =>
  (100 * (1 - (part * kernel) / busy)).toFixed(1),
);
console.log(`outside the kernel      ${ofProgram}% of the program's threads, ${ofProcess}% with V8's own`);

const [large, small] = [command(LARGE, 1), command({ ...PAPER, realizations: 1 }, 1)].map((run) => run.megabytes);
const own = (large - small).toFixed(0);
console.log(
  `1000² realization       ${large.toFixed(0)} MB for the whole command, ${own} MB more than with a 100² grid`,
);
