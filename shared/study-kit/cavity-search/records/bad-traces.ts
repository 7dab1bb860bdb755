import { mean, median } from '../../../core/statistics.ts';
import type { Ray } from './arrivals.ts';

export interface Amplitude {
  ray: Ray;
  /** The envelope's peak and the noise, over the modelled cavity-free amplitude. */
  ratio: number;
  noise: number;
  /** When that peak comes, after the trigger. */
  time: number;
  /** The times between which it was looked for. */
  window: [number, number];
}

/** A wave cannot change this much from one receiver to the next and back. */
const SPIKE = 2.5;
/** A receiver this far from its neighbours on every shot is badly coupled, or set to another gain. */
const ODD_CHANNEL = 1.7;

/**
 * The traces whose amplitude says more about the equipment than about the ground: misfires, dead or odd channels and
 * lone spikes. Left in, they would pass for shadows. Each fan runs down the string.
 */
export function badTraces(fans: readonly Amplitude[][]): Set<Amplitude> {
  const bad = new Set(fans.filter((fan) => share(fan, isSilent) > 0.8).flat());
  const fired = fans.map((fan) => fan.filter((amplitude) => !bad.has(amplitude)));
  const channels = new Map<number, { amplitude: Amplitude; departure: number }[]>();
  for (const fan of fired) {
    fan.forEach((amplitude, at) => {
      const near = fan.slice(Math.max(0, at - 3), at + 4).map(({ ratio }) => ratio);
      const entry = { amplitude, departure: Math.log(amplitude.ratio / median(near)) };
      channels.set(amplitude.ray.receiver.depth, [...(channels.get(amplitude.ray.receiver.depth) ?? []), entry]);
    });
  }
  for (const channel of channels.values()) {
    const departures = channel.map(({ departure }) => departure);
    const odd = share(departures, (value) => Math.abs(value) > Math.log(ODD_CHANNEL)) > 0.75;
    const dead = channel.every(({ amplitude }) => isSilent(amplitude));
    if (channel.length >= 3 && (odd || dead)) for (const { amplitude } of channel) bad.add(amplitude);
  }
  for (const fan of fired) for (const spike of spikes(fan.filter((amplitude) => !bad.has(amplitude)))) bad.add(spike);
  return bad;
}

function spikes(fan: readonly Amplitude[]): Amplitude[] {
  return fan.filter((amplitude, at) => {
    const beside = [fan[at - 1], fan[at + 1]].flatMap((neighbour) => neighbour?.ratio ?? []);
    const factor = isSilent(amplitude) ? 2 : SPIKE;
    if (beside.length === 0) return false;
    return amplitude.ratio * factor < Math.min(...beside) || amplitude.ratio > SPIKE * Math.max(...beside);
  });
}

function isSilent({ ray }: Amplitude): boolean {
  return ray.main === null;
}

function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return mean(items.map((item) => Number(test(item))));
}
