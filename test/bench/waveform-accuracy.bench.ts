// The waveform fit against the truth: the field-like surveys, and simulated ones whose seeds it was not developed on.
import { runStudy } from '../../shared/app/run.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { fieldLikeNames, scoreFieldLike } from '../support/field-like.ts';
import { scoreSurvey, summarizeScores } from '../support/waveform-scores.ts';
import { waveformSurvey } from '../support/waveform-surveys.ts';

const [FIRST_SEED, SURVEYS] = [1200, 24];

function report(title: string, scores: ReturnType<typeof scoreSurvey>[]) {
  const shares = Object.entries(summarizeScores(scores)).map(([name, share]) => `${name} ${(100 * share).toFixed(1)}%`);
  console.log(`${title} (${scores.length}): ${shares.join(', ')}`);
}

const simulated = [];
for (let seed = FIRST_SEED; seed < FIRST_SEED + SURVEYS; seed++) {
  const { survey, files, truth } = waveformSurvey(seed);
  simulated.push(scoreSurvey((await runStudy<DownholeResult>(survey, files)).result, truth));
}
report('Simulated, held out', simulated);

const all = [];
for (const [half, names] of Object.entries(fieldLikeNames())) {
  const scores = [];
  for (const name of names) scores.push(await scoreFieldLike(name));
  report(`Field-like, ${half}`, scores);
  all.push(...scores);
}
report('Field-like, all', all);
