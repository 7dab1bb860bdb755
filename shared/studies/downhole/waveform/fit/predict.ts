import type { Gather } from '../gather.ts';
import { RADIAL, TRANSVERSE, VERTICAL } from '../response/response.ts';
import {
  FILTER_TERMS,
  RADIAL_COUPLING,
  RADIAL_GAIN,
  RADIAL_LEAK,
  RADIAL_TUBE,
  SOURCE_OF,
  TUBE_SOURCE,
  VERTICAL_LEAK,
  VERTICAL_TUBE,
  type State,
} from './state.ts';

/** Adds factor·a·b to `to`. All are spectra, and `b` may lie within a longer array. */
function addProduct(to: Float64Array, factor: number, a: Float64Array, b: ArrayLike<number>, at = 0): void {
  for (let i = 0; i < a.length; i += 2) {
    to[i] += factor * (a[i] * b[at + i] - a[i + 1] * b[at + i + 1]);
    to[i + 1] += factor * (a[i] * b[at + i + 1] + a[i + 1] * b[at + i]);
  }
}

/** Predicts one trace after another, into the same arrays. */
export class Predictor {
  readonly length: number;
  readonly predicted: Float64Array;
  /** What multiplies the blow's source and the tube wave's, to give the trace. */
  readonly bySource: Float64Array;
  readonly byTube: Float64Array;
  /** What multiplies the ground's response. */
  readonly byResponse: Float64Array;
  /** The trace is of two of the response's spectra, in these shares. */
  readonly mix = { own: 0, ownShare: 1, other: 0, otherShare: 0 };
  private readonly shapes: Float64Array[];
  private readonly filter: Float64Array;
  private readonly tube: Float64Array;
  private readonly terms = new Float64Array(FILTER_TERMS);
  /** The filter's logarithm at the first three frequencies. */
  private readonly exponents = new Float64Array(6);
  /** decay + iω. */
  private readonly laplace: Float64Array;

  constructor(private readonly gather: Gather) {
    const length = (this.length = 2 * gather.frequencies.length);
    const blank = (): Float64Array => new Float64Array(length);
    [this.predicted, this.bySource, this.byTube, this.byResponse] = [blank(), blank(), blank(), blank()];
    [this.filter, this.tube] = [blank(), blank()];
    this.laplace = Float64Array.from(gather.frequencies.flatMap((hertz) => [gather.decay, 2 * Math.PI * hertz]));
    const ratios = gather.frequencies.map((hertz) => hertz / gather.reference);
    const shapes: ((x: number) => [number, number])[] = [
      () => [1, 0],
      (x) => [0, -x],
      (x) => [x - 1, 0],
      () => [0, 1],
      (x) => [(x - 1) ** 2, 0],
      (x) => [0, (x - 1) ** 2],
    ];
    this.shapes = shapes.map((shape) => Float64Array.from(ratios.flatMap(shape)));
  }

  private setFilter(state: State, b: number, isRadial: boolean): void {
    const { filter, tube, shapes, gather, laplace, terms, exponents } = this;
    for (let m = 0; m < FILTER_TERMS; m++) terms[m] = state.terms[b][m];
    if (isRadial) for (const { term, filter: m } of RADIAL_COUPLING) terms[m] += state.terms[b][term];
    for (let i = 0; i < exponents.length; i++) {
      exponents[i] = 0;
      for (let m = 0; m < FILTER_TERMS; m++) exponents[i] += terms[m] * shapes[m][i];
    }
    setExponential(filter, exponents);
    if (gather.blows[b].wave === 's' || !state.tube) return void tube.fill(0);
    const depth = gather.depths[gather.blows[b].receiver];
    for (let i = 0; i < exponents.length; i++) {
      exponents[i] -= depth * (state.tube.slowness * laplace[i] + (i % 2 ? 0 : state.tube.fading));
    }
    setExponential(tube, exponents);
  }

