// Installs and builds whatever is missing or older than its source. It uses Node alone, as it runs before any install.
import { execSync, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const SOURCE_FOLDERS = ['shared', 'functions', 'infra', 'cli', 'web', 'scripts', 'examples'];
const SOURCE_FILES = ['package.json', 'vite.config.ts'];

/** Contents, not dates, since a copy or a checkout changes dates and nothing else. */
export function sourceDigest() {
  const paths = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha1');
  for (const path of [...SOURCE_FILES, ...paths.sort()]) {
    if (path.includes('.generated.') || !statSync(join(ROOT, path)).isFile()) continue;
    hash.update(path).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

function isInstalled() {
  const manifest = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  const { dependencies, devDependencies } = manifest('package.json');
  const { packages } = manifest('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = `node_modules/${name}/package.json`;
    return (
      existsSync(join(ROOT, installed)) && manifest(installed).version === packages[`node_modules/${name}`].version
    );
  });
}

function isBuilt() {
  const stamp = join(ROOT, 'dist', 'source.sha1');
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === sourceDigest();
}

export function setUp() {
  if (isBuilt() && existsSync(join(ROOT, 'node_modules'))) return;
  const toStandardError = { cwd: ROOT, stdio: ['ignore', 2, 2] };
  if (!isInstalled()) {
    console.error('Installing dependencies…');
    // Some packages that only tests use ask for Node 22, and npm would warn of each.
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', toStandardError);
  }
  console.error('Building…');
  execFileSync(process.execPath, ['scripts/build.js'], toStandardError);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) setUp();
