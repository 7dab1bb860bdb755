import type { Warning } from '../../errors.ts';
import { rms } from '../../numerics/statistics.ts';
import { indexOfMaximum } from '../../signal/correlation.ts';
import { droppedShadows, shadowFindings, tooFewSources, type Findings } from '../findings.ts';
import type { MeasuredFan } from '../records/measure.ts';
import type { Cavity, Circle, Region, Shadow } from '../result.ts';
import { wavelengthOf, type Acoustics } from '../scattering/simulator.ts';
import { distance } from '../section.ts';
import { FEWEST_SOURCES, type ShadowEstimate } from '../shadows/estimate.ts';
import { atEdge, boundsOf, type Bounds } from './bounds.ts';
import { costOf } from './descent.ts';
import { evidenceFor, explainedBy, type Evidence } from './evidence.ts';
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
  /** The standard deviation of the logarithm of each velocity. */
  doubt: Record<'vp' | 'vs', number>;
  starts: Start[];
  estimate: ShadowEstimate;
  blind: Warning[];
}

// Set on simulated surveys of layered and of randomly uneven ground: docs/crosshole.md gives the rates.
const EXPLAINED = { suspect: 0.5, accepted: 0.7, good: 0.85 };
const LEAST_SIGNIFICANCE = 30;
const PALEST_SHADOW = 0.8;
const LATENESS = { least: -0.3, most: 0.4 };
const FEWEST_ENCLOSED = 2;
/** For one degree of freedom. */
const CHI_SQUARED_90 = 2.71;

export function bestFit({ acoustics, fans, doubt }: Refining, fits: readonly Fit[]): Polished {
  return polish(acoustics, fans, fits[indexOfMaximum(fits.map((fit) => -costOf(fit)))], doubt);
}

/** Accepts the best candidate as a cavity only if it explains the shadows, and the survey saw enough of them. */
export function refinedFindings(
  { acoustics, fans, scouted, estimate, blind }: Refining,
  fits: readonly Fit[],
  fit: Polished,
): Findings {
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
  const { shadows } = estimate;
  const none = { shadowEstimate: null, cavities: [], refinement, shadows };
  const seen = evidence.significance > LEAST_SIGNIFICANCE && evidence.darkness < PALEST_SHADOW;
  if (!seen || !isBelievable(evidence)) {
    const suspect = shadows.some(({ status }) => status !== 'none') || (seen && evidence.explained > EXPLAINED.suspect);
    if (!suspect) return { ...shadowFindings(estimate, blind), refinement };
    return {
      ...none,
      verdict: 'inconclusive',
      warnings: [unexplained(best, evidence), ...blind, ...droppedShadows(shadows)],
    };
  }
  const warnings = [...blind, ...droppedShadows(shadows)];
  const doubts = [...reasonsToWithhold(best, region, evidence, shadows, boundsOf(fans, wavelength))];
  if (doubts.length > 0) {
    const others = warnings.filter(({ code }) => !doubts.some((doubt) => doubt.code === code));
    return { ...none, verdict: 'inconclusive', shadowEstimate: estimate.circle, warnings: [...others, ...doubts] };
  }
  warnings.push(...cautions(best, evidence, rivals, estimate, wavelength));
  return { verdict: 'cavity', shadowEstimate: estimate.circle, cavities: [best], refinement, shadows, warnings };
}

function rivalsAmong(fits: readonly Fit[], misfit: Misfit): Circle[] {
  const [best, ...others] = fits.toSorted((a, b) => costOf(a) - costOf(b));
  const limit = costOf(best) + CHI_SQUARED_90 * misfit.effectiveVariance(best.residuals);
  return others.filter((fit) => costOf(fit) < limit).map(({ circle }) => circle);
}

function isBelievable({ explained, lateness }: Evidence): boolean {
  return lateness > LATENESS.least && explained > (lateness < LATENESS.most ? EXPLAINED.accepted : EXPLAINED.good);
}

const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
const placeOf = ({ x, depth }: Circle): string =>
  `${x.toFixed(1)} m from the source hole and ${depth.toFixed(1)} m deep`;

function unexplained(best: Circle, { explained, lateness }: Evidence): Warning {
  const times = lateness > LATENESS.least ? '' : ', and its shadow arrives early, as if through a stiff layer';
  return {
    code: 'shadow-unexplained',
    message: `The amplitudes are uneven, but no single cavity accounts for them: the best, ${placeOf(best)}, explains ${percent(explained)} of the pattern${times}. Layers, patchy ground or several cavities can do this. A cavity is neither shown nor ruled out.`,
  };
}

function* reasonsToWithhold(
  best: Circle,
  region: Region,
  evidence: Evidence,
  shadows: readonly Shadow[],
  bounds: Bounds,
): Generator<Warning> {
  const hint = `Something about ${placeOf(best)} casts a shadow, but`;
  const cast = shadows.filter(({ status }) => status !== 'none');
  const allOpen = cast.length >= FEWEST_SOURCES && cast.every(({ status }) => status === 'open');
  if (allOpen || evidence.enclosed < FEWEST_ENCLOSED) {
    yield {
      code: 'shadow-off-string',
      message: `${hint} it runs off the receiver string for all or nearly all the sources, so no cavity is reported. Extend the string and survey again.`,
    };
  } else if (evidence.shaded < FEWEST_SOURCES) {
    yield tooFewSources(evidence.shaded, `cast the shadow of something about ${placeOf(best)} on the string`);
  } else if (atEdge(bounds, best)) {
    yield {
      code: 'fit-at-edge',
      message: `${hint} the best fit lies at the edge of the range searched, against a hole or at the limit of size or depth. A washout or poor coupling can do this.`,
    };
  } else if (region.x.high - region.x.low > (bounds.right - bounds.left) / 2) {
    yield { code: 'poorly-located', message: `${hint} its distance is not fixed. Spread the sources over more depth.` };
  }
}

function* cautions(
  best: Circle,
  { explained }: Evidence,
  rivals: readonly Circle[],
  estimate: ShadowEstimate,
  wavelength: number,
): Generator<Warning> {
  if (explained < EXPLAINED.good) {
    yield {
      code: 'poor-fit',
      message: `The cavity explains only ${percent(explained)} of the unevenness in the amplitudes. It may not be round or alone, or the ground may be layered or patchy; the region may then be too small.`,
    };
  }
  const rival = rivals.find(
    (other) => distance(other, best) > best.radius || Math.abs(Math.log(other.radius / best.radius)) > 0.4,
  );
  if (rival) {
    const message = `A cavity of radius ${rival.radius.toFixed(1)} m, ${placeOf(rival)}, fits nearly as well. The intervals hold both; the drawn region does not.`;
    yield { code: 'rival-fit', message };
  }
  if (!estimate.circle) {
    yield {
      code: 'no-shadow-estimate',
      message:
        'The 50% edges were too few, or disagreed too much, for a shadow estimate. The cavity rests on the fit alone.',
    };
  }
  if (best.depth < best.radius + 2 * wavelength) {
    yield {
      code: 'near-surface',
      message: 'The cavity is within two wavelengths of the surface, whose reflections the fit leaves out.',
    };
  }
}
