import { expect, test } from 'vitest';
import { checkImageSize } from '../../../../shared/studies/televiewer/input/memory.ts';
import { loadImages } from '../../../../shared/studies/televiewer/load.ts';
import { schema } from '../../../../shared/studies/televiewer/survey.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';

test('an image file too large for a function is refused before it is parsed', async () => {
  const files = filesInMemory([{ name: 'a.csv', bytes: new Uint8Array(510e6) }]);
  const survey = schema.parse({ kind: 'televiewer', amplitude: 'a.csv' });
  await expect(loadImages(survey, files)).rejects.toThrow(/a\.csv: .*510 MB.*shorter runs/);
});

test('600 m at 2 mm by 144 azimuths fits, and twice that, or millions of narrow rows, does not', () => {
  expect(() => checkImageSize('a.csv', 300_000, 144, 220e6)).not.toThrow();
  expect(() => checkImageSize('a.csv', 600_000, 144, 290e6)).toThrow(/2 or more shorter runs/);
  expect(() => checkImageSize('a.csv', 2e6, 16, 170e6)).toThrow(/2,000,000 rows/);
});
