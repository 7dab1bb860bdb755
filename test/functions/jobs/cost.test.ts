import { expect, test } from 'vitest';
import { estimateOf, measuredOf } from '../../../functions/jobs/cost.ts';
import { cloudSettings } from '../../../functions/services/settings.ts';

test('a job waits on the solvers of its own queue', () => {
  const waits = (['small', 'bulk'] as const).map(
    (queue) =>
      estimateOf({ realizations: 400, shardSize: 1, queue, planSeconds: 0 }, 1, cloudSettings(100, 5, 20)).wallSeconds,
  );
  expect(waits).toEqual([20, 4]);
});

test('planning is priced at the memory that it runs with', () => {
  expect(measuredOf(0, 0, 10).cost / measuredOf(10, 0, 0).cost).toBeCloseTo(3008 / 1769, 9);
});
