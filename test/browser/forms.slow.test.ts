import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplePath } from '../support/paths.ts';
import { describeSite, drop, resultShown, seriousAxeFindings } from './harness.ts';

describeSite('forms that draw what is typed', (site) => {
  test('records with no sheet get one from a first depth, a step and the order of blows', async () => {
    const records = readdirSync(examplePath('downhole-alluvium')).filter((name) => name.endsWith('.dat'));
    const page = await site.open();
    const run = page.getByRole('button', { name: 'Run', exact: true });
    await drop(page, ...records.map((name) => examplePath('downhole-alluvium', name)));
    await page.locator('[data-sheet]').waitFor();
    await run.click();
    await page.getByRole('alert').getByText('Give the first depth').waitFor();

    for (const label of ['First depth (m)', 'Step (m)']) await page.getByLabel(label).fill('1');
    await page.getByLabel('Blows at each depth').fill('L R V');
    expect(await page.getByLabel('Depth of 1090.dat').inputValue()).toBe('30');
    expect(await page.locator('[data-figure="sheet"] [data-mark="line"]').count()).toBe(90);
    await page.getByLabel('Blow of 1002.dat').selectOption('leave out');
    expect(await page.getByLabel('Blow of 1003.dat').inputValue()).toBe('right');
    await page.getByText('89 records do not make whole depths').waitFor();
    await page.getByLabel('Blow of 1002.dat').selectOption({ label: 'bring back' });

    await page.locator('input[name="sourceOffset"][aria-required="true"]').fill('');
    await run.click();
    await page.locator('input[name="sourceOffset"][aria-invalid="true"]').fill('2');
    expect(await seriousAxeFindings(page)).toEqual([]);
    // The waveform fit would be most of this test's cost.
    await page.getByText('More settings').last().click();
    await page.locator('select[name="method"]').selectOption({ label: 'Picks' });
    await run.click();
    await resultShown(page);
    const vs30 = parseFloat(await page.locator('.headline .value').first().innerText());
    expect(Math.abs(vs30 / 288.33 - 1)).toBeLessThan(0.02);
  });

  test.each(['simulation', 'campaign'])('a %s is drawn and checked at each key', async (kind) => {
    const page = await site.open(`#/new/${kind}`);
    const model = page.locator('[data-model]');
    await model.locator('svg').first().waitFor();
    const before = await model.locator('svg').first().innerHTML();
    expect(await model.getByRole('status').innerText()).toBe('');
    await page.locator('input[name="ground.width"]').fill('');
    await page.keyboard.type('3.5');
    await model.getByText('outside the ground').waitFor();
    expect(await model.locator('svg').first().innerHTML()).not.toBe(before);
    expect(await page.locator('input[name="ground.width"]').inputValue()).toBe('3.5');
  });
});
