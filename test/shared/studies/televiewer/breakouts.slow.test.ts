import { expect, test } from 'vitest';
import { tallyBreakouts } from './stressed-hole.ts';

// The detector was built on seeds under 100.
const FIRST_SEED = 5000;
const HOLES = 60;

test.each([
  ['both', 0.78],
  ['amplitude', 0.7],
  ['distance', 0.75],
] as const)('random holes with and without breakouts (images: %s)', (images, leastFound) => {
  const only = images === 'both' ? undefined : images;
  const [stressed, sound] = [true, false].map((each) => tallyBreakouts(FIRST_SEED, HOLES, each, only));
  console.log(images, JSON.stringify({ stressed, sound }));
  expect(stressed.found).toBeGreaterThan(leastFound * stressed.walls);
  expect(stressed.false).toBeLessThan(0.08 * stressed.walls);
  expect(stressed.directionsOff).toBeLessThan(0.1 * stressed.directions);
  expect(sound.directions).toBeLessThan(0.1 * HOLES);
});
