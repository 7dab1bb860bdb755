import { describe, expect, test } from 'vitest';
import { findSurvey } from '../../../../../../shared/app/jobs/find-survey.ts';
import type { InputFile } from '../../../../../../shared/formats/types.ts';
import { loadTimes } from '../../../../../../shared/studies/downhole/load.ts';
import { downholeSchema } from '../../../../../../shared/studies/downhole/survey.ts';
import { filesInMemory } from '../../../../../../shared/study-kit/survey/files.ts';
import { DEPTHS, encoded, OFFSET, timeTo, workbookOf, type Cell } from '../../../../../support/contractor-files.ts';
import { textFile } from '../../../../../support/downhole-tables.ts';
import { WORDINGS } from './wordings.ts';

/** What each letter in a wording's row stands for, at a depth. */
const CELLS: Record<string, (depth: number) => Cell> = {
  z: (z) => z,
  n: (z) => z / 1.5,
  ft: (z) => Number((z / 0.3048).toFixed(4)),
  tip: (z) => z + 0.25,
  cased: (z) => z + 0.75,
  level: (z) => 52.25 - z,
  ray: (z) => Number(Math.hypot(z, OFFSET).toFixed(3)),
  x: () => OFFSET,
  s: (z) => timeTo('s', z),
  p: (z) => timeTo('p', z),
  's+': (z) => Number((timeTo('s', z) + 0.01).toFixed(2)),
  's-': (z) => Number((timeTo('s', z) - 0.01).toFixed(2)),
  late: (z) => Number((timeTo('s', z) + 20).toFixed(2)),
  sv: (z) => timeTo('s', z, 0),
  twice: (z) => 2 * timeTo('s', z, 0),
  pv: (z) => timeTo('p', z, 0),
  ds: (z) => Number((timeTo('s', z) - (z > 1.5 ? timeTo('s', z - 1.5) : 0)).toFixed(2)),
  v: () => 300,
  '': () => null,
};

/** A line such as "@z p s" stands for a row at each depth. Cells are parted by "|". */
function rowsOf(text: string): Cell[][] {
  return text.split('\n').flatMap((line) =>
    line.startsWith('@')
      ? DEPTHS.map((z) =>
          line
            .slice(1)
            .split(' ')
            .map((key) => CELLS[key](z)),
        )
      : [line.split('|')],
  );
}

function fileOf(text: string, saved: string): InputFile {
  const rows = rowsOf(text);
  if (saved === 'xlsx' || saved === 'xls' || saved === 'ods') {
    const typed = (cell: Cell) => (cell === '' ? null : /^-?[\d.]+$/.test(String(cell)) ? Number(cell) : cell);
    return workbookOf({ Sheet1: rows.map((row) => row.map(typed)) }, saved);
  }
  const [separator, encoding] = [saved[0], saved.slice(1)];
  const written = (cell: Cell) =>
    typeof cell === 'number' && separator === ';' ? String(cell).replace('.', ',') : cell;
  const lines = rows.map((row) => row.map(written).join(separator === ' ' ? '   ' : separator)).join('\r\n');
  return encoding ? { name: 'report.csv', bytes: encoded(lines, encoding) } : textFile('report.csv', lines);
}

describe.each(Object.entries(WORDINGS))('%s', (_, wordings) => {
  test.each(wordings)('$what', async ({ text, saved, waves, holes: ids = ['report'] }) => {
    const files = filesInMemory([fileOf(text, saved)]);
    const { holes } = await loadTimes(downholeSchema.parse(await findSurvey(files, 'report')), files);
    expect(holes.map(({ id }) => id)).toEqual(ids);
    for (const hole of holes) {
      for (const wave of ['s', 'p'] as const) {
        const offset = waves.includes(`${wave}v`) ? 0 : waves.includes(wave) ? OFFSET : undefined;
        if (offset === undefined) expect(hole[wave]).toBeNull();
        else expect(hole[wave]?.sourceOffset).toBeCloseTo(offset, 2);
        const picks = hole[wave]?.unedited ?? [];
        expect([...new Set(picks.map(({ depth }) => Number(depth.toFixed(3))))]).toEqual(
          offset === undefined ? [] : DEPTHS,
        );
        for (const { depth, time } of picks) expect(1000 * time).toBeCloseTo(timeTo(wave, depth, offset), 1);
      }
    }
  });
});
