import { readdirSync, readFileSync } from 'node:fs';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { referencePath } from './paths.ts';
import { runSurvey } from './run-survey.ts';
import { scoreSurvey, type Truth } from './waveform-scores.ts';

/** The fit was developed on the surveys numbered below this. */
const FIRST_HELD_OUT = 12;

export function fieldLikeNames(): Record<'developed' | 'heldOut', string[]> {
  const names = readdirSync(referencePath('cases', 'field-like')).filter((name) => /-\d+$/.test(name));
  const isHeldOut = (name: string) => Number(name.split('-').at(-1)) >= FIRST_HELD_OUT;
  return { developed: names.filter((name) => !isHeldOut(name)), heldOut: names.filter(isHeldOut) };
}

/** The picks get few realizations, as the fit's intervals do not depend on them. */
export async function scoreFieldLike(name: string) {
  const truth = JSON.parse(readFileSync(referencePath('cases', 'field-like', `${name}.truth.json`), 'utf8')) as Truth;
  return scoreSurvey(
    (await runSurvey<DownholeResult>(referencePath('cases', 'field-like', name), { realizations: 40 })).result,
    truth,
  );
}
