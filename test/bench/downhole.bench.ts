// A downhole survey by its picks, on one core: from records to intervals, the USGS table of 277 holes, and one redraw in review.
import { runStudy } from '../../shared/app/run.ts';
import { median, quantiles } from '../../shared/core/statistics.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { reviewHole } from '../../shared/studies/downhole/review.ts';
import { SHEET_SURVEY, sheetAndRecords } from '../support/downhole-files.ts';
import { syntheticRecords } from '../support/downhole-records.ts';
import { depthsTo } from '../support/downhole-sites.ts';
import { examplePath, referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

async function timed<Value>(work: () => Value | Promise<Value>) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(usage);
  const seconds = (performance.now() - start) / 1000;
  return { value, seconds, text: `${seconds.toFixed(2)} s (${((user + system) / 1e6).toFixed(2)} s of CPU)` };
}

async function synthetic(spacing: number) {
  const { records } = syntheticRecords({
    depths: depthsTo(30, spacing),
    blows: ['left', 'right', 'vertical'],
    frequency: 150,
    sampleInterval: 1.25e-4,
    hum: 0.2,
    turns: true,
  });
  const files = sheetAndRecords(records);
  const { seconds, text } = await timed(() =>
    runStudy({ ...SHEET_SURVEY, kind: 'downhole', method: 'picks', realizations: 1000 }, files),
  );
  console.log(`${records.length} synthetic records, all pickers, 1,000 realizations: ${text}`);
  return seconds;
}

async function redrawMilliseconds(hole: DownholeResult['holes'][0]) {
  const { depth, time } = hole.s!.unedited[hole.s!.unedited.length >> 1];
  return 1000 * (await timed(() => reviewHole(hole, { edits: [{ wave: 's', depth, time: time + 1e-3 }] }))).seconds;
}

const alluvium = await timed(() =>
  runSurvey<DownholeResult>(examplePath('downhole-alluvium'), { method: 'picks', realizations: 1000 }),
);
console.log(
  `downhole-alluvium, 90 records, all pickers, 1,000 realizations, first run: ${alluvium.text} (target: under 5 s)`,
);
const small = await synthetic(1);
console.log(
  `Ten times the records take ${((await synthetic(0.1)) / small).toFixed(1)} times as long (target: about 10)`,
);

const redraws = [];
for (let i = 0; i < 9; i++) redraws.push(await redrawMilliseconds(alluvium.value.result.holes[0]));
console.log(`S and P profiles again after an edit: ${median(redraws).toFixed(0)} ms (target: under 100 ms)`);

const usgs = await timed(() => runSurvey<DownholeResult>(referencePath('field', 'downhole', 'boore-usgs', 'tt_s.csv')));
console.log(`277 USGS holes, 250 realizations each: ${usgs.text} (target: well under 60 s)`);
const ofHoles = [];
for (const hole of usgs.value.result.holes) ofHoles.push(await redrawMilliseconds(hole));
const [usual, most, worst] = quantiles(ofHoles, [0.5, 0.95, 1]).map((milliseconds) => milliseconds.toFixed(0));
console.log(`One of them again after an edit: median ${usual} ms, 95% within ${most} ms, worst ${worst} ms`);
