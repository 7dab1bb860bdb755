import type { Warning } from '../../core/errors.ts';
import { median, rms, sum } from '../../core/statistics.ts';
import { SAME_DEPTH, type PickEdit } from '../../science/travel-times/edits.ts';
import type { LayerFit } from '../../science/travel-times/layers/fit-layers.ts';
import { USUAL_PICK_ERROR } from '../../science/travel-times/layers/problem.ts';
import { Stations } from '../../science/travel-times/layers/stations.ts';
import { REDUCTION_NAMES, REDUCTION_TITLES } from '../../science/travel-times/types.ts';
import { listOf, metres, milliseconds } from '../../science/travel-times/wording.ts';
import type { WaveResult } from './result.ts';

/** Below this depth, in metres, a first pick leaves too much of the top unresolved to pass in silence. */
const DEEP_FIRST_PICK = 5;
/** Scatter beyond this share of the median time is no ordinary pick error. */
const POOR_FIT = 0.1;
/** Repeated picks at one depth usually agree to this share of their time. */
const REPEATABLE = 0.04;
/** A thin layer this many times slower or faster than both its neighbours may be no layer at all. */
const SUSPECT_CONTRAST = 2;
/** A delay of this share of the time to 30 m, or to the bottom, is enough to matter to Vs30. */
const TELLING_DELAY = 0.04;
/** Near-field motion and head waves alone can bend the first picks by this much, in seconds. */
const NEAR_BEND = 0.6e-3;

/** What a reader must know about one wave's profile. Each message is a clause, to follow the name of the hole and wave. */
export function waveWarnings(wave: WaveResult, fit: LayerFit, edits: readonly PickEdit[]): Warning[] {
  const clauses = {
    'outlier-pick': outliers(wave),
    'impossible-interval': impossibleIntervals(wave),
    'poor-fit': poorFit(fit),
    'repeats-disagree': disagreeingRepeats(fit),
    'errors-assumed': assumedErrors(fit),
    'deep-first-pick': deepFirstPick(fit),
    'thin-last-layer': thinLastLayer(fit),
    'time-step': timeSteps(fit),
    // Whoever picked a table's times has already judged the trigger.
    'top-delay': wave.picks.given ? undefined : topDelay(fit),
    'edit-unmatched': unmatchedEdits(wave, edits),
  };
  return Object.entries(clauses).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

function outliers({ recommended }: WaveResult): string | undefined {
  const found = recommended
    .filter(({ status }) => status === 'outlier')
    .map(
      ({ depth, time, fitted }) =>
        `${metres(depth)} (${milliseconds(Math.abs(time - fitted))} ${time > fitted ? 'late' : 'early'})`,
    );
  if (found.length === 0) return undefined;
  const subject =
    found.length > 1
      ? `the picks at ${listOf(found)} are gross outliers and were`
      : `the pick at ${found[0]} is a gross outlier and was`;
  return `${subject} left out of the profiles.`;
}

function impossibleIntervals({ profiles }: WaveResult): string | undefined {
  const methods = REDUCTION_NAMES.filter((name) => profiles[name].some(({ flag }) => flag));
  if (methods.length === 0) return undefined;
  const flagged = methods.flatMap((name) => profiles[name].filter(({ flag }) => flag)).sort((a, b) => a.top - b.top);
  const spans = new Set(flagged.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`));
  const titles = listOf(methods.map((name) => REDUCTION_TITLES[name].toLowerCase()));
  const advice = methods.includes('refractedRay')
    ? 'Check the picks there'
    : 'Refraction can do this, and the refracted ray method fits the times';
  return `no possible velocity fits ${listOf([...spans])} by the ${titles} ${methods.length > 1 ? 'methods' : 'method'}, so none is shown. ${advice}.`;
}

function poorFit({ picks, problem }: LayerFit): string | undefined {
  const scatter = rms(
    picks.filter(({ status }) => status === 'used' || status === 'moved').map(({ time, fitted }) => time - fitted),
  );
  if (scatter < POOR_FIT * median(problem.times)) return undefined;
  return `the picks miss the layers by ${milliseconds(scatter)} RMS, which is far more than pick error. Check the offset, the boundaries, and that the times are of one wave in one hole.`;
}

function disagreeingRepeats({ problem: { depths, times, offsets } }: LayerFit): string | undefined {
  const repeats = depths.flatMap((depth, i) =>
    depth - depths[i - 1] < SAME_DEPTH && offsets[i] === offsets[i - 1] ? [i] : [],
  );
  const difference = median(repeats.map((i) => Math.abs(times[i] / times[i - 1] - 1)));
  if (repeats.length < 3 || difference < REPEATABLE) return undefined;
  return `picks at the same depth differ by about ${Math.round(100 * difference)}%. If they are of different holes or waves, set "columns.hole" or "columns.wave".`;
}

function assumedErrors({ scatter }: LayerFit): string | undefined {
  if (scatter.source !== 'assumed') return undefined;
  return `too few picks are spare to show their scatter, so the intervals rest partly on a usual pick error of ${milliseconds(USUAL_PICK_ERROR)}. Set "pickError" if you know better.`;
}

function deepFirstPick({ problem }: LayerFit): string | undefined {
  if (problem.depths[0] <= DEEP_FIRST_PICK) return undefined;
  return `the first pick is at ${metres(problem.depths[0])}, so the velocity above it is only an average.`;
}

function thinLastLayer({ problem, layering }: LayerFit): string | undefined {
  const top = layering.boundaries.at(-1);
  const stations = new Stations(problem.depths);
  if (top === undefined || layering.pinned.at(-1) || !stations.inLastInterval(top)) return undefined;
  return `the layer below ${metres(top)} rests on the last pick alone. Check that pick.`;
}

/** A skipped cycle or a change of trigger shifts every later time, and the fit explains that with one thin layer. */
function timeSteps({ layers, problem }: LayerFit): string | undefined {
  const depths = [...new Set(problem.depths)];
  const suspects = layers.slice(1, -1).filter(({ top, bottom, velocity }, above) => {
    const ratios = [layers[above], layers[above + 2]].map((neighbour) => velocity / neighbour.velocity);
    const standsOut = Math.min(...ratios) > SUSPECT_CONTRAST || Math.max(...ratios) < 1 / SUSPECT_CONTRAST;
    return standsOut && depths.filter((depth) => depth > top && depth <= bottom).length <= 2;
  });
  if (suspects.length === 0) return undefined;
  const spans = listOf(suspects.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`));
  return `the times take a step from ${spans}, which was fitted as a thin layer. A skipped cycle or a change of trigger looks the same, and the intervals do not cover that. Check it against the boring log.`;
}

