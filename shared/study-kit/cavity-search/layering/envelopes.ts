import { extent } from '../../../core/statistics.ts';
import type { Signal } from '../../../science/cavities/gather.ts';
import { LayeredSimulator } from '../../../science/cavities/layers/simulator.ts';
import { dampedSpectra, sourceFactor, spansOf, type RecordedFan } from '../../../science/cavities/layers/spectra.ts';
import type { LayeredGround } from '../../../science/cavities/layers/stack.ts';
import type { Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { analyticSignal, transformSize } from '../../../science/signal/spectrum.ts';

/** In multiples of the recorded frequency. */
const HIGHEST = 2.4;

/**
 * The envelope that each trace would have in this ground without a cavity. Each shot's wavelet is the
 * one that best matches its whole fan, so the envelopes share the records' clock and scale.
 */
export function layeredEnvelopes(
  acoustics: Acoustics,
  fans: readonly RecordedFan[],
  ground: LayeredGround,
): Signal[][] {
  const traces = fans.flatMap((fan) => fan.traces);
  const period = extent(traces.map(({ from, to }) => to - from))[1];
  const bins = Math.ceil(HIGHEST * acoustics.pulse.frequency * period);
  const frequencies = Array.from({ length: bins }, (_, bin) => (bin + 1) / period);
  const simulator = new LayeredSimulator(acoustics, fans);
  const modelled = simulator.responses(ground, frequencies);
  const recorded = dampedSpectra(fans, frequencies, simulator.alpha);
  const size = transformSize(4 * bins);
  const sampleInterval = period / size;
  return spansOf(fans).map((span, fan) => {
    const wavelet = modelled.map((response, bin) => sourceFactor(recorded[bin], response, span));
    return fans[fan].traces.map(({ from: startTime }, receiver) => {
      const at = span[0] + 2 * receiver;
      const [real, imaginary] = [0, 1].map(() => new Float64Array(size / 2 + 1));
      wavelet.forEach(([re, im], bin) => {
        const [a, b] = [modelled[bin][at], modelled[bin][at + 1]];
        const turn = 2 * Math.PI * frequencies[bin] * startTime;
        // Conjugated, for the transform's time factor, and shifted to the start of the window.
        const [c, d] = [re * a - im * b, -(re * b + im * a)];
        real[bin + 1] = (c * Math.cos(turn) - d * Math.sin(turn)) / sampleInterval;
        imaginary[bin + 1] = (c * Math.sin(turn) + d * Math.cos(turn)) / sampleInterval;
      });
      const wave = analyticSignal({ real, imaginary, size });
      const samples = wave.real.map(
        (value, i) =>
          Math.hypot(value, wave.imaginary[i]) * Math.exp(simulator.alpha * (startTime + i * sampleInterval)),
      );
      return { samples, sampleInterval, startTime };
    });
  });
}
