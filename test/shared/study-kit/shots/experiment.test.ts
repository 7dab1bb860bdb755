import { expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { stiffnessFactors } from '../../../../shared/science/random-fields/stiffness.ts';
import { gridOf } from '../../../../shared/science/waves/ground.ts';
import { Experiment } from '../../../../shared/study-kit/shots/experiment.ts';
import { prepareShot, timingOf } from '../../../../shared/study-kit/shots/shot.ts';

const FREQUENCY = 80;
const heterogeneity = { cov: 0.3, correlationLength: 2, exponent: 2 };
const soil = { width: 20, depth: 16, cell: 0.2, vp: 560, vs: 300, density: 1900 };
const rock = { vp: 1500, vs: 800, density: 2300 };

const GROUNDS = {
  soil,
  'damped soil on rock': { ...soil, ...rock, layers: [{ bottom: 9, vp: 560, vs: 300, density: 1900, damping: 0.03 }] },
  'a slab one cell thick': {
    ...soil,
    inclusions: [{ shape: 'rectangle', x: 10, depth: 5.1, width: 14, height: 0.2, ...rock }],
  },
  'a void': { ...soil, voids: [{ shape: 'circle', x: 8, depth: 7, radius: 1.5 }] },
};
const SOURCES = [
  { direction: 'vertical', wavelet: 'half-sine' },
  { direction: 'transverse', wavelet: 'ricker' },
  { direction: 'horizontal', wavelet: 'ricker' },
];

function experimentOn(ground, pulse) {
  const source = { x: 6, depth: 0, frequency: FREQUENCY, ...pulse };
  const receivers = [
    { x: 6, depth: 13 },
    { x: 15, depth: 8 },
  ];
  const { shot } = prepareShot({ ground, source, receivers, wave: 'auto' });
  const timing = timingOf(shot, heterogeneity);
  return { timing, experiment: new Experiment(shot, timing.duration) };
}

test.each(Object.keys(GROUNDS).flatMap((name) => SOURCES.map((source) => [name, source.direction, source])))(
  'skipping cells moves no shift by a ten-thousandth of a period in %s, under a %s force',
  (name, direction, source) => {
    const { experiment, timing } = experimentOn(GROUNDS[name], source);
    const factors = stiffnessFactors(gridOf(soil), heterogeneity, new Random(name, direction));
    const [quick, whole] = [timing, { ...timing, whole: true }].map((each) => experiment.run(factors, each).readings);
    whole.forEach(({ shift, amplitudeRatio }, i) => {
      expect(Math.abs(quick[i].shift - shift) * FREQUENCY).toBeLessThan(1e-4);
      expect(quick[i].amplitudeRatio / amplitudeRatio).toBeCloseTo(1, 3);
    });
  },
);

test('an arrival far later than its straight ray foretells is still timed', () => {
  const { experiment, timing } = experimentOn(soil, SOURCES[0]);
  const { columns, rows } = gridOf(soil);
  // Soft everywhere but in the one column of cells that the straight ray runs down.
  const factors = Float32Array.from({ length: columns * rows }, (_, i) => ([29, 30].includes(i % columns) ? 1 : 0.6));
  const [quick, whole] = [timing, { ...timing, whole: true }].map((each) => experiment.run(factors, each).readings[0]);
  expect(whole.shift * FREQUENCY).toBeGreaterThan(0.4);
  expect(Math.abs(quick.shift - whole.shift) * FREQUENCY).toBeLessThan(1e-4);
});
