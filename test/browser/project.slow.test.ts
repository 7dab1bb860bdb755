import { appendFileSync, cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { borewave, temporaryFolder } from '../support/command.ts';
import { examplePath } from '../support/paths.ts';
import { pagesOf } from '../support/pdf-text.ts';
import { describeSite, downloadFrom, drop, PHONE, resultShown, seriousAxeFindings, settled } from './harness.ts';

const CLIENT = '부산 東京みなと 钻探 Müller <b>';
/** Tests on BH2's clay that make it class E, whatever its Vs. */
const SOFT_CLAY = [
  ['LLPL', 'LLPL_PI', '', '45'],
  ['LNMC', 'LNMC_MC', '%', '60'],
  ['TRIT', 'TRIT_CU', 'kPa', '15'],
].flatMap(([group, heading, unit, value]) => [
  [],
  ['GROUP', group],
  ['HEADING', 'LOCA_ID', 'SAMP_TOP', heading],
  ['UNIT', '', 'm', unit],
  ['TYPE', 'ID', '2DP', '0DP'],
  ['DATA', 'BH2', '6.00', value],
]);

/** The example's three holes and one that cannot be read, with the soil log beside the folder. */
function makeSite() {
  const desk = temporaryFolder();
  const [folder, soilLog] = [join(desk, 'harbour'), join(desk, 'soil-log.ags')];
  cpSync(examplePath('project-harbour'), folder, { recursive: true });
  renameSync(join(folder, 'soil-log.ags'), soilLog);
  appendFileSync(soilLog, SOFT_CLAY.map((row) => `${row.map((cell) => `"${cell}"`).join()}\r\n`).join(''));
  writeFileSync(join(folder, 'project.json'), JSON.stringify({ name: 'Harbour', client: CLIENT }));
  writeFileSync(join(folder, 'logo.png'), encode({ width: 1, height: 1, data: Uint8Array.of(200, 0, 0, 255) }));
  mkdirSync(join(folder, 'BH4'));
  writeFileSync(join(folder, 'BH4', 'picks.csv'), 'nothing to see');
  return { folder, soilLog, out: join(desk, 'out') };
}

describeSite('a project', (site) => {
  test('goes from a dropped folder and soil log to the PDFs that the command writes, and is then removed', async () => {
    const { folder, soilLog, out } = makeSite();
    const page = await site.open('', PHONE);
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    await page.emulateMedia({ colorScheme: 'dark' });
    await drop(page, folder);
    await page.locator('[data-table="holes"] tbody tr').nth(2).waitFor();
    await settled(page);
    await page.getByText('BH4 has no result').waitFor();

    await drop(page, soilLog);
    await page.getByText('leave out the details that are not saved').waitFor();
    await button('Save details').click();
    await page.getByText('All saved.').waitFor();
    await page.getByRole('tab', { name: 'Summary' }).click();
    await page.locator('[data-figure="plan"] svg').first().waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(PHONE.width);
    expect(await seriousAxeFindings(page)).toEqual([]);
    const report = await downloadFrom(page, 'Download report');
    const logs = unzipSync((await downloadFrom(page, 'Export')).bytes);

    const pages = pagesOf(report);
    expect(pages.length).toBeLessThanOrEqual(12);
    for (const words of [CLIENT, 'Design Vs30', 'E in 1 hole', 'BH4 has no result', 'Design profile', 'Approved by'])
      expect(pages[0]).toContain(words);
    for (const log of pages.slice(1, 4)) expect(log).toMatch(/Downhole seismic log.*MUDSTONE/);

    renameSync(soilLog, join(folder, 'soil-log.ags'));
    const { status, stderr } = await borewave(['run', folder, '--out', out, '--workers', '1']);
    expect(status, stderr).toBe(0);
    expect(stderr).toContain(`are in ${join(out, 'logs')}`);
    expect(pagesOf({ bytes: readFileSync(join(out, 'report.pdf')) })).toEqual(pages);
    expect(Object.keys(logs)).toEqual(['logs/BH1.pdf', 'logs/BH2.pdf', 'logs/BH3.pdf']);
    for (const [name, bytes] of Object.entries({ ...logs, 'report.pdf': report.bytes }))
      expect(readFileSync(join(out, name)).equals(bytes), name).toBe(true);

    await page
      .getByRole('link', { name: /^Hole BH2 at/ })
      .first()
      .click();
    await resultShown(page);
    expect(await page.locator('.headline').innerText()).toMatch(/ASCE 7-16\s+E\b/);
    await button('Archive').click();
    await button('Restore').waitFor();
    await page.goBack();
    await page.locator('[data-table="holes"]').waitFor();
    expect(await page.locator('[data-table="holes"] tbody a').allInnerTexts()).toEqual(['BH1', 'BH3']);

    await button('Delete…').click();
    expect(await page.getByRole('list', { name: 'What goes' }).innerText()).toMatch(/BH1.*BH2.*BH3.*BH4/s);
    await button('Delete for good').click();
    await page.locator('[data-example]').first().waitFor();
    expect(await (await fetch(`${site.url}/api/projects`)).json()).toEqual([]);
  });
});
