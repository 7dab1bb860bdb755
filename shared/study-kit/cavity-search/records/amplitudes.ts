import { InputError } from '../../../core/errors.ts';
import { extent, median } from '../../../core/statistics.ts';
import { timeOf } from '../../../science/cavities/gather.ts';
import { arrivalWindow } from '../../../science/cavities/pulse.ts';
import { CavitySimulator, wavelengthOf, type Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { DEGREE, dip, distance, inSection } from '../../../science/cavities/section.ts';
import type { Ray } from './arrivals.ts';
import { badTraces, type Amplitude } from './bad-traces.ts';
import { highestPeak } from './envelopes.ts';
import { fitReference } from './reference.ts';
import type { Stated } from './stated.ts';

export interface Amplitudes {
  /** For each source with enough receivers to show a shadow, from the top down. Ratios are 1 in the open. */
  fans: Amplitude[][];
  bad: Ray[];
  /** Rays whose record ends before the wave has passed. */
  cutShort: Ray[];
  extraDecay: number;
}

export const FEWEST_RECEIVERS = 7;
const MOST_WAVELENGTHS = 300;
const STEEPEST_TRACE = 55 * DEGREE;
/** Near a node of the radiation pattern a ratio means nothing. */
const WEAKEST_RADIATION = 0.25;

/** Peak amplitudes over those of cavity-free ground, allowing for radiation pattern, spreading and shot strength. */
export function measureAmplitudes(
  rays: readonly Ray[],
  acoustics: Acoustics,
  delay: number,
  stated: Stated,
): Amplitudes {
  const cutShort: Ray[] = [];
  const measured = fansOf(rays).map((fan) => {
    checkWavelengths(fan[0].length / wavelengthOf(acoustics));
    const fanRays = { source: inSection(fan[0].source), receivers: fan.map(({ receiver }) => inSection(receiver)) };
    const modelled = new CavitySimulator(acoustics, [fanRays]).peaks(null).amplitudes;
    const weakest = WEAKEST_RADIATION * extent(modelled)[1];
    // Each source has its own velocity, so that the window follows the wave through layered ground.
    const slowness = median(fan.flatMap(({ main, length }) => (main ? (main.time - delay) / length : [])));
    return fan.flatMap((ray, at): Amplitude[] => {
      if (modelled[at] < weakest) return [];
      const travelTime = Number.isNaN(slowness) ? 0 : ray.length * slowness;
      const [from, to] = arrivalWindow(travelTime, acoustics.pulse.frequency);
      const window: Amplitude['window'] = [delay + from, delay + to];
      const peak = highestPeak(ray.envelope, ...window);
      if (
        !peak ||
        timeOf(ray.envelope, ray.envelope.samples.length) < delay + travelTime + 1 / acoustics.pulse.frequency
      ) {
        cutShort.push(ray);
        return [];
      }
      return [
        { ray, ratio: peak.value / modelled[at], noise: ray.envelope.noise / modelled[at], time: peak.time, window },
      ];
    });
  });
  const bad = badTraces(measured);
  const fans = measured
    .map((fan) => fan.filter((one) => !bad.has(one)))
    .filter((fan) => fan.length >= FEWEST_RECEIVERS);
  return { ...overReference(fans, stated), bad: [...bad].map(({ ray }) => ray), cutShort };
}

function checkWavelengths(count: number): void {
  if (count <= MOST_WAVELENGTHS) return;
  throw new InputError({
    file: 'survey.json',
    place: 'ground',
    reason: `The rays come out ${count.toFixed(0)} wavelengths long, and at most ${MOST_WAVELENGTHS} can be modelled`,
    remedy: 'Check the stated velocities, the hole spacing and the sample interval',
    setting: 'ground',
  });
}

/** With receivers in several holes, shadows are read in the farthest. */
function fansOf(rays: readonly Ray[]): Ray[][] {
  const farthest = extent(rays.map(({ receiver }) => receiver.x))[1];
  const fans = new Map<number, Ray[]>();
  for (const ray of rays) {
    if (ray.receiver.x < 0.75 * farthest || Math.abs(dip(ray.source, ray.receiver)) > STEEPEST_TRACE) continue;
    const fan = fans.get(ray.gather) ?? [];
    fan.push(ray);
    fans.set(ray.gather, fan);
  }
  return [...fans.values()].filter((fan) => fan.length >= FEWEST_RECEIVERS);
}

export function overReference(fans: readonly Amplitude[][], stated: Stated): Pick<Amplitudes, 'fans' | 'extraDecay'> {
  const logDistance = ({ ray }: Amplitude): number => Math.log(distance(ray.source, ray.receiver));
  const excesses = fans.map((fan) => ({
    values: fan.map(({ ratio }) => Math.log(ratio)),
    distances: fan.map(logDistance),
  }));
  const { gains, extraDecay } = fitReference(excesses, stated.spreading);
  const scaled = fans.map((fan, index) =>
    fan.map((amplitude) => {
      const reference = Math.exp(gains[index] - extraDecay * logDistance(amplitude));
      return { ...amplitude, ratio: amplitude.ratio / reference, noise: amplitude.noise / reference };
    }),
  );
  return { fans: scaled, extraDecay };
}
