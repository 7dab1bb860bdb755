import { interpolateCividis, interpolateRdBu, interpolateViridis, interpolateYlOrBr } from 'd3-scale-chromatic';

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
export const COLOURS = {
  blue: '#0072b2',
  vermilion: '#d55e00',
  green: '#009e73',
  orange: '#e69f00',
  purple: '#cc79a7',
  sky: '#56b4e9',
  ink: '#1b2733',
  grey: '#7d8894',
} as const;

export function seriesColour(index: number): string {
  const colours = Object.values(COLOURS);
  return colours[index % colours.length];
}

/** From a fraction between 0 and 1 to a CSS colour. */
export type ColourScale = (fraction: number) => string;

export const SCALES = {
  sequential: interpolateViridis,
  muted: interpolateCividis,
  diverging: (fraction) => interpolateRdBu(1 - fraction),
  amplitude: (fraction) => interpolateYlOrBr(1 - fraction),
} satisfies Record<string, ColourScale>;
