import * as z from 'zod';
import type { Studies } from '../../functions/services/context.ts';
import { InputError } from '../../shared/core/errors.ts';
import { Random } from '../../shared/core/random.ts';
import type { Study } from '../../shared/study-kit/study.ts';
import { commonFields } from '../../shared/study-kit/survey/fields.ts';

const schema = z.strictObject({
  kind: z.literal('dice'),
  ...commonFields,
  realizations: z.int().default(10),
  secondsEach: z.number().default(0.01),
  bytesEach: z.number().optional(),
  /** Files that each hold a number. Every throw is scaled by their sum. */
  weights: z.array(z.string()).default([]),
  /** Makes the mean NaN. */
  spoilt: z.boolean().default(false),
});

export interface DiceResult {
  warnings: [];
  scale: number;
  count: number;
  /** Weighted by index, so that a throw that is lost, doubled or out of place shows. */
  checksum: number;
}

/** A study that costs next to nothing. `onRealize` hears of each realization, and may throw. */
export function diceStudies(onRealize: (index: number) => void = () => {}): Studies {
  const study: Study<z.output<typeof schema>, { seed: number; scale: number }, number, DiceResult> = {
    schema,
    inputs: async (survey) => survey.weights,
    async plan({ seed, weights, realizations, secondsEach, bytesEach, spoilt }, files) {
      let scale = weights.length > 0 ? 0 : 1;
      for (const file of weights) {
        const weight = Number(new TextDecoder().decode((await files.read(file)).bytes));
        if (Number.isNaN(weight)) throw new InputError({ file, reason: 'This is not a number', remedy: 'Write one' });
        scale += weight;
      }
      const result: DiceResult = { warnings: [], scale, count: 0, checksum: 0 };
      const parts = { table: Float32Array.of(scale), throws: [] };
      return { plan: { seed, scale: spoilt ? NaN : scale }, result, parts, realizations, secondsEach, bytesEach };
    },
    realize({ seed, scale }, index) {
      onRealize(index);
      return scale * new Random(seed, index).uniform();
    },
    summarize(_plan, first, samples) {
      const checksum = samples.reduce((sum, { sample }, place) => sum + (place + 1) * sample, 0);
      const result = { ...first, count: samples.length, checksum };
      return { result, overview: { ...result, checksum: 0 }, parts: { throws: samples.slice(0, 3) } };
    },
  };
  const checked = (draft: unknown) => {
    const survey = schema.safeParse(draft);
    if (survey.success) return survey.data;
    throw new InputError({ file: 'survey.json', reason: z.prettifyError(survey.error), remedy: 'Mend it' });
  };
  return {
    check: async (draft) => ({ study: study as Study, survey: checked(draft) }),
    load: async () => study as Study,
  };
}

/** The checksum worked out directly, with no pipeline. */
export function diceChecksum(realizations: number, scale = 1, seed = 1) {
  let sum = 0;
  for (let index = 0; index < realizations; index++) sum += (index + 1) * (scale * new Random(seed, index).uniform());
  return sum;
}
