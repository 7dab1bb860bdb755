import { expect, test } from 'vitest';
import { SITE_CODES } from '../../../../shared/science/site/site-class.ts';
import type { SiteCode } from '../../../../shared/science/site/types.ts';
import { vs30Of } from '../../../../shared/science/site/vs30.ts';
import { groundOf } from '../../../../shared/science/travel-times/rays.ts';
import { ALLUVIUM, layered } from '../../../support/downhole-sites.ts';

const classOf = (code: SiteCode, ...pairs: [number, number][]) =>
  SITE_CODES[code].classify(groundOf(layered(...pairs)), pairs.at(-1)![0]);
const inFeet = (code: SiteCode, velocities: number[]) =>
  velocities.map((velocity) => classOf(code, [40, velocity * 0.3048])).join(' ');

test('Vs30 averages by time, and continues a short profile', () => {
  expect(vs30Of(ALLUVIUM)).toBeCloseTo(288.3295, 4);
  expect(vs30Of(layered([10, 100], [12, 400]))).toBeCloseTo(200, 9);
});

test('ASCE classes on and beside each limit', () => {
  expect(inFeet('asce7-16', [599, 600, 1200, 1201, 2500, 2501, 5000, 5001])).toBe('E D D C C B B A');
  expect(inFeet('asce7-22', [500, 700, 1000, 1450, 2100, 3000, 5000])).toBe('E DE D CD C BC B');
  expect(inFeet('asce7-22', [501, 701, 1001, 1451, 2101, 3001, 5001])).toBe('DE D CD C BC B A');
});

test('ASCE averages 100 ft, not 30 m', () => {
  expect(classOf('asce7-16', [30, 364], [40, 2000])).toBe('C');
  expect(classOf('asce7-16', [40, 364])).toBe('D');
});

test('Eurocode 8 by Vs30, and type E over shallow rock', () => {
  expect([179, 180, 360, 361, 800, 801].map((velocity) => classOf('eurocode8', [30, velocity])).join(' ')).toBe(
    'D C C B B A',
  );
  expect([4, 5, 20, 21].map((depth) => classOf('eurocode8', [depth, 200], [40, 900])).join(' ')).toBe('B E E C');
  expect(classOf('eurocode8', [10, 400], [30, 900])).toBe('B');
});

test.each([
  [0.5, 200, 'S1'],
  [1, 260, 'S2'],
  [20, 259, 'S3'],
  [10, 120, 'S5'],
  [21, 180, 'S4'],
  [21, 179, 'S5'],
])('KDS: %d m of soil at %d m/s is %s', (depth, velocity, expected) => {
  expect(classOf('kds17', [depth, velocity], [40, 760])).toBe(expected);
});

test('neither a pavement nor a boulder is bedrock, but a weak zone deep in rock does not undo it', () => {
  expect(classOf('kds17', [1, 900], [30, 200])).toBe('S4');
  expect(classOf('kds17', [8, 200], [9, 1200], [30, 250])).toBe('S4');
  expect(classOf('kds17', [8, 200], [40, 1500], [43, 700])).toBe('S3');
});
