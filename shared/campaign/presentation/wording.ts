import { formatNumber, type Quantity, type Units } from '../../presentation/units.ts';
import type { CaseResult } from '../result.ts';

/** Microseconds suit a laboratory block and milliseconds a site. */
export function timeQuantity(longestTravelTime: number): Quantity {
  return longestTravelTime < 5e-3 ? 'shortTime' : 'time';
}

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

export function covarianceName(exponent: number): string {
  return exponent === 2 ? 'Gaussian' : exponent === 1 ? 'exponential' : `stable, exponent ${exponent}`;
}

export const FIELD_METHOD =
  'Young’s modulus is lognormal about the mean ground, at fixed Poisson’s ratio and density. Its logarithm has the covariance exp(−(r/a)^b) and is drawn by spectral turning bands (Matheron 1973).';
