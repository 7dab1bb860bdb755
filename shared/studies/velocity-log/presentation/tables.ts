import type { Cell, DataTable } from '../../../presentation/content.ts';
import { METHODS } from '../equations.ts';
import {
  INPUT_NAMES,
  INPUT_TITLES,
  METHOD_TITLES,
  type ErrorNorms,
  type LaboratoryComparison,
  type LogRow,
  type VelocityLogResult,
} from '../result.ts';
import { soilAt, type GroundSettings } from '../soil.ts';

type Columns = DataTable['columns'];

const MOST_ROWS_SHOWN = 80;
const ratio = (title: string): Columns[number] => ({ title, decimals: 3 });
const length = (title: string): Columns[number] => ({ title, quantity: 'length', decimals: 2 });
const BY_METHOD = METHODS.map((method) => ratio(METHOD_TITLES[method]));

function logTable(
  id: string,
  title: string,
  rows: readonly LogRow[],
  columns: Columns,
  cells: (row: LogRow) => Cell[],
): DataTable {
  const layered = rows.some((row) => row.top !== undefined);
  return {
    id,
    title,
    exportOnly: rows.length > MOST_ROWS_SHOWN,
    columns: [...(layered ? ['Top', 'Bottom'] : ['Depth']).map(length), ...columns],
    rows: rows.map((row) => [...(layered ? [row.top ?? null, row.bottom ?? null] : [row.depth]), ...cells(row)]),
  };
}

export function voidRatioTables({ rows, method }: VelocityLogResult): DataTable[] {
  const band = (row: LogRow, each = method): Cell[] => [row.band?.[each]?.low ?? null, row.band?.[each]?.high ?? null];
  const shown = logTable(
    'void-ratio',
    'Void ratio',
    rows,
    [...BY_METHOD, ratio('Low'), ratio('High'), ratio('Porosity'), { title: 'Reason' }],
    (row) => {
      return [...METHODS.map((each) => row.voidRatio[each]), ...band(row), row.porosity[method], row.reason[method]];
    },
  );
  const columns = METHODS.flatMap((each) =>
    ['void ratio', 'low', 'high', 'porosity', 'reason'].map((what) => ({ title: `${METHOD_TITLES[each]}: ${what}` })),
  );
  const full = logTable('void-ratio-by-method', 'Every method in full', rows, columns, (row) => {
    return METHODS.flatMap((each) => [row.voidRatio[each], ...band(row, each), row.porosity[each], row.reason[each]]);
  });
  return [
    { ...shown, note: `The 90% band, the porosity and the reason are for ${METHOD_TITLES[method]}.` },
    { ...full, exportOnly: true },
  ];
}

export function moduliTable(rows: readonly LogRow[]): DataTable {
  const columns: Columns = [
    ...['Vp', 'Vs'].map((title) => ({ title, quantity: 'velocity' as const, decimals: 0 })),
    ...['Density', 'Implied density'].map((title) => ({ title, quantity: 'density' as const })),
    ratio('Poisson’s ratio'),
    ...['G₀', 'E', 'K'].map((title) => ({ title, quantity: 'modulus' as const })),
  ];
  return logTable('moduli', 'Velocities and moduli', rows, columns, (row) => {
    return [
      row.vp,
      row.vs,
      row.density,
      row.impliedDensity,
      row.poissonRatio,
      row.shearModulus,
      row.youngModulus,
      row.bulkModulus,
    ];
  });
}

