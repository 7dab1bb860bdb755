import { RADIAL, TRANSVERSE, VERTICAL } from '../response/response.ts';
import { Predictor, weightedDot } from './predict.ts';
import { addConjugate, visitResiduals } from './sources.ts';
import type { Evidence, State } from './state.ts';

/** A vertical trace is taken to be wired backwards only if it is this plainly opposed to its prediction. */
const OPPOSED = -0.7;

/** Gives each transverse trace the sign that makes its source most like those of the traces just above it. */
export function chainShearSigns(state: State, { gather, active, weights }: Evidence): void {
  const predictor = new Predictor(gather);
  const [usual, own] = [0, 0].map(() => new Float64Array(predictor.length));
  const even = new Float64Array(gather.frequencies.length).fill(1);
  for (const b of active.filter((each) => gather.blows[each].wave === 's')) {
    predictor.predict(state, b, 0);
    addConjugate(own.fill(0), predictor.bySource, gather.blows[b].traces[0].spectrum, weights[b][0]);
    const sign = weightedDot(own, usual, even) < 0 ? -1 : 1;
    const size = Math.sqrt(weightedDot(own, own, even)) || 1;
    state.signs[b][0] *= sign;
    own.forEach((value, i) => (usual[i] = 0.6 * usual[i] + (sign * value) / size));
  }
}

/** Turns over the traces of these components that oppose their predictions. */
export function mendSigns(state: State, evidence: Evidence, components = [TRANSVERSE, VERTICAL, RADIAL]): void {
  visitResiduals(state, evidence, (b, t, _, predicted) => {
    const { spectrum, component } = evidence.gather.blows[b].traces[t];
    if (!components.includes(component)) return;
    const dot = (x: Float64Array, y: Float64Array): number => weightedDot(x, y, evidence.weights[b][t]);
    const correlation = dot(spectrum, predicted) / Math.sqrt(dot(spectrum, spectrum) * dot(predicted, predicted));
    if (correlation < (component === VERTICAL ? OPPOSED : 0)) state.signs[b][t] *= -1;
  });
}
