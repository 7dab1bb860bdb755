import type { DataTable } from '../../../presentation/content.ts';
import type { Breakout, FractureSet, Stress, WeakZone } from '../result.ts';
import { WEAK_SHARE } from '../weak-zones.ts';
import { angle, length, MOST_ROWS_SHOWN } from './tables.ts';

export const INDICATOR_TITLES = { breakouts: 'Breakouts', 'induced-fractures': 'Drilling-induced fractures' } as const;

export function setTable(sets: readonly FractureSet[]): DataTable {
  return {
    id: 'fracture-sets',
    title: 'Fracture sets',
    note: 'Scatter is the RMS angle from the mean pole. Spacing is measured square to the set.',
    columns: [
      ...['Set', 'Fractures'].map((title) => ({ title, decimals: 0 })),
      ...['Dip', 'Dip direction', 'Scatter'].map(angle),
      { title: 'Fisher’s K', decimals: 0 },
      length('Mean spacing'),
      length('Median spacing'),
    ],
    rows: sets.map((set) => [
      set.id,
      set.count,
      set.dip,
      set.dipDirection,
      set.scatter,
      set.fisherK,
      set.spacing,
      set.medianSpacing,
    ]),
  };
}

export function stressTable({ indicators }: Stress): DataTable {
  return {
    id: 'stress',
    title: 'Direction of the greatest horizontal stress',
    note: 'The rank is the World Stress Map’s, from A, the best, to E.',
    columns: [
      { title: 'From' },
      ...['Azimuth', 'Standard deviation'].map(angle),
      { title: 'Zones', decimals: 0 },
      length('Combined length'),
      { title: 'Rank' },
    ],
    rows: indicators.map((each) => [
      INDICATOR_TITLES[each.source],
      each.maxHorizontalAzimuth,
      each.standardDeviation,
      each.zoneCount,
      each.totalLength,
      each.quality,
    ]),
  };
}

export function wallTables(id: keyof typeof INDICATOR_TITLES, walls: readonly Breakout[]): DataTable[] {
  const table = {
    id,
    title: INDICATOR_TITLES[id],
    note: 'One row for each wall.',
    exportOnly: walls.length > MOST_ROWS_SHOWN,
    columns: [
      length('Top'),
      length('Bottom'),
      angle('Azimuth'),
      angle('Width'),
      { title: 'Seen in' },
      { title: 'Origin' },
    ],
    rows: walls.map(({ top, bottom, azimuth, width, evidence, origin }) => [
      top,
      bottom,
      azimuth,
      width,
      evidence,
      origin,
    ]),
  };
  return walls.length ? [table] : [];
}

export function weakZoneTables(zones: readonly WeakZone[]): DataTable[] {
  const table = {
    id: 'weak-zones',
    title: 'Weak zones',
    note: `Where the echo is under ${WEAK_SHARE} of that of the hole’s sound rock. A rough wall or a change of gain does that too.`,
    exportOnly: zones.length > MOST_ROWS_SHOWN,
    columns: [length('Top'), length('Bottom'), { title: 'Relative amplitude', decimals: 2 }],
    rows: zones.map(({ top, bottom, relativeAmplitude }) => [top, bottom, relativeAmplitude]),
  };
  return zones.length ? [table] : [];
}
