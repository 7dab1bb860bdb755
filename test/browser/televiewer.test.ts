import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { imageCsv, MICROSECONDS_PER_METRE, syntheticHole } from '../shared/studies/televiewer/synthetic-hole.ts';
import { examplePath } from '../support/paths.ts';
import {
  describeSite,
  openTab,
  saveRevision,
  seriousAxeFindings,
  settled,
  showSurvey,
  TABLET,
  type Site,
} from './harness.ts';

const PATIENCE = { timeout: 30_000 };
const logOf = (page: Page) => page.getByRole('slider', { name: 'Depth in the images' });
const cursorOf = async (page: Page) => Number(await logOf(page).getAttribute('aria-valuenow'));
const figureText = (page: Page, id: string) => page.locator(`[data-figure="${id}"]`).innerText();
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** The brightness, from 0 to 1, of the amplitude image where the cursor crosses north. */
const brightnessAtCursor = (page: Page) =>
  logOf(page).evaluate((log) => {
    const [canvas, cursor] = [log.querySelector('canvas')!, log.querySelector<HTMLElement>('.cursor')!];
    const [red, green, blue, opacity] = canvas.getContext('2d')!.getImageData(62, cursor.offsetTop, 1, 1).data;
    return opacity ? (red + green + blue) / 765 : null;
  });

/** Thirty metres in eight tiles, with a dark bed near the bottom. */
function writeLongHole(site: Site) {
  const zones = [
    { top: 0, rer: 0.8 },
    { top: 36, rer: 0.3 },
  ];
  const { amplitude, distance } = syntheticHole({ length: 30, columns: 24, eccentricity: 0.02, zones });
  const folder = join(site.data, 'long-hole');
  mkdirSync(folder);
  writeFileSync(join(folder, 'amp.csv'), imageCsv(amplitude));
  writeFileSync(join(folder, 'tt.csv'), imageCsv(distance, MICROSECONDS_PER_METRE, 1));
  writeFileSync(
    join(folder, 'survey.json'),
    JSON.stringify({ kind: 'televiewer', amplitude: 'amp.csv', travelTime: 'tt.csv', fullScale: 4095 }),
  );
  return folder;
}

