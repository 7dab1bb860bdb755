import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { grazingDips } from '../../../../shared/science/cavities/section.ts';
import { findShadow } from '../../../../shared/science/cavities/shadows/edges.ts';
import { estimateFromShadows, shadowBetween } from '../../../../shared/science/cavities/shadows/estimate.ts';
import type { Circle } from '../../../../shared/science/cavities/types.ts';
import type { CrossholeResult } from '../../../../shared/studies/crosshole/result.ts';
import { codesOf, runTexts } from '../../../support/log-surveys.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';
import { range } from '../../studies/crosshole/surveys.ts';

const TUNNEL = { x: 12, depth: 40, radius: 2 };

const edgesOf = (circle: Circle, depth: number, spacing = 25) =>
  grazingDips({ x: 0, depth }, circle).map((angle) => depth + spacing * Math.tan(angle));

const shadowOf = (circle: Circle, depth: number) => {
  const [upper, lower] = edgesOf(circle, depth).map((edge) => ({ x: 25, depth: edge }));
  return shadowBetween({ x: 0, depth }, upper, lower);
};

const runTable = async (rows: (number | string)[][], fields = {}, others = {}) => {
  const text = ['source depth (m),upper edge (m),lower edge (m)', ...rows.map((row) => row.join())].join('\n');
  const survey = { kind: 'crosshole', shadows: 'edges.csv', holeSpacing: 25, ...fields };
  return (await runTexts<CrossholeResult>({ 'edges.csv': text, ...others }, survey)).result;
};

describe('shadow edges', () => {
  const shadowIn = (ratios: number[]) =>
    findShadow({
      source: { x: 0, depth: 4 },
      receivers: ratios.map((measured, depth) => ({ x: 25, depth, measured, simulated: null })),
    });

  it('are the outer 50% crossings of a W', () => {
    const { upper, lower } = shadowIn([1, 0.7, 0.3, 0.4, 0.8, 0.4, 0.2, 0.6, 1]);
    expect([upper?.depth, lower?.depth]).toEqual([expect.closeTo(1.5), expect.closeTo(6.75)]);
  });

  it('are not made by one weak trace', () => {
    expect(shadowIn([1, 1, 1, 0.2, 1, 1, 1]).status).toBe('none');
  });

  it('are open where the string ends in the dark, or in what may be the middle of a W', () => {
    expect(shadowIn([1, 1, 0.7, 0.4, 0.3, 0.2]).status).toBe('open');
    expect(shadowIn([1, 1, 0.7, 0.4, 0.3, 0.55]).status).toBe('open');
  });
});

describe('the shadow estimate', () => {
  it('recovers any circle from its geometric shadows', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const circles = fc.record({ x: between(8, 21), depth: between(38, 42), radius: between(0.3, 3) });
    const property = fc.property(circles, (circle) => {
      const found = estimateFromShadows(
        range(37, 43, 5).map((depth) => shadowOf(circle, depth)),
        25,
      ).circle;
      expect(found).toEqual({
        x: expect.closeTo(circle.x, 6),
        depth: expect.closeTo(circle.depth, 6),
        radius: expect.closeTo(circle.radius, 6),
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it('drops rays steeper than 32°, and a stray one', () => {
    const shadows = [
      ...[32, 33, 38, 40, 42].map((depth) => shadowOf(TUNNEL, depth)),
      shadowOf({ ...TUNNEL, depth: 45 }, 41),
    ];
    const estimate = estimateFromShadows(shadows, 25);
    expect(estimate.shadows.map(({ status }) => status)).toEqual(['steep', 'used', 'used', 'used', 'used', 'stray']);
    expect(estimate.circle?.x).toBeCloseTo(12, 6);
  });

  it('puts the first table of Suh (1993) in the tunnel', async () => {
    const { cavities } = (await runSurvey<CrossholeResult>(examplePath('crosshole-shadows'))).result;
    expect(Math.abs(cavities[0].x - 12.5)).toBeLessThan(2.5);
    expect(Math.abs(cavities[0].depth - 40)).toBeLessThan(0.5);
  });
});

describe('a table of edges', () => {
  const rows = range(37, 43, 5).map((depth) => [depth, ...edgesOf(TUNNEL, depth)]);

  it.each([
    ['two sources', rows.slice(0, 2), 'too-few-sources'],
    ['one source three times', [rows[0], rows[0], rows[0]], 'too-few-sources'],
    ['shadows with one edge', rows.map(([source, upper]) => [source, upper, '']), 'shadow-off-string'],
    ['a shadow that stays on the same receivers', rows.map(([source]) => [source, 38, 42]), 'shadows-inconsistent'],
    [
      'a shadow that follows the source',
      rows.map(([source]) => [source, source - 2, source + 2]),
      'shadows-inconsistent',
    ],
  ])('gives a warning and no cavity for %s', async (_, table, code) => {
    const result = await runTable(table);
    expect(result).toMatchObject({ verdict: 'inconclusive', cavities: [], shadowEstimate: null });
    expect(codesOf(result)).toContain(code);
  });

  it('names the line whose edges are the wrong way up', async () => {
    await expect(runTable([rows[0], [38, 45, 41]])).rejects.toThrow(/edges.csv, line 3: The upper edge is not above/);
  });

  it('follows a leaning source hole', async () => {
    // The hole leans 2° toward the receivers, which lie due east.
    const [sin, cos] = [Math.sin(Math.PI / 90), Math.cos(Math.PI / 90)];
    const leaning = range(37, 43, 5).map((along) => [
      along,
      ...edgesOf({ ...TUNNEL, x: TUNNEL.x - along * sin }, along * cos, 25 - along * sin),
    ]);
    const deviation = { 'hole.csv': 'depth (m),inclination (deg),azimuth (deg)\n0,2,90\n25,2,90\n50,2,90' };
    const { shadowEstimate } = await runTable(leaning, { sourceDeviation: 'hole.csv', bearing: 90 }, deviation);
    expect(shadowEstimate).toEqual({
      x: expect.closeTo(12, 6),
      depth: expect.closeTo(40, 6),
      radius: expect.closeTo(2, 6),
    });
  });
});
