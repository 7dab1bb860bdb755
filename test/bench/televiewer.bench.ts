// 100 m of hole at 2 mm by 144 azimuths, from two CSV files to the stored result, in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../shared/core/random.ts';
import type { TeleviewerResult } from '../../shared/studies/televiewer/result.ts';
import {
  imageCsv,
  matchFractures,
  MICROSECONDS_PER_METRE,
  syntheticHole,
} from '../shared/studies/televiewer/synthetic-hole.ts';
import { runSurvey } from '../support/run-survey.ts';
import { peakBytes } from './peak-memory.ts';

const random = new Random('televiewer benchmark');
const fractures = Array.from({ length: 400 }, () => ({
  depth: random.uniform(10.5, 109.5),
  dip: random.uniform(5, 80),
  dipDirection: random.uniform(0, 360),
}));
const pockets = Array.from({ length: 30 }, (_, i) => ({
  top: 11 + 3.3 * i,
  bottom: 11.3 + 3.3 * i,
  azimuth: random.uniform(0, 360),
  opening: 60,
  recess: 0.01,
}));

async function measure(folder: string) {
  const start = performance.now();
  const { result } = await runSurvey<TeleviewerResult>(folder);
  const seconds = (performance.now() - start) / 1000;
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  const { missed, spurious } = matchFractures(result.fractures, fractures);
  console.log(`${result.rows.length} rows by ${result.image.columns} azimuths, ${fractures.length} fractures`);
  console.log(
    `time    ${seconds.toFixed(1)} s, ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU (target: under 20 s)`,
  );
  console.log(`memory  ${(peakBytes() / 1e6).toFixed(0)} MB at the peak (target: under 1000 MB)`);
  console.log(`missed  ${missed.length}, false ${spurious.length}`);
}

function writeSurvey(folder: string) {
  const hole = syntheticHole({ length: 100, step: 0.002, columns: 144, amplitudeNoise: 0.05, fractures, pockets });
  const survey = {
    kind: 'televiewer',
    amplitude: 'amplitude.csv',
    travelTime: 'times.csv',
    travelTimeUnit: 'us',
    fullScale: 4095,
  };
  writeFileSync(join(folder, 'amplitude.csv'), imageCsv(hole.amplitude));
  writeFileSync(join(folder, 'times.csv'), imageCsv(hole.distance, MICROSECONDS_PER_METRE, 1));
  writeFileSync(join(folder, 'survey.json'), JSON.stringify(survey));
}

const [, script, step, given] = process.argv;
if (step === 'write') writeSurvey(given);
else if (step === 'measure') await measure(given);
else {
  const folder = mkdtempSync(join(tmpdir(), 'borewave-televiewer-'));
  try {
    for (const each of ['write', 'measure'])
      execFileSync(process.execPath, [...process.execArgv, script, each, folder], { stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
