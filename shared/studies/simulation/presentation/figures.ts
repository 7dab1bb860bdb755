import * as Plot from '@observablehq/plot';
import { formatNumber } from '../../../core/number-text.ts';
import { extent } from '../../../core/statistics.ts';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { Point } from '../../../science/waves/model.ts';
import { fieldUnit } from '../../../study-kit/waves/section.ts';
import type { Seismograms } from '../result.ts';

function peakMagnitude(samples: Float32Array): number {
  return samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
}

const MOST_TRACES = 48;
const MOST_RUNS = 400;

/** The places of the least and greatest sample of each run, so that thinning a long trace loses no peak. */
function turningPoints(samples: Float32Array): number[] {
  const run = Math.ceil(samples.length / MOST_RUNS);
  const kept: number[] = [];
  for (let first = 0; first < samples.length; first += run) {
    const part = samples.subarray(first, first + run);
    const places = extent(part).map((value) => first + part.indexOf(value));
    kept.push(...new Set(places.sort((a, b) => a - b)));
  }
  return kept;
}

/** One figure for each component. A receiver's velocity components share a scale, so that they can be compared. */
export function seismogramFigures(
  seismograms: Seismograms,
  receivers: Point[],
  interval: number,
  units: Units,
): Figure[] {
  const skip = Math.ceil(receivers.length / MOST_TRACES);
  const shown = receivers.map((_, index) => index).filter((index) => index % skip === 0);
  const labelled = shown.filter((_, row) => row % Math.ceil(shown.length / 16) === 0).map((index) => index + 1);
  return seismograms.map(({ component, traces }) => {
    const alike = seismograms.filter((other) => (other.component === 'pressure') === (component === 'pressure'));
    const lines = shown.map((index) => {
      const scale = Math.max(...alike.map((other) => peakMagnitude(other.traces[index]))) || 1;
      return turningPoints(traces[index]).map((i) => [
        units.value('time', i * interval),
        index + 1 - (0.7 * skip * traces[index][i]) / scale,
      ]);
    });
    const largest = Math.max(...traces.map(peakMagnitude));
    const { title, unit, factor } = fieldUnit(component, largest);
    return {
      id: `seismograms-${component}`,
      title: component === 'pressure' ? title : `${title}, ${component}`,
      span: seismograms.length === 2 ? 'half' : 'full',
      caption:
        `Each receiver is scaled to its own peak, with positive drawn upward. The largest value is ` +
        `${formatNumber(largest * factor)} ${unit}.${skip > 1 ? ` One receiver in ${skip} is drawn.` : ''}`,
      plot: () => ({
        height: Math.min(520, 150 + 45 * shown.length),
        x: {
          label: units.label('Time', 'time'),
          domain: [0, units.value('time', (traces[0].length - 1) * interval)],
          grid: true,
        },
        y: { label: 'Receiver', domain: [(shown.at(-1) ?? 0) + 1 + skip, 1 - skip], ticks: labelled, tickFormat: 'd' },
        marks: lines.map((points) => Plot.line(points, { stroke: COLOURS.blue, strokeWidth: 1.1 })),
      }),
    };
  });
}
