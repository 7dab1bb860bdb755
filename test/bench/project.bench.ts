// How long a project of 300 holes, each a job of its own with a soil log, takes to open in the browser.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createJobService } from '../../shared/app/jobs/client.ts';
import { addDetails } from '../../shared/app/project/details/read.ts';
import { median } from '../../shared/core/statistics.ts';
import { rowsOf } from '../../scripts/examples/five-holes.ts';
import { startSite } from '../browser/site.ts';
import { examplePath } from '../support/paths.ts';

const HOLES = 300;
const OTHER_JOBS = 50;

const site = await startSite();
const service = createJobService({ api: `${site.url}/api` });

function writeHoles(project: string, count: number) {
  for (let i = 0; i < count; i++) {
    const folder = join(site.data, 'inbox', project, `BH${i + 1}`);
    const layers = [170, 240, 380, 560].map((vs, k): [number, number, number] => [
      8 * k + 4 + (i % 5),
      vs + (i % 37),
      1500,
    ]);
    const rows = rowsOf({ name: `BH${i + 1}`, offset: 2, step: 1, layers });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'picks.csv'), ['Hole,Offset (m),Depth (m),S time (ms),P time (ms)', ...rows].join('\n'));
    writeFileSync(
      join(folder, 'survey.json'),
      JSON.stringify({ kind: 'downhole', picks: 'picks.csv', realizations: 10, density: 1900 }),
    );
  }
}

async function finished(count: number) {
  const jobs = join(site.data, 'jobs');
  const done = () => readdirSync(jobs).filter((id) => existsSync(join(jobs, id, 'result.json'))).length;
  do await sleep(2000);
  while (!existsSync(jobs) || done() < count);
}

// Timed inside the page, from its navigation to the frame after, since Playwright looks only every half second.
const DRAWN = `window.drawn = new Promise((resolve) => {
  const count = (selector) => document.querySelectorAll(selector).length;
  const look = () =>
    count('[data-table="holes"] tbody tr') >= ${HOLES} && count('[data-figure] .chart > svg') >= 3
      ? requestAnimationFrame(() => resolve(performance.now()))
      : requestAnimationFrame(look);
  look();
})`;

/** From an empty cache until the table and all three figures are drawn. */
async function open(label: string) {
  const times: number[] = [];
  const cpuTimes: number[] = [];
  let requests = 0;
  for (let run = 0; run < 3; run++) {
    const page = await site.browser.newPage();
    page.setDefaultTimeout(120_000);
    requests = 0;
    page.on('request', (request) => (requests += Number(request.url().includes('/api/'))));
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.addInitScript(DRAWN);
    await page.goto(`${site.url}/#/project?name=site`);
    times.push((await page.evaluate<number>('drawn')) / 1000);
    const { metrics } = await devtools.send('Performance.getMetrics');
    cpuTimes.push(metrics.find(({ name }) => name === 'TaskDuration')!.value);
    await page.close();
  }
  console.log(
    `Opening ${HOLES} holes, ${label}: median ${median(times).toFixed(2)} s (${median(cpuTimes).toFixed(2)} s of the page's CPU), ${requests} API requests (target under 2 s)`,
  );
}

try {
  writeHoles('site', HOLES);
  await finished(HOLES);
  const log = { name: 'soil-log.ags', bytes: readFileSync(examplePath('project-harbour', 'soil-log.ags')) };
  const { BH1 } = (await addDetails({}, log)).details.holes!;
  const placed = (i: number) => ({
    ...BH1,
    east: 40 * (i % 20),
    north: 30 * Math.floor(i / 20),
    groundLevel: 5 + (i % 20) / 4,
  });
  const holes = Object.fromEntries(Array.from({ length: HOLES }, (_, i) => [`BH${i + 1}`, placed(i)]));
  await service.saveDetails('site', { holes }, (await service.details('site')).version);
  await open('alone');
  writeHoles('other', OTHER_JOBS);
  await finished(HOLES + OTHER_JOBS);
  await open(`beside ${OTHER_JOBS} other jobs`);
} finally {
  await site.stop();
}
