// The sample tunnel survey through the built command, queue and workers, from its file to the refined cavity.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CrossholeResult } from '../../shared/studies/crosshole/result.ts';
import { DIST, examplePath } from '../support/paths.ts';

const out = mkdtempSync(join(tmpdir(), 'borewave-crosshole-'));
try {
  const start = performance.now();
  const command = [join(DIST, 'cli.js'), 'run', examplePath('crosshole-tunnel'), '--json', '--out', out];
  const json = execFileSync(process.execPath, command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const seconds = (performance.now() - start) / 1000;
  const { cavities, refinement }: CrossholeResult = JSON.parse(json);
  const [{ x, depth, radius }] = cavities;
  console.log(
    `time    ${seconds.toFixed(1)} s on ${availableParallelism()} cores, report included (target: under 60 s on two)`,
  );
  console.log(`work    ${refinement?.simulations} candidates simulated`);
  console.log(`across  ${(x - 12.5).toFixed(2)} m off (target: 0.5 m)`);
  console.log(`depth   ${(depth - 40).toFixed(2)} m off (target: 0.25 m)`);
  console.log(`radius  ${(100 * (radius / 2.5 - 1)).toFixed(1)}% off (target: 15%)`);
} finally {
  rmSync(out, { recursive: true });
}
