import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../../../shared/formats/table.ts';
import { workbookOf } from '../../support/contractor-files.ts';
import { fileOf, refusalOf } from './fixtures.ts';

const small = (format: 'xlsx' | 'xls') =>
  workbookOf(
    {
      Log: [
        ['Depth', 'Vs'],
        [1, 200],
      ],
    },
    format,
  ).bytes;

function withFarCell() {
  const parts = unzipSync(small('xlsx'));
  const name = 'xl/worksheets/sheet1.xml';
  const row = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  return zipSync({
    ...parts,
    [name]: strToU8(new TextDecoder().decode(parts[name]).replace('</sheetData>', `${row}$&`)),
  });
}

const gefColumns = Array.from({ length: 200 }, (_, at) => `#COLUMNINFO= ${at + 1}, m, depth, 99\n`).join('');

test.each([
  ['xlsx', withFarCell],
  ['xls', () => Buffer.concat([small('xls')], 73e6)],
  ['GEF', () => `#GEFID= 1\n${gefColumns}#EOH=\n${'1\n'.repeat(70_000)}`],
  ['sgt', () => '2 # points\n#x y\n0 0\n1 -1\n2000000 # measurements\n#s g t\n1 2 0.01\n'],
])('a file of %s that is too large is refused before its cells are made', async (_, make) => {
  expect((await refusalOf(() => readTable(fileOf(make())))).reason).toMatch(/over the limit/);
});
