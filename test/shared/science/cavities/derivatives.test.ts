import { expect, test } from 'vitest';
import { wallValues } from '../../../../shared/science/cavities/scattering/cavity-wall.ts';
import { MODE_STRIDE, modeCount, sense } from '../../../../shared/science/cavities/scattering/modes.ts';
import type { Sensor } from '../../../../shared/science/cavities/types.ts';
import { centralDifference, relativeGap } from '../../../support/differences.ts';

test.each([0.7, 3, 11])('x·H′(x) on the wall matches differences at x = %f', (x) => {
  const valuesAt = (at: number) => wallValues(at, 4).flatMap(({ value }) => value);
  const slopes = wallValues(x, 4).flatMap(({ slope }) => slope.map((part) => part / x));
  expect(relativeGap(slopes, centralDifference(valuesAt, x, 1e-3))).toBeLessThan(1e-4);
});

test('the motion that a sensor reads of each mode is the gradient and curl of its potentials', () => {
  const [k, top, point] = [{ p: 0.6, s: 1.1 }, 3, { x: 4, depth: -2.5 }];
  const read = (sensor: Sensor, at = point) => {
    const modes = new Float64Array(modeCount(top));
    sense(sensor, at, k, top, modes);
    return Array.from(modes);
  };
  const isP = (i: number) => i % MODE_STRIDE < 2;
  const slope = (sensor: Sensor, axis: 'x' | 'depth') =>
    centralDifference((at) => read(sensor, { ...point, [axis]: at }), point[axis], 1e-3).map(
      (part) => (2 * part) / k.s,
    );
  const [px, pz, sx, sz] = [
    slope('pressure', 'x'),
    slope('pressure', 'depth'),
    slope('crossline', 'x'),
    slope('crossline', 'depth'),
  ];
  expect(
    relativeGap(
      read('inline'),
      px.map((part, i) => (isP(i) ? part : sz[i])),
    ),
  ).toBeLessThan(1e-4);
  expect(
    relativeGap(
      read('vertical'),
      pz.map((part, i) => (isP(i) ? part : -sx[i])),
    ),
  ).toBeLessThan(1e-4);
});
