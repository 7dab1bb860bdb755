import * as Plot from '@observablehq/plot';
import { extent, median, quantiles } from '../../core/statistics.ts';
import { COLOURS, seriesColour } from '../../presentation/colours.ts';
import type { DataTable, Fact, Figure, Presentation } from '../../presentation/content.ts';
import { depthAxis } from '../../presentation/marks.ts';
import type { Units } from '../../presentation/units.ts';
import type { Wave } from '../../science/picking/types.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../science/site/site-class.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import type { StudyResult } from '../study.ts';
import { axisFromZero, PROFILE_HEIGHT, staircase } from './steps.ts';
import { layerCells, layerColumns, lengthColumn, timeColumn, velocityColumn } from './tables.ts';
import type { ProfileHole, ProfileLayer } from './types.ts';

const MOST_COLOURED = 8;
const MOST_LABELLED = 25;

/** Layers that were not fitted to times have no residual. */
type ListedWave = { layers: ProfileLayer[]; rmsResidual?: number | null } | null;
type ListedHole = ProfileHole & Record<Wave, ListedWave>;

interface Holes extends StudyResult {
  holes: readonly ListedHole[];
}

const residualOf = ({ s, p }: Record<Wave, ListedWave>): number | null => (s ?? p)?.rmsResidual ?? null;

/** The summary of a result of several holes, with any further tables of its kind. */
export function presentHoles(
  result: Holes,
  units: Units,
  more: DataTable[] = [],
): Pick<Presentation, 'headline' | 'sections'> {
  const { holes } = result;
  const waves = WAVES.filter((wave) => holes.some((hole) => hole[wave]));
  const rated = holes.filter(({ vs30 }) => vs30.value !== null);
  const figures = waves.map((wave) => profilesFigure(wave, holes, units));
  if (rated.length > 0) figures.push(vs30Figure(rated, units));
  return {
    headline: headline(holes, units),
    sections: [
      {
        title: 'All holes',
        figures: figures.map((figure) => ({ ...figure, span: figures.length === 3 ? 'third' : 'half' })),
        tables: [summaryTable(result, rated.length > 0), allLayersTable(holes), ...more],
      },
    ],
  };
}

function headline(holes: readonly ListedHole[], units: Units): Fact[] {
  const failed = holes.filter(({ s, p }) => !s && !p).length;
  const values = holes.flatMap(({ vs30 }) => vs30.value ?? []);
  const residuals = holes.flatMap((hole) => residualOf(hole) ?? []);
  const [least, greatest] = extent(values);
  const ofVs30 = [
    {
      label: 'Median Vs30',
      value: units.format('velocity', median(values), 0),
      detail: `From ${units.number('velocity', least, 0)} to ${units.format('velocity', greatest, 0)}`,
    },
    {
      label: 'Vs30 extrapolated',
      value: String(holes.filter(({ vs30 }) => vs30.extrapolated).length),
      detail: 'Holes shallower than 30 m',
    },
  ];
  return [
    {
      label: 'Holes',
      value: String(holes.length),
      detail: failed > 0 ? `${failed} without a profile` : 'All with a profile',
    },
    ...(values.length > 0 ? ofVs30 : []),
    ...(residuals.length > 0
      ? [{ label: 'Median RMS residual', value: units.format('time', median(residuals), 2) }]
      : []),
  ];
}

function profilesFigure(wave: Wave, holes: readonly ListedHole[], units: Units): Figure {
  const profiles = holes.flatMap((hole) => (hole[wave] ? [hole[wave].layers] : []));
  // Among many, a few very deep or very fast holes would shrink the rest to a corner.
  const share = profiles.length > 20 ? 0.95 : 1;
  const [deepest] = quantiles(
    profiles.map((layers) => layers[layers.length - 1].bottom),
    [share],
  );
  const [fastest] = quantiles(
    profiles.map((layers) => extent(layers.map(({ velocity }) => velocity))[1]),
    [share],
  );
  const named = holes.length <= MOST_COLOURED;
  const strokeOpacity = Math.min(0.9, Math.max(0.15, 3 / Math.sqrt(profiles.length)));
  const lines = holes.map((hole, i) => {
    const style = named
      ? { stroke: seriesColour(i), strokeWidth: 1.6 }
      : { stroke: COLOURS.blue, strokeWidth: 1, strokeOpacity };
    return staircase(hole[wave]?.layers ?? [], units, style);
  });
  return {
    id: `${wave}-profiles`,
    title: `${VELOCITY_TITLES[wave]} profiles`,
    ...(named
      ? { legend: holes.map(({ id }, i) => ({ label: id, colour: seriesColour(i), symbol: 'line' })) }
      : { caption: share < 1 ? 'One line a hole. The deepest and fastest 5% run off the axes.' : 'One line a hole.' }),
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: axisFromZero(units, VELOCITY_TITLES[wave], 'velocity', fastest, width),
      y: depthAxis(units, 0, deepest),
      marks: lines,
    }),
  };
}

