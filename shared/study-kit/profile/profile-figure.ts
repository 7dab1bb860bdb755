import * as Plot from '@observablehq/plot';
import { extent } from '../../core/statistics.ts';
import { COLOURS } from '../../presentation/colours.ts';
import type { Figure } from '../../presentation/content.ts';
import { depthAxis } from '../../presentation/marks.ts';
import type { Units } from '../../presentation/units.ts';
import type { Wave } from '../../science/picking/types.ts';
import { VELOCITY_TITLES } from '../../science/travel-times/velocity-limits.ts';
import { axisFromZero, PROFILE_HEIGHT, staircase } from './steps.ts';
import type { MeasuredWave } from './types.ts';

export const WAVE_COLOURS: Record<Wave, string> = { s: COLOURS.blue, p: COLOURS.green };

/** One wild interval must not squeeze the profile against the axis, so the axis ends at this multiple of the fastest layer. */
const WIDEST_AXIS = 1.6;

export const deepestOf = ({ recommended, layers }: MeasuredWave): number =>
  Math.max(recommended.at(-1)?.depth ?? 0, layers[layers.length - 1].bottom);

export function velocityFrame(
  wave: Wave,
  result: MeasuredWave,
  shown: readonly (number | null)[],
  units: Units,
  width: number,
): Plot.PlotOptions {
  const fastest = extent(result.layers.map(({ velocity }) => velocity))[1];
  const greatest = Math.min(WIDEST_AXIS * fastest, extent([fastest, ...shown.map((value) => value ?? NaN)])[1]);
  return {
    height: PROFILE_HEIGHT,
    x: axisFromZero(units, VELOCITY_TITLES[wave], 'velocity', greatest, width),
    y: depthAxis(units, 0, deepestOf(result)),
  };
}

export function profileFigure(wave: Wave, result: MeasuredWave, units: Units): Figure {
  const { layers, band } = result;
  const colour = WAVE_COLOURS[wave];
  const outline = band.flatMap((step) => [step.top, step.bottom].map((depth) => ({ ...step, depth })));
  return {
    id: `${wave}-profile`,
    title: `${VELOCITY_TITLES[wave]} profile`,
    caption: band.length > 0 ? 'The band widens where the depth of a boundary is uncertain.' : undefined,
    legend: [
      { label: 'Recommended layers', colour, symbol: 'line' },
      ...(band.length > 0 ? [{ label: '90% band', colour, symbol: 'area' } as const] : []),
    ],
    plot: (width) => ({
      ...velocityFrame(
        wave,
        result,
        band.map(({ high }) => high),
        units,
        width,
      ),
      marks: [
        Plot.areaX(outline, {
          x1: ({ low }) => units.value('velocity', low),
          x2: ({ high }) => units.value('velocity', high),
          y: ({ depth }) => units.value('length', depth),
          fill: colour,
          fillOpacity: 0.22,
          clip: true,
        }),
        staircase(layers, units, { stroke: colour, strokeWidth: 2 }),
      ],
    }),
  };
}