  predict(state: State, b: number, t: number): Float64Array {
    const { predicted, bySource, byTube, filter, tube, mix, length } = this;
    const { wave, receiver, traces } = this.gather.blows[b];
    const { component } = traces[t];
    const [terms, sign] = [state.terms[b], state.signs[b][t]];
    this.setFilter(state, b, component === RADIAL);
    mix.own = 3 * receiver + component;
    mix.other = 3 * receiver + (component === RADIAL ? VERTICAL : RADIAL);
    mix.ownShare = sign * (component === RADIAL ? 1 + terms[RADIAL_GAIN] : 1);
    mix.otherShare = component === TRANSVERSE ? 0 : terms[component === RADIAL ? RADIAL_LEAK : VERTICAL_LEAK];
    const tubeShare = component === VERTICAL ? sign * (1 + terms[VERTICAL_TUBE]) : (terms[RADIAL_TUBE] ?? 0);
    addProduct(bySource.fill(0), mix.ownShare, filter, state.response, mix.own * length);
    if (mix.otherShare) addProduct(bySource, mix.otherShare, filter, state.response, mix.other * length);
    for (let i = 0; i < length; i++) byTube[i] = tubeShare * tube[i];
    addProduct(predicted.fill(0), 1, bySource, state.sources[SOURCE_OF[wave]]);
    if (tubeShare) addProduct(predicted, 1, byTube, state.sources[TUBE_SOURCE]);
    return predicted;
  }

  /** The derivatives of the trace last predicted by each of its blow's terms. It sets `byResponse` too. */
  differentiate(state: State, b: number, t: number, columns: readonly Float64Array[]): void {
    const { byResponse, mix, length } = this;
    const { wave, traces } = this.gather.blows[b];
    const sign = state.signs[b][t];
    addProduct(byResponse.fill(0), 1, this.filter, state.sources[SOURCE_OF[wave]]);
    for (let m = 0; m < state.terms[b].length; m++) columns[m].fill(0);
    for (let m = 0; m < FILTER_TERMS; m++) addProduct(columns[m], 1, this.predicted, this.shapes[m]);
    if (wave === 's') return;
    const isRadial = traces[t].component === RADIAL;
    addProduct(columns[isRadial ? RADIAL_LEAK : VERTICAL_LEAK], 1, byResponse, state.response, mix.other * length);
    addProduct(
      columns[isRadial ? RADIAL_TUBE : VERTICAL_TUBE],
      isRadial ? 1 : sign,
      this.tube,
      state.sources[TUBE_SOURCE],
    );
    if (!isRadial) return;
    addProduct(columns[RADIAL_GAIN], sign, byResponse, state.response, mix.own * length);
    for (const { term, filter } of RADIAL_COUPLING) columns[term].set(columns[filter]);
  }

  /** The derivatives of the trace last predicted by the tube wave's ln slowness and its fading. */
  differentiateTube(state: State, b: number, bySlowness: Float64Array, byFading: Float64Array): void {
    const { depths, blows } = this.gather;
    const depth = depths[blows[b].receiver];
    addProduct(byFading.fill(0), -depth, this.byTube, state.sources[TUBE_SOURCE]);
    addProduct(bySlowness.fill(0), state.tube?.slowness ?? 0, byFading, this.laplace);
  }
}

/**
 * The exponential of a complex quadratic at evenly spaced frequencies, from the quadratic's first three values. Its
 * second differences are constant, so each further value costs two products and no sine.
 */
function setExponential(to: Float64Array, z: Float64Array): void {
  let real = Math.exp(z[0]) * Math.cos(z[1]);
  let imaginary = Math.exp(z[0]) * Math.sin(z[1]);
  let stepReal = Math.exp(z[2] - z[0]) * Math.cos(z[3] - z[1]);
  let stepImaginary = Math.exp(z[2] - z[0]) * Math.sin(z[3] - z[1]);
  const bendReal = Math.exp(z[4] - 2 * z[2] + z[0]) * Math.cos(z[5] - 2 * z[3] + z[1]);
  const bendImaginary = Math.exp(z[4] - 2 * z[2] + z[0]) * Math.sin(z[5] - 2 * z[3] + z[1]);
  for (let i = 0; i < to.length; i += 2) {
    to[i] = real;
    to[i + 1] = imaginary;
    real = to[i] * stepReal - imaginary * stepImaginary;
    imaginary = to[i] * stepImaginary + imaginary * stepReal;
    const next = stepReal * bendReal - stepImaginary * bendImaginary;
    stepImaginary = stepReal * bendImaginary + stepImaginary * bendReal;
    stepReal = next;
  }
}

/** Σ weight·Re(a·b*) over the frequencies. */
export function weightedDot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let f = 0; f < weights.length; f++) total += weights[f] * (a[2 * f] * b[2 * f] + a[2 * f + 1] * b[2 * f + 1]);
  return total;
}

export function subtract(to: Float64Array, a: Float64Array, b: Float64Array): Float64Array {
  for (let i = 0; i < to.length; i++) to[i] = a[i] - b[i];
  return to;
}
