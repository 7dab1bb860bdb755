import { expect, test } from 'vitest';
import { crossholeTrials } from '../../../support/crosshole-trials.ts';

// The first sites of test/bench/crosshole-profile.bench.ts. No setting was chosen on them.
test.each([
  [
    { receivers: 2, ground: 'layered' },
    { vs: 0.95, medianError: 0.012, layersHeld: 0.85 },
  ],
  [
    { receivers: 2, ground: 'graded' },
    { vs: 0.75, medianError: 0.02, layersHeld: 0.75 },
  ],
  [
    { receivers: 1, ground: 'layered' },
    { vs: 0.85, medianError: 0.025, layersHeld: 0.8 },
  ],
] as const)('random sites with %j', { timeout: 600_000 }, async (options, wanted) => {
  const found = await crossholeTrials(1000, 10, options);
  expect(found.vs).toBeGreaterThan(wanted.vs);
  expect(found.medianError).toBeLessThan(wanted.medianError);
  expect(found.layersHeld).toBeGreaterThan(wanted.layersHeld);
  expect(found.vs30Held).toBeGreaterThanOrEqual(0.75);
  expect(found.falseAlarms).toBe(0);
});
