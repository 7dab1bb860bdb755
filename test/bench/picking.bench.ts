// The time to read, prepare and pick SEG-2 records with every picker, and how it grows with their number.
import { pickRecords } from '../../shared/studies/downhole/picking/pick-records.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';
import { SHEET_SURVEY, sheetAndRecords } from '../support/downhole-files.ts';
import { syntheticRecords } from '../support/downhole-records.ts';
import { depthsTo } from '../support/downhole-sites.ts';

async function secondsFor(spacing: number) {
  const { records } = syntheticRecords({
    depths: depthsTo(30, spacing),
    blows: ['left', 'right', 'vertical'],
    frequency: 150,
    sampleInterval: 1.25e-4,
    hum: 0.2,
    turns: true,
  });
  const files = filesInMemory(sheetAndRecords(records));
  const start = performance.now();
  const { s, p } = await pickRecords(SHEET_SURVEY, files);
  const seconds = (performance.now() - start) / 1000;
  const picks = s!.recommended.length + p!.recommended.length;
  console.log(
    `${records.length} records of 3 × ${records[0].channels[0].length} samples, ${picks} picks: ${seconds.toFixed(2)} s`,
  );
  return seconds;
}

console.log('First run, with compilation (target: about 1 s)');
await secondsFor(1);
console.log('Later runs');
const ratio = (await secondsFor(0.1)) / (await secondsFor(1));
console.log(`Ten times the records take ${ratio.toFixed(1)} times as long (target: about 10)`);
