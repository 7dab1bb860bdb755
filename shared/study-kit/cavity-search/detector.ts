// The whole search for a cavity in gathers. The survey analysis runs its steps through the queue, and the survey
// design runs them in a row.
import type { Warning } from '../../core/errors.ts';
import { extent, median } from '../../core/statistics.ts';
import type { Gather } from '../../science/cavities/gather.ts';
import { wavelengthOf } from '../../science/cavities/scattering/simulator.ts';
import { findShadow } from '../../science/cavities/shadows/edges.ts';
import { estimateFromShadows, FEWEST_SOURCES } from '../../science/cavities/shadows/estimate.ts';
import type { AmplitudeCurve } from '../../science/cavities/types.ts';
import { layeringMisfit, shadowFindings, tooFewSources, type Findings } from './findings.ts';
import { withLayeredReference } from './layering/reference.ts';
import { FEWEST_RECEIVERS } from './records/amplitudes.ts';
import { measure, type MeasuredFan, type Measurement } from './records/measure.ts';
import type { Stated } from './records/stated.ts';
import { boundsOf } from './refinement/bounds.ts';
import { search } from './refinement/search.ts';
import { startingCandidates } from './refinement/starts.ts';
import { FITTING, SCOUTING, thinned } from './refinement/thinning.ts';
import { bestFit, refinedFindings, type Refining } from './refinement/verdict.ts';

export interface Examination {
  measurement: Measurement;
  curves: AmplitudeCurve[];
  /** From the shadows alone. */
  findings: Findings;
  /** Null where there is nothing to refine. */
  refining: Refining | null;
}

/** Curves that never dip below this for two receivers running hold nothing for a cavity or layers to explain. */
const FAINTEST_SHADOW = 0.85;

/** `searches` is 0 for no refinement. Any `damage` to the records keeps the ground from being called clear. */
export function examine(
  gathers: readonly Gather[],
  stated: Stated,
  holeSpacing: number,
  searches: number,
  damage: readonly Warning[] = [],
): Examination {
  const uniform = measure(gathers, stated);
  const measurement = needsExplaining(uniform) ? withLayeredReference(uniform, stated) : uniform;
  const { fans, acoustics, uncertainty, conditions } = measurement;
  const curves = fans.map(({ source, receivers, ratios }) => ({
    source,
    receivers: receivers.map((receiver, at) => ({ ...receiver, measured: ratios[at], simulated: null })),
  }));
  const wavelength = wavelengthOf(acoustics);
  const estimate = estimateFromShadows(curves.map(findShadow), holeSpacing);
  const blind = [
    ...damage,
    ...blindSpots(fans, wavelength, holeSpacing),
    ...(estimate.circle ? [] : layeringMisfit(conditions.layering)),
  ];
  const findings = shadowFindings(estimate, blind);
  if (searches === 0 || !needsExplaining(measurement)) return { measurement, curves, findings, refining: null };
  const fitted = thinned(fans, FITTING);
  const scouted = thinned(fitted, SCOUTING);
  const starts = startingCandidates(scouted, boundsOf(scouted, wavelength), searches);
  return {
    measurement,
    curves,
    findings,
    refining: {
      acoustics,
      fans: fitted,
      scouted,
      whole: { fans, holeSpacing },
      uncertainty,
      starts,
      estimate,
      blind,
      layered: measurement !== uniform,
    },
  };
}

export function detectCavity(
  gathers: readonly Gather[],
  stated: Stated,
  holeSpacing: number,
  searches: number,
): Findings {
  const { findings, refining } = examine(gathers, stated, holeSpacing, searches);
  if (!refining) return findings;
  const fits = refining.starts.map((start) => search(refining.acoustics, refining.scouted, start));
  return refinedFindings(refining, fits, bestFit(refining, fits));
}

function needsExplaining({ fans }: Measurement): boolean {
  const dimmed = ({ ratios }: MeasuredFan): boolean =>
    ratios.some((ratio, at) => Math.max(ratio, ratios[at + 1]) < FAINTEST_SHADOW);
  return fans.length >= FEWEST_SOURCES && fans.some(dimmed);
}

/** What would keep this survey from seeing a cavity that is there. */
function* blindSpots(fans: readonly MeasuredFan[], wavelength: number, holeSpacing: number): Generator<Warning> {
  if (fans.length < FEWEST_SOURCES) {
    yield tooFewSources(fans.length, `recorded at ${FEWEST_RECEIVERS} receivers or more`);
  }
  const length = median(
    fans.map(({ receivers }) => extent(receivers.map(({ depth }) => depth))).map(([top, bottom]) => bottom - top),
  );
  // Even a small cavity midway casts a shadow about one Fresnel zone wide, and there has to be light either side.
  const shadowWidth = Math.sqrt(wavelength * holeSpacing);
  const needed = 1.5 * shadowWidth;
  if (length < needed) {
    yield {
      code: 'short-string',
      message: `The receiver string spans ${length.toFixed(1)} m, and a shadow could cover all of it and run off both ends. At this spacing and wavelength it needs ${needed.toFixed(1)} m or more.`,
    };
  }
  const gap = median(fans.map(widestGap));
  if (gap > shadowWidth) {
    yield {
      code: 'string-gaps',
      message: `The usable receivers leave a gap of ${gap.toFixed(1)} m, and a shadow ${shadowWidth.toFixed(1)} m wide could pass unseen there. Add receivers, or mend the dead ones.`,
    };
  }
  const noise = median(fans.flatMap((fan) => fan.noise));
  if (noise > 0.2) {
    yield {
      code: 'noisy-records',
      message: `Noise is ${(100 * noise).toFixed(0)}% of the direct wave, enough to fill in a shadow. Stack more shots.`,
    };
  }
}

function widestGap({ receivers }: MeasuredFan): number {
  return extent(receivers.slice(1).map(({ depth }, at) => depth - receivers[at].depth))[1];
}
