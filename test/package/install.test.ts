import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findBrowser } from '../browser/find-browser.ts';
import { downloadFrom, resultShown, startSite } from '../browser/site.ts';
import { ROOT } from '../support/paths.ts';

const desk = mkdtempSync(join(tmpdir(), 'borewave-install-'));
afterAll(() => rmSync(desk, { recursive: true, force: true }));

// The variables of the npm script that runs this test would point the inner npm back at the checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_|^BOREWAVE_DIST$/.test(name)));
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });

const SOURCES = {
  'npm pack': () => join(desk, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', desk).trim()),
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

const LIBRARY_USE = `
import { runStudy, travelTime, type DownholeResult } from 'borewave';
import { vs30Of } from 'borewave/site';
const picks = { name: 'picks.csv', bytes: new TextEncoder().encode('depth_m,time_ms\\n10,50\\n20,100\\n30,150') };
const { result } = await runStudy<DownholeResult>({ kind: 'downhole', picks: picks.name, sourceOffset: 0 }, [picks]);
const time: number = travelTime([{ top: 0, bottom: 9, velocity: 100 }], 3, 4);
// @ts-expect-error Only real types, not any, refuse this.
const wrong: string = result.holes[0].vs30.value;
console.log(JSON.stringify([time, wrong, vs30Of([{ top: 0, bottom: 9, velocity: 150 }])]));
`;

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const folder = join(desk, source);
  const installed = join(folder, 'node_modules', 'borewave');
  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', SOURCES[source]());
  });

  test('brings no CDK, AWS SDK or emulator', () => {
    const packages = readdirSync(join(folder, 'node_modules'));
    expect(packages).toContain('zod');
    expect(packages.filter((name) => /aws|cdk|constructs|fauxqs|esbuild/.test(name))).toEqual([]);
  });

  test('borewave run writes a result, a report and exports', () => {
    cpSync(join(installed, 'examples', 'downhole-alluvium'), join(folder, 'survey'), { recursive: true });
    const { holes } = JSON.parse(run(folder, 'npx', '--no', 'borewave', 'run', 'survey', '--json', '--out', 'out'));
    expect(Math.abs(holes[0].vs30.value / 288.33 - 1)).toBeLessThan(0.02);
    for (const name of [
      'result.json',
      'report.pdf',
      'report.html',
      'tables.xlsx',
      'result.ags',
      'tables',
      'figures',
      'logs',
    ])
      expect(existsSync(join(folder, 'out', name)), name).toBe(true);
  });

  test.skipIf(!findBrowser())('borewave serve runs an example on its site', async () => {
    const site = await startSite(join(installed, 'cli', 'borewave.js'));
    try {
      const page = await site.open();
      await page.locator('[data-example="simulation-buried-tunnel"]').click();
      await resultShown(page);
      expect((await downloadFrom(page, 'Download report')).bytes.toString()).toMatch(/^%PDF-/);
      expect(site.problems).toEqual([]);
    } finally {
      await site.stop();
    }
  });

  test('the library entry runs, and is typed', () => {
    writeFileSync(join(folder, 'use.ts'), LIBRARY_USE);
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.ts');
    expect(JSON.parse(run(folder, process.execPath, 'use.js'))).toEqual([
      expect.closeTo(0.05, 9),
      expect.closeTo(200, 3),
      expect.closeTo(150, 9),
    ]);
  });
});
