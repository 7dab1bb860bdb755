import type { Warning } from '../../core/errors.ts';
import { median } from '../../core/statistics.ts';
import { VS30_DEPTH } from '../../science/site/vs30.ts';
import type { LayerFit } from '../../science/travel-times/layers/fit-layers.ts';
import { slantDistances, type Problem } from '../../science/travel-times/layers/problem.ts';
import { verticalTime } from '../../science/travel-times/rays.ts';
import { milliseconds } from '../../science/travel-times/wording.ts';

/** A delay of this share of the time to 30 m, or to the bottom, is enough to matter to Vs30. */
const TELLING_DELAY = 0.04;
/** Near-field motion and head waves alone can bend the first picks by this much, in seconds. */
const NEAR_BEND = 0.6e-3;
/** Topsoil and crusts are seldom this many times slower or faster than the ground just below them. */
const GREATEST_CONTRAST = 4;
/** Two intercepts within this share of each other are the same. */
const SAME_INTERCEPT = 0.15;
/** Vp/Vs is seldom lower near the surface, and a Wadati origin time beyond this many seconds is no pick error. */
const [LEAST_RATIO, LATE_ORIGIN] = [1.6, 2e-3];
const SHALLOW_PICKS = 5;

/** Where the lines through the first pick and each of the next two meet zero distance. */
interface Intercept {
  time: number;
  isStraight: boolean;
  /** Ground could give it only by a great contrast. */
  isExtreme: boolean;
  /** How much the intercept magnifies a pick's error. */
  lever: number;
}

/**
 * A wrong clock moves every time alike, so the first S picks point back to a blow off time zero. So do topsoil, a
 * gradient and a crust, but those move P by another amount. The warning needs P and S too close together for their
 * times, a contrast too great for ground, or straight lines of both waves with one intercept. With no P-wave, three S
 * picks on one line have to do. The message is a clause.
 */
export function topDelay(s: LayerFit, p: LayerFit | undefined): Warning[] {
  const [ofS, ofP] = [s, p].map((fit) => fit && interceptOf(fit.problem));
  const span = verticalTime(s.layering, Math.min(VS30_DEPTH, s.layers[s.layers.length - 1].bottom));
  const warn = (delay: number, severity: Warning['severity'], evidence = pointsBack(delay)): Warning[] => {
    const [ground, cause, setting] =
      delay > 0 ? ['slow', 'An unstated pre-trigger', 'delay'] : ['fast', 'A late trigger', 'triggerLag'];
    const message = `${evidence}, which was fitted as ${ground} ground at the top. ${cause} looks the same, and the intervals do not cover that. Check the trigger, and set "${setting}" if it is off.`;
    return [{ code: 'top-delay', message, severity, depth: s.problem.depths[0] }];
  };
  if (ofS && Math.abs(ofS.time) > Math.max(ofS.lever * NEAR_BEND, TELLING_DELAY * span)) {
    const isShared = ofS.isStraight && ofP?.isStraight && Math.abs(ofP.time / ofS.time - 1) < SAME_INTERCEPT;
    const isEarlyInP = ofS.time < 0 && ofP?.isExtreme && ofP.time < 0;
    if (ofS.isExtreme || isShared || isEarlyInP) return warn(ofS.time, 'critical');
    if (!ofP && ofS.isStraight) return warn(ofS.time, 'caution');
  }
  const origin = p ? earliestOrigin(s.problem, p.problem) : 0;
  const evidence = `the first P and S picks are so close together that they point to a blow at least ${milliseconds(origin)} after time zero`;
  return origin > LATE_ORIGIN ? warn(origin, 'critical', evidence) : [];
}

function pointsBack(delay: number): string {
  return `the first picks point back to a blow ${milliseconds(Math.abs(delay))} ${delay > 0 ? 'after' : 'before'} time zero`;
}

function interceptOf(problem: Problem): Intercept | undefined {
  const { depths, times, sourceDepth = 0 } = problem;
  // Above a buried source, the first pick has the longest ray, through ground that the next do not cross.
  if (times.length < 3 || depths[0] < sourceDepth) return undefined;
  const distances = slantDistances(problem);
  const both = [1, 2].map((i) => times[0] - (distances[0] * (times[i] - times[0])) / (distances[i] - distances[0]));
  const time = median([0, ...both]);
  const contrast = times[0] / (times[0] - time);
  return {
    time,
    isStraight: Math.abs(both[0] - both[1]) < SAME_INTERCEPT * Math.abs(time),
    isExtreme: contrast > GREATEST_CONTRAST || contrast < 1 / GREATEST_CONTRAST,
    lever: distances[2] / (distances[2] - distances[0]),
  };
}

/**
 * As on a Wadati diagram: tS − t₀ ≥ k·(tP − t₀) for the least ratio k of Vp to Vs, so t₀ ≥ (k·tP − tS) / (k − 1).
 * Two depths must agree, as the shallowest P pick is often on the S-wave.
 */
function earliestOrigin(s: Problem, p: Problem): number {
  const origins = s.depths.slice(0, SHALLOW_PICKS).flatMap((depth, i) => {
    const k = p.depths.indexOf(depth);
    return k < 0 ? [] : (LEAST_RATIO * (p.times[k] - p.errors[k]) - s.times[i]) / (LEAST_RATIO - 1);
  });
  return origins.sort((a, b) => b - a).at(1) ?? 0;
}
