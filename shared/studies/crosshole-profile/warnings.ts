import type { Warning } from '../../core/errors.ts';
import { median } from '../../core/statistics.ts';
import type { Wave } from '../../science/picking/types.ts';
import { verticalTime } from '../../science/travel-times/rays.ts';
import { isPossible, VELOCITY_TITLES, WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import { listOf, metres, milliseconds } from '../../science/travel-times/wording.ts';
import type { Layout, WaveAnalysis } from './analyse-wave.ts';

/** Times that scatter about the layers by more than this share of themselves are poorly fitted. */
const POOR_FIT = 0.06;
/** A delay is suspect past both of these: seconds, and a share of the usual time. */
const LONG_DELAY = [1e-3, 0.1];

/** Depths without a time are mentioned past both of these. */
const LONG_GAP = { metres: 3, steps: 2.5 };
/** The other kind of arrival is mentioned where it has this probability, and would change the mean velocity by this share. */
const [DOUBTFUL, MATTERS] = [0.1, 0.02];

export function waveWarnings(wave: Wave, { result, fit, dropped }: WaveAnalysis, { receivers }: Layout): Warning[] {
  const { recommended, rows, layers, delay } = result;
  const warnings: Warning[] = [];
  const warn = (code: string, severity: Warning['severity'], depth: number | undefined, text: string): void => {
    warnings.push({ code, severity, ...(depth !== undefined && { depth }), message: `${WAVE_TITLES[wave]}: ${text}` });
  };
  const gravest = wave === 's' ? 'critical' : 'caution';

  const inFit = recommended.filter(({ status }) => status !== 'rejected');
  const refracted = rows.filter((row) => row.refracted).map(({ depth }) => depth);
  if (refracted.length > 0) {
    const text = `a head wave from a faster layer came first at ${listOf(refracted.map(metres))}. The plain velocities read high there; the recommended layers allow for it.`;
    warn('refracted-arrivals', 'note', refracted[0], text);
  }
  const hidden = layers.filter(({ top, bottom }) => {
    const inside = fit.problem.observations.flatMap(({ level }, i) => (level > top && level <= bottom ? inFit[i] : []));
    return inside.length > 0 && inside.every((pick) => pick.refracted);
  });
  if (hidden.length > 0) {
    const text = `every first arrival from ${listOf(hidden.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`))} ran through faster ground, so the velocity there is inferred and not measured. Use its interval, or pick the direct wave.`;
    warn('hidden-layer', 'caution', hidden[0].top, text);
  }
  const step = median(rows.slice(1).map(({ depth }, i) => depth - rows[i].depth));
  const gaps = rows
    .slice(1)
    .flatMap(({ depth }, i) =>
      depth - rows[i].depth > Math.max(LONG_GAP.metres, LONG_GAP.steps * step) ? [[rows[i].depth, depth]] : [],
    );
  if (gaps.length > 0) {
    const text = `there is no time from ${listOf(gaps.map((ends) => ends.map(metres).join(' to ')))}. The layers above and below were continued across, and any other layer there is missed.`;
    warn('profile-gap', 'caution', gaps[0][0], text);
  }
  const [own, other] = [fit, fit.rival?.fit ?? fit].map(({ model }) =>
    verticalTime(model, layers[layers.length - 1].bottom),
  );
  if (fit.rival && fit.rival.share > DOUBTFUL && Math.abs(own / other - 1) > MATTERS) {
    const text = `the times fit nearly as well whether they are first arrivals or direct waves alone, and the mean velocity differs by ${Math.round(100 * Math.abs(own / other - 1))}%. The intervals cover both. Set "arrivals" to "first" or "direct" if you know.`;
    warn('arrivals-uncertain', 'caution', undefined, text);
  }
  const outliers = recommended.filter(({ status }) => status === 'outlier');
  if (outliers.length > 0) {
    const places = outliers.map(({ depth, receiver }) => `${metres(depth)} in ${receivers[receiver]}`);
    const text = `the layers do not explain the time at ${listOf(places)}, which carries almost no weight. Check the pick.`;
    warn('outlier-pick', outliers.length > recommended.length / 5 ? gravest : 'caution', outliers[0].depth, text);
  }
  const scatter = median(recommended.map(({ error, time }) => error / time));
  if (scatter > POOR_FIT) {
    const text = `the times scatter about the layers by ${Math.round(100 * scatter)}%. Check the picks and the distances; the ground may also change between the holes.`;
    warn('poor-fit', gravest, undefined, text);
  }
  const usual = median(recommended.map(({ time }) => time));
  if (delay.fitted && Math.abs(delay.value) > Math.max(LONG_DELAY[0], LONG_DELAY[1] * usual)) {
    const text = `the two receivers point to a trigger delay of ${milliseconds(delay.value)}. If the trigger was not that far off, the spacing of a hole is wrong, and the velocities with it.`;
    warn('long-trigger-delay', 'caution', undefined, text);
  }
  const impossible = layers.filter(({ velocity }) => !isPossible(wave, velocity));
  if (impossible.length > 0) {
    const text = `${VELOCITY_TITLES[wave]} below ${listOf(impossible.map(({ top }) => metres(top)))} is beyond that of any ground. Check the times and the distances there.`;
    warn('impossible-velocity', gravest, impossible[0].top, text);
  }
  if (dropped.length > 0) {
    const text = `the boundary at ${listOf(dropped.map(metres))} leaves a layer with no time in it, and was not used.`;
    warn('boundary-unused', 'caution', dropped[0], text);
  }
  return warnings;
}
