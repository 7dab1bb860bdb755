import { strFromU8, unzipSync } from 'fflate';
import { parseHTML } from 'linkedom';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { beforeAll, expect, test } from 'vitest';
import { fileStem, uniqueNames } from '../../../../shared/core/safe-names.ts';
import { readTable } from '../../../../shared/formats/table.ts';
import {
  awkwardRun,
  exported,
  FORMULA_NAME,
  KOREAN_NAME,
  readAgs,
  SCRIPT_NAME,
} from '../../../support/deliverables.ts';

let run, files;
beforeAll(async () => {
  run = await awkwardRun();
  files = await exported(run);
});

const named = (pattern: RegExp) => Object.keys(files).flatMap((name) => (pattern.test(name) ? [files[name]] : []));

test('the report is self-contained, and shows names as text', () => {
  const { document } = parseHTML(files['report.html'].text);
  expect(document.querySelectorAll('script, img, link, iframe, [onerror]')).toHaveLength(0);
  expect(document.querySelector('h1')!.textContent).toBe(SCRIPT_NAME);
  const text = document.body.textContent;
  const { inputs, softwareVersion } = run.result.provenance;
  const warnings = run.result.warnings.map((warning) => warning.message.slice(-40));
  for (const expected of [FORMULA_NAME, KOREAN_NAME, inputs[0].sha256, softwareVersion, ...warnings])
    expect(text).toContain(expected);
});

test('the report lists saved edits and takes the paper size', async () => {
  const history = [{ author: 'Checker', time: '2026-03-04T05:06:07.000Z', change: 'Rejected the pick at 4 m' }];
  const edited = structuredClone(run);
  edited.result.provenance.settings.history = history;
  const report = (await exported(edited, { formats: ['report'], paper: 'Letter', hole: KOREAN_NAME }))['report.html'];
  expect(report.text).toMatch(/2026-03-04 05:06 UTC.*Checker.*Rejected the pick at 4 m/);
  expect(report.text).toContain('size: Letter');
});

test('no figure holds a tag that a name brought in', () => {
  const figures = named(/\.svg$/);
  expect(figures.length).toBeGreaterThan(3);
  for (const { text } of figures) expect(text).not.toMatch(/<(script|img)|&(?!(amp|lt|gt|quot|#39);)/);
});

test('no CSV cell starts a formula', () => {
  const cells = named(/\.csv$/).flatMap(({ text }) => Papa.parse<string[]>(text, { delimiter: ',' }).data.flat());
  expect(cells).toContain(`'${FORMULA_NAME}`);
  expect(cells.filter((cell) => /^[=+@-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
});

test('the workbook keeps names as text and numbers as numbers', async () => {
  const { bytes } = files['tables.xlsx'];
  const cells = (await readExcelFile(Buffer.from(bytes))).flatMap((sheet) => sheet.data.flat());
  expect(cells).toEqual(expect.arrayContaining([FORMULA_NAME, SCRIPT_NAME, KOREAN_NAME, expect.closeTo(300, 3)]));
  for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
});

test.each([
  ['metric', 'M', 1],
  ['us', 'FT', 0.3048],
] as const)('a %s LAS log reads back with its name and layers', async (units, unit, metres) => {
  const [file] = Object.values(await exported(run, { formats: ['las'], hole: KOREAN_NAME, units }));
  const table = await readTable(file);
  const [depth, vs] = table.columns;
  expect([table.metadata.well, depth.unit, vs.name, vs.unit]).toEqual([KOREAN_NAME, unit, 'VS', `${unit}/S`]);
  expect(depth.numbers.at(-1)! * metres).toBeCloseTo(30, 0);
  depth.numbers.forEach((z, row) => {
    if (Math.abs(z * metres - 10) > 0.01) expect(vs.numbers[row] * metres).toBeCloseTo(z * metres < 10 ? 200 : 400, 2);
  });
});

test('AGS is ASCII with CRLF, and gives each hole its layers', () => {
  const { text } = files['result.ags'];
  expect(text.replaceAll('\r\n', '')).toMatch(/^[ -~]+$/);
  const { LOCA, ISTA, TRAN } = readAgs(text);
  expect(TRAN.rows[0]).toMatchObject({ TRAN_DLIM: '|', TRAN_RCON: '+' });
  expect(LOCA.rows.map((row) => row.LOCA_ID)).toEqual([SCRIPT_NAME, `'${FORMULA_NAME}`, '\\uc2dc\\ucd94\\uacf5 1']);
  const layers = ISTA.rows.filter((row) => row.LOCA_ID === SCRIPT_NAME && row.ISTA_ANYN === 'Recommended');
  expect(layers.map((row) => [row.ISTA_TOP, row.ISTA_BASE, row.ISTA_WVL])).toEqual([
    ['0.00', '10.00', '200.0'],
    ['10.00', '30.00', '400.0'],
  ]);
});

test('file names are plain and distinct, whatever the holes are called', () => {
  for (const name of Object.keys(files)) expect(name).toMatch(/^((tables|figures|logs)\/)?[\p{L}\p{N}_-]+\.\w+$/u);
  expect(uniqueNames(['../BH 1', 'bh-1', 'CON', '?'].map(fileStem))).toEqual(['BH-1', 'bh-1-2', 'CON_', '_']);
});

test('asking for a hole that is not there names those that are', async () => {
  await expect(exported(run, { hole: 'BH-9' })).rejects.toThrow(/no hole "BH-9".*시추공 1/);
});
