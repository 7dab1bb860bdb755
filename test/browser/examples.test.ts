import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KINDS } from '../../shared/app/registry.ts';
import { examplePath, surveyExamples } from '../support/paths.ts';
import {
  byPicks,
  describeSite,
  downloadFrom,
  openTab,
  PHONE,
  seriousAxeFindings,
  settled,
  showSurvey,
} from './harness.ts';

const surveyOf = (folder: string) => JSON.parse(readFileSync(examplePath(folder, 'survey.json'), 'utf8'));
const folders = surveyExamples();

test('every kind of study has an example', () => {
  expect(new Set(folders.map((folder) => surveyOf(folder).kind))).toEqual(new Set(Object.keys(KINDS)));
});

describeSite('each example, from a drop to its report', (site) => {
  test.each(folders)('%s', async (folder) => {
    // The three-layer example shows a waveform fit at a fraction of the cost.
    const path = folder === 'downhole-alluvium' ? byPicks(site, folder) : examplePath(folder);
    const page = await showSurvey(site, path, PHONE);
    const { name } = surveyOf(folder);
    expect(await page.locator('h1').innerText()).toBe(name);
    let figures = 0;
    await page.emulateMedia({ colorScheme: folders.indexOf(folder) % 2 ? 'dark' : 'light' });
    for (const [i, tab] of (await page.getByRole('tab').allInnerTexts()).entries()) {
      await openTab(page, tab);
      expect(await page.locator('main').innerText(), tab).not.toMatch(/\bNaN\b|undefined|\[object/);
      expect(await page.evaluate('document.documentElement.scrollWidth'), tab).toBeLessThanOrEqual(PHONE.width);
      // After the summary and the kind's own view, tabs are made of the same parts.
      if (i < 2) expect(await seriousAxeFindings(page), tab).toEqual([]);
      figures += await page.locator('[data-result] > section .figures svg[role="img"]').count();
    }
    expect(figures).toBeGreaterThan(0);

    expect((await downloadFrom(page, 'Download report')).bytes.toString('latin1')).toMatch(/^%PDF-/);
    await page.getByText('Export', { exact: true }).click();
    const report = (await downloadFrom(page, 'Report (HTML)')).bytes.toString();
    expect(report.match(/<svg [^>]*role="img"/g)!.length).toBeGreaterThanOrEqual(figures);
    expect(report).not.toMatch(/[>" ]NaN\b|undefined|\[object/);

    await page.getByRole('link', { name: 'Change settings' }).click();
    await page.getByRole('button', { name: 'Save as a new revision' }).waitFor();
    await settled(page);
    expect(await page.locator('input[name="name"]').inputValue()).toBe(name);
  });
});
