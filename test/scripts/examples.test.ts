import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLE_TABLES } from '../../scripts/examples/tables.ts';
import { examplePath } from '../support/paths.ts';

test.each(Object.keys(EXAMPLE_TABLES))('examples/%s is what its script makes', async (path) => {
  expect(readFileSync(examplePath(path), 'utf8').trimEnd().split(/\r?\n/)).toEqual(await EXAMPLE_TABLES[path]());
});