function vs30Figure(holes: readonly ListedHole[], units: Units): Figure {
  const shown = (velocity: number | null): number => units.value('velocity', velocity ?? NaN);
  const ranked = holes
    .map(({ id, vs30 }) => ({ id, ...vs30 }))
    .sort((a, b) => shown(a.value) - shown(b.value))
    .map((vs30, i) => ({ ...vs30, rank: i + 1, colour: vs30.extrapolated ? COLOURS.orange : COLOURS.blue }));
  const greatest = extent(ranked.map(({ value, high }) => high ?? value ?? NaN))[1];
  const colour = (point: { colour: string }): string => point.colour;
  return {
    id: 'vs30-by-hole',
    title: 'Vs30 of each hole',
    caption: 'In rising order, with 90% intervals.',
    legend: [
      { label: 'Measured to 30 m', colour: COLOURS.blue, symbol: 'dot' },
      { label: 'Extrapolated', colour: COLOURS.orange, symbol: 'dot' },
    ],
    plot: (width) => ({
      height: PROFILE_HEIGHT,
      x: axisFromZero(units, 'Vs30', 'velocity', greatest, width),
      y: {
        label: 'Rank of hole',
        domain: [0, ranked.length + 1],
        ticks: Math.min(8, ranked.length),
        tickFormat: 'd',
        grid: true,
      },
      marks: [
        Plot.ruleY(ranked, { y: 'rank', x1: ({ low }) => shown(low), x2: ({ high }) => shown(high), stroke: colour }),
        Plot.text(ranked.length > MOST_LABELLED ? [] : ranked, { y: 'rank', text: 'id', frameAnchor: 'left', dx: 4 }),
        Plot.dot(ranked, { y: 'rank', x: ({ value }) => shown(value), fill: colour, r: ranked.length > 60 ? 1.5 : 3 }),
      ],
    }),
  };
}

function summaryTable({ holes, warnings }: Holes, rated: boolean): DataTable {
  const concerns = new Map<string | undefined, number>();
  for (const { hole, code } of warnings)
    if (code !== 'vs30-extrapolated') concerns.set(hole, (concerns.get(hole) ?? 0) + 1);
  const fitted = holes.some((hole) => residualOf(hole) !== null);
  const siteColumns = [
    ...['Vs30', 'Low', 'High'].map(velocityColumn),
    { title: 'Extrapolated' },
    ...SITE_CODE_NAMES.map((code) => ({ title: SITE_CODES[code].title })),
  ];
  return {
    id: 'holes',
    title: 'Holes',
    note: rated ? 'Low and high bound a 90% interval. Extrapolation continues the last layer to 30 m.' : undefined,
    holeColumn: 0,
    columns: [
      { title: 'Hole' },
      lengthColumn('Depth'),
      ...(rated ? siteColumns : []),
      { title: 'Layers', decimals: 0 },
      ...(fitted ? [timeColumn('RMS residual')] : []),
      { title: 'Warnings', decimals: 0 },
    ],
    rows: holes.map(({ id, vs30, siteClass, s, p }) => {
      const main = s ?? p;
      const extrapolated = vs30.value === null ? null : vs30.extrapolated ? 'yes' : 'no';
      const site = [
        vs30.value,
        vs30.low,
        vs30.high,
        extrapolated,
        ...SITE_CODE_NAMES.map((code) => siteClass?.[code].class ?? null),
      ];
      return [
        id,
        main?.layers.at(-1)?.bottom ?? null,
        ...(rated ? site : []),
        main?.layers.length ?? null,
        ...(fitted ? [residualOf({ s, p })] : []),
        concerns.get(id) ?? 0,
      ];
    }),
  };
}

function allLayersTable(holes: readonly ListedHole[]): DataTable {
  return {
    id: 'layers',
    title: 'Layers of every hole',
    columns: [{ title: 'Hole' }, { title: 'Wave' }, ...layerColumns('Velocity')],
    rows: holes.flatMap((hole) =>
      WAVES.flatMap(
        (wave) => hole[wave]?.layers.map((layer) => [hole.id, WAVE_TITLES[wave], ...layerCells(layer)]) ?? [],
      ),
    ),
    exportOnly: true,
  };
}
