import { rms } from '../../../core/statistics.ts';
import { evenly } from '../../../core/subsample.ts';
import { peakOf } from '../../../science/signal/filters.ts';
import type { DepthMisfit, FittedComponent, FittedTraces } from '../result.ts';
import type { Outcome } from './fit/outcome.ts';
import type { Gather } from './gather.ts';
import { traceOf } from './spectra.ts';

/** In the order of the response's components. */
const COMPONENTS: readonly FittedComponent[] = ['transverse', 'vertical', 'radial'];
const MOST_ROWS_SHOWN = 60;
const SAMPLES_PER_CYCLE = 6;

/** The RMS of each trace's residual over that of the trace, in the fitted band. Noise counts as misfit. */
export function misfitByDepth({ depths, blows }: Gather, { fitted }: Outcome): DepthMisfit[] {
  const rows = depths.map((depth): DepthMisfit => ({ depth, transverse: null, vertical: null, radial: null }));
  blows.forEach(({ receiver, traces }, b) => {
    traces.forEach(({ component, spectrum }, t) => {
      rows[receiver][COMPONENTS[component]] = rms(spectrum.map((value, i) => value - fitted[b][t][i])) / rms(spectrum);
    });
  });
  return rows;
}

/** Recorded and fitted traces in the fitted band, each pair scaled together to ±127. */
export function fittedTraces(gather: Gather, { fitted }: Outcome): FittedTraces {
  const { window, frequencies, depths, blows } = gather;
  const count = Math.ceil(SAMPLES_PER_CYCLE * frequencies[frequencies.length - 1] * (window.end - window.start));
  const [transverse, vertical, radial] = COMPONENTS.map((_, wanted) => {
    const pairs = blows.flatMap(({ receiver, traces }, b) =>
      traces.flatMap(({ component, spectrum }, t) =>
        component === wanted ? { depth: depths[receiver], spectra: [spectrum, fitted[b][t]] } : [],
      ),
    );
    return evenly(pairs, MOST_ROWS_SHOWN, 'middles').map(({ depth, spectra }) => {
      const traces = spectra.map((spectrum) => traceOf(spectrum, gather, count));
      const scale = 127 / Math.max(...traces.map(peakOf));
      const [recorded, modelled] = traces.map((samples) =>
        Int8Array.from(samples, (value) => Math.round(scale * value)),
      );
      return { depth, recorded, fitted: modelled };
    });
  });
  return { startTime: window.start, sampleInterval: (window.end - window.start) / count, transverse, vertical, radial };
}
