import * as Plot from '@observablehq/plot';
import { evenly } from '../../../core/subsample.ts';
import { COLOURS, seriesColour } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { fieldUnit } from '../../../study-kit/waves/section.ts';
import { farthestOf, type CaseResult } from '../result.ts';
import { caseLabel, covLabel, lengthLabel, settingsLabel, shiftQuantity } from './wording.ts';

const MOST_SERIES = 6;

/** The cases that differ from this one in COV alone. */
export function covFamily(cases: readonly CaseResult[], member: CaseResult): CaseResult[] {
  const rest = (result: CaseResult): string => `${result.correlationLength} ${settingsLabel(result.settings)}`;
  return evenly(
    cases.filter((result) => rest(result) === rest(member)),
    MOST_SERIES,
  );
}

export function decayFigure(family: readonly CaseResult[], units: Units): Figure {
  const byDistance = (result: CaseResult): CaseResult['receivers'] =>
    result.receivers.toSorted((a, b) => a.distance - b.distance);
  const { unit, factor } = fieldUnit(
    'vz',
    Math.max(...family[0].receivers.map((receiver) => receiver.uniformAmplitude ?? 0)),
  );
  const curve = (result: CaseResult, ratio: (receiver: CaseResult['receivers'][number]) => number | null): number[][] =>
    byDistance(result).map((receiver) => [
      units.value('length', receiver.distance),
      factor * (receiver.uniformAmplitude ?? NaN) * (ratio(receiver) ?? NaN),
    ]);
  return {
    id: 'amplitude-decay',
    title: 'Peak amplitude against distance',
    caption: `Means under a force of 1 N/m, at ${lengthLabel(family[0].correlationLength, units)}. The spreading is 2-D.`,
    legend: [
      { label: 'Mean ground', colour: COLOURS.ink, symbol: 'dashed' },
      ...family.map((result, i) => ({ label: covLabel(result.cov, units), colour: seriesColour(i) })),
    ],
    plot: () => ({
      height: 270,
      x: { label: units.label('Distance', 'length'), inset: 12 },
      y: { label: `Peak particle velocity (${unit})`, zero: true, grid: true, nice: true },
      marks: [
        Plot.line(
          curve(family[0], () => 1),
          { stroke: COLOURS.ink, strokeDasharray: '5 3', marker: 'dot' },
        ),
        ...family.map((result, i) =>
          Plot.line(
            curve(result, (receiver) => receiver.amplitudeRatio.mean),
            { stroke: seriesColour(i), marker: 'dot' },
          ),
        ),
      ],
    }),
  };
}

export function convergenceFigure(family: readonly CaseResult[], planned: number, units: Units): Figure {
  const quantity = shiftQuantity(family);
  const { distance } = family[0].receivers[farthestOf(family[0].receivers)];
  const marks = family.flatMap(({ convergence }, i) => {
    const at = (errors: number) => (point: CaseResult['convergence'][number]) =>
      units.value(quantity, point.mean + errors * point.standardError);
    return [
      Plot.areaY(convergence, { x: 'count', y1: at(-1), y2: at(1), fill: seriesColour(i), fillOpacity: 0.15 }),
      Plot.line(convergence, { x: 'count', y: at(0), stroke: seriesColour(i) }),
    ];
  });
  return {
    id: 'convergence',
    title: 'The mean shift as realizations come in',
    caption: `With one standard error each way, ${units.format('length', distance)} from the source.`,
    legend: family.map((result, i) => ({ label: caseLabel(result, units), colour: seriesColour(i) })),
    plot: () => ({
      height: 270,
      x: { label: 'Realizations', domain: [0, planned] },
      y: { label: units.label('Mean shift', quantity), grid: true, nice: true },
      marks: [Plot.ruleY([0], { strokeDasharray: '3 3' }), ...marks],
    }),
  };
}
