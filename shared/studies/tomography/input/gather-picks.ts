import { median } from '../../../core/statistics.ts';
import { firstBreaks } from '../../../science/signal/first-break.ts';
import { recordedFrequency, traceRays, type Ray } from '../../../study-kit/cavity-search/records/arrivals.ts';
import { choosePolarisation } from '../../../study-kit/cavity-search/records/polarisation.ts';
import { timePulse } from '../../../study-kit/cavity-search/records/timing.ts';
import type { Records } from '../../../study-kit/gathers/gathers.ts';
import type { TomographySurvey } from '../survey.ts';
import type { Arrivals } from './arrivals.ts';

/**
 * A P wave is timed at its first break, so that a faint head wave counts. An S wave follows other motion, so it is timed
 * at its envelope's peak. Either is then reduced by the delay that the same feature has at the source.
 */
export function pickGathers({ gathers, warnings }: Records, survey: TomographySurvey, file: string): Arrivals {
  const polarisation = choosePolarisation(gathers, survey);
  const { wave, sensor, direction, origin } = polarisation;
  const frequency = recordedFrequency(gathers, sensor, 0);
  const rays = traceRays(gathers, polarisation, frequency, 0);
  const timing = timePulse(rays, wave, frequency, survey);
  const peaks = rays.map(({ main }) => main?.time ?? NaN);
  const picks = wave === 'p' ? breaksOf(rays) : peaks;
  const delay = timing.delays.main - median(peaks.map((peak, at) => peak - picks[at]).filter(Number.isFinite));
  const feature = wave === 'p' ? 'first break' : 'envelope peak';
  return {
    file,
    arrivals: rays.map(({ source, receiver }, at) => ({ source, receiver, time: picks[at] - delay })),
    reading: [
      `The source is ${direction} (${origin}), so the ${wave.toUpperCase()} wave was picked on the ${sensor} traces.`,
      `Each time is that of the ${feature}, less ${(1e3 * delay).toFixed(3)} ms for its delay at the source.`,
    ],
    warnings: [...timing.warnings, ...warnings.filter(({ code }) => code !== 'clipped-traces')],
  };
}

function breaksOf(rays: readonly Ray[]): number[] {
  return [...new Set(rays.map(({ gather }) => gather))].flatMap((gather) => {
    const record = rays.filter((ray) => ray.gather === gather);
    const traces = record.map(({ main, signal }, channel) => ({ ...(main?.raw ?? signal), scale: 1, channel }));
    return firstBreaks(traces).map((time, at) => (record[at].main && time) || NaN);
  });
}
