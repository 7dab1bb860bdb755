import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { groupCount, range, realizationsInGroup, shardCount, shardSizeFor } from '../../../functions/jobs/shards.ts';
import { cloudSettings } from '../../../functions/services/settings.ts';
import { LIMITS } from '../../../shared/core/limits.ts';

const settings = cloudSettings(100, 5);

describe('shards', () => {
  it('cover every realization, and none comes near the time limit', () => {
    const work = fc.record({
      realizations: fc.integer({ min: 1, max: 1e6 }),
      each: fc.double({ min: -7, max: 2.6, noNaN: true }),
    });
    const holds = fc.property(work, ({ realizations, each }) => {
      const secondsEach = 10 ** each;
      fc.pre(realizations * secondsEach <= LIMITS.totalSeconds);
      const sizes = { realizations, shardSize: shardSizeFor(realizations, secondsEach, settings) };
      expect(sizes.shardSize * secondsEach).toBeLessThanOrEqual(Math.max(75, secondsEach));
      expect(range(groupCount(sizes)).reduce((sum, group) => sum + realizationsInGroup(sizes, group), 0)).toBe(
        realizations,
      );
    });
    fc.assert(holds, { seed: 1, numRuns: 300 });
  });

  it('spread a minute of work over a hundred solvers', () => {
    expect(shardCount({ realizations: 1200, shardSize: shardSizeFor(1200, 0.05, settings) })).toBe(120);
  });
});
