import { describe, expect, it } from 'vitest';
import { openFile } from '../../../shared/formats/open.ts';
import { fileOf } from './fixtures.ts';

const rays = async (text: string) =>
  (await openFile(fileOf(text))).sgt?.rays.map(({ source, receiver, time }) => [
    ...[source.x, source.depth, receiver.x, receiver.depth],
    time,
  ]);

describe('.sgt', () => {
  it('measures depth from the highest point', async () => {
    expect(await rays('3 # points\n#x y\n2 50\n0 49\n0 48\n2\n#s g t\n1 2 0.01\n1 3 0.02\n')).toEqual([
      [2, 0, 0, 1, 0.01],
      [2, 0, 0, 2, 0.02],
    ]);
  });

  it('keeps the depths of a crosshole section, follows the named order and drops invalid rays', async () => {
    const text = '3\n# x y z\n0 -5 0\n0 -6 0\n8 -5 0\n2\n# g s valid t\n3 1 0 0.01\n3 2 1 0.02\n0\n';
    expect(await rays(text)).toEqual([[0, 6, 8, 5, 0.02]]);
  });

  it('refuses a missing point and a file cut short', async () => {
    await expect(rays('2\n0 0\n1 0\n1\n1 3 0.01')).rejects.toThrow(/line 5/);
    await expect(rays('2\n0 0\n1 0\n3\n1 2 0.01')).rejects.toThrow(/ends after 1/);
  });
});
