import type { Warning } from '../../core/errors.ts';
import { median, rms } from '../../core/statistics.ts';
import { VS30_DEPTH } from '../../science/site/vs30.ts';
import { SAME_DEPTH, type PickEdit } from '../../science/travel-times/edits.ts';
import type { LayerFit } from '../../science/travel-times/layers/fit-layers.ts';
import { shallowestRay, USUAL_PICK_ERROR } from '../../science/travel-times/layers/problem.ts';
import { Stations } from '../../science/travel-times/layers/stations.ts';
import { REDUCTION_NAMES, REDUCTION_TITLES } from '../../science/travel-times/types.ts';
import { listOf, metres, milliseconds } from '../../science/travel-times/wording.ts';
import type { WaveResult } from './result.ts';
import { tubeWaveSuspects } from './uncertainty/p-wave.ts';

/** Below this depth, in metres, a first pick leaves too much of the top unresolved to pass in silence. */
const DEEP_FIRST_PICK = 5;
/** The same for ground that no ray crosses at all. */
const UNCROSSED_TOP = 1;
/** Scatter beyond this share of the median time is no ordinary pick error. */
const POOR_FIT = 0.1;
/** Repeated picks at one depth usually agree to this share of their time. */
const REPEATABLE = 0.04;
/** A thin layer this many times slower or faster than both its neighbours may be no layer at all. */
const SUSPECT_CONTRAST = 2;

/** What a warning says, and the shallowest depth that it concerns. */
type Finding = Pick<Warning, 'message' | 'depth'> | undefined;

/** What a reader must know about one wave's profile. Each message is a clause, to follow the name of the hole and wave. */
export function waveWarnings(wave: WaveResult, fit: LayerFit, edits: readonly PickEdit[]): Warning[] {
  // Vs30 and the class rest on S alone.
  const grave = fit.problem.wave === 's' ? 'critical' : 'caution';
  const step = timeSteps(fit);
  const findings: [string, Warning['severity'], Finding][] = [
    ['outlier-pick', 'caution', outliers(wave)],
    ['impossible-interval', 'note', impossibleIntervals(wave)],
    ['poor-fit', grave, poorFit(fit)],
    ['repeats-disagree', grave, disagreeingRepeats(fit)],
    ['errors-assumed', 'caution', assumedErrors(fit)],
    ['deep-first-pick', 'caution', deepFirstPick(fit)],
    ['thin-last-layer', 'caution', thinLastLayer(fit)],
    ['time-step', (step?.depth ?? 0) < VS30_DEPTH ? grave : 'caution', step],
    ['tube-wave-suspected', 'caution', suspectedTubeWave(fit)],
    ['edit-unmatched', 'caution', unmatchedEdits(wave, edits)],
  ];
  return findings.flatMap(([code, severity, finding]) => (finding ? [{ code, severity, ...finding }] : []));
}

function outliers({ recommended }: WaveResult): Finding {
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
  const message = `${subject} left out of the profiles.`;
  return { message, depth: recommended.find(({ status }) => status === 'outlier')?.depth };
}

