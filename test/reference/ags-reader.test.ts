import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openFile } from '../../shared/formats/open.ts';
import { referencePath } from '../support/paths.ts';

it('reads every data row of six real ground investigations', async () => {
  const names = readdirSync(referencePath('field', 'ags4', 'real'));
  expect(names).toHaveLength(6);
  for (const name of names) {
    const bytes = readFileSync(referencePath('field', 'ags4', 'real', name));
    const { ags } = await openFile({ name, bytes });
    const count = ags?.groups.reduce((sum, { rows }) => sum + rows.length, 0);
    expect(count, name).toBe(bytes.toString().match(/^"DATA"/gm)?.length);
  }
});
