// Everything that a browser fetches to show the first page, gzipped as CloudFront would send it.
import { gzipSync } from 'node:zlib';
import { settled, startSite } from '../browser/site.ts';

const site = await startSite();
try {
  const page = await site.browser.newPage();
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => sizes.push(response.body().then((body) => gzipSync(body).length)));
  await page.goto(site.url, { waitUntil: 'networkidle' });
  await settled(page);
  const bytes = (await Promise.all(sizes)).reduce((total, size) => total + size);
  console.log(
    `First load: ${(bytes / 1000).toFixed(1)} kB compressed in ${sizes.length} requests (target under 200 kB)`,
  );
} finally {
  await site.stop();
}
