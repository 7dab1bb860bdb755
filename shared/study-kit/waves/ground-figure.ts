import { extent } from '../../core/statistics.ts';
import { SCALES } from '../../presentation/colours.ts';
import type { Figure } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { buildGround, shapeOf, type GroundSpec } from '../../science/waves/ground.ts';
import type { Ground } from '../../science/waves/model.ts';
import { distanceToAny, outlineOf } from '../../science/waves/shapes.ts';
import type { DrawnModel } from './fields.ts';
import { sectionFigure, type Overlay } from './section.ts';

export function overlayOf({ ground, source, receivers }: DrawnModel): Overlay {
  return {
    outlines: [...(ground.inclusions ?? []), ...(ground.voids ?? [])].map((spec) => outlineOf(shapeOf(spec))),
    boundaries: ground.layers?.map((layer) => layer.bottom),
    source,
    receivers,
  };
}

const GROUND_PIXELS = 300;

/** The ground with a cell for each pixel, whatever its own grid. */
export function drawnGround(spec: GroundSpec): Ground {
  return buildGround({ ...spec, cell: Math.max(spec.width, spec.depth) / GROUND_PIXELS });
}

export function groundFigure(survey: DrawnModel, units: Units): Figure {
  const { columns, rows, cell, shearModulus, density, voids = [] } = drawnGround(survey.ground);
  const distance = distanceToAny(voids, cell);
  const speeds = shearModulus.map((modulus, i) => Math.sqrt(modulus / density[i]));
  const values = speeds.map((speed, i) =>
    distance(((i % columns) + 0.5) * cell, (Math.floor(i / columns) + 0.5) * cell) < 0 ? NaN : speed,
  );
  const colouring = {
    label: units.label('Vs', 'velocity'),
    domain: [0, Number((1.25 * extent(speeds)[1]).toPrecision(2)) || 1] as [number, number],
    factor: units.value('velocity', 1),
    colour: (fraction: number) => SCALES.amplitude(1 - 0.8 * fraction),
  };
  const text = {
    id: 'ground',
    title: 'Ground, source and receivers',
    caption: voids.length ? 'Voids are white.' : undefined,
  };
  const box = { left: 0, top: 0, width: columns * cell, height: rows * cell };
  return sectionFigure(
    { ...text, extent: box, overlay: overlayOf(survey), colouring, raster: { values, columns, rows } },
    units,
  );
}
