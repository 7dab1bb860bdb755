import { beforeAll, describe, expect, it } from 'vitest';
import { measure, type Measurement } from '../../../../shared/study-kit/cavity-search/records/measure.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { SMALL_SITE, survey } from './surveys.ts';

describe('noisy records with nothing stated', () => {
  let quiet: Measurement;
  let noisy: Measurement;
  beforeAll(() => {
    [quiet, noisy] = [0.005, 0.15].map((noise) => measure(survey({ ...SMALL_SITE, cavities: [], noise }), {}));
  });

  it('keep the frequency of quiet ones', () => {
    expect(Math.abs(noisy.conditions.frequency / quiet.conditions.frequency - 1)).toBeLessThan(0.08);
  });

  it('warn that the onset is hidden, and hold the true velocity in their intervals', () => {
    expect(codesOf(noisy)).toContain('emergent-onset');
    expect(noisy.velocities.length).toBeGreaterThan(4);
    for (const { vsLow, vsHigh } of noisy.velocities) {
      expect(vsLow).toBeLessThan(SMALL_SITE.vs);
      expect(vsHigh).toBeGreaterThan(SMALL_SITE.vs);
    }
  });
});
