import { expect, it } from 'vitest';
import { readMutants, specimens } from './mutation.ts';

it.each(await specimens())('gives a result or an input error for mutants of $name', async (specimen) => {
  expect(await specimen.read(specimen)).toBeGreaterThan(0);
  const { read, refused } = await readMutants(specimen, 120);
  expect(read + refused).toBe(120);
  expect(refused).toBeGreaterThan(0);
});
