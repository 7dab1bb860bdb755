// Takes the pictures of the README and the walk-through, for `npm run docs`. It needs Chromium, and Poppler's pdftoppm.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { downloadFrom, openTab, showSurvey, startSite } from '../browser/site.ts';
import { examplePath, ROOT } from '../support/paths.ts';

const inDocs = (name: string) => join(ROOT, 'docs', name);
mkdirSync(inDocs('walk-through'), { recursive: true });

const site = await startSite();
try {
  const page = await showSurvey(site, examplePath('downhole-alluvium'), { width: 1280, height: 1320 });
  await page.screenshot({ path: inDocs('screenshot.png') });
  const { bytes } = await downloadFrom(page, 'Download report');
  const secondPage = ['-f', '2', '-l', '2', '-singlefile', '-png', '-r', '90'];
  execFileSync('pdftoppm', [...secondPage, '-', inDocs('walk-through/log')], { input: bytes });
  await openTab(page, 'Review picks');
  await page.getByRole('tabpanel', { name: 'Review picks' }).screenshot({ path: inDocs('walk-through/review.png') });
} finally {
  await site.stop();
}
