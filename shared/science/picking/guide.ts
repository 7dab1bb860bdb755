import { runningMedian } from '../../core/running-median.ts';
import { clamp, median } from '../../core/statistics.ts';
import { bestPath } from '../signal/best-path.ts';
import { indexOfMaximum } from '../signal/correlation.ts';
import { bandPass, peakOf, taper } from '../signal/filters.ts';
import { quietLevel } from '../signal/levels.ts';
import { energyRatio, firstJumpScores, varianceChange } from '../signal/onset.ts';
import { excerpt } from '../signal/resample.ts';
import { dominantFrequency, envelope } from '../signal/spectrum.ts';

/** Roughly where the wave is on each trace, and its period there. */
export interface Guide {
  positions: number[];
  periods: Float64Array;
}

/** The shear wave is the strongest event that can be followed down the hole. `trigger` is the position of time zero. */
export function shearGuide(traces: readonly Float64Array[], period: number, trigger: number): Guide {
  const filtered = traces.map((samples) => bandPass(samples, 1, { low: 0.3 / period, high: 2.5 / period }));
  const scores = filtered.map((samples) => {
    const heights = envelope(samples).fill(0, 0, Math.max(0, Math.ceil(trigger)));
    heights.fill(0, Math.max(0, heights.length - period / 2));
    const peak = peakOf(heights) || 1;
    return heights.map((height) => height / peak);
  });
  const positions = bestPath(scores, 0.15 / period, 0.45);
  const periods = filtered.map((samples, i) => {
    const span = Math.round(period);
    const around = taper(excerpt(samples, positions[i] - 2 * span, 4 * span), span, 3 * span, span);
    return clamp(1 / dominantFrequency(around, 1), period / 3, 3 * period);
  });
  return { positions, periods: runningMedian(periods, 3) };
}

/** The compression wave is the first event. Later, stronger waves may be slower, so its period is measured on its own lobe. */
export function compressionGuide(traces: readonly Float64Array[], strongestPeriod: number, trigger: number): Guide {
  const rough = firstLobes(traces, strongestPeriod / 2, trigger);
  return firstLobes(traces, median(rough.periods), trigger);
}

function firstLobes(traces: readonly Float64Array[], period: number, trigger: number): Guide {
  const filtered = traces.map((samples) => bandPass(samples, 1, { high: 3 / period }));
  const scores = filtered.map((samples) => {
    const floor = (0.003 * peakOf(samples)) ** 2 + quietLevel(samples, period) ** 2 / 2;
    const ratios = energyRatio(samples, period / 2, 4 * period, floor || 1);
    return firstJumpScores(ratios, Math.max(0, trigger), period / 2, 1);
  });
  const jumps = bestPath(scores, 1.5 / period, 4);
  const lobes = filtered.map((samples, i) => lobeAfter(samples, jumps[i], period));
  const widths = lobes.map(({ top, width }, i) => {
    const isWave = Math.abs(filtered[i][top]) > 5 * quietLevel(filtered[i], 2 * period);
    return isWave ? clamp(2 * width, Math.max(8, period / 4), 4 * period) : NaN;
  });
  const usual = median(widths.filter((width) => width > 0)) || period;
  return { positions: lobes.map(({ top }) => top), periods: runningMedian(widths, 5).map((own) => own || usual) };
}

function lobeAfter(samples: Float64Array, jump: number, period: number): { top: number; width: number } {
  const ahead = samples.subarray(jump, jump + Math.ceil(period / 2));
  const height = peakOf(ahead);
  const onset = varianceChange(samples, jump - period, jump + period / 2, (0.02 * height) ** 2 || 1);
  let inside = onset;
  while (inside < samples.length - 1 && Math.abs(samples[inside]) < 0.4 * height) inside++;
  const lobe = samples.map((value) => value * Math.sign(samples[inside]));
  let end = inside;
  for (let best = 0; end < lobe.length && lobe[end] > best / 2; end++) best = Math.max(best, lobe[end]);
  const top = indexOfMaximum(lobe, inside, end);
  let start = top;
  while (start > 0 && lobe[start] > lobe[top] / 2) start--;
  // A half sine is above half its height for two thirds of its width.
  return { top, width: 1.5 * (end - start) };
}
