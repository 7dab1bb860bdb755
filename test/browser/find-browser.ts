import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** An installed Chromium or Chrome. BOREWAVE_BROWSER names one that is somewhere else. */
export function findBrowser() {
  const { BOREWAVE_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (BOREWAVE_BROWSER) return existsSync(BOREWAVE_BROWSER) ? BOREWAVE_BROWSER : undefined;
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...['Google Chrome', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, LOCALAPPDATA].map((folder) => join(folder ?? '', 'Google/Chrome/Application/chrome.exe')),
  ].find((path) => existsSync(path));
}

/** Vitest's global set-up: its teardown speaks last, where a skip cannot be missed. */
export default function requireBrowser() {
  if (findBrowser()) return;
  const advice = 'No Chromium or Chrome was found. Install one, or set BOREWAVE_BROWSER to its path.';
  if (process.env.CI) throw new Error(`The browser tests may not be skipped in CI. ${advice}`);
  const rule = '!'.repeat(100);
  return () => console.warn(`\n${rule}\nTHE BROWSER TESTS WERE SKIPPED. ${advice}\n${rule}\n`);
}
