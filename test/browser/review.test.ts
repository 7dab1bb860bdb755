import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { examplePath } from '../support/paths.ts';
import { describeSite, openTab, saveRevision, seriousAxeFindings, settled, showSurvey, TABLET } from './harness.ts';

const slider = (page: Page, name: string) => page.getByRole('slider', { name, exact: true });
const button = (page: Page, name: string) => page.locator('[data-review]').getByRole('button', { name, exact: true });
const valueOf = async (handle: Locator) => Number(await handle.getAttribute('aria-valuenow'));
const outcomeOf = (page: Page) => page.locator('[data-outcome] strong').allInnerTexts();
const notesOf = (page: Page) => page.locator('[data-review] li').allInnerTexts();
const picture = (page: Page, layer: string) =>
  page.locator(`canvas[data-layer="${layer}"]`).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function drag(page: Page, handle: Locator, right: number, down: number) {
  await handle.hover();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 4 });
  await page.mouse.up();
}

describeSite('reviewing a downhole survey', (site) => {
  test('picks and boundaries are dragged, undone, zoomed and saved as the profile that was shown', async () => {
    const page = await showSurvey(site, examplePath('downhole-three-layer'));
    await openTab(page, 'Review picks');
    const pick = slider(page, 'Pick at 8 m');
    const [time, outcome, profile] = [await valueOf(pick), await outcomeOf(page), await picture(page, 'fit')];
    await pick.click();
    expect(await button(page, 'Undo').isDisabled()).toBe(true);

    await drag(page, pick, 6, 0);
    const moved = await valueOf(pick);
    expect(moved - time).toBeGreaterThan(0.2);
    expect(await outcomeOf(page)).not.toEqual(outcome);
    expect(await picture(page, 'fit')).not.toBe(profile);
    await page.keyboard.press('Control+z');
    expect([await valueOf(pick), await outcomeOf(page), await notesOf(page)]).toEqual([time, outcome, []]);
    await button(page, 'Redo').click();
    expect(await valueOf(pick)).toBe(moved);

    const traces = await picture(page, 'traces');
    await button(page, 'Zoom in').click();
    expect(await slider(page, 'Pick at 1 m').count()).toBe(0);
    await button(page, 'Show all').click();
    expect(await picture(page, 'traces')).toBe(traces);
    await page.getByLabel('HWAW', { exact: true }).and(page.getByRole('checkbox')).uncheck();
    expect(await picture(page, 'traces')).not.toBe(traces);

    const plain = await picture(page, 'traces');
    await slider(page, 'Gain').fill('2');
    const loud = await picture(page, 'traces');
    await page.getByLabel('High cut (Hz)').fill('60');
    await page.keyboard.press('Tab');
    expect(new Set([plain, loud, await picture(page, 'traces')]).size).toBe(3);

    await slider(page, 'Pick at 5 m').click();
    await button(page, 'Reject record').click();
    await drag(page, slider(page, 'Boundary 1'), 0, -28);
    expect(await valueOf(slider(page, 'Boundary 1'))).toBeCloseTo(2.5, 1);
    const [notes, shown] = [await notesOf(page), await outcomeOf(page)];
    expect(notes).toEqual([
      'Rejected the S-wave pick at 5 m.',
      expect.stringMatching(/^Moved the S-wave pick at 8 m from 35\.\d\d ms to 35\.\d\d ms/),
      expect.stringMatching(/^Moved the S-wave boundary from [23]\.\d\d m to 2\.\d\d m/),
      expect.stringMatching(/^Held each other S-wave boundary where the fit had put it: /),
    ]);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await page.getByRole('link', { name: 'Examples' }).click();
    await page.goBack();
    await page.reload();
    await page.locator('[data-outcome]').waitFor();
    expect([await outcomeOf(page), await notesOf(page)]).toEqual([shown, notes]);

    await button(page, 'Save as a new revision').click();
    await page.getByLabel('Reason').fill('Cable noise');
    await saveRevision(page, 'Checker');
    await openTab(page, 'Review picks');
    expect([await outcomeOf(page), await valueOf(pick), await notesOf(page)]).toEqual([shown, moved, []]);
    expect(await page.locator('main').innerText()).toContain(`Vs30, extrapolated\n${shown[0]}`);
    await openTab(page, 'Provenance');
    const record = await page.locator('[data-record]').textContent();
    for (const text of ['Checker', 'Cable noise', ...notes]) expect(record).toContain(text);
  });

  test('one hole of a pick table is reviewed by keyboard alone, and the others are left as they were', async () => {
    const page = await showSurvey(site, examplePath('downhole-five-holes'), TABLET);
    const [first, second] = await page
      .locator('td a')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href')!));
    const open = async (hash: string) => {
      await page.goto(`${site.url}/${hash}`);
      await page.reload();
      await settled(page);
      await openTab(page, 'Review picks');
    };
    await open(second);
    const untouched = await outcomeOf(page);
    await open(first);
    await page.getByRole('slider').first().focus();
    for (const key of ['ArrowDown', 'Shift+ArrowRight', 'ArrowLeft', 'ArrowDown', 'r', 'End', 'ArrowUp', 'ArrowUp']) {
      await page.keyboard.press(key);
    }
    const layers = Number((await outcomeOf(page))[2]);
    await page.keyboard.press('b');
    expect(Number((await outcomeOf(page))[2])).toBe(layers + 1);
    await page.keyboard.press('Tab');
    const depth = await valueOf(slider(page, 'Boundary 1'));
    await page.keyboard.press('ArrowDown');
    expect(await valueOf(slider(page, 'Boundary 1'))).toBeCloseTo(depth + 0.1, 2);
    await page.keyboard.press('Delete');
    expect(Number((await outcomeOf(page))[2])).toBe(layers);
    expect((await notesOf(page)).map((note) => note.split(' ')[0])).toEqual([
      'Moved',
      'Rejected',
      'Removed',
      'Added',
      'Held',
    ]);

    const shown = await outcomeOf(page);
    await button(page, 'Save as a new revision').press('Enter');
    await saveRevision(page);
    await openTab(page, 'Review picks');
    expect(await outcomeOf(page)).toEqual(shown);
    await open(second);
    expect(await outcomeOf(page)).toEqual(untouched);
  });
});
