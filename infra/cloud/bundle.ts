import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

export type Entry = 'work' | 'recover' | 'api';

const ENTRIES = ['work', 'recover', 'api', 'lease-keeper'];

/** The SDK is bundled too, so that the functions run the version that the tests ran. */
export function bundleFunctions(outdir: string): void {
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: ENTRIES.map((entry) => `functions/lambda/${entry}.ts`),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    mainFields: ['module', 'main'],
    // Some dependencies are CommonJS, and require Node's own modules.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    logLevel: 'warning',
  });
}
