import type { Warning } from '../../../core/errors.ts';
import { distance } from '../../../science/cavities/section.ts';
import { FEWEST_SOURCES } from '../../../science/cavities/shadows/estimate.ts';
import type { Circle, Region, Shadow } from '../../../science/cavities/types.ts';
import { tooFewSources } from '../findings.ts';
import { atEdge, type Bounds } from './bounds.ts';
import type { Evidence } from './evidence.ts';

// Set on simulated surveys of layered and of spatially variable ground: docs/crosshole.md gives the rates.
const EXPLAINED = { suspect: 0.5, accepted: 0.7, good: 0.85 };
const LEAST_SIGNIFICANCE = 30;
const PALEST_SHADOW = 0.8;
const LATENESS = { least: -0.3, most: 0.4 };
const FEWEST_ENCLOSED = 2;

function castsShadow({ significance, darkness }: Evidence): boolean {
  return significance > LEAST_SIGNIFICANCE && darkness < PALEST_SHADOW;
}

/** In deep shade the highest peak can hop to another arrival, so the lit rays have to show time errors as well. */
function arrivesEarly({ lateness, timeError, darkness }: Evidence): boolean {
  return lateness < LATENESS.least && timeError > 0.1 * (1 - darkness);
}

/** What imperfect layers leave over dilutes a cavity's share of the misfit, so there any shadow is suspect. */
export function isSuspect(evidence: Evidence, layered: boolean): boolean {
  return castsShadow(evidence) && (layered || evidence.explained > EXPLAINED.suspect);
}

export function isAccepted(evidence: Evidence): boolean {
  const { explained, lateness } = evidence;
  const needed = lateness < LATENESS.most ? EXPLAINED.accepted : EXPLAINED.good;
  return castsShadow(evidence) && !arrivesEarly(evidence) && explained > needed;
}

const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
const placeOf = ({ x, depth }: Circle): string =>
  `${x.toFixed(1)} m from the source hole and ${depth.toFixed(1)} m deep`;

export function unexplained(best: Circle, evidence: Evidence, layered: boolean): Warning {
  const times = arrivesEarly(evidence) ? ', and its shadow arrives early, as if through a stiff layer' : '';
  return {
    code: 'shadow-unexplained',
    message: `The amplitudes depart from those of ${layered ? 'the fitted layers' : 'uniform ground'}, but no single cavity accounts for them: the best, ${placeOf(best)}, explains ${percent(evidence.explained)} of the pattern${times}. A cavity among layers, dipping layers, spatial variability or several cavities can do this. A cavity is neither shown nor ruled out.`,
  };
}

export function* reasonsToWithhold(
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
  } else if (evidence.unseen > evidence.shaded / 2) {
    yield {
      code: 'string-gaps',
      message: `${hint} it falls between the usable receivers for most of the sources, so no cavity is reported. Add receivers, or mend the dead ones.`,
    };
  } else if (atEdge(bounds, best)) {
    yield {
      code: 'fit-at-edge',
      message: `${hint} the best fit lies at the edge of the range searched, against a hole or at the limit of size or depth. A washout or poor coupling can do this.`,
    };
  } else if (region.x.high - region.x.low > (bounds.right - bounds.left) / 2) {
    yield { code: 'poorly-located', message: `${hint} its distance is not fixed. Spread the sources over more depth.` };
  }
}

export function* cautions(
  best: Circle,
  { explained }: Evidence,
  rivals: readonly Circle[],
  shadowEstimate: Circle | null,
  wavelength: number,
): Generator<Warning> {
  if (explained < EXPLAINED.good) {
    yield {
      code: 'poor-fit',
      message: `The cavity explains only ${percent(explained)} of the pattern in the amplitudes. It may not be round or alone, or the ground may be layered or spatially variable; the region may then be too small.`,
    };
  }
  const rival = rivals.find(
    (other) => distance(other, best) > best.radius || Math.abs(Math.log(other.radius / best.radius)) > 0.4,
  );
  if (rival) {
    const message = `A cavity of radius ${rival.radius.toFixed(1)} m, ${placeOf(rival)}, fits nearly as well. The intervals hold both; the drawn region does not.`;
    yield { code: 'rival-fit', message };
  }
  if (!shadowEstimate) {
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
