// One section, shot with about 1,000 and with 10,000 rays, through the built command: intervals and report included.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../support/paths.ts';
import { syntheticSurvey, truthOf } from '../support/tomography-sections.ts';
import { score, timeLines } from '../support/tomography.ts';

// The workers are threads, so the command's own usage covers them.
const REPORT_USAGE = `data:text/javascript,import{isMainThread}from'node:worker_threads';if(isMainThread)process.on('exit',()=>console.error('usage',JSON.stringify(process.resourceUsage())))`;

const folder = mkdtempSync(join(tmpdir(), 'borewave-tomography-'));
try {
  const seconds = [32, 100].map((sensors) => {
    const site = syntheticSurvey('karst', 1, sensors);
    const { rays, times, spacing } = site;
    const table = join(folder, 'times.csv');
    writeFileSync(table, timeLines(rays, times).join('\n'));
    const command = [
      join(DIST, 'cli.js'),
      'run',
      table,
      '--set',
      `holeSpacing=${spacing}`,
      '--out',
      join(folder, `out-${sensors}`),
    ];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, ...command], {
      encoding: 'utf8',
    });
    const elapsed = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(stderr);
    const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(/^usage (.*)/m.exec(stderr)![1]);
    const used = `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} CPU-seconds, ${(maxRSS / 1024).toFixed(0)} MB`;
    console.log(`${rays.length} rays: ${elapsed.toFixed(1)} s on ${availableParallelism()} cores, ${used}`);
    const result = JSON.parse(readFileSync(join(folder, `out-${sensors}`, 'result.json'), 'utf8'));
    const { error, held } = score(result, truthOf(site));
    console.log(`  ${result.regularisation.kind}, error ${error.toFixed(3)}, intervals that hold ${held.toFixed(2)}`);
    return elapsed;
  });
  console.log(
    `ratio ${(seconds[1] / seconds[0]).toFixed(1)} (targets: under 15 s on two cores, a ratio under 10, and 1 GB)`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
