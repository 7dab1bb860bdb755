// Usage: node scripts/build.js [kernels] [node] [site] [types]. With no target it builds them all.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { fontLicences } from './build-fonts.js';
import { ROOT, sourceDigest } from './set-up.js';

const LIBRARY = 'shared/app/library';
const dist = resolve(ROOT, process.env.BOREWAVE_DIST ?? 'dist');
const require = createRequire(import.meta.url);

// Standard output stays clean for `npm pack --json` and `borewave run --json`.
const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });

const targets = {
  kernels: () => node('scripts/build-kernels.js'),

  async node() {
    const { build } = await import('esbuild');
    mkdirSync(dist, { recursive: true });
    for (const name of readdirSync(dist)) if (name.endsWith('.js')) rmSync(join(dist, name));
    const subpaths = Object.fromEntries(
      readdirSync(join(ROOT, LIBRARY)).map((name) => [basename(name, '.ts'), `${LIBRARY}/${name}`]),
    );
    await build({
      absWorkingDir: ROOT,
      entryPoints: { cli: 'cli/main.ts', worker: 'infra/embedded/worker.ts', index: 'shared/index.ts', ...subpaths },
      outdir: dist,
      bundle: true,
      splitting: true,
      packages: 'external',
      alias: {
        // Every thread loads it before its first step, and as a package it is a hundred files.
        zod: './node_modules/zod/index.js',
        // Their Node builds deflate with zlib, whose bytes differ from the site's and from one Node to the next.
        pdfkit: './node_modules/pdfkit/js/pdfkit.browser.mjs',
        'png-js': './node_modules/png-js/lib/png-js.browser.js',
      },
      platform: 'node',
      format: 'esm',
      target: 'node20',
      logLevel: 'warning',
    });
  },

  async site() {
    const { build } = await import('vite');
    await build({ configFile: join(ROOT, 'vite.config.ts'), build: { outDir: join(dist, 'site') }, logLevel: 'warn' });
    node('--import', 'tsx', 'scripts/site-data.ts', join(dist, 'site'));
    writeFileSync(join(dist, 'site', 'font-licences.txt'), await fontLicences());
  },

  types: () =>
    node(require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json', '--outDir', join(dist, 'types')),
};

const asked = process.argv.slice(2);
const digest = asked.length ? undefined : sourceDigest();
for (const name of asked.length ? asked : Object.keys(targets)) await targets[name]();
if (digest) writeFileSync(join(dist, 'source.sha1'), digest);
