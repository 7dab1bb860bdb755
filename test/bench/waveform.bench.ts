// The waveform fit through the built command on two cores: 90 records, and ten times the depths.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { study } from '../../shared/studies/downhole/study.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';
import { DIST } from '../support/paths.ts';
import { waveformSurvey } from '../support/waveform-surveys.ts';

/** Rough, paved ground. */
const SEED = 10;
const PRINT_USAGE = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

function throughCommand({ survey, files, records }: ReturnType<typeof waveformSurvey>) {
  const folder = mkdtempSync(join(tmpdir(), 'borewave-bench-'));
  for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes);
  writeFileSync(join(folder, 'survey.json'), JSON.stringify(survey));
  const command = [join(DIST, 'cli.js'), 'run', folder, '--json', '--workers', '2'];
  const hook = `data:text/javascript,${encodeURIComponent(PRINT_USAGE)}`;
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--import', hook, ...command], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  const [hole] = (JSON.parse(stdout) as DownholeResult).holes;
  if (hole.s?.method !== 'waveform') throw new Error(`The fit was set aside, as ${hole.waveformFit?.reasons.s}`);
  const usage = JSON.parse(stderr.slice(stderr.lastIndexOf('{'))) as NodeJS.ResourceUsage;
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  const text = `${records.length} records: ${seconds.toFixed(1)} s (${cpu.toFixed(1)} s of CPU), ${Math.round(usage.maxRSS / 1000)} MB`;
  return { cpu, text };
}

const usual = waveformSurvey(SEED, { spacing: 1 });
const [start, before] = [performance.now(), process.cpuUsage()];
await study.plan(study.schema.parse(usual.survey), filesInMemory(usual.files));
const [seconds, cpu] = [(performance.now() - start) / 1000, process.cpuUsage(before).user / 1e6];
console.log(`The picks' result: ${seconds.toFixed(2)} s (${cpu.toFixed(2)} s of CPU; target: under 2 s)`);

const small = throughCommand(usual);
console.log(`${small.text} (target: under 20 s and 1000 MB)`);
const large = throughCommand(waveformSurvey(SEED, { spacing: 0.1 }));
console.log(`${large.text}, or ${(large.cpu / small.cpu).toFixed(1)} times the work (target: about 10)`);
