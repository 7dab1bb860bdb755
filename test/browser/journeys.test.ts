import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { awkwardPicks, FORMULA_NAME, SCRIPT_NAME } from '../support/deliverables.ts';
import { examplePath } from '../support/paths.ts';
import { filesAt } from '../support/run-survey.ts';
import {
  byPicks,
  describeSite,
  downloadFrom,
  drop,
  openTab,
  resultShown,
  saveRevision,
  seriousAxeFindings,
  settled,
  showSurvey,
} from './harness.ts';

const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const headline = (page, label: RegExp) =>
  page.locator('.headline > div', { has: page.locator('dt', { hasText: label }) }).first();
const vs30Shown = async (page) => parseFloat(await headline(page, /^Vs30/).locator('.value').innerText());

describeSite('a newcomer', (site) => {
  const saved = (name: string, content: string | Uint8Array) => {
    mkdirSync(join(site.data, 'desk'), { recursive: true });
    writeFileSync(join(site.data, 'desk', name), content);
    return join(site.data, 'desk', name);
  };

  test('is offered examples by an empty site, and runs one with a click', async () => {
    const page = await site.open();
    expect(await seriousAxeFindings(page)).toEqual([]);
    await page.locator('[data-example="velocity-log-silt"]').click();
    await resultShown(page);
    expect(await page.locator('main').innerText()).toContain('0.794');
  });

  test('drops SEG-2 records, sees Vs30 within 2%, and lines up a void ratio made from them', async () => {
    const page = await showSurvey(site, byPicks(site, 'downhole-alluvium'));
    expect(Math.abs((await vs30Shown(page)) / 288.33 - 1)).toBeLessThan(0.02);
    await page.getByLabel('Units', { exact: true }).selectOption('us');
    await expect.poll(() => vs30Shown(page), { timeout: 20_000 }).toBeGreaterThan(900);

    await button(page, 'Estimate void ratio').click();
    await page.getByText('Velocity log ·').waitFor();
    await resultShown(page);
    await page.locator('main').getByRole('link', { name: 'Borehole picture' }).click();
    await page.locator('[data-figure="track-void"] svg').first().waitFor();
    expect(await page.getByRole('button', { name: /^Remove / }).count()).toBe(2);
    expect(await seriousAxeFindings(page)).toEqual([]);
    expect((await downloadFrom(page, 'Download SVG')).bytes.toString()).toContain('Depth (ft)');
  });

  test('drops traces alone and is asked for the geometry', async () => {
    const page = await site.open();
    await drop(page, examplePath('downhole-three-layer', 'traces.csv'));
    await button(page, 'Run').click();
    await page.locator('p[role="alert"]', { hasText: /offset/i }).waitFor();
    const fix = page.getByRole('link', { name: 'Check the settings' });
    await fix.click();
    const offset = page.locator('input[name="sourceOffset"][aria-invalid="true"]');
    await offset.fill('3');
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, 'Save as a new revision').click();
    await saveRevision(page);
    await openTab(page, 'Provenance');
    expect(await page.locator('[data-table="manual-edits"]').innerText()).toMatch(/Checker\s+Set sourceOffset to 3/);
  });

  test('settles unknown columns and units in the preview', async () => {
    const rows = Array.from({ length: 20 }, (_, i) => `${5 * (i + 1)};${5 * (i + 1)}`);
    const page = await site.open('#/new/downhole');
    await drop(page, saved('odd.csv', ['alpha;beta', ...rows].join('\n')));
    await page.getByText('One file: odd.csv').waitFor();
    await page.locator('select[name="picks"]').selectOption({ label: 'odd.csv' });
    await page.getByLabel('Depth column', { exact: true }).selectOption({ label: 'alpha' });
    await page.getByLabel('Depth unit', { exact: true }).selectOption('ft');
    await page.getByLabel('Travel time column', { exact: true }).selectOption({ label: 'beta' });
    await page.getByLabel('Travel time unit', { exact: true }).selectOption('ms');
    await page.locator('input[name="sourceOffset"]').fill('0');
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, 'Run').click();
    await resultShown(page);
    expect(await vs30Shown(page)).toBeCloseTo(304.8, -0.1);
  });

  test('sees holes named like a script or a formula as text, and can share, search and export them', async () => {
    const page = await site.open();
    await drop(page, saved('names.csv', awkwardPicks()));
    await page.locator('input[name="name"]').fill(SCRIPT_NAME);
    await button(page, 'Run').click();
    await resultShown(page);
    await page.locator('table').getByRole('link', { name: FORMULA_NAME }).first().waitFor();
    await page.locator('table').getByRole('link', { name: SCRIPT_NAME }).first().click();

    const colleague = await site.open(new URL(page.url()).hash);
    await resultShown(colleague);
    expect(await vs30Shown(colleague)).toBeCloseTo(300, 0);
    await colleague.getByText('Export', { exact: true }).click();
    const everything = unzipSync((await downloadFrom(colleague, 'Everything (zip)')).bytes);
    expect(Object.keys(everything)).toEqual(expect.arrayContaining(['result.json', 'result.ags', 'tables.xlsx']));
    await colleague.goto(`file://${saved('report.html', everything['report.html'])}`);
    expect(await colleague.locator('h1').innerText()).toContain(SCRIPT_NAME);
    expect(await seriousAxeFindings(colleague)).toEqual([]);

    await page.getByRole('link', { name: 'Surveys' }).click();
    await page.getByLabel('Search surveys').fill('onerror');
    await page.waitForURL(/search=onerror/);
    await settled(page);
    expect(await page.locator('tbody a').allInnerTexts()).toEqual([SCRIPT_NAME]);
  });

  test('is told which file in a zip is broken, and why', async () => {
    const files = Object.fromEntries(
      filesAt(examplePath('downhole-alluvium')).map(({ name, bytes }) => [`site/${name}`, bytes]),
    );
    files['site/1004.dat'] = readFileSync(examplePath('downhole-alluvium', '1004.dat')).subarray(0, 40);
    const page = await site.open();
    await drop(page, saved('broken.zip', zipSync(files)));
    expect(await page.locator('p[role="alert"]').innerText()).toMatch(/^1004\.dat/);
    await page.getByText('Your files are kept.').waitFor();
  });

  test('starts a campaign from its form, watches it, cancels it and resumes it', async () => {
    const page = await site.open('#/new');
    await page.locator('[data-kind="campaign"]').click();
    await page.locator('input[name="realizations"]').fill('2000');
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, 'Run').click();
    await page.getByText(/^Time left: /).waitFor();
    await button(page, 'Cancel').click();
    await button(page, 'Resume').click();
    await button(page, 'Cancel').click();
    expect(await page.getByRole('heading', { name: 'Cancelled' }).innerText()).toBe('Cancelled');
  });
});