/**
 * In the top layer, time is in proportion to slant distance. A wrong clock moves every time alike, so the line through
 * the first two picks and that through the first three both miss time zero. The fit would explain that with topsoil.
 */
function topDelay({ layers, problem }: LayerFit): string | undefined {
  const { wave, depths, times, offsets } = problem;
  if (wave !== 's' || depths.length < 3) return undefined;
  const distances = depths.map((depth, i) => Math.hypot(depth, offsets[i]));
  const misses = [1, 2].map((i) => times[0] - (distances[0] * (times[i] - times[0])) / (distances[i] - distances[0]));
  const delay = median([0, ...misses]);
  const span = sum(layers.map((layer) => Math.max(0, Math.min(layer.bottom, 30) - layer.top) / layer.velocity));
  const lever = distances[2] / (distances[2] - distances[0]);
  if (!(Math.abs(delay) > Math.max(lever * NEAR_BEND, TELLING_DELAY * span))) return undefined;
  const [side, ground, cause, setting] =
    delay > 0
      ? ['after', 'slow', 'An unstated pre-trigger', 'delay']
      : ['before', 'fast', 'A late trigger', 'triggerLag'];
  return `the first picks point back to a blow ${milliseconds(Math.abs(delay))} ${side} time zero, which was fitted as ${ground} ground at the top. ${cause} looks the same, and the intervals do not cover that. Check the trigger, and set "${setting}" if it is off.`;
}

function unmatchedEdits({ recommended }: WaveResult, edits: readonly PickEdit[]): string | undefined {
  const lost = edits.filter((edit) => !recommended.some(({ depth }) => Math.abs(depth - edit.depth) < SAME_DEPTH));
  if (lost.length === 0) return undefined;
  return `there is no pick at ${listOf(lost.map(({ depth }) => metres(depth)))}, so the edit there did nothing.`;
}
