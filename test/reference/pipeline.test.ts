import { expect, it } from 'vitest';
import { borewave } from '../support/command.ts';
import { referencePath } from '../support/paths.ts';

it('the reference campaign gives identical numbers for any worker count or shard size', async () => {
  const run = (...args: string[]) => borewave(['run', referencePath('cases', 'campaign-reference'), '--json', ...args]);
  const [usual, fine] = [await run('--workers', '2'), await run('--workers', '3', '--shard-size', '7')];
  expect([usual.status, fine.status]).toEqual([0, 0]);
  expect(fine.stdout).toBe(usual.stdout);
  const counts = JSON.parse(usual.stdout).cases.map(({ receivers }) => receivers[0].shift.count);
  expect(counts).toEqual(new Array(12).fill(100));
});
