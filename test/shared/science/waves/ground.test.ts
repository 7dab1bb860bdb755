import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../../shared/core/statistics.ts';
import { buildGround, type ShapeSpec } from '../../../../shared/science/waves/ground.ts';
import { stencilAt } from '../../../../shared/science/waves/interpolation.ts';
import { groundSchema } from '../../../../shared/study-kit/waves/fields.ts';
import { points } from './support.ts';

const GROUND = { width: 10, depth: 8, cell: 0.1, vp: 1000, vs: 500, density: 2000 };

describe('buildGround', () => {
  it.for<[ShapeSpec, number]>([
    [{ shape: 'circle', x: 5.03, depth: 4.01, radius: 1.5 }, Math.PI * 2.25],
    [{ shape: 'ellipse', x: 5, depth: 4, width: 4, height: 2 }, Math.PI * 2],
    [{ shape: 'rectangle', x: 5.02, depth: 4, width: 3.33, height: 2 }, 6.66],
    [{ shape: 'arch', x: 5, depth: 4, width: 2, height: 3 }, 4 + Math.PI / 2],
    [{ shape: 'polygon', points: points([1, 1], [5, 1], [3, 2], [1, 5]) }, 6],
  ])('gives an inclusion its true area: %j', ([shape, area]) => {
    const { density } = buildGround({ ...GROUND, inclusions: [{ ...shape, vp: 1000, vs: 500, density: 2001 }] });
    expect((sum(density.map((value) => value - 2000)) * 0.01) / area).toBeCloseTo(1, 2);
  });

  it('keeps the compliance of layers that end inside a cell', () => {
    const layers = [1.234, 3.07].map((bottom, i) => ({ bottom, vp: 1000, vs: 100 * (i + 1), density: 2000 }));
    const { shearModulus, columns, rows } = buildGround({ ...GROUND, layers });
    const total = sum(Array.from({ length: rows }, (_, row) => (0.1 * 2000) / shearModulus[row * columns]));
    expect(total / (1.234 / 100 ** 2 + 1.836 / 200 ** 2 + 4.93 / 500 ** 2)).toBeCloseTo(1, 5);
  });
});

describe('stencilAt', () => {
  const ground = buildGround({ ...GROUND, layers: [{ bottom: 2, vp: 400, vs: 100, density: 1700 }] });

  it('is exact for a cubic with a kink at a sharp boundary, and stays below a free top', () => {
    const field = (x: number, z: number) => x ** 3 / 100 + (z < 2 ? (2 - z) ** 3 + 5 * (2 - z) : (z - 2) ** 2);
    const offset = fc.constantFrom(0 as const, 0.5 as const);
    const property = fc.property(fc.nat(10_000), fc.nat(2500), offset, offset, (across, below, right, down) => {
      const [x, depth] = [across / 1000, below / 1000];
      const nodes = stencilAt({ ground }, { x, depth }, { right, down }, 6);
      const terms = nodes.map(({ row, column, weight }) => weight * field((column + right) / 10, (row + down) / 10));
      expect(sum(terms)).toBeCloseTo(field(x, depth), 8);
      expect(nodes.every(({ row }) => row >= 0)).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe('groundSchema', () => {
  it.for<[object, RegExp]>([
    [{ vs: 900 }, /under 866/],
    [{ density: 1.8 }, /100/],
    [{ layers: [3, 2].map((bottom) => ({ bottom, vp: 400, vs: 100, density: 1700 })) }, /top down/],
    [{ voids: [{ shape: 'arch', x: 1, depth: 1, radius: 1 }] }, /width, height/],
  ])('refuses %j', ([changes, message]) => {
    expect(groundSchema.safeParse({ ...GROUND, ...changes }).error?.issues[0].message).toMatch(message);
  });
});
