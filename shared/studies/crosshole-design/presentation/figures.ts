import * as Plot from '@observablehq/plot';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { RELIABLE } from '../rates.ts';
import type { DesignResult, SizeResult } from '../result.ts';

const HEIGHT = 340;
const percent = (share: number | null): number => 100 * (share ?? 0);

export function detectionFigure({ sizes, intact }: DesignResult, units: Units): Figure {
  const run = sizes.filter(({ realizations }) => realizations > 0);
  const alarms = intact.realizations > 0 ? [intact.falseAlarm] : [];
  const x = ({ radius }: SizeResult): number => units.value('length', radius);
  const y = ({ detection }: SizeResult): number => percent(detection.probability);
  const widest = 1.05 * x(sizes[sizes.length - 1]);
  return {
    id: 'detection',
    title: 'Probability of detection',
    caption: 'Bands are 90% intervals. The grey line is nine in ten.',
    legend: [
      { label: 'Detected', colour: COLOURS.blue, symbol: 'line' },
      { label: 'False alarms, without a cavity', colour: COLOURS.vermilion, symbol: 'dashed' },
    ],
    plot: () => ({
      height: HEIGHT,
      x: { label: units.label('Cavity radius', 'length'), domain: [0, widest], grid: true },
      y: { label: 'Probability (%)', domain: [0, 100], grid: true },
      marks: [
        Plot.rect(alarms, {
          x1: 0,
          x2: widest,
          y1: ({ low }) => percent(low),
          y2: ({ high }) => percent(high),
          fill: COLOURS.vermilion,
          fillOpacity: 0.1,
        }),
        Plot.ruleY(alarms, {
          y: ({ probability }) => percent(probability),
          stroke: COLOURS.vermilion,
          strokeWidth: 2,
          strokeDasharray: '5 4',
        }),
        Plot.ruleY([100 * RELIABLE], { stroke: COLOURS.grey }),
        Plot.areaY(run, {
          x,
          y1: ({ detection }) => percent(detection.low),
          y2: ({ detection }) => percent(detection.high),
          fill: COLOURS.blue,
          fillOpacity: 0.15,
        }),
        Plot.line(run, { x, y, stroke: COLOURS.blue, strokeWidth: 2 }),
        Plot.dot(run, { x, y, fill: COLOURS.blue }),
      ],
    }),
  };
}

const OUTCOMES = [
  { label: 'Detected', colour: COLOURS.blue },
  { label: 'Misplaced or false', colour: COLOURS.vermilion },
  { label: 'Undecided', colour: COLOURS.orange },
  { label: 'None seen', colour: COLOURS.grey },
];

export function outcomesFigure({ sizes, intact }: DesignResult, units: Units): Figure {
  const [alarms, undecided] = [intact.falseAlarm, intact.inconclusive].map(({ probability }) => percent(probability));
  const bars = [
    { name: 'No cavity', shares: [0, alarms, undecided, intact.realizations > 0 ? 100 - alarms - undecided : 0] },
    ...sizes.map(({ radius, detection, misplaced, inconclusive, missed }) => ({
      name: units.number('length', radius),
      shares: [detection, misplaced, inconclusive, missed].map(({ probability }) => percent(probability)),
    })),
  ];
  const pieces = bars.flatMap(({ name, shares }) =>
    shares.map((share, at) => ({ name, share, colour: OUTCOMES[at].colour })),
  );
  return {
    id: 'outcomes',
    title: 'What the analysis would report',
    legend: OUTCOMES.map((outcome) => ({ ...outcome, symbol: 'block' })),
    plot: () => ({
      height: HEIGHT,
      x: { label: units.label('Cavity radius', 'length'), type: 'band', domain: bars.map(({ name }) => name) },
      y: { label: 'Share of surveys (%)', domain: [0, 100] },
      marks: [Plot.barY(pieces, { x: 'name', y: 'share', fill: 'colour' })],
    }),
  };
}