describeSite('the televiewer and calibration views', (site) => {
  test('fractures are removed and picked on the image, and survive in a new revision', async () => {
    const page = await showSurvey(site, examplePath('televiewer-eccentric'));
    await openTab(page, 'Image log');
    expect(await figureText(page, 'stereonet')).toContain('5 fractures');
    await button(page, 'Remove the fracture at 21.400').click();
    expect(await figureText(page, 'stereonet')).toContain('4 fractures');

    // The trace of the fracture at 20.5 m, 30° toward 120°, moved 0.25 m down. The screen shows 20 to 22 m.
    await button(page, 'Add a fracture').click();
    await logOf(page).scrollIntoViewIfNeeded();
    const lane = (await page.locator('.heading', { hasText: 'Amplitude' }).boundingBox())!;
    const log = (await logOf(page).boundingBox())!;
    for (const azimuth of [30, 120, 210, 300]) {
      const depth = 0.75 + 0.038 * Math.tan(Math.PI / 6) * Math.cos(((azimuth - 120) * Math.PI) / 180);
      await page.mouse.click(lane.x + (lane.width * azimuth) / 360, log.y + (log.height * depth) / 2);
    }
    expect(Math.abs(Number(await page.getByLabel('Dip (°)', { exact: true }).inputValue()) - 30)).toBeLessThan(4);
    expect(
      Math.abs(Number(await page.getByLabel('Dip direction (°)', { exact: true }).inputValue()) - 120),
    ).toBeLessThan(8);
    expect(await seriousAxeFindings(page)).toEqual([]);
    await page.getByLabel('Fracture depth (m)').fill('20.75');
    await button(page, 'Add').click();

    await button(page, 'Save changes').click();
    await saveRevision(page);
    await openTab(page, 'Provenance');
    expect(await page.locator('main').innerText()).toContain('Removed the fracture at 21.400 m');
    await openTab(page, 'Image log');
    expect(await button(page, 'Remove the fracture at 20.750').count()).toBe(1);
    await button(page, 'Restore the fracture at 21.400').click();
    expect(await figureText(page, 'stereonet')).toContain('6 fractures');
  });

  test('breakouts are picked on the image and struck out, and the stress direction follows', async () => {
    const page = await showSurvey(site, examplePath('televiewer-eccentric'));
    await openTab(page, 'Image log');
    await button(page, 'Add a breakout').click();
    await logOf(page).scrollIntoViewIfNeeded();
    const lane = (await page.locator('.heading', { hasText: 'Amplitude' }).boundingBox())!;
    const log = (await logOf(page).boundingBox())!;
    for (const azimuth of [20, 60]) await page.mouse.click(lane.x + (lane.width * azimuth) / 360, log.y + 5 * azimuth);
    expect(Math.abs(Number(await page.getByLabel('Width (°)').inputValue()) - 40)).toBeLessThan(4);
    expect(await seriousAxeFindings(page)).toEqual([]);
    await page.getByLabel('Azimuth on the image (°)').fill('40');
    await button(page, 'Add').click();
    expect(await figureText(page, 'stress-rose')).toContain('130°');

    await button(page, 'Save changes').click();
    await saveRevision(page);
    expect(await page.locator('main').innerText()).toContain('130° ± 0°');
    await openTab(page, 'Image log');
    await button(page, /^Remove the breakout at .*, 40°/).click();
    await button(page, /^Remove the breakout at .*, 220°/).click();
    expect(await page.locator('[data-figure="stress-rose"]').count()).toBe(0);
  });

  test('unsaved edits survive leaving the page, and a link to a depth goes there', async () => {
    const page = await showSurvey(site, examplePath('televiewer-eccentric'));
    const address = page.url();
    await openTab(page, 'Image log');
    await button(page, 'Remove the fracture at 21.400').click();
    await button(page, 'Add a breakout').click();
    const typed = { 'Top (m)': '20.2', 'Bottom (m)': '20.4', 'Azimuth on the image (°)': '70', 'Width (°)': '30' };
    for (const [label, value] of Object.entries(typed)) await page.getByLabel(label, { exact: true }).fill(value);
    await button(page, 'Add').click();

    const reopen = async (depth: number) => {
      await page.goto('about:blank');
      await page.goto(`${address}?depth=${depth}`);
      await expect.poll(() => cursorOf(page), PATIENCE).toBeCloseTo(depth, 2);
    };
    await reopen(23.1);
    expect(await figureText(page, 'stereonet')).toContain('4 fractures');
    expect(await figureText(page, 'stress-rose')).toContain('160°');
    await button(page, 'Discard').click();
    await reopen(20.1);
    expect(await figureText(page, 'stereonet')).toContain('5 fractures');
  });

  test('a long hole scrolls by wheel and by key, fetching only the tiles nearby', async () => {
    const page = await showSurvey(site, writeLongHole(site), TABLET);
    await openTab(page, 'Image log');
    const fetched = () =>
      page.evaluate(() => performance.getEntriesByType('resource').flatMap(({ name }) => /tile-\d+/.exec(name) ?? []));
    expect(await brightnessAtCursor(page)).toBeGreaterThan(0.7);
    expect(await fetched()).not.toContain('tile-7');

    await logOf(page).hover();
    const before = await cursorOf(page);
    await page.mouse.wheel(0, 640);
    await expect.poll(() => cursorOf(page), PATIENCE).toBeCloseTo(before + 2, 1);

    await page.mouse.move(0, 0);
    await logOf(page).press('End');
    await logOf(page).press('Shift+ArrowUp');
    await settled(page);
    expect(await figureText(page, 'cross-section')).toContain('39.956 m');
    expect(await page.locator('dl', { hasText: 'Off centre' }).innerText()).toMatch(
      /RER\s+0\.[23]\d\d[^]*extrapolated/,
    );
    await expect.poll(() => brightnessAtCursor(page), PATIENCE).toBeLessThan(0.4);
    expect(await fetched()).not.toContain('tile-4');

    await page.getByLabel('Go to depth (m)').fill('25');
    await page.keyboard.press('Enter');
    await page.getByLabel('Length on screen').selectOption('0.5');
    await expect.poll(() => figureText(page, 'cross-section'), PATIENCE).toContain('25.000 m');
    expect(await seriousAxeFindings(page)).toEqual([]);
  });

  test('leaving a core out refits at once, and is saved', async () => {
    const page = await showSurvey(site, examplePath('strength-calibration'));
    await openTab(page, 'Choose cores');
    const fit = () => page.getByRole('status').filter({ hasText: 'ln UCS' }).innerText();
    expect(await fit()).toMatch(/7\.097·RER \+ 2\.174.*26 cores/);
    await page.getByRole('checkbox', { name: 'Fit row 28', exact: true }).uncheck();
    const refitted = await fit();
    expect(refitted).toMatch(/25 cores/);
    await button(page, 'Save changes').click();
    await saveRevision(page);
    await openTab(page, 'Choose cores');
    expect(await fit()).toBe(refitted);
  });
});
