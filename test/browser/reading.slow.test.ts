import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEPTHS, timeTo, workbookOf } from '../support/contractor-files.ts';
import { describeSite, drop, resultShown, seriousAxeFindings } from './harness.ts';

describeSite('a delivered workbook', (site) => {
  test('the form asks what it lacks, then says how it will be read, as text', async () => {
    const sheet = (hole: string) => [
      ['Borehole', hole],
      ['Source offset (m)', 2.5],
      ['Elevation (m)', 'Arrival time (ms)', null],
      [null, 'P', 'S'],
      ...DEPTHS.map((z) => [40 - z, timeTo('p', z), timeTo('s', z)]),
    ];
    const { name, bytes } = workbookOf({ First: sheet('BH-1'), Second: sheet('<b>Pier</b>') }, 'xls', ['B3:C3']);
    writeFileSync(join(site.data, name), bytes);
    const page = await site.open();
    await drop(page, join(site.data, name));
    const reading = page.locator('[data-reading]');
    await reading.getByText('no ground level is given').waitFor();
    await page.locator('input[name="groundLevel"][aria-invalid="true"]').fill('40');
    await page.keyboard.press('Tab');
    await reading.getByText('S-wave times from "Arrival time (ms) S"').waitFor();
    await reading.getByText('<b>Pier</b> in sheet "Second"').waitFor();
    expect(await seriousAxeFindings(page)).toEqual([]);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await resultShown(page);
    await reading.getByText('a ground level of 40 m').waitFor();
  });
});
