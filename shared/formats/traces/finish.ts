import type { Warning } from '../../core/errors.ts';
import type { Position, Trace } from '../../core/trace.ts';
import type { WaveformSettings } from '../settings.ts';
import type { Waveforms } from '../types.ts';

/** Recorders' usual intervals, in microseconds, that a header of whole microseconds cannot hold. */
const FRACTIONAL_INTERVALS = [15.625, 31.25, 62.5, 312.5, 125 / 6, 125 / 3, 250 / 3];

/** Applies the user's overrides to freshly read traces, and warns of what is suspect in any format. */
export function finishWaveforms(waveforms: Waveforms, settings: WaveformSettings): Waveforms {
  const { file, traces } = waveforms;
  const isOrigin = (place?: Position): boolean => !place || (!place.x && !place.y && !place.depth);
  // A recorder that was given no geometry writes zeros.
  const isPlaced = !traces.every(({ source, receiver }) => isOrigin(source) && isOrigin(receiver));
  for (const trace of traces) {
    trace.sampleInterval = settings.sampleInterval ?? (trace.sampleInterval > 0 ? trace.sampleInterval : NaN);
    trace.startTime = settings.delay ?? trace.startTime;
    if (!isPlaced && (trace.source || trace.receiver)) trace.source = trace.receiver = undefined;
  }
  const missing = traces.findIndex((trace) => Number.isNaN(trace.sampleInterval));
  const untimed = waveforms.untimed ?? {
    file,
    place: `trace ${missing + 1}`,
    reason: 'The headers give no sample interval',
    remedy: 'Set "sampleInterval" in seconds',
    setting: 'sampleInterval',
  };
  const warnings = [
    ...waveforms.warnings,
    ...(settings.sampleInterval ? [] : judgeInterval(waveforms)),
    ...judgeSamples(waveforms),
  ];
  return { ...waveforms, warnings, untimed: missing < 0 ? undefined : untimed };
}

export function hasInvalidSamples({ samples }: Trace): boolean {
  if (samples instanceof Float64Array) return !samples.every(Number.isFinite);
  return (
    samples instanceof Float32Array &&
    hasFullExponent(new Int32Array(samples.buffer, samples.byteOffset, samples.length))
  );
}

/** Infinity and NaN have an exponent of all ones, which carries into the sign bit when one is added to it. */
function hasFullExponent(words: Int32Array): boolean {
  let carried = 0;
  for (let at = 0, { length } = words; at < length; at++) carried |= ((words[at] & 0x7f800000) + 0x00800000) | 0;
  return carried < 0;
}

function judgeInterval({ file, traces }: Waveforms): Warning[] {
  const microseconds = Number((traces[0]?.sampleInterval * 1e6).toPrecision(9));
  if (microseconds > 20_000) {
    const message = `${file} gives a sample interval of ${microseconds / 1e6} s, too long for a seismic record. It may be in another unit; set "sampleInterval" in seconds.`;
    return [{ code: 'suspect-sample-interval', message }];
  }
  const isRound = !Number.isInteger(microseconds) || microseconds % 10 === 0;
  const likely = isRound ? undefined : FRACTIONAL_INTERVALS.find((usual) => Math.abs(usual - microseconds) < 1);
  if (!likely) return [];
  const error = ((100 * Math.abs(likely - microseconds)) / likely).toFixed(1);
  const message =
    `${file} gives a sample interval of ${microseconds} µs, which is probably ${Number(likely.toFixed(3))} µs rounded: an error of ${error}% in velocity. ` +
    `If so, set "sampleInterval" to ${Number((likely / 1e6).toPrecision(8))}.`;
  return [{ code: 'rounded-sample-interval', message }];
}

function judgeSamples({ file, traces }: Waveforms): Warning[] {
  const invalid = traces.findIndex(hasInvalidSamples);
  if (invalid < 0) return [];
  const message = `${file} has samples that are infinite or not numbers, first in trace ${invalid + 1}. An analysis takes them as zero.`;
  return [{ code: 'invalid-samples', message }];
}
