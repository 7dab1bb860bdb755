import { Random } from '../../../core/random.ts';
import { median } from '../../../core/statistics.ts';
import type { Outcome } from './fit/outcome.ts';
import { backSubstitute } from './fit/posterior.ts';
import { stepped } from './fit/prior.ts';
import type { WaveformPlan } from './plan.ts';
import { DAMPING, PER_LAYER, VP, VS, type Ground } from './response/ground.ts';

const DRAWS = 1000;
/** Residuals are not independent where the model is at fault, so the formal errors are widened. Set on synthetic surveys. */
const WIDENING = 1.1;
/** Standard deviations of ln velocity and ln damping for what the model leaves out, such as the hole itself. */
const ASSUMED = { vs: 0.002, vp: 0.01, damping: 0.075 };
/** Ground that changes from layer to layer also changes within them. Its velocities err by these shares of the usual change. */
const UNRESOLVED = { vs: 0.12, vp: 0.5 };
/** A fit whose score is within this share of the count of data fits about as well as the best. */
const RIVAL = 0.04;

/** Grounds that fit the records about as well as the first of these outcomes, which is the best. */
export function drawGrounds(outcomes: readonly Required<Outcome>[], plan: WaveformPlan, seed: number): Ground[] {
  const [best] = outcomes;
  const { offset, blows, frequencies } = plan.gather;
  const data = 2 * frequencies.length * blows.reduce((count, { traces }) => count + traces.length, 0);
  const rivals = outcomes.filter(({ score }) => score <= best.score + RIVAL * data);
  const roughness = median(best.ground.slice(1).map(({ vs }, j) => Math.abs(Math.log(vs / best.ground[j].vs))));
  const [vsError, vpError] = (['vs', 'vp'] as const).map((v) => Math.hypot(ASSUMED[v], UNRESOLVED[v] * roughness));
  return Array.from({ length: DRAWS }, (_, index) => {
    const random = new Random(seed, 'waveform', index);
    const { ground, factor } = index % 2 ? best : rivals[(index / 2) % rivals.length];
    const size = Math.sqrt(factor.length);
    const step = backSubstitute(
      factor,
      size,
      new Float64Array(size).map(() => random.normal(0, WIDENING)),
    );
    const offsetShift = random.normal(0, plan.offsetError);
    const dampingShift = random.normal(0, ASSUMED.damping);
    ground.forEach(({ top }, j) => {
      // Near the source the waves run nearly level, and their speed is in proportion to the offset.
      const middle = (top + (ground[j + 1]?.top ?? top)) / 2;
      const byOffset = (offsetShift * offset) / (offset ** 2 + (2 * middle) ** 2);
      step[PER_LAYER * j + VS] += byOffset + random.normal(0, vsError);
      step[PER_LAYER * j + VP] += byOffset + random.normal(0, vpError);
      step[PER_LAYER * j + DAMPING] += dampingShift + random.normal(0, ASSUMED.damping);
    });
    return stepped(ground, step);
  });
}
