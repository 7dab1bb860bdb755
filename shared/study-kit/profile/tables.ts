import type { Cell, DataTable, Section } from '../../presentation/content.ts';
import type { Wave } from '../../science/picking/types.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../science/site/site-class.ts';
import type { ElasticLayer, SiteClass } from '../../science/site/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import type { ProfileHole, ProfileLayer } from './types.ts';

type Column = DataTable['columns'][number];

export const lengthColumn = (title: string): Column => ({ title, quantity: 'length', decimals: 2 });
export const velocityColumn = (title: string): Column => ({ title, quantity: 'velocity', decimals: 0 });
export const timeColumn = (title: string): Column => ({ title, quantity: 'time', decimals: 2 });

export const SPAN = [lengthColumn('Top'), lengthColumn('Bottom')];

export function layerColumns(velocity: string): Column[] {
  return [
    ...SPAN,
    ...[velocity, `${velocity} low`, `${velocity} high`].map(velocityColumn),
    ...['Bottom low', 'Bottom high'].map(lengthColumn),
  ];
}

export function layerCells({ top, bottom, velocity, low, high, bottomLow, bottomHigh }: ProfileLayer): Cell[] {
  return [top, bottom, velocity, low, high, bottomLow ?? null, bottomHigh ?? null];
}

const FITTED_NOTE =
  'Low and high bound 90% of the realizations. In trials, those of an automatic boundary held a true one 8 or 9 times in 10.';

export function layersTable(
  wave: Wave,
  { layers }: { layers: readonly ProfileLayer[] },
  note = FITTED_NOTE,
): DataTable {
  return {
    id: `${wave}-layers`,
    title: `Recommended ${WAVE_TITLES[wave]} layers`,
    note,
    columns: layerColumns(VELOCITY_TITLES[wave]),
    rows: layers.map(layerCells),
  };
}

/** A share of realizations is never shown as certain. */
function chance(share: number): string {
  return share > 0.99 ? 'over 99%' : share < 0.01 ? 'under 1%' : `${Math.round(100 * share)}%`;
}

function chances({ probabilities }: SiteClass): string | undefined {
  const seen = Object.entries(probabilities ?? {}).filter(([, share]) => share > 0);
  return (
    seen
      .sort((a, b) => b[1] - a[1])
      .map(([name, share]) => `${name} ${chance(share)}`)
      .join(', ') || undefined
  );
}

function siteClassTable(siteClass: NonNullable<ProfileHole['siteClass']>): DataTable {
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
function elasticTable(layers: readonly ElasticLayer[]): DataTable {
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

export function siteSection(hole: ProfileHole): Section {
  const derived = hole.elastic.some(({ vp, density }) => vp !== null || density !== null);
  return {
    title: derived ? 'Site class and elastic constants' : 'Site class',
    tables: [
      ...(hole.siteClass ? [siteClassTable(hole.siteClass)] : []),
      ...(derived ? [elasticTable(hole.elastic)] : []),
    ],
  };
}
