import { expect, test } from 'vitest';
import { cloudSettings, embeddedSettings } from '../../../../functions/services/settings.ts';
import { checkImageFile, checkImageSize } from '../../../../shared/studies/televiewer/input/memory.ts';
import { study } from '../../../../shared/studies/televiewer/study.ts';
import { schema } from '../../../../shared/studies/televiewer/survey.ts';
import { planStudy } from '../../../../shared/study-kit/steps.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { imageCsv, syntheticHole } from './synthetic-hole.ts';

const CLOUD = cloudSettings(10, 5).plannerBytes!;

test('an image is refused, with a remedy, only where memory is limited', async () => {
  const bytes = new TextEncoder().encode(imageCsv(syntheticHole({ length: 0.2 }).amplitude));
  const survey = schema.parse({ kind: 'televiewer', amplitude: 'a.csv' });
  const plan = (memory?: number) => planStudy(study, survey, filesInMemory([{ name: 'a.csv', bytes }]), 'a', memory);
  await expect(plan(100.2e6)).rejects.toThrow(/a\.csv: .*50 rows.*2 or more shorter runs.*borewave run/);
  expect(embeddedSettings(2).plannerBytes).toBeUndefined();
  expect((await plan()).result).toEqual((await plan(CLOUD)).result);
});

test('a file too large for a cloud function is refused before it is parsed', () => {
  const file = { name: 'a.csv', bytes: new Uint8Array(310e6) };
  expect(() => checkImageFile(file, CLOUD)).toThrow(/a\.csv: .*310 MB.*2,900 MB.*shorter runs/);
  expect(() => checkImageFile(file, Infinity)).not.toThrow();
});

test('600 m at 2 mm by 144 azimuths fits in the cloud, and twice that, or millions of narrow rows, does not', () => {
  expect(() => checkImageSize('a.csv', 300_000, 144, 220e6, CLOUD)).not.toThrow();
  expect(() => checkImageSize('a.csv', 600_000, 144, 290e6, CLOUD)).toThrow(/2 or more shorter runs/);
  expect(() => checkImageSize('a.csv', 2e6, 16, 170e6, CLOUD)).toThrow(/2,000,000 rows/);
});
