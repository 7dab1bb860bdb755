import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/paths.ts';

/** The minified size of a program that imports the built package by its name. */
async function bundledBytes(contents: string) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].contents.length;
}

test.each(['borewave', 'borewave/site'])('vs30Of from %s bundles to under 30 kB', async (entry) => {
  expect(await bundledBytes(`export { vs30Of } from '${entry}';`)).toBeLessThan(30_000);
});

test('every entry of the library is a subpath of the package', () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const file of readdirSync(join(ROOT, 'shared/app/library'))) {
    const name = file.replace('.ts', '');
    expect(exports[`./${name}`]).toEqual({
      types: `./dist/types/app/library/${name}.d.ts`,
      default: `./dist/${name}.js`,
    });
  }
});
