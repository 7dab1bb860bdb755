import { Cholesky } from '../../../../core/cholesky.ts';
import { Random } from '../../../../core/random.ts';
import { mean } from '../../../../core/statistics.ts';
import { WAVES } from '../../../../science/travel-times/types.ts';
import type { Posterior } from './posterior.ts';
import { GAIN, TERM_COUNTS, USUAL_SCATTER, type Evidence, type State } from './state.ts';

const DRAWS = 12;
/** However alike the blows seem, their force is not trusted to be steadier than this down a whole hole. */
const LEAST_GAIN_SCATTER = 0.25;
const LEAST_SHARE = 0.05;
/** Correlations between terms are shrunk as if this many more blows had shown none. */
const UNCORRELATED_BLOWS = 4;

export function usualPrecision(): Evidence['precision'] {
  const [s, p] = WAVES.map((wave) => {
    const count = TERM_COUNTS[wave];
    return new Float64Array(count * count).map((_, n) => (n % (count + 1) ? 0 : USUAL_SCATTER[n % count] ** -2));
  });
  return { s, p };
}

/**
 * Learns how much the blows differ, from their fitted terms and those terms' own uncertainty: one step of expectation
 * and maximization (Dempster, Laird and Rubin 1977). This is what tells trigger jitter from thin beds.
 */
export function learnScatter(state: State, evidence: Evidence, posterior: Posterior): void {
  const random = new Random('scatter');
  const errors = Array.from({ length: DRAWS }, () => posterior.drawTerms(() => random.normal()));
  for (const wave of WAVES) {
    const own = evidence.active.flatMap((b, place) => (evidence.gather.blows[b].wave === wave ? { b, place } : []));
    if (own.length === 0) continue;
    const count = TERM_COUNTS[wave];
    const moment = (m: number, n: number): number =>
      mean(
        own.map(
          ({ b, place }) =>
            state.terms[b][m] * state.terms[b][n] + mean(errors.map((draw) => draw[place][m] * draw[place][n])),
        ),
      );
    const cholesky = new Cholesky(count);
    for (let m = 0; m < count; m++) {
      for (let n = 0; n < m; n++) {
        cholesky.lower[m * count + n] = (moment(m, n) * own.length) / (own.length + UNCORRELATED_BLOWS);
      }
      const least = m === GAIN ? LEAST_GAIN_SCATTER : LEAST_SHARE * USUAL_SCATTER[m];
      cholesky.lower[m * count + m] = Math.max(moment(m, m), least ** 2);
    }
    if (!cholesky.factor(count)) continue;
    for (let m = 0; m < count; m++) {
      const row = evidence.precision[wave].subarray(m * count, (m + 1) * count).fill(0);
      row[m] = 1;
      cholesky.solve(row);
    }
  }
}