function impossibleIntervals({ profiles }: WaveResult): Finding {
  const methods = REDUCTION_NAMES.filter((name) => profiles[name].some(({ flag }) => flag));
  if (methods.length === 0) return undefined;
  const flagged = methods.flatMap((name) => profiles[name].filter(({ flag }) => flag)).sort((a, b) => a.top - b.top);
  const spans = new Set(flagged.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`));
  const titles = listOf(methods.map((name) => REDUCTION_TITLES[name].toLowerCase()));
  const advice = methods.includes('refractedRay')
    ? 'Check the picks there'
    : 'Refraction can do this, and the refracted ray method fits the times';
  const message = `no possible velocity fits ${listOf([...spans])} by the ${titles} ${methods.length > 1 ? 'methods' : 'method'}, so none is shown. ${advice}.`;
  return { message, depth: flagged[0].top };
}

function poorFit({ picks, problem }: LayerFit): Finding {
  const scatter = rms(
    picks.filter(({ status }) => status === 'used' || status === 'moved').map(({ time, fitted }) => time - fitted),
  );
  if (scatter < POOR_FIT * median(problem.times)) return undefined;
  const message = `the picks miss the layers by ${milliseconds(scatter)} RMS, which is far more than pick error. Check the offset, the boundaries, and that the times are of one wave in one hole.`;
  return { message };
}

function disagreeingRepeats({ problem: { depths, times, offsets } }: LayerFit): Finding {
  const repeats = depths.flatMap((depth, i) =>
    depth - depths[i - 1] < SAME_DEPTH && offsets[i] === offsets[i - 1] ? [i] : [],
  );
  const difference = median(repeats.map((i) => Math.abs(times[i] / times[i - 1] - 1)));
  if (repeats.length < 3 || difference < REPEATABLE) return undefined;
  const message = `picks at the same depth differ by about ${Math.round(100 * difference)}%. If they are of different holes or waves, set "columns.hole" or "columns.wave".`;
  return { message, depth: depths[repeats[0]] };
}

function assumedErrors({ scatter }: LayerFit): Finding {
  if (scatter.source !== 'assumed') return undefined;
  const message = `too few picks are spare to show their scatter, so the intervals rest partly on a usual pick error of ${milliseconds(USUAL_PICK_ERROR)}. Set "pickError" if you know better.`;
  return { message };
}

function deepFirstPick({ problem }: LayerFit): Finding {
  const uncrossed = shallowestRay(problem);
  if (uncrossed >= UNCROSSED_TOP) {
    const message = `the source is buried, and no ray crosses the top ${metres(uncrossed)}. That ground is given the velocity below it, with an error of 30%, though it is usually slower.`;
    return { message, depth: uncrossed };
  }
  if (problem.depths[0] <= DEEP_FIRST_PICK) return undefined;
  const message = `the first pick is at ${metres(problem.depths[0])}, so the velocity above it is only an average.`;
  return { message, depth: problem.depths[0] };
}

function thinLastLayer({ problem, layering }: LayerFit): Finding {
  const top = layering.boundaries.at(-1);
  const stations = new Stations(problem.depths);
  if (top === undefined || layering.pinned.at(-1) || !stations.inLastInterval(top)) return undefined;
  const message = `the layer below ${metres(top)} rests on the last pick alone. Check that pick.`;
  return { message, depth: top };
}

/** A skipped cycle or a change of trigger shifts every later time, and the fit explains that with one thin layer. */
function timeSteps({ layers, problem }: LayerFit): Finding {
  const depths = [...new Set(problem.depths)];
  const suspects = layers.slice(1, -1).filter(({ top, bottom, velocity }, above) => {
    const ratios = [layers[above], layers[above + 2]].map((neighbour) => velocity / neighbour.velocity);
    const standsOut = Math.min(...ratios) > SUSPECT_CONTRAST || Math.max(...ratios) < 1 / SUSPECT_CONTRAST;
    return standsOut && depths.filter((depth) => depth > top && depth <= bottom).length <= 2;
  });
  if (suspects.length === 0) return undefined;
  const spans = listOf(suspects.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`));
  const message = `the times take a step from ${spans}, which was fitted as a thin layer. A skipped cycle or a change of trigger looks the same, and the intervals do not cover that. Check it against the boring log.`;
  return { message, depth: suspects[0].top };
}

function suspectedTubeWave({ layers, layering, problem }: LayerFit): Finding {
  const suspects = problem.wave === 'p' && problem.period ? tubeWaveSuspects(layering) : [];
  if (suspects.length === 0) return undefined;
  const { top, velocity } = layers[suspects[0].layer];
  const message = `Vp falls to ${Math.round(velocity)} m/s at ${metres(top)}, under ground that is fast enough to be saturated. The picks there may follow a tube wave, and the intervals allow for that.`;
  return { message, depth: top };
}

function unmatchedEdits({ recommended }: WaveResult, edits: readonly PickEdit[]): Finding {
  const lost = edits.filter((edit) => !recommended.some(({ depth }) => Math.abs(depth - edit.depth) < SAME_DEPTH));
  if (lost.length === 0) return undefined;
  const message = `there is no pick at ${listOf(lost.map(({ depth }) => metres(depth)))}, so the edit there did nothing.`;
  return { message, depth: lost[0].depth };
}
