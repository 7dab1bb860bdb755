import { dot, line, text } from '@observablehq/plot';
import { COLOURS } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Plane } from '../fractures/trace.ts';
import { DEGREE } from '../image.ts';
import type { Fracture } from '../result.ts';
import { arc, polar, squareFrame } from './section.ts';

export const FRACTURE_COLOURS: Record<Fracture['origin'], string> = { found: COLOURS.blue, added: COLOURS.green };

/** A plane's pole on a lower-hemisphere, equal-area net of radius 1: at √2·sin(dip/2), opposite the dip direction. */
export function poleOf({ dip, dipDirection }: Omit<Plane, 'depth'>): [east: number, north: number] {
  return polar(Math.SQRT2 * Math.sin((dip * DEGREE) / 2), dipDirection + 180);
}

export function stereonetFigure(fractures: readonly (Plane & Pick<Fracture, 'origin'>)[]): Figure {
  const origins = (['found', 'added'] as const).filter((origin) => fractures.some((each) => each.origin === origin));
  const ring = (dip: number): number => poleOf({ dip, dipDirection: 180 })[1];
  const faint = { stroke: '#d5dce3' };
  return {
    id: 'stereonet',
    title: `Poles to ${fractures.length} fracture${fractures.length === 1 ? '' : 's'}`,
    caption: 'Lower hemisphere, equal area. The rings are dips of 30° and 60°.',
    legend: origins.map((origin) => ({
      label: origin === 'found' ? 'Found' : 'Added',
      colour: FRACTURE_COLOURS[origin],
      symbol: 'dot',
    })),
    plot: (width) => ({
      ...squareFrame(width, 300, 8),
      axis: null,
      x: { domain: [-1.15, 1.15] },
      y: { domain: [-1.15, 1.15] },
      marks: [
        [30, 60].map((dip) => line(arc(ring(dip)), faint)),
        [0, 30, 60, 90, 120, 150].map((azimuth) => line([polar(1, azimuth), polar(-1, azimuth)], faint)),
        line(arc(1), { stroke: COLOURS.ink }),
        text(
          [0, 90, 180, 270].map((azimuth) => polar(1.09, azimuth)),
          { text: (_, i) => 'NESW'[i] },
        ),
        origins.map((origin) => {
          const poles = fractures.filter((each) => each.origin === origin).map(poleOf);
          return dot(poles, { fill: FRACTURE_COLOURS[origin], fillOpacity: 0.8, r: fractures.length > 150 ? 2 : 4 });
        }),
      ],
    }),
  };
}
