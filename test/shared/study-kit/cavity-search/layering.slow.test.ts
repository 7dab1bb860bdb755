import { describe, expect, it } from 'vitest';
import { detectCavity, examine } from '../../../../shared/study-kit/cavity-search/detector.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { randomSite, SMALL_SITE, survey, type Site } from '../../studies/crosshole/surveys.ts';

const SEAM = [
  { bottom: 29.3, factor: 1 },
  { bottom: 30.8, factor: 1.25 },
];
const examined = (site: Site) => examine(survey(site), {}, site.holeSpacing, 0);

describe('a layered reference', () => {
  it('recovers a stiff seam and clears the ground, whatever the triggers', () => {
    const gathers = survey({ ...SMALL_SITE, cavities: [], layers: SEAM });
    gathers.forEach(({ stations }, shot) => {
      for (const { signals } of stations) for (const signal of Object.values(signals)) signal.startTime = 3e-4 * shot;
    });
    const { findings, measurement } = examine(gathers, {}, SMALL_SITE.holeSpacing, 0);
    expect([findings.verdict, codesOf(findings)]).toEqual(['clear', []]);
    const { layers, explained } = measurement.conditions.layering!;
    expect(explained).toBeGreaterThan(0.95);
    for (const [depth, factor] of [24, 29, 29.6, 30.5, 31.1, 36].map((at) => [at, at > 29.3 && at < 30.8 ? 1.25 : 1])) {
      const { velocity } = layers.find(({ bottom }) => depth < bottom)!;
      expect(Math.abs(velocity / (factor * SMALL_SITE.vs) - 1)).toBeLessThan(0.03);
    }
  });

  it('is not made up to explain a cavity in uniform ground', () => {
    expect(examined(SMALL_SITE).measurement.conditions.layering).toBeUndefined();
  });

  it('does not clear a seam with a cavity in it', () => {
    const gathers = survey({ ...SMALL_SITE, cavities: [{ x: 6.5, depth: 30, radius: 0.7 }], layers: SEAM });
    expect(detectCavity(gathers, {}, SMALL_SITE.holeSpacing, 3).verdict).not.toBe('clear');
  });

  it('does not clear the ground where a small cavity casts no 50% shadow, but spoils the fit', () => {
    const { findings } = examined(randomSite('small-in-seam', 4));
    expect([findings.verdict, codesOf(findings)]).toEqual(['inconclusive', ['layering-misfit']]);
  });
});
