import type { DepthMisfit, WaveformFit } from '../result.ts';
import { isSound, type Failure, type Outcome } from './fit/outcome.ts';
import { usualMisfit } from './usual-misfit.ts';
import type { WaveformPlan } from './plan.ts';

/** Flat layers do not explain records whose usual trace is missed by more than this share of its amplitude. */
const POOR_MISFIT = { transverse: 0.45, vertical: 0.6 };
/** Blows that must be moved by more than this share of a period are making up for a wrong ground. */
const MOST_JITTER = 0.12;
const FEWEST_VERTICAL_BLOWS = 5;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** For each wave whose profile must stay with the picks, a clause that says why. */
export function reasonsAgainst(
  { overruled, gather }: WaveformPlan,
  best: Outcome | Failure,
  misfit: readonly DepthMisfit[],
): WaveformFit['reasons'] {
  const poor = (component: keyof typeof POOR_MISFIT, blows: string): string | undefined => {
    const usual = usualMisfit(misfit, component) ?? 0;
    if (usual <= POOR_MISFIT[component]) return undefined;
    return `flat layers miss the usual record of the ${blows} blows by ${percent(usual)} of its amplitude`;
  };
  const shifted = (jitter: number): string | undefined =>
    jitter * gather.reference > MOST_JITTER
      ? `the records fit only when each is shifted by about ${(1000 * jitter).toFixed(1)} ms`
      : undefined;
  const failure = 'failure' in best ? `the fit stopped with an error (${best.failure})` : 'the fit did not converge';
  const ofBoth = isSound(best) ? (poor('transverse', 'shear') ?? shifted(best.jitter.s)) : failure;
  const isSparse = gather.blows.filter(({ wave }) => wave === 'p').length < FEWEST_VERTICAL_BLOWS;
  const ofP = isSparse
    ? `the fit needs vertical blows at ${FEWEST_VERTICAL_BLOWS} depths or more`
    : (poor('vertical', 'vertical') ?? shifted(isSound(best) ? best.jitter.p : 0));
  const [s, p] = [overruled.s ?? ofBoth, overruled.p ?? ofBoth ?? ofP];
  return { ...(s && { s }), ...(p && { p }) };
}
