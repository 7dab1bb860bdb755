import { strToU8, unzipSync, strFromU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTable, readTables } from '../../../shared/formats/table.ts';
import { readFacts } from '../../../shared/formats/tables/facts.ts';
import type { Table } from '../../../shared/formats/types.ts';
import { workbookOf } from '../../support/contractor-files.ts';
import { fileOf, refusalOf } from './fixtures.ts';

const valuesOf = (facts: object = {}) =>
  Object.fromEntries(Object.entries(facts).map(([name, { value }]) => [name, value]));
const shapeOf = ({ columns }: Table) => columns.map(({ name, unit, numbers }) => [name, unit, ...numbers]);
const factsOf = async (text: string) => (await readTables(fileOf(text))).map(({ facts }) => valuesOf(facts));

test.each<[string, object]>([
  ['Hole: BH-1 Offset: 8 ft 6 in', { hole: 'BH-1', offset: expect.closeTo(2.5908) }],
  ['GL = -2.5 m NAP; source offset (cm): 150', { groundLevel: -2.5, offset: 1.5 }],
  ['Geophone offset (m): 0.5 above tip', { receiverAboveTip: 0.5 }],
  ['Wave type\tP', { wave: 'p' }],
  ['Sondeo: S-1', { hole: 'S-1' }],
  ['Corrected to vertical: no', { corrected: false }],
  ['Velocities corrected for slant', {}],
  ['Ground investigation 2024', {}],
  ['DC offset: 0.02', {}],
  ['Times in s, velocities in m/s', {}],
])('the line "%s"', (line, facts) => expect(valuesOf(readFacts([line]))).toEqual(facts));

describe('blocks', () => {
  const rows = 'Depth,Time\n1,5\n2,9\n';

  test('a second hole takes what was said before the first was named, and not the first’s own lengths', async () => {
    expect(await factsOf(`Offset: 2 m\nHole: A\nGround level: 9 m\n${rows}\nHole: B\n${rows}`)).toEqual([
      { offset: 2, hole: 'A', groundLevel: 9 },
      { offset: 2, hole: 'B' },
    ]);
  });

  test('a repeated header, or a remark that mentions a hole, goes on with the table', async () => {
    const tables = await readTables(fileOf(`${rows}Depth,Time\n3,12\n# noisier than BH-2\n4,15`));
    expect(tables.map(({ rowCount }) => rowCount)).toEqual([4]);
  });

  test('tables side by side may differ in length, and keep their lines', async () => {
    const tables = await readTables(fileOf('BH-1,,,BH-2,\nDepth,Time,,Depth,Time\n1,5,,1,6\n2,9,,2,11\n,,,3,15'));
    expect(tables.map((table) => [table.facts?.hole?.value, table.lineOf(table.rowCount - 1)])).toEqual([
      ['BH-1', 4],
      ['BH-2', 5],
    ]);
  });
});

test('depth ranges, and feet and inches, are numbers', async () => {
  expect(shapeOf(await readTable(fileOf('Depth (m),Vs\n0 - 4,140\n4~11.5,210\n>11.5,320'))).slice(0, 2)).toEqual([
    ['Top', 'm', 0, 4, 11.5],
    ['Bottom', 'm', 4, 11.5, NaN],
  ]);
  expect(shapeOf(await readTable(fileOf('Depth\tTime\n2\'-6"\t5\n5 ft 3 in\t9')))[0]).toEqual([
    'Depth',
    'ft',
    2.5,
    5.25,
  ]);
});

describe('workbooks', () => {
  test.each(['xlsx', 'xls', 'ods'] as const)(
    'in %s a merged group reaches only as far as its merge',
    async (format) => {
      const rows = [
        [null, 'Corrected', null, null],
        ['Depth', 'Tp', 'Ts', 'Raw'],
        [1, 2, 5, 7],
        [2, 4, 9, 11],
      ];
      const table = await readTable(workbookOf({ A: rows }, format, ['B1:C1']));
      expect([table.format, ...table.columns.map(({ group }) => group)]).toEqual([
        format,
        '',
        'Corrected',
        'Corrected',
        '',
      ]);
    },
  );

  test('repeated cells of an ods file count toward the limit before they are made', async () => {
    const parts = unzipSync(workbookOf({ A: [[1, 2]] }, 'ods').bytes);
    const xml = strFromU8(parts['content.xml'])
      .replace('<table:table-row', '$& table:number-rows-repeated="1000000"')
      .replace('<table:table-cell', '$& table:number-columns-repeated="1000"');
    const bytes = zipSync({ ...parts, 'content.xml': strToU8(xml) });
    expect((await refusalOf(() => readTable(fileOf(bytes)))).reason).toMatch(/cells in the workbook.*over the limit/);
  });

  test('an old Office file that is no workbook is refused', async () => {
    const bytes = workbookOf({ A: [[1, 2]] }, 'xls').bytes.slice(0, 600);
    expect((await refusalOf(() => readTable(fileOf(bytes)))).reason).toMatch(/cannot be read/);
  });
});

describe('GEF', () => {
  const header =
    '#GEFID= 1, 1, 0\n#TESTID= S7\n#COLUMNINFO= 1, m, sondeertrajectlengte, 1\n#COLUMNINFO= 2, ms, S time, 99\n#COLUMNVOID= 2, -1\n#EOH=\n';

  test('has its voids, its hole and the standard’s names', async () => {
    const table = await readTable(fileOf(`${header}0.5 -1.000\n1.0 12.5\n`));
    expect(shapeOf(table)).toEqual([
      ['Penetration length', 'm', 0.5, 1],
      ['S time', 'ms', NaN, 12.5],
    ]);
    expect(table.facts?.hole?.value).toBe('S7');
  });

  test('refuses a short row by its line', async () => {
    expect((await refusalOf(() => readTable(fileOf(`${header}0.5 3\n1.0\n`)))).place).toBe('line 8');
  });
});

test('the seismic analyses of an AGS file are a table of picks and one of layers', async () => {
  const lines = [
    ...['GROUP,ISTG', 'HEADING,LOCA_ID,ISTG_TESN,ISTG_SHOF', 'UNIT,,,m', 'DATA,A,1,1.5', 'GROUP,ISTA'],
    'HEADING,LOCA_ID,ISTG_TESN,ISTA_TOP,ISTA_BASE,ISTA_WVTY,ISTA_WATT,ISTA_WATB,ISTA_WVL,ISTA_IVAL',
    ...['DATA,A,1,1,2,S,10,15,150,N', 'DATA,A,1,2,3,S,15,20,180,N', 'DATA,A,1,3,4,S,20,21,900,Y'],
  ];
  const [picks, layers] = await readTables(fileOf(lines.join('\n')));
  expect(shapeOf(picks).slice(2, 5)).toEqual([
    ['Depth', 'm', 1, 2, 3],
    ['Time', 's', 0.01, 0.015, 0.02],
    ['Offset', 'm', 1.5, 1.5, 1.5],
  ]);
  expect(shapeOf(layers).at(-1)).toEqual(['Velocity', 'm/s', 150, 180]);
});
