import type { Cell, DataTable } from '../../../presentation/content.ts';
import { PICKER_NAMES, PICKER_TITLES, type Wave } from '../../../science/picking/types.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../../science/site/site-class.ts';
import type { ElasticLayer, SiteClass } from '../../../science/site/types.ts';
import { SAME_DEPTH } from '../../../science/travel-times/edits.ts';
import { REDUCTION_NAMES, REDUCTION_TITLES, type Profiles } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import type { HoleResult, Layer, WaveResult } from '../result.ts';

type Column = DataTable['columns'][number];

export const lengthColumn = (title: string): Column => ({ title, quantity: 'length', decimals: 2 });
export const velocityColumn = (title: string): Column => ({ title, quantity: 'velocity', decimals: 0 });
export const timeColumn = (title: string): Column => ({ title, quantity: 'time', decimals: 2 });

const SPAN = [lengthColumn('Top'), lengthColumn('Bottom')];

export function layerColumns(velocity: string): Column[] {
  return [
    ...SPAN,
    ...[velocity, `${velocity} low`, `${velocity} high`].map(velocityColumn),
    ...['Bottom low', 'Bottom high'].map(lengthColumn),
  ];
}

export function layerCells({ top, bottom, velocity, low, high, bottomLow, bottomHigh }: Layer): Cell[] {
  return [top, bottom, velocity, low, high, bottomLow, bottomHigh];
}

export function layersTable(wave: Wave, { layers }: WaveResult): DataTable {
  return {
    id: `${wave}-layers`,
    title: `Recommended ${WAVE_TITLES[wave]} layers`,
    note: 'Low and high bound 90% of the realizations. In trials, those of an automatic boundary held a true one 8 or 9 times in 10.',
    columns: layerColumns(VELOCITY_TITLES[wave]),
    rows: layers.map(layerCells),
  };
}

/** A share of realizations is never shown as certain. */
export function chance(share: number): string {
  return share > 0.99 ? 'over 99%' : share < 0.01 ? 'under 1%' : `${Math.round(100 * share)}%`;
}

export function chances({ probabilities }: SiteClass): string | undefined {
  const seen = Object.entries(probabilities ?? {}).filter(([, share]) => share > 0);
  return (
    seen
      .sort((a, b) => b[1] - a[1])
      .map(([name, share]) => `${name} ${chance(share)}`)
      .join(', ') || undefined
  );
}

export function siteClassTable(siteClass: NonNullable<HoleResult['siteClass']>): DataTable {
  return {
    id: 'site-classes',
    title: 'Site class',
    note: 'From Vs alone. ASCE class F and its soft-clay rule, Eurocode S1 and S2, and KDS S6 need soil data.',
    columns: [{ title: 'Code' }, { title: 'Class' }, { title: 'Probability of each class' }],
    rows: SITE_CODE_NAMES.map((code) => [
      SITE_CODES[code].title,
      siteClass[code].class,
      chances(siteClass[code]) ?? null,
    ]),
  };
}

/** Columns that no layer has a value for are left out. */
export function elasticTable(layers: readonly ElasticLayer[]): DataTable {
  const modulus = (title: string): Column => ({ title, quantity: 'modulus' });
  const all: [Column, (layer: ElasticLayer) => Cell][] = [
    [SPAN[0], (layer) => layer.top],
    [SPAN[1], (layer) => layer.bottom],
    [velocityColumn('Vs'), (layer) => layer.vs],
    [velocityColumn('Vp'), (layer) => layer.vp],
    [{ title: 'Density', quantity: 'density', decimals: 0 }, (layer) => layer.density],
    [{ title: 'Poisson’s ratio', quantity: 'ratio', decimals: 3 }, (layer) => layer.poissonRatio.value],
    [modulus('G0'), (layer) => layer.shearModulus.value],
    [modulus('G0 low'), (layer) => layer.shearModulus.low],
    [modulus('G0 high'), (layer) => layer.shearModulus.high],
    [modulus('E'), (layer) => layer.youngModulus.value],
    [modulus('K'), (layer) => layer.bulkModulus.value],
  ];
  const filled = all.filter(([, cell]) => layers.some((layer) => cell(layer) !== null));
  return {
    id: 'elastic-constants',
    title: 'Elastic constants at small strain',
    note: 'Below the water table, Vp, Poisson’s ratio and K are those of the soil and its water together.',
    columns: filled.map(([column]) => column),
    rows: layers.map((layer) => filled.map(([, cell]) => cell(layer))),
  };
}

/** One row a receiver interval, with what each reduction gives at its middle. */
function reductionRows(profiles: Profiles): Cell[][] {
  return profiles.refractedRay.map(({ top, bottom }) => {
    const found = REDUCTION_NAMES.map((name) => profiles[name].find((step) => (top + bottom) / 2 <= step.bottom));
    const flags = new Set(found.flatMap((step) => step?.flag ?? []));
    return [top, bottom, ...found.map((step) => step?.velocity ?? null), [...flags].join('; ')];
  });
}

const REDUCTION_COLUMNS = [
  ...SPAN,
  ...REDUCTION_NAMES.map((name) => velocityColumn(REDUCTION_TITLES[name])),
  { title: 'Flag' },
];

export function reductionsTable(wave: Wave, { profiles }: WaveResult): DataTable {
  return {
    id: `${wave}-reductions`,
    title: `${VELOCITY_TITLES[wave]} by the five reductions`,
    columns: REDUCTION_COLUMNS,
    rows: reductionRows(profiles),
  };
}

export function pickerReductionsTable(wave: Wave, { profilesByPicker }: WaveResult): DataTable {
  return {
    id: `${wave}-reductions-by-picker`,
    title: `${VELOCITY_TITLES[wave]} by every picker and reduction`,
    columns: [{ title: 'Picker' }, ...REDUCTION_COLUMNS],
    rows: PICKER_NAMES.flatMap((name) => {
      const profiles = profilesByPicker[name];
      return profiles ? reductionRows(profiles).map((row) => [PICKER_TITLES[name], ...row]) : [];
    }),
    exportOnly: true,
  };
}

export function picksTable(wave: Wave, { recommended }: WaveResult): DataTable {
  const rated = recommended.some(({ quality }) => quality !== undefined);
  return {
    id: `${wave}-picks`,
    title: `${WAVE_TITLES[wave]} picks`,
    columns: [
      lengthColumn('Depth'),
      ...['Time', 'Error', 'Fitted time', 'Residual'].map(timeColumn),
      ...(rated ? [{ title: 'Quality', decimals: 2 }] : []),
      { title: 'Status' },
    ],
    rows: recommended.map(({ depth, time, error, fitted, quality = null, status }) => [
      depth,
      time,
      error,
      fitted,
      time - fitted,
      ...(rated ? [quality] : []),
      status,
    ]),
  };
}

export function pickerTimesTable(wave: Wave, { picks, recommended }: WaveResult): DataTable {
  const pickers = PICKER_NAMES.filter((name) => picks[name]?.length);
  return {
    id: `${wave}-picks-by-picker`,
    title: `${WAVE_TITLES[wave]} times by picker`,
    columns: [lengthColumn('Depth'), ...pickers.map((name) => timeColumn(PICKER_TITLES[name]))],
    rows: recommended.map(({ depth }) => [
      depth,
      ...pickers.map((name) => picks[name]?.find((pick) => Math.abs(pick.depth - depth) < SAME_DEPTH)?.time ?? null),
    ]),
    exportOnly: true,
  };
}
