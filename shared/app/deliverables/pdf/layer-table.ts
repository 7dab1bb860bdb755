import type { Cell, DataTable } from '../../../presentation/content.ts';
import type { ElasticLayer } from '../../../science/site/types.ts';
import { SPAN, velocityColumn } from '../../../study-kit/profile/tables.ts';
import type { ProfileHole, ProfileLayer } from '../../../study-kit/profile/types.ts';

type Column = DataTable['columns'][number];

interface Row {
  top: number;
  bottom: number;
  s?: ProfileLayer;
  p?: ProfileLayer;
  elastic?: ElasticLayer;
}

const modulus = (title: string, decimals = 0): Column => ({ title, quantity: 'modulus', decimals });

const COLUMNS: [Column, (row: Row) => Cell | undefined][] = [
  [SPAN[0], ({ top }) => top],
  [SPAN[1], ({ bottom }) => bottom],
  [velocityColumn('Vs'), ({ s }) => s?.velocity],
  [velocityColumn('Vs low'), ({ s }) => s?.low],
  [velocityColumn('Vs high'), ({ s }) => s?.high],
  [velocityColumn('Vp'), ({ p }) => p?.velocity],
  [{ title: 'Damping', quantity: 'percent', decimals: 1 }, ({ s }) => s?.damping],
  [{ title: 'Damping low', quantity: 'percent', decimals: 1 }, ({ s }) => s?.dampingLow],
  [{ title: 'Damping high', quantity: 'percent', decimals: 1 }, ({ s }) => s?.dampingHigh],
  [{ title: 'ρ', quantity: 'density', decimals: 0 }, ({ elastic }) => elastic?.density],
  [{ title: 'ν', quantity: 'ratio', decimals: 3 }, ({ elastic }) => elastic?.poissonRatio.value],
  [modulus('G₀', 1), ({ elastic }) => elastic?.shearModulus.value],
  [modulus('E'), ({ elastic }) => elastic?.youngModulus.value],
  [modulus('K'), ({ elastic }) => elastic?.bulkModulus.value],
];

/** Every property in one table, with a row wherever any of them changes. Empty columns are left out. */
export function layerTable({ s, p, elastic }: ProfileHole): DataTable {
  const spans = elastic.length > 0 ? elastic : ((s ?? p)?.layers ?? []);
  const rows = spans.map(({ top, bottom }): Row => {
    const holds = (layer: Pick<Row, 'top' | 'bottom'>): boolean =>
      layer.top <= (top + bottom) / 2 && (top + bottom) / 2 < layer.bottom;
    return { top, bottom, s: s?.layers.find(holds), p: p?.layers.find(holds), elastic: elastic.find(holds) };
  });
  const filled = COLUMNS.filter(([, cell]) => rows.some((row) => typeof cell(row) === 'number'));
  return {
    id: 'layers',
    title: 'Layers',
    columns: filled.map(([column]) => column),
    rows: rows.map((row) => filled.map(([, cell]) => cell(row) ?? null)),
  };
}
