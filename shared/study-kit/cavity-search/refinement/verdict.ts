import type { Warning } from '../../../core/errors.ts';
import { rms } from '../../../core/statistics.ts';
import { wavelengthOf, type Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { findShadow } from '../../../science/cavities/shadows/edges.ts';
import { estimateFromShadows, type ShadowEstimate } from '../../../science/cavities/shadows/estimate.ts';
import { circleFromEdges } from '../../../science/cavities/shadows/tangents.ts';
import type { Cavity, Circle } from '../../../science/cavities/types.ts';
import { indexOfMaximum } from '../../../science/signal/correlation.ts';
import { droppedShadows, LAYERING_MISFIT, shadowFindings, singleEdges, type Findings } from '../findings.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { boundsOf } from './bounds.ts';
import { costOf } from '../descent.ts';
import { cautions, isAccepted, isSuspect, reasonsToWithhold, unexplained } from './acceptance.ts';
import { evidenceFor, explainedBy } from './evidence.ts';
import { levelled, type Levelled } from './levelling.ts';
import { Misfit } from './misfit.ts';
import { holding, regionOf } from './region.ts';
import { polish, type Fit, type Polished } from './search.ts';
import type { Start } from './starts.ts';

/** All that the searches, and the verdict on them, need. */
export interface Refining {
  acoustics: Acoustics;
  fans: MeasuredFan[];
  /** Fewer of the same rays, for the searches. */
  scouted: MeasuredFan[];
  /** Every ray, to read the shadows again once a cavity is found. */
  whole: { fans: MeasuredFan[]; holeSpacing: number };
  /** The standard deviation of the logarithm of each velocity. */
  uncertainty: Record<'vp' | 'vs', number>;
  starts: Start[];
  estimate: ShadowEstimate;
  blind: Warning[];
  /** Whether the amplitudes are ratios to those of layered ground. */
  layered: boolean;
}

export interface RefinedFindings extends Findings {
  /** Where a cavity explains the records: the curves on which its `shadows` were read. */
  levelled?: Levelled;
}

/** For one degree of freedom. */
const CHI_SQUARED_90 = 2.71;

export function bestFit({ acoustics, fans, uncertainty }: Refining, fits: readonly Fit[]): Polished {
  return polish(acoustics, fans, fits[indexOfMaximum(fits.map((fit) => -costOf(fit)))], uncertainty);
}

/** Accepts the best candidate as a cavity only if it explains the shadows, and the survey saw enough of them. */
export function refinedFindings(
  { acoustics, fans, scouted, whole, estimate: firstEstimate, blind, layered }: Refining,
  fits: readonly Fit[],
  fit: Polished,
): RefinedFindings {
  const wavelength = wavelengthOf(acoustics);
  const misfit = new Misfit(fans);
  const evidence = evidenceFor(fit, fans, acoustics.pulse.frequency);
  const rivals = rivalsAmong(fits, new Misfit(scouted));
  const region = holding(regionOf(fit, misfit, evidence, wavelength), rivals);
  const best: Cavity = { ...fit.circle, method: 'refined', region };
  const measured = fans.flatMap(({ ratios }) => ratios);
  const refinement = {
    best,
    explained: evidence.explained,
    misfit: rms(misfit.fitted(fit.residuals).map((ratio, ray) => ratio - measured[ray])),
    timeError: evidence.timeError / acoustics.pulse.frequency,
    looseRock: fit.wall.loose,
    simulations: fits.reduce((total, { simulations }) => total + simulations, fit.simulations),
    candidates: fits.map((one) => ({ ...one.circle, explained: explainedBy(one, new Misfit(scouted)) })),
  };
  if (!isAccepted(evidence)) {
    const { shadows } = firstEstimate;
    const suspect = shadows.some(({ status }) => status !== 'none') || isSuspect(evidence, layered);
    if (!suspect) return { ...shadowFindings(firstEstimate, blind), refinement };
    const warnings = [unexplained(best, evidence, layered), ...blind, ...droppedShadows(shadows)];
    return { verdict: 'inconclusive', shadowEstimate: null, cavities: [], refinement, shadows, warnings };
  }
  const reread = levelled(acoustics, whole.fans, fit);
  const { circle, problem, shadows } = estimateFromShadows(reread.curves.map(findShadow), whole.holeSpacing);
  const found = { refinement, shadows, levelled: reread };
  // The first reading does not rest on the fit, so it is the one that may count against it.
  const reasons = [...reasonsToWithhold(best, region, evidence, firstEstimate.shadows, boundsOf(fans, wavelength))];
  if (reasons.length > 0) {
    const others = [...blind, ...droppedShadows(shadows)].filter(
      ({ code }) => !reasons.some((reason) => reason.code === code),
    );
    return {
      ...found,
      verdict: 'inconclusive',
      shadowEstimate: circle,
      cavities: [],
      warnings: [...others, ...reasons],
    };
  }
  const grazed =
    problem === 'too-few' && shadows.some(({ status }) => status === 'open')
      ? circleFromEdges(shadows, whole.holeSpacing)
      : null;
  const shadowEstimate = circle ?? grazed;
  const warnings = [
    // The cavity is what the layers left unexplained.
    ...blind.filter(({ code }) => code !== LAYERING_MISFIT),
    ...(grazed ? [singleEdges(shadows)] : droppedShadows(shadows)),
    ...cautions(best, evidence, rivals, shadowEstimate, wavelength),
  ];
  return { ...found, verdict: 'cavity', shadowEstimate, cavities: [best], warnings };
}

function rivalsAmong(fits: readonly Fit[], misfit: Misfit): Circle[] {
  const [best, ...others] = fits.toSorted((a, b) => costOf(a) - costOf(b));
  const limit = costOf(best) + CHI_SQUARED_90 * misfit.effectiveVariance(best.residuals);
  return others.filter((fit) => costOf(fit) < limit).map(({ circle }) => circle);
}
