import type { DataTable } from '../../../presentation/content.ts';
import { DEGREE } from '../../../science/cavities/section.ts';
import { middleRay } from '../../../science/cavities/shadows/estimate.ts';
import type { Cavity, Layering, ShadowStatus } from '../../../science/cavities/types.ts';
import type { CrossholeResult } from '../result.ts';

type Column = DataTable['columns'][number];

const length = (title: string): Column => ({ title, quantity: 'length', decimals: 2 });
const velocity = (title: string): Column => ({ title, quantity: 'velocity', decimals: 0 });

export const STATUS: Record<ShadowStatus, string> = {
  used: 'Used',
  none: 'No shadow',
  open: 'Runs off the string',
  steep: 'Steeper than 32°',
  stray: 'Misses the others',
};

export function estimatesTable({ shadowEstimate, cavities }: CrossholeResult): DataTable {
  const row = (name: string, cavity: Omit<Cavity, 'method'>): DataTable['rows'][number] => [
    name,
    ...(['x', 'depth', 'radius'] as const).flatMap((key) => [
      cavity[key],
      cavity.region?.[key].low ?? null,
      cavity.region?.[key].high ?? null,
    ]),
  ];
  return {
    id: 'cavities',
    title: 'Estimates',
    note: 'x is measured from the source hole. Low and high bound a 90% interval.',
    columns: [
      { title: 'Method' },
      ...['x', 'Depth', 'Radius'].flatMap((name) => [name, `${name} low`, `${name} high`].map(length)),
    ],
    rows: [
      ...cavities.filter(({ method }) => method === 'refined').map((cavity) => row('Refined', cavity)),
      ...(shadowEstimate ? [row('Shadow', { ...shadowEstimate, region: null })] : []),
    ],
  };
}

export function edgesTable({ shadows }: CrossholeResult): DataTable {
  return {
    id: 'shadow-edges',
    title: 'Shadow edges',
    columns: [
      ...['Source depth', 'Upper edge depth', 'Lower edge depth'].map(length),
      { title: 'Middle ray dip', quantity: 'angle', decimals: 1 },
      { title: 'Status' },
    ],
    rows: shadows.map((shadow) => {
      const ray = middleRay(shadow);
      return [
        shadow.source.depth,
        shadow.upper?.depth ?? null,
        shadow.lower?.depth ?? null,
        ray && ray.dip / DEGREE,
        STATUS[shadow.status],
      ];
    }),
  };
}

export function amplitudesTable({ curves }: CrossholeResult): DataTable {
  return {
    id: 'amplitudes',
    title: 'Amplitudes over the cavity-free reference',
    exportOnly: true,
    columns: [
      length('Source depth'),
      length('Receiver depth'),
      { title: 'Measured', decimals: 3 },
      { title: 'Simulated', decimals: 3 },
    ],
    rows: curves.flatMap(({ source, receivers }) =>
      receivers.map((at) => [source.depth, at.depth, at.measured, at.simulated]),
    ),
  };
}

export function layersTable({ layers }: Layering, wave: 'p' | 's'): DataTable {
  return {
    id: 'reference-layers',
    title: 'Layers of the cavity-free reference',
    note: 'They serve the cavity search, and have no intervals. A thin layer may stand for a gradual change. For design velocities, run a crosshole profile or a tomography.',
    columns: [length('Top'), length('Bottom'), velocity(`V${wave}`)],
    rows: layers.map((layer) => [layer.top, layer.bottom, layer.velocity]),
  };
}

export function velocitiesTable({ velocities }: CrossholeResult): DataTable {
  return {
    id: 'velocities',
    title: 'Velocities',
    note: 'Each row averages the ground that its rays cross, from top to bottom.',
    columns: [
      ...['Depth', 'Top', 'Bottom'].map(length),
      ...['Vs', 'Vs low', 'Vs high', 'Vp', 'Vp low', 'Vp high'].map(velocity),
    ],
    rows: velocities.map((row) => [
      row.depth,
      row.top,
      row.bottom,
      row.vs,
      row.vsLow,
      row.vsHigh,
      row.vp,
      row.vpLow,
      row.vpHigh,
    ]),
  };
}
