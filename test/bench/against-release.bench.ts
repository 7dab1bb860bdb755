// The wave studies through the built command, alternated with the same command of an earlier commit, 1145f3f by default.
// Usage: tsx test/bench/against-release.bench.ts [COMMIT]. It needs the git history, and a quiet machine with two cores.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../../shared/core/statistics.ts';
import { DIST, examplePath, ROOT } from '../support/paths.ts';
import { PAPER_CAMPAIGN } from './paper-campaign.ts';

const ROUNDS = 3;
const commit = process.argv[2] ?? '1145f3f';

function buildEarlier() {
  const folder = join(tmpdir(), `borewave-${commit}`);
  if (!existsSync(join(folder, 'dist', 'cli.js'))) {
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['x', '-C', folder], {
      input: execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 1e9 }),
    });
    execSync('npm ci --ignore-scripts && node scripts/build.js kernels node', { cwd: folder, stdio: 'ignore' });
  }
  return join(folder, 'dist');
}

function timed(dist: string, args: string[]) {
  const start = performance.now();
  const output = execFileSync(process.execPath, [join(dist, 'cli.js'), 'run', ...args, '--json'], {
    stdio: 'pipe',
    maxBuffer: 1e9,
  });
  return { seconds: (performance.now() - start) / 1000, result: JSON.parse(String(output)) };
}

const earlier = buildEarlier();
const desk = mkdtempSync(join(tmpdir(), 'borewave-against-'));
writeFileSync(join(desk, 'campaign.json'), JSON.stringify(PAPER_CAMPAIGN));
const WORK = {
  'reference campaign': [join(desk, 'campaign.json')],
  'site variability, 200 realizations': [examplePath('site-variability-alluvium'), '--set', 'realizations=200'],
  'heterogeneity estimate, 1,000 realizations': [
    examplePath('heterogeneity-estimate-fill'),
    '--set',
    'realizations=1000',
  ],
};

for (const [name, args] of Object.entries(WORK)) {
  const rounds = Array.from({ length: ROUNDS }, () => [earlier, DIST].map((dist) => timed(dist, args)));
  const [then, now] = [0, 1].map((side) => median(rounds.map((round) => round[side].seconds)));
  console.log(
    `${name}: ${then.toFixed(1)} s at ${commit}, ${now.toFixed(1)} s now, ${(then / now).toFixed(2)} times as fast`,
  );
  const [before, after] = rounds[0].map(({ result }) =>
    result.cases?.flatMap(({ receivers }) => receivers.map(({ shift }) => shift.median)),
  );
  if (before)
    console.log(
      `  the greatest change of a median shift is ${(1e6 * Math.max(...before.map((shift, i) => Math.abs(shift - after[i])))).toPrecision(2)} µs`,
    );
}
rmSync(desk, { recursive: true });
