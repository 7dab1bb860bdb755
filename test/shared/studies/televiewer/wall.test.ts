import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitCircle } from '../../../../shared/studies/televiewer/circle.ts';
import { nearestAzimuth } from '../../../../shared/studies/televiewer/hole-shape.ts';
import { compassOf, degreesBetween } from '../../../../shared/studies/televiewer/image.ts';
import { columnsAround } from '../../../../shared/studies/televiewer/reflected-energy.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { analysed, worstZoneError } from './analysed.ts';
import { syntheticHole } from './synthetic-hole.ts';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test('a circle is recovered exactly, whatever the tool’s offset and a washout of up to 40% of the wall', () => {
  const property = fc.property(
    between(0.025, 0.15),
    between(-0.4, 0.4),
    between(0.02, 0.4),
    fc.nat(71),
    fc.nat(28),
    (radius, east, north, start, count) => {
      const toolAt = (): [number, number] => [east * radius, north * radius];
      const { distance } = syntheticHole({ radius, toolAt, length: 0.004, distanceNoise: 0 });
      for (let i = 0; i < count; i++) distance.values[(start + i) % 72] += radius * (0.15 + (0.02 * i) / 7);
      const circle = fitCircle(distance.values, compassOf(distance), 0.01 * radius)!;
      expect([circle.radius, -circle.east, -circle.north]).toEqual(
        [radius, ...toolAt()].map((value) => expect.closeTo(value, 6)),
      );
      expect(degreesBetween(nearestAzimuth(circle), (Math.atan2(east, north) * 180) / Math.PI)).toBeLessThan(0.01);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('the window wraps through north', () => {
  const grid = syntheticHole({ length: 0.004 }).amplitude;
  expect(columnsAround(grid, 355)).toEqual([68, 69, 70, 71, 0, 1, 2]);
  expect(columnsAround(grid, 2)).toEqual([70, 71, 0, 1, 2, 3]);
});

describe('RER', () => {
  const north = { toolAt: (): [number, number] => [0, 0.005], length: 0.8 };
  const pocket = { top: 10.3, bottom: 10.6, recess: 0.008 };
  const inPocket = ({ depth }: { depth: number }) => depth >= 10.3 && depth < 10.6;

  test('is read at the nearest wall, beside a cavity that clips the window', () => {
    const { rows } = analysed({ ...north, pockets: [{ ...pocket, azimuth: 25, opening: 40 }] }).result;
    expect(worstZoneError(rows.filter(inPocket), [{ top: 0, rer: 0.7 }])).toBeLessThan(0.03);
    expect(rows.every(({ windowAzimuth }) => degreesBetween(windowAzimuth!, 0) < 2)).toBe(true);
    expect(rows[0]).toMatchObject({ eccentricity: expect.closeTo(0.005, 4), wallDistance: expect.closeTo(0.033, 4) });
  });

  test.each([90, 360])('is null, and not low, in a washout of %i° over the window', (opening) => {
    const { result } = analysed({ ...north, pockets: [{ ...pocket, azimuth: 0, opening }] });
    expect(result.rows.map(({ rer }) => rer === null)).toEqual(result.rows.map(inPocket));
    expect(result.rows[100].radius).toBeCloseTo(opening === 360 ? 0.046 : 0.038, 3);
    expect(codesOf(result)).toContain('window-spoiled');
  });

  test('is not lowered by a fracture, in any row', () => {
    const fractures = [
      { depth: 10.2, dip: 2, dipDirection: 0, width: 0.012 },
      { depth: 10.5, dip: 65, dipDirection: 90 },
    ];
    const { rows } = analysed({ ...north, fractures, amplitudeNoise: 0.01 }).result;
    expect(Math.min(...rows.map(({ rer }) => rer ?? 1))).toBeGreaterThan(0.95 * 0.7);
  });

  test('falls back on the brightest wall with amplitude alone, and says so', () => {
    const { result } = analysed(
      { ...north, pockets: [90, 270].map((azimuth) => ({ ...pocket, azimuth, opening: 50 })) },
      'amplitude',
    );
    expect(worstZoneError(result.rows.filter(inPocket), [{ top: 0, rer: 0.7 }])).toBeLessThan(0.03);
    expect(codesOf(result)).toContain('rer-fallback');
  });
});

test.each([0.025, 0.08])('a hole that is oval by %f gives its mean radius and its RER, with a warning', (ovality) => {
  const { result, hole } = analysed({ ovality, fractures: [{ depth: 10.5, dip: 60, dipDirection: 10 }] });
  expect(result.summary.radius).toBeCloseTo(0.038, 4);
  expect(result.rows.filter(({ rer }) => rer === null).length).toBeLessThan(15);
  expect(worstZoneError(result.rows, hole.recipe.zones)).toBeLessThan(0.03);
  expect(codesOf(result)).toContain('hole-oval');
});

test('a shallow washout is not taken for an oval hole', () => {
  const pockets = [{ top: 10.2, bottom: 10.8, azimuth: 70, opening: 100, recess: 0.002 }];
  const { result } = analysed({ pockets });
  expect(codesOf(result)).not.toContain('hole-oval');
  expect(Math.max(...result.rows.map(({ radius }) => Math.abs(radius! - 0.038)))).toBeLessThan(0.0003);
});

test('a washout all round the hole is warned of', () => {
  const pockets = [{ top: 10.4, bottom: 10.6, azimuth: 0, opening: 360, recess: 0.01 }];
  const { warnings } = analysed({ pockets }).result;
  expect(warnings.find(({ code }) => code === 'hole-enlarged')?.message).toContain('10.40 m');
});
