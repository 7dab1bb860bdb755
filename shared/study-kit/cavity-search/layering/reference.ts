import { evenly } from '../../../core/subsample.ts';
import { hasShear } from '../../../science/cavities/layers/simulator.ts';
import type { RecordedFan } from '../../../science/cavities/layers/spectra.ts';
import type { LayeredGround } from '../../../science/cavities/layers/stack.ts';
import { velocityOf } from '../../../science/cavities/scattering/simulator.ts';
import { inSection } from '../../../science/cavities/section.ts';
import type { Layer, Layering } from '../../../science/cavities/types.ts';
import { FEWEST_RECEIVERS, overReference } from '../records/amplitudes.ts';
import type { Amplitude } from '../records/bad-traces.ts';
import { CLEAR_OF_NOISE, highestPeak } from '../records/envelopes.ts';
import { measuredFans, type MeasuredFan, type Measurement } from '../records/measure.ts';
import type { Stated } from '../records/stated.ts';
import { Misfit } from '../refinement/misfit.ts';
import type { Section } from './adjust.ts';
import { layeredEnvelopes } from './envelopes.ts';
import { fitLayers, sectionOf } from './fit.ts';

/** The most sources and receivers that the layers are fitted to. */
const FITTED = { sources: 8, receivers: 32 };
/** Further across than this, a start from straight rays skips cycles, and the cost grows as the square. */
const MOST_WAVELENGTHS = 40;
/** The share of the smooth misfit of uniform ground that the layers have to remove. */
const LEAST_EXPLAINED = 0.5;

/**
 * The measurement over a reference of level layers, or as it was where they do not explain it. The layers are fitted to
 * times alone, so whether they also predict the amplitudes is a test of them.
 */
export function withLayeredReference(measurement: Measurement, stated: Stated): Measurement {
  const { acoustics, amplitudes, conditions, fans: uniform } = measurement;
  const section = sectionOf(acoustics, uniform);
  if (section.wavelengths > MOST_WAVELENGTHS) return measurement;
  const fitted = evenly(amplitudes, FITTED.sources).map((fan) =>
    recordedFan(evenly(fan, FITTED.receivers), measurement),
  );
  const ground = fitLayers(acoustics, section, fitted, evenly(uniform, 2 * FITTED.sources));
  if (ground.boundaries.length === 0) return measurement;
  const compared = overLayers(measurement, ground);
  if (compared.some((fan) => fan.length < FEWEST_RECEIVERS)) return measurement;
  const { fans: layered, extraDecay } = overReference(compared, stated);
  const fans = measuredFans(layered, conditions.pulseDelay);
  const [before, after] = [uniform, fans].map(smoothMisfit);
  const explained = 1 - after / before;
  if (!(explained > LEAST_EXPLAINED)) return measurement;
  const layering: Layering = { layers: layersOf(ground, section), explained, misfit: Math.sqrt(after) };
  return { ...measurement, fans, amplitudes: layered, conditions: { ...conditions, extraDecay, layering } };
}

/** Times lose what the layers add to them, since cavities are simulated in uniform ground. */
function overLayers(measurement: Measurement, ground: LayeredGround): Amplitude[][] {
  const { acoustics, amplitudes, conditions } = measurement;
  const recorded = amplitudes.map((fan) => recordedFan(fan, measurement));
  const envelopes = layeredEnvelopes(acoustics, recorded, ground);
  return amplitudes.map((fan, shot) =>
    fan.flatMap(({ ray, window }, at): Amplitude[] => {
      const [measured, modelled] = [ray.envelope, envelopes[shot][at]].map((one) => highestPeak(one, ...window));
      const { noise } = ray.envelope;
      // Where the layers turn the waves away and only noise is left, a shadow could not be seen.
      if (!measured || !modelled?.value || Math.max(measured.value, modelled.value) < CLEAR_OF_NOISE * noise) return [];
      const time = conditions.pulseDelay + ray.length / velocityOf(acoustics) + measured.time - modelled.time;
      return [{ ray, window, time, ratio: measured.value / modelled.value, noise: noise / modelled.value }];
    }),
  );
}

/** Each trace is cut to the waves that the model holds, with room for faster and slower layers and for the pulse. */
function recordedFan(fan: readonly Amplitude[], { acoustics, conditions }: Measurement): RecordedFan {
  const { vp, vs, direction, pulse } = acoustics;
  const [first, last] = [direction === 'crossline' ? vs : vp, hasShear(acoustics) ? vs : vp];
  return {
    source: inSection(fan[0].ray.source),
    receivers: fan.map(({ ray }) => inSection(ray.receiver)),
    traces: fan.map(({ ray: { signal, length }, window }) => ({
      signal,
      from: Math.min(window[0], conditions.pulseDelay + (0.7 * length) / first) - 2 / pulse.frequency,
      to: Math.max(window[1], conditions.pulseDelay + (1.3 * length) / last) + 3 / pulse.frequency,
    })),
  };
}

/** The mean square over the rays, without noise and coupling. */
function smoothMisfit(fans: readonly MeasuredFan[]): number {
  const misfit = new Misfit(fans);
  return Math.max(0, misfit.smoothPart(misfit.intact)) / misfit.intact.length;
}

function layersOf({ boundaries, vs, vpOverVs }: LayeredGround, { top, bottom, wave }: Section): Layer[] {
  const edges = [top, ...boundaries, bottom];
  return vs.map((shear, at) => ({
    top: edges[at],
    bottom: edges[at + 1],
    velocity: wave === 'p' ? vpOverVs * shear : shear,
  }));
}
