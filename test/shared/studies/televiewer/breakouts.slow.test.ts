import { expect, test } from 'vitest';
import { tallyBreakouts } from './stressed-hole.ts';

// The detector was built on seeds under 6000.
const FIRST_SEED = 9000;
const HOLES = 60;

test.each([
  ['both', 0.77],
  ['amplitude', 0.7],
] as const)('random holes with and without breakouts (images: %s)', (images, leastFound) => {
  const only = images === 'both' ? undefined : images;
  const [stressed, sound] = [true, false].map((each) => tallyBreakouts(FIRST_SEED, HOLES, each, only));
  console.log(images, JSON.stringify({ stressed, sound }));
  expect(stressed.found).toBeGreaterThan(leastFound * stressed.walls);
  expect(stressed.false).toBeLessThan(0.03 * stressed.walls);
  expect(stressed.directionsOff).toBeLessThan(0.1 * stressed.directions);
  expect([sound.false, sound.falseCracks, sound.directions]).toEqual([0, 0, 0]);
});
