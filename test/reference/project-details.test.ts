import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { addDetails } from '../../shared/app/project/details/read.ts';
import { referencePath } from '../support/paths.ts';

it('reads the holes of every real AGS file, with every stratum that has a thickness', async () => {
  const names = readdirSync(referencePath('field', 'ags4', 'real'));
  const read = (name: string) =>
    addDetails({}, { name, bytes: readFileSync(referencePath('field', 'ags4', 'real', name)) });
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const { details, notes } = await read(name);
    const holes = Object.values(details.holes!);
    const text = readFileSync(referencePath('field', 'ags4', 'real', name), 'latin1');
    const rows = text
      .split('"GROUP","GEOL"')[1]
      .split('"GROUP"')[0]
      .match(/^"DATA"/gm)!.length;
    const strata = holes.flatMap(({ strata = [] }) => strata).length;
    if (strata !== rows) expect(notes.map(({ message }) => message).join(), name).toContain('left out');
    expect(strata, name).toBeGreaterThan(0.9 * rows);
    expect(holes.flatMap(({ spt = [] }) => spt).length, name).toBeGreaterThan(0);
  }
  const { details } = await read('Southwark.ags');
  expect(details.client).toBe('Imry Merchant Developers Plc');
  expect(details.holes!['18411295']).toMatchObject({ east: 532290, north: 180450, groundLevel: 3.7 });
});
