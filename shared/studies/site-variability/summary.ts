import type { Warning } from '../../core/errors.ts';
import { formatNumber } from '../../core/number-text.ts';
import { spreadOf } from '../../core/spread.ts';
import type { Effect, ExampleGround, VariabilityResult } from './result.ts';
import type { Velocities } from './simulated-survey.ts';

export type VariabilitySample =
  | { kind: 'uniform'; found: Velocities }
  | { kind: 'variable'; found: Velocities; alongHole: Velocities; example?: ExampleGround }
  | { kind: 'failed'; reason: string; example?: ExampleGround };

/** Past this, the simulated picks are too far from ray theory for their scatter to be trusted without a look. */
const NOTABLE_METHOD_ERROR = 0.1;
const NOTABLE_VS30_ERROR = 0.05;

export function effectOf(value: number, uniform: number | null, found: number[], alongHole: number[]): Effect {
  const corrected = uniform === null ? [] : found.map((velocity) => (velocity * value) / uniform);
  const change = spreadOf(corrected.map((velocity) => velocity / value - 1));
  const error = spreadOf(corrected.map((velocity, i) => velocity / alongHole[i] - 1));
  const { p5: low, p95: high } = spreadOf(corrected);
  return {
    ...{ value, uniform, recovered: spreadOf(found) },
    ...{ bias: change.mean, spread: change.sd, biasError: change.standardError, low, high },
    ...{ holeBias: error.mean, holeSpread: error.sd },
  };
}

export function summarizeVariability(
  first: VariabilityResult,
  samples: readonly VariabilitySample[],
): VariabilityResult {
  const uniform = samples.find((sample) => sample.kind === 'uniform')?.found;
  if (!uniform) return first;
  const variable = samples.filter((sample) => sample.kind === 'variable');
  const failed = samples.filter((sample) => sample.kind === 'failed');
  const effect = (value: number, of: (velocities: Velocities) => number): Effect =>
    effectOf(
      value,
      of(uniform),
      variable.map(({ found }) => of(found)),
      variable.map(({ alongHole }) => of(alongHole)),
    );
  const layers = first.layers.map((layer, i) => ({
    ...layer,
    ...effect(layer.value, (velocities) => velocities.layers[i]),
  }));
  const warnings = [...first.warnings, ...methodWarnings(first, uniform), ...vs30Warnings(first, uniform)];
  if (failed.length > 0) {
    const message = `${failed.length} of ${failed.length + variable.length} simulated surveys could not be picked or fitted and are left out, so the spread is understated. The first: ${failed[0].reason}.`;
    warnings.push({ code: 'failed-realizations', message });
  }
  return {
    ...first,
    vs30: { ...first.vs30, ...effect(first.vs30.value, (velocities) => velocities.vs30) },
    layers,
    realizations: variable.map(({ found, alongHole }) => ({
      found: (found.vs30 * first.vs30.value) / uniform.vs30,
      alongHole: alongHole.vs30,
    })),
    failures: failed.length,
    warnings,
  };
}

/** Layers below the deepest receiver can move Vs30 far more than spatial variability does. */
function vs30Warnings({ vs30 }: VariabilityResult, uniform: Velocities): Warning[] {
  if (!(Math.abs(uniform.vs30 / vs30.value - 1) > NOTABLE_VS30_ERROR)) return [];
  const cause = vs30.extrapolated ? ' The receivers stop short of 30 m, so it has to extrapolate.' : '';
  const message = `Even in the mean ground the simulated survey gives a Vs30 of ${uniform.vs30.toFixed(0)} m/s, against the true ${vs30.value.toFixed(0)} m/s.${cause} That error is not in the bias, the spread or the interval.`;
  return [{ code: 'vs30-method-error', message }];
}

function methodWarnings({ layers }: VariabilityResult, uniform: Velocities): Warning[] {
  const missed = layers.filter((layer, i) => Math.abs(uniform.layers[i] / layer.value - 1) > NOTABLE_METHOD_ERROR);
  if (missed.length === 0) return [];
  const places = missed.map(({ top, bottom }) => `${formatNumber(top)} to ${formatNumber(bottom)} m`).join(', ');
  const message = `Even in the mean ground the simulated survey misses Vs by over ${100 * NOTABLE_METHOD_ERROR}% at ${places}. Layers much thinner than a wavelength do this. That error is divided out of the bias and spread.`;
  return [{ code: 'method-error', message }];
}
