import { barX, line, ruleX, text } from '@observablehq/plot';
import { COLOURS, seriesColour } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import { METHODS, type Method } from '../equations.ts';
import { INPUT_NAMES, INPUT_TITLES, METHOD_TITLES, type Contribution, type ErrorNorms } from '../result.ts';

export function errorNormFigures({ scales, methods }: ErrorNorms): Figure[] {
  return METHODS.filter((method) => methods[method].length).map((method) => {
    const curves = methods[method].map(({ input, errors }) => ({
      label: INPUT_TITLES[input],
      // The two skeleton constants never share a figure, so they can share a colour.
      colour: seriesColour(Math.min(7, INPUT_NAMES.indexOf(input))),
      points: errors.map((error, i) => [scales[i], error ?? NaN]),
    }));
    return {
      id: `error-norm-${kebab(method)}`,
      title: METHOD_TITLES[method],
      span: 'third',
      legend: curves.map(({ label, colour }) => ({ label, colour })),
      plot: () => ({
        height: 280,
        clip: true,
        x: { label: 'Input over its reference value', domain: [0, 2], grid: true, ticks: 4 },
        y: { label: 'Error norm', domain: [-1, 3], grid: true },
        marks: curves.map(({ points, colour }) => line(points, { stroke: colour, strokeWidth: 1.6 })),
      }),
    };
  });
}

export function contributionFigure(method: Method, contributions: readonly Contribution[]): Figure {
  const bars = contributions.map(({ input, share }) => ({ input: INPUT_TITLES[input], percent: 100 * share }));
  return {
    id: 'worth-measuring',
    title: `What widens the band, ${METHOD_TITLES[method]}`,
    caption: 'Each input varied alone, by its stated uncertainty.',
    plot: (width) => ({
      height: 60 + 34 * bars.length,
      marginLeft: Math.min(150, width / 2),
      x: { label: 'Share of the variance (%)', domain: [0, 110], grid: true },
      y: { label: null, domain: bars.map(({ input }) => input) },
      marks: [
        barX(bars, { x: 'percent', y: 'input', fill: COLOURS.blue }),
        text(bars, { x: 'percent', y: 'input', text: ({ percent }) => percent.toFixed(0), dx: 5, textAnchor: 'start' }),
        ruleX([0]),
      ],
    }),
  };
}

function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
