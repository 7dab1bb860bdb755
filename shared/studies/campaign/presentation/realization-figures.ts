import * as Plot from '@observablehq/plot';
import { extent, quantiles } from '../../../core/statistics.ts';
import { COLOURS, SCALES } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import { type Units, timeQuantity } from '../../../presentation/units.ts';
import { sectionFigure, type MoviePanel } from '../../../study-kit/waves/section.ts';
import type { Illustration, Seismogram } from '../illustration.ts';

export function fieldFigure({ field, uniform, overlay }: Illustration, units: Units): Figure {
  const [least, greatest] = quantiles(field.values, [0.005, 0.995]);
  const domain: [number, number] = [Math.floor(least * 10 - 1e-3) / 10, Math.ceil(greatest * 10 + 1e-3) / 10];
  const colouring = { label: 'Young’s modulus over its mean', domain, factor: 1, colour: SCALES.sequential };
  return sectionFigure(
    { id: 'random-field', title: 'The random field', extent: uniform, overlay, colouring, raster: field },
    units,
  );
}

export function wavefrontPanels({ uniform, uneven, overlay }: Illustration): MoviePanel[] {
  return [
    { title: 'Mean ground', movie: uniform, ...overlay },
    { title: 'Spatially variable ground', movie: uneven, ...overlay },
  ];
}

export function seismogramFigure({ seismograms, sampleInterval }: Illustration, units: Units): Figure {
  const rows = seismograms.toSorted((a, b) => a.distance - b.distance);
  const duration = sampleInterval * Math.max(...rows.map((row) => row.uneven.length));
  const quantity = timeQuantity(duration);
  const wiggle = (row: Seismogram, level: number, samples: Float32Array): number[][] => {
    const peak = Math.max(...[row.uniform, row.uneven].flatMap((trace) => extent(trace).map(Math.abs)));
    return Array.from(samples, (value, i) => [units.value('time', i * sampleInterval), level - (0.55 * value) / peak]);
  };
  const reading = ({ shift, amplitudeRatio }: Seismogram): string =>
    `${shift > 0 ? '+' : ''}${units.format(quantity, shift, quantity === 'time' ? 2 : 1)}, ×${amplitudeRatio.toFixed(2)}`;
  return {
    id: 'seismograms',
    title: 'Seismograms',
    caption:
      'Velocity along the timed wave’s own direction, scaled at each receiver, with the shift and amplitude ratio read from it.',
    legend: [
      { label: 'Mean ground', colour: COLOURS.grey },
      { label: 'Spatially variable ground', colour: COLOURS.vermilion },
    ],
    plot: () => ({
      height: Math.max(220, Math.min(520, 70 + 80 * rows.length)),
      x: { label: units.label('Time', 'time'), domain: [0, units.value('time', duration)] },
      y: {
        label: units.label('Distance', 'length'),
        domain: [rows.length - 0.3, -0.7],
        ticks: [...rows.keys()],
        tickFormat: (level: number) => units.number('length', rows[level].distance),
      },
      marks: [
        ...rows.map((row, level) =>
          Plot.line(wiggle(row, level, row.uniform), { stroke: COLOURS.grey, strokeWidth: 1.2 }),
        ),
        ...rows.map((row, level) =>
          Plot.line(wiggle(row, level, row.uneven), { stroke: COLOURS.vermilion, strokeWidth: 1.2 }),
        ),
        Plot.text(rows, {
          y: (_, level) => level - 0.35,
          text: reading,
          frameAnchor: 'right',
          dx: -4,
          fill: COLOURS.ink,
          stroke: '#fff',
        }),
      ],
    }),
  };
}
