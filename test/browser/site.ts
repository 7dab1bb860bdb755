import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Page } from 'playwright-core';
import { DIST, examplePath } from '../support/paths.ts';
import { findBrowser } from './find-browser.ts';

const DESKTOP = { width: 1360, height: 900 };
export const PHONE = { width: 390, height: 844 };
export const TABLET = { width: 820, height: 1100 };

/** The built server on an empty data folder, and a browser to look at it. */
export async function startSite(command = join(DIST, 'cli.js')) {
  const data = mkdtempSync(join(tmpdir(), 'borewave-site-'));
  const server = spawn(process.execPath, [command, 'serve', '--port', '0', '--data', data]);
  const url = await new Promise<string>((resolve, reject) => {
    let printed = '';
    const listen = (chunk) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec((printed += chunk));
      if (address) resolve(address[0]);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    server.on('exit', () => reject(new Error(`The server stopped: ${printed}`)));
  });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] });
  const problems: string[] = [];

  return {
    url,
    data,
    browser,
    /** Console errors, uncaught errors and script dialogs, from every page. */
    problems,
    async open(hash = '', viewport = DESKTOP) {
      const page = await browser.newPage({ viewport });
      page.setDefaultTimeout(90_000);
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on('pageerror', (error) => problems.push(String(error.stack)));
      page.on('dialog', (dialog) => {
        if (dialog.type() !== 'beforeunload') problems.push(`dialog: ${dialog.message()}`);
        return dialog.accept();
      });
      await page.goto(`${url}/${hash}`);
      await settled(page);
      return page;
    },
    async stop() {
      await browser.close();
      if (server.exitCode === null && server.kill()) await once(server, 'exit');
      rmSync(data, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;

export async function settled(page: Page) {
  await page.locator('h1').waitFor();
  await page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });
}

/** Drags files or folders from the disk onto the page, as the operating system would. */
export async function drop(page: Page, ...files: string[]) {
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 180,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

/** Waits for a finished result, and fails at once with any error that the page shows instead. */
export async function resultShown(page: Page) {
  const alert = page.locator('p[role="alert"]');
  await page.locator('[data-result]').or(alert).first().waitFor();
  if (await alert.count()) throw new Error(await alert.first().innerText());
  await settled(page);
}

export async function openTab(page: Page, name: string) {
  await page.getByRole('tab', { name, exact: true }).click();
  await page.getByRole('tabpanel', { name, exact: true }).waitFor({ state: 'attached' });
  await settled(page);
}

/** Drops a folder that has a survey.json and waits for its result. */
export async function showSurvey(site: Site, folder: string, viewport = DESKTOP) {
  const page = await site.open('', viewport);
  await drop(page, folder);
  await resultShown(page);
  return page;
}

/** A copy of a downhole example that skips the waveform fit, which is most of its cost. */
export function byPicks(site: Site, example: string) {
  const folder = join(site.data, 'desk', example);
  cpSync(examplePath(example), folder, { recursive: true });
  const survey = JSON.parse(readFileSync(join(folder, 'survey.json'), 'utf8'));
  writeFileSync(join(folder, 'survey.json'), JSON.stringify({ ...survey, method: 'picks', realizations: 100 }));
  return folder;
}

/** Finishes the dialog that a view's `revise` opens, and waits for the new revision. */
export async function saveRevision(page: Page, author = 'Checker') {
  const before = page.url();
  await page.getByLabel('Your name').fill(author);
  await page.getByRole('button', { name: 'Save and run' }).click();
  await page.waitForURL((url) => url.href !== before && url.hash.startsWith('#/jobs/'));
  await resultShown(page);
}

export async function downloadFrom(page: Page, button: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function seriousAxeFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run({ resultTypes: ['violations'], preload: false })`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}
