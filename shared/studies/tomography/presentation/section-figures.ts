import * as Plot from '@observablehq/plot';
import { quantiles } from '../../../core/statistics.ts';
import { COLOURS, SCALES } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { CHECKER_CONTRAST } from '../../../science/tomography/checkerboard.ts';
import { distinctPoints } from '../../../science/tomography/grid.ts';
import { sectionFigure, type Colouring } from '../../../study-kit/waves/section.ts';
import type { Cells, RayPaths, TomographyResult } from '../result.ts';
import { fadeOf, FADING, groundCells } from './cells.ts';

type Text = Pick<Figure, 'id' | 'title' | 'caption'>;

const MOST_SENSOR_DOTS = 300;

function gridFigure(
  result: TomographyResult,
  units: Units,
  text: Text,
  cells: Cells,
  colouring: Colouring,
  over: Plot.Markish[] = [],
): Figure {
  const { cellSize, tomogram, rays } = result;
  const [columns, rows] = [tomogram.x.length, tomogram.depth.length];
  const extent = {
    left: tomogram.x[0] - cellSize / 2,
    top: tomogram.depth[0] - cellSize / 2,
    width: columns * cellSize,
    height: rows * cellSize,
  };
  const raster = { columns, rows, values: cells.flat().map((value) => value ?? NaN) };
  const figure = sectionFigure(
    { ...text, span: columns > 2 * rows ? 'full' : 'half', extent, overlay: {}, colouring, raster },
    units,
  );
  const sensors = (end: 'source' | 'receiver', fill: string): Plot.Markish => {
    const points = distinctPoints(rays.map((ray) => ray[end]));
    return Plot.dot(
      points.filter((_, at) => at % Math.ceil(points.length / MOST_SENSOR_DOTS) === 0),
      {
        x: ({ x }) => units.value('length', x),
        y: ({ depth }) => units.value('length', depth),
        r: 2.5,
        fill,
        stroke: '#fff',
        strokeWidth: 0.6,
        clip: false,
      },
    );
  };
  return {
    ...figure,
    legend: [
      { label: 'Sources', colour: COLOURS.vermilion, symbol: 'dot' },
      { label: 'Receivers', colour: COLOURS.blue, symbol: 'dot' },
    ],
    plot(width) {
      const options = figure.plot(width);
      return {
        ...options,
        marks: [
          ...(options.marks ?? []),
          ...over,
          sensors('receiver', COLOURS.blue),
          sensors('source', COLOURS.vermilion),
        ],
      };
    },
  };
}

function velocityColouring({ tomogram }: TomographyResult, units: Units): Colouring {
  const crossed = groundCells(tomogram).flatMap(({ velocity, coverage }) => (coverage > 0 ? velocity : []));
  const [least, most] = quantiles(crossed, [0.01, 0.99]);
  // Stretched over a narrower range, the colours would show noise as structure.
  const margin = Math.max(0, 0.2 * most - (most - least)) / 2;
  const label = units.label('Velocity', 'velocity');
  return {
    label,
    domain: [least - margin, most + margin],
    factor: units.value('velocity', 1),
    colour: SCALES.sequential,
  };
}

export function velocityFigure(result: TomographyResult, units: Units): Figure {
  const half = result.cellSize / 2;
  const veil = Plot.rect(groundCells(result.tomogram).filter(fadeOf), {
    x1: ({ x }) => units.value('length', x - half),
    x2: ({ x }) => units.value('length', x + half),
    y1: ({ depth }) => units.value('length', depth - half),
    y2: ({ depth }) => units.value('length', depth + half),
    fill: '#fff',
    fillOpacity: { value: fadeOf, scale: null },
    shapeRendering: 'crispEdges',
  });
  const caption = `Cells are faded where the 90% interval is wider than ±${100 * FADING.some}%, and more where it is wider than ±${100 * FADING.most}% or no ray passes.`;
  return gridFigure(
    result,
    units,
    { id: 'tomogram', title: 'Velocity', caption },
    result.tomogram.velocity,
    velocityColouring(result, units),
    [veil],
  );
}

export function uncertaintyFigure(result: TomographyResult, units: Units): Figure {
  const { low, high } = result.tomogram;
  const cells = low.map((values, row) =>
    values.map((least, column) => least && Math.log((high[row][column] ?? least) / least) / 2),
  );
  const colouring: Colouring = {
    label: 'Half-width (% of velocity)',
    domain: [0, FADING.most],
    factor: 100,
    colour: (share) => SCALES.amplitude(1 - share),
  };
  const caption = 'It is widest along boundaries, whose place is uncertain, in slow zones, and where few rays pass.';
  return gridFigure(
    result,
    units,
    { id: 'uncertainty', title: 'Width of the 90% interval', caption },
    cells,
    colouring,
  );
}

export function raysFigure(result: TomographyResult, paths: RayPaths, units: Units): Figure {
  const points = paths.flatMap((path, ray) =>
    path.map(({ x, depth }) => ({ ray, x: units.value('length', x), y: units.value('length', depth) })),
  );
  const lines = Plot.line(points, {
    x: 'x',
    y: 'y',
    z: 'ray',
    stroke: COLOURS.vermilion,
    strokeWidth: 0.4,
    strokeOpacity: 0.35,
  });
  const caption = `${paths.length} of the ${result.rays.length} rays. They gather in fast ground and go round slow ground.`;
  return gridFigure(
    result,
    units,
    { id: 'rays', title: 'Rays', caption },
    result.tomogram.velocity,
    velocityColouring(result, units),
    [lines],
  );
}

export function checkerboardFigures(result: TomographyResult, units: Units): Figure[] {
  const { pattern, recovered } = result.checkerboard;
  const colouring: Colouring = {
    label: 'Change in velocity (%)',
    domain: [-CHECKER_CONTRAST, CHECKER_CONTRAST],
    factor: 100,
    colour: SCALES.diverging,
  };
  return [
    gridFigure(result, units, { id: 'checkerboard-pattern', title: 'Pattern put in' }, pattern, colouring),
    gridFigure(result, units, { id: 'checkerboard-recovered', title: 'Pattern recovered' }, recovered, colouring),
  ];
}
