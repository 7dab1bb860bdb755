import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { rateOf, reliableRadius, sizeResult } from '../../../../shared/studies/crosshole-design/rates.ts';
import type { DesignResult } from '../../../../shared/studies/crosshole-design/result.ts';
import type { Trial } from '../../../../shared/studies/crosshole-design/trial.ts';

const DESIGN = {
  kind: 'crosshole-design',
  holeSpacing: 10,
  frequency: 1200,
  ground: { vp: 4000, vs: 2300, cov: 0.02 },
  sources: 3,
  receivers: 15,
  realizations: 2,
};
const run = async (fields: object) => (await runStudy<DesignResult>({ ...DESIGN, ...fields })).result;

describe('a survey design', () => {
  it('finds large cavities, misses small ones and raises no alarm in quiet ground', async () => {
    const { sizes, intact } = await run({ radii: [1.4, 0.15] });
    expect(sizes.map(({ detection }) => detection.probability)).toEqual([0, 1]);
    expect(intact).toMatchObject({ realizations: 2, falseAlarm: { probability: 0 } });
  });

  it('finds nothing through overwhelming noise, and says so', async () => {
    const { sizes, warnings, reliableRadius: radius } = await run({ radii: [1.4], noise: 1 });
    expect([sizes[0].detection.count, sizes[0].inconclusive.count, radius]).toEqual([0, 2, null]);
    expect(warnings.map(({ code }) => code)).toContain('no-reliable-size');
  });

  it('refuses a cavity that reaches a hole, and a frequency too low for a shadow', async () => {
    await expect(run({ radii: [3] })).rejects.toThrow(/Keep the radii to 2.00 m/);
    await expect(run({ frequency: 300 })).rejects.toThrow(/at least 690 Hz/);
  });
});

describe('rates', () => {
  const truth = { x: 5, depth: 30, radius: 1 };
  const trial = (verdict: Trial['verdict'], x?: number): Trial => ({
    truth,
    verdict,
    found: x ? { ...truth, x } : null,
  });

  it('have Wilson’s interval', () => {
    expect(rateOf(0, 20).high).toBeCloseTo(0.119, 3);
    const property = fc.property(fc.nat(500), fc.integer({ min: 1, max: 500 }), (count, more) => {
      const [rate, opposite] = [rateOf(count, count + more), rateOf(more, count + more)];
      expect(rate.low).toBeLessThanOrEqual(rate.probability!);
      expect(rate.low).toBeCloseTo(1 - opposite.high!, 10);
    });
    fc.assert(property, { seed: 1 });
  });

  it('count a cavity in the wrong place as no detection', () => {
    const size = sizeResult(1, [trial('cavity', 5.5), trial('cavity', 9), trial('clear'), trial('inconclusive')], 2);
    expect([size.detection, size.misplaced, size.missed, size.inconclusive].map(({ count }) => count)).toEqual([
      1, 1, 1, 1,
    ]);
  });

  it('give the size from which nine in ten are found', () => {
    const [half, all] = [[trial('cavity', 5), trial('clear')], [trial('cavity', 5)]];
    expect(reliableRadius([sizeResult(1, half, 2), sizeResult(2, all, 2)])).toBeCloseTo(1.8);
    expect(reliableRadius([sizeResult(1, all, 2), sizeResult(2, half, 2)])).toBeNull();
  });
});
