import { theilSenSlope } from '../../core/line-fit.ts';
import { median } from '../../core/statistics.ts';
import type { Trace } from '../../core/trace.ts';
import { bestPath } from './best-path.ts';
import { indexOfMaximum } from './correlation.ts';
import { movingAverage, peakOf } from './filters.ts';
import { energyRatio, firstJumpScores, varianceChange } from './onset.ts';
import { dominantFrequency } from './spectrum.ts';
import { removeTriggerSpike } from './trigger-spike.ts';

/** A trace has an arrival only if its energy somewhere jumps by this factor. */
const LEAST_RATIO = 6;
/** After a jump by this factor a trace needs no help from its neighbours. */
const SURE_RATIO = 3000;
/** The traces on each side that vouch for a pick. */
const NEIGHBOURS = 3;

/** Periods and positions are in samples. */
interface Scan {
  /** The trace's place in its record. */
  place: number;
  samples: Float64Array;
  period: number;
  ratios: Float64Array;
  scores: Float64Array;
}

/** The time of the first arrival in seconds after the trigger, or null for a trace with none. */
export function firstBreak(trace: Trace): number | null {
  return firstBreaks([trace])[0];
}

/**
 * The first breaks of a record: the sample k that minimises Akaike's k·ln var(x[..k]) + (N − k)·ln var(x[k..]), near the
 * first jump in a trace's energy. A trace needs 16 samples and a sixfold jump, or gives null. Along a spread of seven or
 * more traces, weak picks are drawn toward their neighbours' line. The onset may be of any wave, not only the P-wave.
 */
export function firstBreaks(traces: readonly Trace[]): (number | null)[] {
  const scans = traces.map(scan);
  const live = scans.filter((found) => found !== undefined);
  const isSpread = live.length > 2 * NEIGHBOURS && traces.every((trace) => sameClock(trace, traces[0]));
  const onsets = isSpread ? pickSpread(live) : live.map((own) => onsetNear(own, indexOfMaximum(own.scores)));
  let next = 0;
  return traces.map(({ startTime, sampleInterval }, index) =>
    scans[index] ? Math.max(0, startTime + onsets[next++] * sampleInterval) : null,
  );
}

function sameClock(a: Trace, b: Trace): boolean {
  return a.startTime === b.startTime && a.sampleInterval === b.sampleInterval && a.samples.length === b.samples.length;
}

function scan({ samples: raw, sampleInterval, startTime }: Trace, place: number): Scan | undefined {
  const centred = new Float64Array(raw);
  if (centred.length < 16 || !Number.isFinite(peakOf(centred))) return undefined;
  removeTriggerSpike(centred, sampleInterval, startTime);
  const level = median(centred);
  for (let i = 0; i < centred.length; i++) centred[i] -= level;
  const frequency = dominantFrequency(centred, sampleInterval);
  if (frequency === 0) return undefined;
  const period = Math.max(16, Math.min(centred.length / 4, 1 / (frequency * sampleInterval)));
  const samples = movingAverage(centred, period / 50);
  const ratios = energyRatio(samples, period / 2, 4 * period, (1e-3 * peakOf(samples)) ** 2);
  const earliest = Math.max(0, -startTime / sampleInterval - period / 8);
  if (earliest >= samples.length || ratios[indexOfMaximum(ratios, earliest)] < LEAST_RATIO) return undefined;
  return { place, samples, period, ratios, scores: firstJumpScores(ratios, earliest, period / 2, 0.5) };
}

function onsetNear(own: Scan, jump: number, lead = own.period / 2): number {
  const [from, to] = [jump - lead, jump + own.period / 4];
  const floor = (0.01 * peakOf(own.samples.subarray(Math.max(0, from), Math.max(0, to)))) ** 2;
  return varianceChange(own.samples, from, to, floor);
}

function pickSpread(scans: readonly Scan[]): number[] {
  const rows = scans.map(({ scores }) => scores);
  const jumps = bestPath(rows, 4 / median(scans.map(({ period }) => period)), 8);
  const isSure = scans.map(({ ratios }, index) => ratios[jumps[index]] > SURE_RATIO);
  const drawTogether = (onsets: number[]): number[] =>
    onsets.map((onset, index) => (isSure[index] ? onset : towardNeighbours(scans, onsets, index)));
  return drawTogether(drawTogether(scans.map((own, index) => onsetNear(own, jumps[index]))));
}

function towardNeighbours(scans: readonly Scan[], onsets: readonly number[], index: number): number {
  const own = scans[index];
  const expected = lineThroughNeighbours(scans, onsets, index, own.period / 16);
  if (expected === null) return onsets[index];
  const agrees = (onset: number): boolean => Math.abs(onset - expected) < own.period / 8;
  if (agrees(onsets[index])) return (onsets[index] + expected) / 2;
  const repicked = onsetNear(own, expected, own.period / 4);
  return agrees(repicked) ? repicked : onsets[index];
}

/** Where a Theil–Sen line through the neighbours' onsets passes this trace, if most keep to it within `tolerance`. */
function lineThroughNeighbours(
  scans: readonly Scan[],
  onsets: readonly number[],
  index: number,
  tolerance: number,
): number | null {
  const first = Math.max(0, Math.min(index - NEIGHBOURS, onsets.length - 1 - 2 * NEIGHBOURS));
  const points = onsets
    .slice(first, first + 2 * NEIGHBOURS + 1)
    .map((onset, i) => ({ step: scans[first + i].place - scans[index].place, onset }))
    .filter(({ step }) => step !== 0);
  const slope = theilSenSlope(
    points.map(({ step }) => step),
    points.map(({ onset }) => onset),
  );
  const intercepts = points.map(({ step, onset }) => onset - slope * step);
  const expected = median(intercepts);
  return intercepts.filter((onset) => Math.abs(onset - expected) < tolerance).length > NEIGHBOURS ? expected : null;
}
