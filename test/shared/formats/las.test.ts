import { expect, it } from 'vitest';
import { readTable } from '../../../shared/formats/table.ts';
import { codesOf, fileOf, las, refusalOf } from './fixtures.ts';

const CURVES = ['DEPT.M : depth', 'DT  .US/F : slowness', 'RHOB.G/C3 : density'];
const ROWS = ['10.0 80.5 2.1', '10.5 -999.25 2.2'];
const read = (text: string) => readTable(fileOf(text, 'log.txt'));
const values = async (text: string) => (await read(text)).columns.map((column) => [...column.numbers]);

it.each(
  Object.entries({
    '2.0': las(CURVES, ROWS),
    '1.2 with a closing 0x1A': `${las(CURVES, ROWS, { version: '1.2' })}\r\n\x1a`,
    'wrapped rows': las(CURVES, ['10.0', '80.5 2.1', '10.5', '-999.25', '2.2'], { wrap: 'YES' }),
    'wrapped rows that deny it': las(CURVES, ['10.0', '80.5 2.1', '10.5', '-999.25 2.2']),
    'plain rows that claim to wrap': las(CURVES, ROWS, { wrap: 'YES' }),
    'decimal commas': las(CURVES, ['10,0 80,500 2,1', '10,5 -999,25 2,2']),
    'undeclared commas': las(CURVES, ['10.0, 80.5, 2.1', '10.5, -999.25, 2.2']),
    'numbers run together': las(CURVES, ['10.0 80.5 2.1', '10.5-999.25 2.2']),
    'comments and a C library null': las(CURVES, ['# DEPT DT RHOB', '10.0 80.5 2.1', '', '10.5 -1.#IND00 2.2']),
    '3.0 with other sections': [
      '~Version\nVERS. 3.0 :\nDLM . COMMA :\n~Well\nNULL. -999.25 :\n~Core_Definition\nTOP.M :\n~Core_Data | Core_Definition\n3',
      `~Log_Definition\n${CURVES.join(' {F}\n')}\n~Log_Data | Log_Definition\n10.0,80.5,2.1\n10.5,,2.2`,
    ].join('\n'),
  }),
)('reads %s', async (_, text) => {
  expect(await values(text)).toEqual([
    [10, 10.5],
    [80.5, NaN],
    [2.1, 2.2],
  ]);
  expect(await read(text)).toMatchObject({
    format: 'las',
    warnings: [],
    columns: [{ name: 'DEPT', unit: 'M' }, { unit: 'US/F' }, {}],
  });
});

it('reads odd curve lines', async () => {
  const { columns } = await read(
    las(['DEPT ..1IN :', 'Cond..MS/M : at 12:30', ' .ILM .[OHMM]', 'GR[0]. : gamma'], ['1 2 3 4']),
  );
  expect(columns.map(({ name, unit }) => `${name} ${unit}`)).toEqual(['DEPT .1IN', 'COND. MS/M', 'ILM OHMM', 'GR[0] ']);
});

it('keeps colons inside a value', async () => {
  const { metadata } = await read(las(CURVES, ROWS, { well: 'WELL. BH: 1.a : Well\nTIME. 12:30:00: Start {hh:mm}' }));
  expect([metadata.well, metadata.time]).toEqual(['BH: 1.a', '12:30:00']);
});

it("finds the well's name on either side of the colon, by version", async () => {
  expect((await read(las(CURVES, ROWS, { well: 'WELL. BH-1 : name' }))).metadata.well).toBe('BH-1');
  expect((await read(las(CURVES, ROWS, { version: '1.2', well: 'WELL. NAME : BH-1' }))).metadata.well).toBe('BH-1');
});

it('keeps dates and quoted words as text', async () => {
  const { columns } = await read(
    las(['DEPT.M :', 'DATE. :', 'ZONE. :'], ['1 2020-01-01 "soft clay"', '2 01.02.2020 sand']),
  );
  expect([columns[1].text(0), columns[1].text(1), columns[2].text(0), columns[1].firstTextRow]).toEqual([
    '2020-01-01',
    '01.02.2020',
    'soft clay',
    0,
  ]);
});

it('warns of an undeclared null and keeps it out of the numbers', async () => {
  const table = await read(las(CURVES, ['10 -9999 2.1', '11 80 2.2']));
  expect([table.columns[1].numbers[0], table.columns[1].raw?.[0], codesOf(table)]).toEqual([
    NaN,
    -9999,
    ['undeclared-null'],
  ]);
});

it('names the line of one short row and trusts only its depth', async () => {
  const table = await read(las(CURVES, ['10 80 2.1', '11 2.2', '12 82 2.3']));
  expect(table.columns.map((column) => column.numbers[1])).toEqual([11, NaN, NaN]);
  expect(table.warnings).toEqual([{ code: 'short-row', message: expect.stringContaining('line 12') }]);
});

it('refuses many uneven rows, and a wrapped step that is short', async () => {
  expect((await refusalOf(() => read(las(CURVES, ['10 80 2', '11 2', '12 82 2', '13 2'])))).place).toBe('line 12');
  const wrapped = las(CURVES, ['10', '80 2.1', '11', '2.2', '12', '82 2.3'], { wrap: 'YES' });
  expect((await refusalOf(() => read(wrapped))).place).toBe('line 13');
});

it('spreads one image curve over its values, and warns of any other mismatch', async () => {
  const image = await read(las(['DEPT.M :', 'AMP.MV :'], ['1 1 2 3 4 5 6 7 8 9 10 11 12']));
  expect([image.columns.length, image.columns[12].name, image.columns[12].unit, image.warnings]).toEqual([
    13,
    'AMP[11]',
    'MV',
    [],
  ]);
  expect(codesOf(await read(las(CURVES, ['10 80', '11 81'])))).toEqual(['curve-count']);
});

it('reads DEPT..1IN as tenths of an inch', async () => {
  const { columns } = await readTable(fileOf(las(['DEPT..1IN :', 'DT.US/F :'], ['6000 190'])));
  expect([columns[0].name, columns[0].unit]).toEqual(['DEPT', '.1IN']);
});
