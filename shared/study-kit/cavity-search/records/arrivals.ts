import { extent, median } from '../../../core/statistics.ts';
import type { Position } from '../../../core/trace.ts';
import { swing, type Gather, type Signal, type Station } from '../../../science/cavities/gather.ts';
import { pathLength } from '../../../science/cavities/section.ts';
import type { Sensor } from '../../../science/cavities/types.ts';
import type { Band } from '../../../science/signal/filters.ts';
import { dominantFrequency } from '../../../science/signal/spectrum.ts';
import { conditioned, envelopeOf, summits, type Envelope, type Peak } from './envelopes.ts';
import type { Polarisation } from './polarisation.ts';

/** The peak of a wave's envelope, timed from the trigger. */
export interface Arrival {
  time: number;
  signalToNoise: number;
  /** Unfiltered, since filtering moves an onset. */
  raw: Signal;
}

export interface Ray {
  gather: number;
  source: Position;
  receiver: Position;
  length: number;
  /** The measured component, in the motion asked for. */
  signal: Signal;
  envelope: Envelope;
  main: Arrival | null;
  /** P where the main wave is S, and S where it is P. */
  other: Arrival | null;
}

/** Vp/Vs is over √2 in any ground with a positive Poisson's ratio; the pulse's delay brings the times a little closer. */
const LEAST_TIME_RATIO = 1.25;
const MOST_NARROWINGS = 5;

/** The centre frequency of the stronger traces, which are the ones outside any shadow. */
export function recordedFrequency(gathers: readonly Gather[], sensor: Sensor, order: number): number {
  const signals = gathers.flatMap(({ stations }) => stations.flatMap((station) => station.signals[sensor] ?? []));
  const strongest = signals
    .map((signal) => ({ signal, swing: swing(signal) }))
    .sort((a, b) => b.swing - a.swing)
    .slice(0, Math.min(60, Math.ceil(signals.length / 2)));
  const centreOf = (all: Signal[]): number =>
    median(all.map(({ samples, sampleInterval }) => dominantFrequency(samples, sampleInterval)));
  let recorded = centreOf(strongest.map(({ signal }) => signal));
  // Broadband noise draws the centre upward, so it is cut away until the centre stays put.
  for (let pass = 0; pass < MOST_NARROWINGS; pass++) {
    const narrowed = centreOf(strongest.map(({ signal }) => conditioned(signal, { high: bandAround(recorded).high })));
    if (!(narrowed < 0.97 * recorded)) break;
    recorded = narrowed;
  }
  return order === 0
    ? recorded
    : centreOf(strongest.map(({ signal }) => conditioned(signal, bandAround(recorded), order)));
}

function bandAround(frequency: number): Band {
  return { low: frequency / 4, high: 3 * frequency };
}

/** `order` is how many times to differentiate the measured component. */
export function traceRays(
  gathers: readonly Gather[],
  polarisation: Polarisation,
  frequency: number,
  order: number,
): Ray[] {
  const band = bandAround(frequency);
  return gathers.flatMap(({ source, stations }, gather) =>
    stations.flatMap((station): Ray[] => {
      const raw = station.signals[polarisation.sensor];
      if (!raw) return [];
      const signal = conditioned(raw, band, order);
      const envelope = envelopeOf(signal);
      const peaks = summits(envelope, 0, Infinity, 1 / frequency);
      const peak = polarisation.wave === 's' ? firstOver(peaks, 1) : firstOver(peaks, 0.2);
      const main = peak ? { time: peak.time, signalToNoise: peak.value / envelope.noise, raw } : null;
      const other = main && otherArrival(station, main.time, polarisation, frequency);
      const { receiver } = station;
      return [{ gather, source, receiver, length: pathLength(source, receiver), signal, envelope, main, other }];
    }),
  );
}

/** The first peak that reaches this share of the highest. */
function firstOver(peaks: readonly Peak[], share: number): Peak | undefined {
  const highest = extent(peaks.map(({ value }) => value))[1];
  return peaks.find(({ value }) => value >= share * highest);
}

function otherArrival(
  station: Station,
  mainTime: number,
  polarisation: Polarisation,
  frequency: number,
): Arrival | null {
  const { wave, direction, sensor } = polarisation;
  // What follows P on a hydrophone is a tube wave, and an explosion sends out no shear wave of its own.
  if (wave === 'p' && (direction === 'explosive' || sensor === 'pressure')) return null;
  const { inline, pressure, vertical } = station.signals;
  const raw = wave === 'p' ? vertical : (inline ?? pressure ?? station.signals[sensor]);
  if (!raw) return null;
  const period = 1 / frequency;
  const band =
    wave === 'p' ? { low: frequency / 10, high: 3 * frequency } : { low: frequency / 4, high: 6 * frequency };
  const envelope = envelopeOf(conditioned(raw, band));
  const peak =
    wave === 'p'
      ? firstOver(
          summits(envelope, Math.max(mainTime * LEAST_TIME_RATIO, mainTime + 1.5 * period), Infinity, period),
          1,
        )
      : firstOver(summits(envelope, 0, Math.min(mainTime / LEAST_TIME_RATIO, mainTime - 1.5 * period), period), 0.3);
  if (!peak || peak.value < 0.02 * extent(envelope.samples)[1]) return null;
  return { time: peak.time, signalToNoise: peak.value / envelope.noise, raw };
}
