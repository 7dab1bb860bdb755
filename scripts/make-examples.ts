// Writes the synthetic tables of examples/ from seeded ground models. docs/examples.md says where the other files came from.
import { writeFileSync } from 'node:fs';
import { EXAMPLE_TABLES } from './examples/tables.ts';

for (const [path, linesOf] of Object.entries(EXAMPLE_TABLES)) {
  writeFileSync(new URL(`../examples/${path}`, import.meta.url), `${(await linesOf()).join('\n')}\n`);
}
