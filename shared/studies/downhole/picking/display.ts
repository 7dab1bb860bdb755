import { median } from '../../../core/statistics.ts';
import type { DisplayGather } from '../../../science/picking/types.ts';
import { bandPass, peakOf, type Band } from '../../../science/signal/filters.ts';
import type { Clock } from '../input/records/clean.ts';
import type { Station } from '../input/records/prepare.ts';

const MOST_SAMPLES = 1500;

/** Where a station's wave was found, in the clock's samples, and whether its traces were turned over. */
export interface Located {
  anchor: number;
  period: number;
  sign: number;
}

/** The stacked blows at each depth, each scaled on its own wave, up to a little after the last one. */
export function displayGather(
  stations: readonly Station[],
  located: ReadonlyMap<Station, Located>,
  clock: Clock,
  band?: Band,
): DisplayGather {
  const waves = [...located.values()];
  const latest = waves.reduce((end, { anchor, period }) => Math.max(end, 1.15 * anchor + 4 * period), 0);
  const first = Math.max(0, Math.floor(-clock.startTime / clock.sampleInterval));
  const count = Math.min(clock.count, Math.ceil(latest) || clock.count) - first;
  const finest = waves.length > 0 ? median(waves.map(({ period }) => period)) / 12 : count;
  const stride = Math.max(1, Math.min(Math.ceil(count / MOST_SAMPLES), Math.floor(finest)));
  // Where two receivers visit one depth, the one whose wave was found is shown.
  const shown = new Map<number, Station>();
  for (const station of stations)
    if (!shown.has(station.depth) || located.has(station)) shown.set(station.depth, station);
  const rows = [...shown.values()].map((station) => {
    const { anchor, period, sign } = located.get(station) ?? { anchor: 0, period: clock.count, sign: 1 };
    const sides = [station.left, station.right].map((side) =>
      side && band ? bandPass(side, clock.sampleInterval, band) : side,
    );
    const heights = sides.map((side) => peakOf(side?.subarray(Math.max(0, anchor - period), anchor + period) ?? []));
    const scale = (100 * sign) / (Math.max(...heights) || 1);
    const [left, right] = sides.map((side) => side && quantize(side.subarray(first, first + count), stride, scale));
    return { depth: station.depth, ...(left && { left }), ...(right && { right }) };
  });
  return {
    startTime: clock.startTime + first * clock.sampleInterval,
    sampleInterval: stride * clock.sampleInterval,
    rows,
  };
}

function quantize(samples: Float64Array, stride: number, scale: number): Int8Array {
  return new Int8Array(Math.ceil(samples.length / stride)).map((_, i) =>
    Math.max(-127, Math.min(127, Math.round(scale * samples[i * stride]))),
  );
}
