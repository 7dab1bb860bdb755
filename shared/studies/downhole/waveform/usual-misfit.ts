import { median } from '../../../core/statistics.ts';
import type { DepthMisfit, FittedComponent } from '../result.ts';

/** The median over the depths. Null where the component was not recorded. */
export function usualMisfit(rows: readonly DepthMisfit[], component: FittedComponent): number | null {
  const values = rows.flatMap((row) => row[component] ?? []);
  return values.length > 0 ? median(values) : null;
}
