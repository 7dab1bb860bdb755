// The waveform fit against the truth, on synthetic surveys whose seeds it was not tuned on.
// Usage: waveform-accuracy.bench.ts [COUNT]. Each survey takes about 8 s.
import { runStudy } from '../../shared/app/run.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { scoreSurvey, summarizeScores } from '../support/waveform-scores.ts';
import { waveformSurvey } from '../support/waveform-surveys.ts';

/** Twelve seeds in a row hold each kind of site once smooth and once rough. */
const FIRST_SEED = 2400;
const count = Number(process.argv[2] ?? 12);

const scores = [];
for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
  const { survey, files, truth } = waveformSurvey(seed);
  scores.push(scoreSurvey((await runStudy<DownholeResult>({ ...survey, realizations: 40 }, files)).result, truth));
}
const shares = Object.entries(summarizeScores(scores)).map(([name, share]) => `${name} ${(100 * share).toFixed(1)}%`);
console.log(`${count} synthetic surveys: ${shares.join(', ')}`);
