import { areaX, dot, line, rect, vector, type Markish } from '@observablehq/plot';
import { extent } from '../core/statistics.ts';
import { seriesColour } from './colours.ts';
import type { DepthCurve, Figure, HoleLog, LegendEntry } from './content.ts';
import { depthAxis } from './marks.ts';
import type { Units } from './units.ts';

export interface LabelledLog {
  label: string;
  log: HoleLog;
}

const TRACK_TITLES: Record<string, string> = {
  VS: 'Vs',
  VP: 'Vp',
  DAMP: 'Damping',
  PR: 'Poisson’s ratio',
  G0: 'G₀',
  E: 'E',
  K: 'K',
  RHOB: 'Density',
  VOID: 'Void ratio',
  PORO: 'Porosity',
  RER: 'RER',
  UCS: 'UCS',
  RADIUS: 'Radius',
  FFREQ: 'Fractures',
};
const TRACK_HEIGHT = 620;
const FEW_POINTS = 60;

export function depthRange(logs: readonly HoleLog[]): [number, number] {
  return extent(
    logs.flatMap(({ curves, fractures = [] }) => [
      ...curves.flatMap((curve) => curve.points.flatMap(({ depth, bottom }) => [depth, bottom ?? depth])),
      ...fractures.map((fracture) => fracture.depth),
    ]),
  );
}

/** One track for each property, all on the same depth axis. Each log keeps its colour from track to track. */
export function boreholeTracks(logs: readonly LabelledLog[], units: Units, range: readonly [number, number]): Figure[] {
  const track = (id: string, title: string, xLabel: string, legend: LegendEntry[], marks: Markish[]): Figure => ({
    id: `track-${id.toLowerCase()}`,
    title,
    legend,
    plot: () => ({
      height: TRACK_HEIGHT,
      clip: true,
      marginRight: 14,
      x: {
        label: xLabel,
        axis: 'top',
        grid: true,
        nice: true,
        tickSpacing: 55,
        ...(id === 'dip' && { domain: [0, 90] }),
      },
      y: depthAxis(units, ...range),
      marks,
    }),
  });

  const series = logs.flatMap(({ label, log }, index) =>
    log.curves
      .filter((curve) => curve.points.some((point) => point.value !== null))
      .map((curve) => ({ curve, label, index })),
  );
  const mnemonics = new Set([...Object.keys(TRACK_TITLES), ...series.map(({ curve }) => curve.mnemonic)]);
  const tracks = [...mnemonics].flatMap((mnemonic) => {
    const members = series.filter(({ curve }) => curve.mnemonic === mnemonic);
    if (members.length === 0) return [];
    let spareColour = logs.length;
    const legend = members.map(({ curve, label, index }, position) => {
      const siblings = members.filter((member) => member.index === index);
      const colour = seriesColour(siblings[0] === members[position] ? index : spareColour++);
      return { colour, label: siblings.length > 1 ? `${label}: ${curve.title}` : label };
    });
    const { title, quantity } = members[0].curve;
    const name = TRACK_TITLES[mnemonic] ?? title;
    const marks = members.map(({ curve }, i) => curveMarks({ ...curve, quantity }, legend[i].colour, units));
    return [track(mnemonic, name, units.label(name, quantity), legend, marks)];
  });

  const fractured = logs
    .map(({ label, log }, index) => ({ label, colour: seriesColour(index), fractures: log.fractures ?? [] }))
    .filter(({ fractures }) => fractures.length > 0);
  if (fractured.length === 0) return tracks;
  const legend = fractured.map(({ label, colour }): LegendEntry => ({ label, colour, symbol: 'dot' }));
  const tadpoles = fractured.map(({ fractures, colour }) => {
    const place = { x: 'dip', y: ({ depth }: { depth: number }) => units.value('length', depth) };
    return [
      dot(fractures, { ...place, fill: colour, r: 3.5 }),
      vector(fractures, { ...place, rotate: 'dipDirection', length: 14, anchor: 'start', stroke: colour }),
    ];
  });
  const caption = 'Arrows point down the dip, with north up.';
  return [...tracks, { ...track('dip', 'Fracture dip', 'Dip (°)', legend, tadpoles), caption }];
}

/** Tracks for one row, where the first alone carries the depth axis. */
export function onOneAxis(tracks: readonly Figure[]): Figure[] {
  return tracks.map((track, index) => ({
    ...track,
    plot(width) {
      const options = track.plot(width);
      return index === 0 ? options : { ...options, marginLeft: 14, y: { ...options.y, axis: null } };
    },
  }));
}

function curveMarks({ points, quantity }: DepthCurve, colour: string, units: Units): Markish {
  const shown = (si: number | null | undefined): number => units.value(quantity, si ?? NaN);
  const rows = points.map((point) => ({
    top: units.value('length', point.depth),
    bottom: units.value('length', point.bottom ?? point.depth),
    value: shown(point.value),
    low: shown(point.low),
    high: shown(point.high),
  }));
  const shade = { x1: 'low', x2: 'high', fill: colour, fillOpacity: 0.2 };
  if (points.some((point) => point.bottom !== undefined)) {
    const corners = rows.flatMap(({ top, bottom, value }) => [
      [value, top],
      [value, bottom],
    ]);
    return [rect(rows, { ...shade, y1: 'top', y2: 'bottom' }), line(corners, { stroke: colour, strokeWidth: 2 })];
  }
  return [
    areaX(rows, { ...shade, y: 'top' }),
    line(rows, { x: 'value', y: 'top', stroke: colour, strokeWidth: 1.2 }),
    rows.length <= FEW_POINTS ? dot(rows, { x: 'value', y: 'top', fill: colour, r: 2.5 }) : null,
  ];
}
