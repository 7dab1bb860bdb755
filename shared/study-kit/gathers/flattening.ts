import type { Warning } from '../../core/errors.ts';
import { extent } from '../../core/statistics.ts';
import type { Trace } from '../../core/trace.ts';
import { listDepths } from '../cavity-search/records/record-warnings.ts';
import type { PlacedTrace } from './layout.ts';

/** Peaks that agree this closely were made equal by the recorder or by processing. */
const SAME_PEAK = 1e-5;
const FLATTENED = { share: 0.25, count: 4 };

/** A shadow is only a difference of amplitude, so records that were clipped or normalised look like sound ground. */
export function flatteningWarnings(shots: readonly PlacedTrace[][]): Warning[] {
  const flattened = shots.filter((shot) =>
    [...new Set(shot.map(({ sensor }) => sensor))].some((sensor) =>
      isFlattened(shot.filter((each) => each.sensor === sensor).map(({ trace }) => trace)),
    ),
  );
  if (flattened.length === 0) return [];
  const depths = listDepths(flattened.map(([{ source }]) => source.depth));
  const message = `For the sources at ${depths}, many traces are clipped or scaled to one peak. That can erase or distort a shadow, so a cavity cannot be ruled out. Use the raw records, at a gain that does not clip.`;
  return [{ code: 'amplitudes-flattened', message }];
}

function isFlattened(traces: readonly Trace[]): boolean {
  const peaks = traces.map((trace) => Math.abs(trace.scale) * largestOf(trace));
  const ceiling = (1 - SAME_PEAK) * extent(peaks)[1];
  const count = traces.filter((trace, at) => peaks[at] >= ceiling || isClipped(trace)).length;
  return count >= Math.max(FLATTENED.count, FLATTENED.share * traces.length);
}

function largestOf({ samples }: Trace): number {
  const [least, greatest] = extent(samples);
  return Math.max(-least, greatest);
}

/** Four samples in a row at its largest value. */
export function isClipped(trace: Trace): boolean {
  const { samples } = trace;
  const largest = largestOf(trace);
  let run = 0;
  for (let i = 1; i < samples.length && run < 3; i++) {
    run = Math.abs(samples[i]) === largest && samples[i] === samples[i - 1] ? run + 1 : 0;
  }
  return run >= 3;
}