export function errorNormTables({ scales, methods }: ErrorNorms): DataTable[] {
  const ranks = [...Array(Math.max(...METHODS.map((method) => methods[method].length))).keys()];
  const curves = METHODS.flatMap((method) => methods[method].map((curve) => ({ method, ...curve })));
  const ranking = {
    id: 'input-ranking',
    title: 'Ranking of the inputs',
    note: 'Each number is the percent change in void ratio for one percent more of the input.',
    columns: [{ title: 'Rank', decimals: 0 }, ...METHODS.map((method) => ({ title: METHOD_TITLES[method] }))],
    rows: ranks.map((rank) => [
      rank + 1,
      ...METHODS.map((method) => {
        const curve = methods[method].at(rank);
        return curve ? `${INPUT_TITLES[curve.input]} ${Number(curve.sensitivity.toFixed(2)) || 0}` : '';
      }),
    ]),
  };
  const values = {
    id: 'error-norms',
    title: 'Error norms',
    exportOnly: true,
    columns: [
      { title: 'Scale' },
      ...curves.map(({ method, input }) => ({ title: `${METHOD_TITLES[method]}: ${INPUT_TITLES[input]}` })),
    ],
    rows: scales.map((scale, i) => [scale, ...curves.map(({ errors }) => errors[i])]),
  };
  return [ranking, values];
}

export function contributionTable(
  contributions: NonNullable<VelocityLogResult['contributions']>,
  spreads: Record<string, number>,
): DataTable {
  const used = INPUT_NAMES.filter((name) =>
    METHODS.some((method) => contributions[method].some(({ input }) => input === name)),
  );
  return {
    id: 'band-by-input',
    title: 'Half the 90% band of void ratio, from each input alone',
    note: 'The uncertainty is one standard deviation. Error columns in the log override it for Vp and Vs.',
    columns: [{ title: 'Input' }, { title: 'Uncertainty', quantity: 'percent', decimals: 1 }, ...BY_METHOD],
    rows: used.map((name) => [
      INPUT_TITLES[name],
      spreads[name],
      ...METHODS.map((method) => {
        const found = contributions[method].find(({ input }) => input === name);
        return found ? (found.halfBand ?? 'open') : null;
      }),
    ]),
  };
}

export function laboratoryTables({ samples, errors }: LaboratoryComparison): DataTable[] {
  return [
    {
      id: 'laboratory-errors',
      title: 'Each method’s error',
      note: 'The bias is the estimate minus the laboratory value.',
      columns: [
        { title: 'Method' },
        { title: 'Specimens', decimals: 0 },
        ratio('Bias'),
        ratio('RMS error'),
        { title: 'Mean relative error', quantity: 'percent', decimals: 1 },
      ],
      rows: METHODS.map((method) => {
        const { count = 0, bias = null, rms = null, meanRelative = null } = errors[method] ?? {};
        return [METHOD_TITLES[method], count, bias, rms, meanRelative];
      }),
    },
    {
      id: 'laboratory',
      title: 'Specimens',
      exportOnly: samples.length > MOST_ROWS_SHOWN,
      columns: [length('Depth'), ratio('Laboratory'), ...BY_METHOD],
      rows: samples.map(({ depth, voidRatio, estimates }) => [
        depth,
        voidRatio,
        ...METHODS.map((method) => estimates[method]),
      ]),
    },
  ];
}

export function soilTable(ground: GroundSettings): DataTable {
  const cells = (depth: number): Cell[] => {
    const soil = soilAt(ground, depth);
    if (soil.isRock) return ['Rock', null, null, null, null, null];
    return [
      soil.grainDensity,
      soil.grainModulus,
      soil.fluidDensity,
      soil.fluidModulus,
      soil.skeletonPoisson,
      soil.skeletonModulus ?? 'From Vs',
    ];
  };
  const layers = ground.layers ?? [];
  const rest = layers.length ? 'Elsewhere' : 'Whole log';
  return {
    id: 'soil-constants',
    title: 'Soil constants',
    columns: [
      length('Top'),
      length('Bottom'),
      { title: INPUT_TITLES.grainDensity, quantity: 'density' },
      { title: INPUT_TITLES.grainModulus, quantity: 'modulus' },
      { title: INPUT_TITLES.fluidDensity, quantity: 'density' },
      { title: INPUT_TITLES.fluidModulus, quantity: 'modulus' },
      { title: INPUT_TITLES.skeletonPoisson, decimals: 2 },
      { title: INPUT_TITLES.skeletonModulus, quantity: 'modulus' },
    ],
    rows: [
      ...layers.map(({ top, bottom }) => [top, bottom, ...cells((top + bottom) / 2)]),
      [rest, '', ...cells(Infinity)],
    ],
  };
}
