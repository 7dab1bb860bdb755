import { formatNumber } from '../../../core/number-text.ts';
import { timeQuantity, type Quantity, type Units } from '../../../presentation/units.ts';
import type { CaseResult } from '../result.ts';

export function shiftQuantity(cases: readonly CaseResult[]): Quantity {
  return timeQuantity(Math.max(...cases[0].receivers.map((receiver) => receiver.travelTime)));
}

export const covLabel = (cov: number, units: Units): string => `COV ${units.format('percent', cov)}`;
export const lengthLabel = (length: number, units: Units): string => `a = ${units.format('length', length)}`;

export function settingsLabel(settings: Record<string, number>): string {
  return Object.entries(settings)
    .map(([setting, value]) => `${setting} = ${formatNumber(value)}`)
    .join(', ');
}

export function caseLabel({ cov, correlationLength, settings }: CaseResult, units: Units): string {
  return [covLabel(cov, units), lengthLabel(correlationLength, units), settingsLabel(settings)]
    .filter(Boolean)
    .join(', ');
}
