// Runs the tests that read ../shared. Without that folder it names them as skipped. With it, a skipped test fails the run.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './set-up.js';

const FOLDER = 'test/reference';

function announceSkips() {
  const files = readdirSync(join(ROOT, FOLDER), { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  console.log(`There is no reference material at ../shared, so these ${files.length} test files were skipped:`);
  for (const name of files.sort()) console.log(`  ${FOLDER}/${name}`);
  return 0;
}

function runAll() {
  const scratch = mkdtempSync(join(tmpdir(), 'borewave-reference-'));
  const report = join(scratch, 'report.json');
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'reference', ...process.argv.slice(2)];
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  try {
    const { status } = spawnSync(process.execPath, [...vitest, ...reporters], { cwd: ROOT, stdio: 'inherit' });
    if (status !== 0) return 1;
    const { numTotalTests, numPassedTests } = JSON.parse(readFileSync(report, 'utf8'));
    if (numPassedTests === numTotalTests) return 0;
    console.error(`${numTotalTests - numPassedTests} tests were skipped, though ../shared is there.`);
    return 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

process.exitCode = existsSync(join(ROOT, '..', 'shared', 'cases')) ? runAll() : announceSkips();
