import type { DataTable, Fact } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { VelocityLogResult, Zone } from '../result.ts';
import { elasticMedians } from '../zones.ts';

const NO_VOID_RATIO = {
  rock: 'this is rock',
  unsaturated: 'the ground is unsaturated',
  'missing-velocity': 'it needs Vp and Vs',
  'impossible-velocities': 'Vp and Vs may be swapped',
  'no-root': 'the equation has no root',
  'ambiguous-root': 'set the greatest void ratio',
} as const;

/** Void ratio leads where its equations hold over more of the log than is rock. */
export function voidRatioLeads({ summary }: VelocityLogResult): boolean {
  return summary.soilRows > 0 && summary.soilRows >= (summary.rockRows ?? 0);
}

/** Velocities, Poisson's ratio and moduli, and last, what would give those that are missing. */
export function elasticHeadline({ summary, rows, zones = [], method }: VelocityLogResult, units: Units): Fact[] {
  const medians = { ...elasticMedians(rows), ...summary };
  const shown = [
    ['Median Vp', 'vp', 'velocity', 0],
    ['Median Vs', 'vs', 'velocity', 0],
    ['Poisson’s ratio', 'poissonRatio', 'ratio', 2],
    ['Dynamic Young’s modulus', 'youngModulus', 'modulus', 0],
    ['Dynamic shear modulus', 'shearModulus', 'modulus', 0],
  ] as const;
  const facts = shown.flatMap(([label, key, quantity, decimals]): Fact[] => {
    const values = zones.flatMap((zone) => zone[key] ?? []);
    const range = `${units.number(quantity, Math.min(...values), decimals)} to ${units.format(quantity, Math.max(...values), decimals)}`;
    const detail = values.length > 1 ? `${range} in ${values.length} zones` : undefined;
    return medians[key] === null ? [] : [{ label, value: units.format(quantity, medians[key], decimals), detail }];
  });
  const lacking = [
    ...(medians.vp === null ? ['Vp or DT'] : []),
    ...(medians.vs === null ? ['Vs or DTS'] : []),
    ...(medians.density === null && medians.shearModulus === null ? ['density'] : []),
  ];
  const label = medians.poissonRatio === null ? 'For Poisson’s ratio and moduli' : 'For moduli';
  if (lacking.length) facts.push({ label, value: 'More input', detail: `Give ${lacking.join(' and ')}` });
  const reasons = rows.flatMap((row) => ((row.vp ?? row.vs) ? (row.reason[method] ?? []) : []));
  const tally = (reason: string): number => reasons.filter((each) => each === reason).length;
  const usual = [...new Set(reasons)].sort((a, b) => tally(b) - tally(a)).at(0);
  const [top, bottom] = [rows[0], rows[rows.length - 1]];
  const logged = `${units.number('length', zones.at(0)?.top ?? top.depth, 1)} to ${units.format('length', zones.at(-1)?.bottom ?? bottom.depth, 1)}`;
  const why = summary.voidRatio === null && usual ? `No void ratio: ${NO_VOID_RATIO[usual]}` : undefined;
  return [...facts, { label: 'Logged', value: logged, detail: why }];
}

export function zoneTable(zones: readonly Zone[]): DataTable {
  const whole = (quantity: 'velocity' | 'density' | 'modulus') => (title: string) => ({ title, quantity, decimals: 0 });
  return {
    id: 'zones',
    title: 'Zones',
    note: 'Each value is the median of the zone’s rows. The moduli are dynamic: static ones are lower, most of all in fractured rock.',
    columns: [
      ...['Top', 'Bottom'].map((title) => ({ title, quantity: 'length' as const, decimals: 2 })),
      ...['Vp', 'Vs'].map(whole('velocity')),
      whole('density')('Density'),
      { title: 'Poisson’s ratio', decimals: 3 },
      ...['Shear modulus', 'Young’s modulus', 'Bulk modulus'].map(whole('modulus')),
    ],
    rows: zones.map((zone) => [
      zone.top,
      zone.bottom,
      zone.vp,
      zone.vs,
      zone.density,
      zone.poissonRatio,
      zone.shearModulus,
      zone.youngModulus,
      zone.bulkModulus,
    ]),
  };
}
