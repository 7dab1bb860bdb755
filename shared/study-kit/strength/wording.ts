import { formatNumber } from '../../core/number-text.ts';
import type { Quantity, Units } from '../../presentation/units.ts';
import type { Fit } from '../../science/strength/fit.ts';
import type { StoredResult } from '../study.ts';
import { PREDICTORS, type Predictor } from './calibration.ts';

export type StrengthQuantity = Extract<Quantity, 'strength' | 'strengthKgf'>;

export function strengthQuantityOf(result: StoredResult): StrengthQuantity {
  return result.provenance.settings.strengthUnit === 'kgf/cm2' ? 'strengthKgf' : 'strength';
}

/** The slope and intercept for the units that the reader sees. */
export function coefficients(
  fit: Fit,
  predictor: Predictor,
  units: Units,
  strength: StrengthQuantity,
): [number, number] {
  return [fit.slope * units.toSi(PREDICTORS[predictor].quantity, 1), fit.intercept - Math.log(units.toSi(strength, 1))];
}

/** "ln UCS = 7.097·RER + 2.174" */
export function equation(fit: Fit, predictor: Predictor, units: Units, strength: StrengthQuantity): string {
  const [slope, intercept] = coefficients(fit, predictor, units, strength);
  const sign = intercept < 0 ? '−' : '+';
  return `ln UCS = ${formatNumber(slope)}·${PREDICTORS[predictor].title} ${sign} ${Math.abs(intercept).toFixed(3)}`;
}

/** "UCS in MPa, Vp in m/s" */
export function equationUnits(predictor: Predictor, units: Units, strength: StrengthQuantity): string {
  const { title, quantity } = PREDICTORS[predictor];
  const symbol = units.symbol(quantity);
  return `UCS in ${units.symbol(strength)}${symbol && `, ${title} in ${symbol}`}`;
}
