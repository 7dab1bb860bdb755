import { expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { Descent } from '../../../../../shared/studies/downhole/waveform/fit/descent.ts';
import { Posterior } from '../../../../../shared/studies/downhole/waveform/fit/posterior.ts';
import { Predictor } from '../../../../../shared/studies/downhole/waveform/fit/predict.ts';
import { beliefsAbout, stepped, usualDensity } from '../../../../../shared/studies/downhole/waveform/fit/prior.ts';
import { usualPrecision } from '../../../../../shared/studies/downhole/waveform/fit/scatter.ts';
import { misfitOf, solveSources } from '../../../../../shared/studies/downhole/waveform/fit/sources.ts';
import { copyOf, TERM_COUNTS, type State } from '../../../../../shared/studies/downhole/waveform/fit/state.ts';
import { firstWeights } from '../../../../../shared/studies/downhole/waveform/fit/weights.ts';
import type { Gather } from '../../../../../shared/studies/downhole/waveform/gather.ts';
import { PER_LAYER } from '../../../../../shared/studies/downhole/waveform/response/ground.ts';
import { LayeredResponse } from '../../../../../shared/studies/downhole/waveform/response/response.ts';
import { centralDifference, relativeGap } from '../../../../support/differences.ts';

const layout = { offset: 2, depths: [1, 2.5, 4, 6, 8], frequencies: [20, 35, 50, 65, 80], decay: 5, reference: 50 };
const LENGTH = 2 * layout.frequencies.length;
const model = new LayeredResponse(layout, { slowest: 150, fastest: 700 });
const ground = [
  { top: 0, vs: 170, vp: 330, damping: 0.03, density: usualDensity(170) },
  { top: 3.2, vs: 300, vp: 560, damping: 0.02, density: usualDensity(300) },
];

/** Records that a state with a tube wave explains exactly. */
function exactProblem(termScatter: number) {
  const random = new Random('linearize');
  const blows = (['s', 'p'] as const).flatMap((wave) =>
    layout.depths.map((_, receiver) => ({
      wave,
      receiver,
      traces: (wave === 's' ? [0] : [1, 2]).map((component) => ({ component, spectrum: new Float64Array(LENGTH) })),
    })),
  );
  const gather: Gather = { ...layout, window: { start: 0, end: 1 / 15 }, blows };
  const state: State = {
    ground,
    response: model.of(ground),
    tube: { slowness: 1 / 700, fading: 0.01 },
    sources: [0, 0, 0].map(() => new Float64Array(LENGTH).map(() => random.normal())),
    terms: blows.map(({ wave }) => new Float64Array(TERM_COUNTS[wave]).map(() => random.normal(0, termScatter))),
    signs: blows.map(({ traces }) => traces.map(() => (random.uniform() < 0.5 ? -1 : 1))),
  };
  const predictor = new Predictor(gather);
  blows.forEach(({ traces }, b) => traces.forEach(({ spectrum }, t) => spectrum.set(predictor.predict(state, b, t))));
  const weights = firstWeights(gather).map((traces) => traces.map((each) => each.map((weight) => 1e6 * weight)));
  return {
    state,
    predictor,
    evidence: { gather, active: blows.map((_, b) => b), weights, precision: usualPrecision() },
  };
}

test('the derivatives by a blow’s terms and by the tube wave agree with differences', () => {
  const { state, predictor } = exactProblem(0.1);
  const columns = Array.from({ length: TERM_COUNTS.p + 2 }, () => new Float64Array(LENGTH));
  const b = 7;
  for (const t of [0, 1]) {
    predictor.predict(state, b, t);
    predictor.differentiate(state, b, t, columns);
    predictor.differentiateTube(state, b, columns[TERM_COUNTS.p], columns[TERM_COUNTS.p + 1]);
    const expected = columns.flatMap((_, m) =>
      centralDifference(
        (by) => {
          const changed = { ...copyOf(state), tube: { ...state.tube! } };
          if (m < TERM_COUNTS.p) changed.terms[b][m] += by;
          else if (m === TERM_COUNTS.p) changed.tube.slowness *= Math.exp(by);
          else changed.tube.fading += by;
          return predictor.predict(changed, b, t);
        },
        0,
        1e-6,
      ),
    );
    expect(
      relativeGap(
        columns.flatMap((column) => [...column]),
        expected,
      ),
    ).toBeLessThan(1e-7);
  }
});

test('the derivatives of the beliefs about ground agree with differences', () => {
  beliefsAbout(ground).forEach(({ unknowns }, n) => {
    for (let i = 0; i < PER_LAYER * ground.length; i++) {
      const moved = (by: number) => stepped(ground, new Float64Array(PER_LAYER * ground.length).with(i, by));
      const [expected] = centralDifference((by) => [beliefsAbout(moved(by))[n].value], 0, 1e-6);
      expect(unknowns.find(([index]) => index === i)?.[1] ?? 0).toBeCloseTo(expected, 6);
    }
  });
});

test('the sources are recovered exactly', () => {
  const { state, evidence } = exactProblem(0.1);
  const blank = { ...state, sources: state.sources.map(() => new Float64Array(LENGTH)) };
  solveSources(blank, evidence);
  blank.sources.forEach((source, k) => expect(relativeGap(source, [...state.sources[k]])).toBeLessThan(1e-4));
});

test('one Gauss–Newton step undoes a small error in the ground, whatever the sources made of it', () => {
  const { state, evidence } = exactProblem(0);
  const error = [1, -2, 10, 0, 0, -1, 2, -10, 1, 3].map((size) => 2e-4 * size);
  const wrong = { ...copyOf(state), ground: stepped(ground, error) };
  wrong.response = model.of(wrong.ground);
  solveSources(wrong, evidence);
  expect(misfitOf(wrong, evidence)).toBeGreaterThan(100);
  // The prior pulls even the true ground a little, so the step from there is taken off.
  const [step, pull] = [wrong, state].map(
    (from) => new Posterior(new Descent(model, evidence).linearize(from), from.ground, 100).step().ground,
  );
  for (const i of [0, 1, 5, 6, 9]) expect((step[i] - pull[i]) / -error[i]).toBeCloseTo(1, 1);
});
