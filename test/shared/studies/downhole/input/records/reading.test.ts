import { describe, expect, test } from 'vitest';
import { proposeSurvey } from '../../../../../../shared/app/survey/propose.ts';
import { previewColumns } from '../../../../../../shared/formats/columns.ts';
import { openFile } from '../../../../../../shared/formats/open.ts';
import { readTable } from '../../../../../../shared/formats/table.ts';
import type { InputFile } from '../../../../../../shared/formats/types.ts';
import { recordInputs } from '../../../../../../shared/studies/downhole/input/records/inputs.ts';
import { proposeRecords } from '../../../../../../shared/studies/downhole/input/records/propose.ts';
import { SHEET_COLUMNS } from '../../../../../../shared/studies/downhole/input/records/sheet.ts';
import { pickRecords } from '../../../../../../shared/studies/downhole/picking/pick-records.ts';
import { filesInMemory } from '../../../../../../shared/study-kit/survey/files.ts';
import {
  pickSynthetic,
  recordFile,
  SHEET_SURVEY,
  sheetAndRecords,
  textFile,
} from '../../../../../support/downhole-files.ts';
import { syntheticRecords, type SyntheticRecord } from '../../../../../support/downhole-records.ts';

const { records } = syntheticRecords({
  depths: [3, 4, 5, 6],
  blows: ['left', 'right', 'vertical'],
  sampleInterval: 5e-4,
});
const [sheet, ...seg2] = sheetAndRecords(records);
const expected = await pickSynthetic(records);

const pick = (survey: object, files: InputFile[]) => pickRecords({ ...SHEET_SURVEY, ...survey }, filesInMemory(files));
const sheetOf = (header: string, row: (record: SyntheticRecord, i: number) => string) =>
  textFile('sheet.csv', [header, ...records.map(row)].join('\n'));
const propose = async (files: InputFile[]) =>
  proposeRecords(await Promise.all(files.map((file) => openFile(file))))?.survey;

async function expectSame(survey: object, files: InputFile[], waves = ['s', 'p']) {
  const picked = await pick(survey, files);
  for (const wave of waves) {
    expect(picked[wave].recommended).toMatchObject(
      expected[wave].recommended.map(({ depth, time }) => ({
        depth: expect.closeTo(depth, 3),
        time: expect.closeTo(time, 4),
      })),
    );
  }
  return picked;
}

function columnsOf(name: string, headings: string[], columns: Float64Array[]) {
  const rows = Array.from(columns[0], (_, i) => [
    (-10 + 0.5 * i).toFixed(1),
    ...columns.map((column) => column[i].toExponential(5)),
  ]);
  return textFile(name, [['time_ms', ...headings], ...rows].join('\n'));
}

describe('a field sheet', () => {
  test('in Korean and feet, with bare record numbers and the records in a folder', () => {
    const words = { left: '좌', right: '우', vertical: '수직' };
    const korean = sheetOf(
      '심도 (ft),타격 방향,파일명',
      ({ depth, blow, file }) => `${depth / 0.3048},${words[blow]},${parseInt(file)}`,
    );
    return expectSame({}, [korean, ...seg2.map((file) => ({ ...file, name: `raw/${file.name}` }))]);
  });

  test.each(['Left,Right,Vertical', 'left_file,right_file,P file', '좌 파일,우 파일,수직 파일'])(
    'with a row for each depth, under %s',
    async (headings) => {
      const rows = [3, 4, 5, 6].map((depth) => [
        depth,
        ...records.flatMap((own) => (own.depth === depth ? own.file : [])),
      ]);
      const files = [textFile('sheet.csv', [`Depth (m),${headings}`, ...rows].join('\n')), ...seg2];
      expect(await propose(files)).toMatchObject({ sheet: 'sheet.csv' });
      await expectSame({}, files);
      const [file] = previewColumns(await readTable(files[0]), SHEET_COLUMNS);
      expect([file.problem, file.spread?.size]).toEqual([undefined, 3]);
    },
  );

  test('is not a table of P and S times', async () => {
    expect(await propose([textFile('times.csv', 'depth,P,S\n3,9,20\n4,11,25'), ...seg2])).not.toHaveProperty('sheet');
  });

  test('with each depth written once, but not with one depth forgotten', async () => {
    const blankWhere = (isBlank: (i: number) => boolean) => [
      sheetOf('file,depth_m,blow', ({ file, depth, blow }, i) => `${file},${isBlank(i) ? '' : depth},${blow}`),
      ...seg2,
    ];
    const { warnings } = await expectSame(
      {},
      blankWhere((i) => i % 3 > 0),
    );
    expect(warnings.map(({ code }) => code)).toContain('depths-filled');
    await expect(
      pick(
        {},
        blankWhere((i) => i === 3),
      ),
    ).rejects.toThrow('line 5');
  });

  test('with depths counted down from ground level', () =>
    expectSame({}, [sheetOf('file,depth_m,blow', ({ file, depth, blow }) => `${file},-${depth},${blow}`), ...seg2]));

  test('with a record at the surface', async () => {
    const { s, warnings } = await pickSynthetic([{ ...records[0], file: 'top.sg2', depth: 0 }, ...records]);
    expect(s!.recommended).toEqual(expected.s!.recommended);
    expect(warnings).toContainEqual({
      code: 'picks-skipped',
      severity: 'note',
      message: expect.stringContaining('top.sg2'),
    });
  });

  test('of text records', () => {
    const texts = records.map(({ file, channels }) =>
      columnsOf(file.replace('sg2', 'csv'), ['V', 'H1', 'H2'], channels),
    );
    return expectSame({}, [
      sheetOf('file,depth_m,blow', (own, i) => `${texts[i].name},${own.depth},${own.blow}`),
      ...texts,
    ]);
  });

  test.each([true, false])('of one file that holds every blow, with trace numbers: %s', (numbered) => {
    const whole = recordFile({ ...records[0], file: 'all.sg2', channels: records.flatMap(({ channels }) => channels) });
    const rows = ({ depth, blow }, i) => `all.sg2,${depth},${blow},${3 * i + 1}`;
    return expectSame({}, [sheetOf(`file,depth_m,blow,${numbered ? 'trace' : 'remark'}`, rows), whole]);
  });

  test('with no blow column has the directions told from the waveforms', async () => {
    const rows = records.filter(({ blow }) => blow !== 'vertical').map(({ file, depth }) => `${file},${depth}`);
    const { flags, preparation } = await expectSame(
      {},
      [textFile('sheet.csv', ['file,depth_m', ...rows].join('\n')), ...seg2],
      ['s'],
    );
    expect(preparation[0]).toContain('right blows were subtracted');
    expect(flags).toEqual([]);
  });

  test('with no channels has them found from the motion', async () => {
    const turned = records.map((own) => ({ ...own, channels: [own.channels[1], own.channels[2], own.channels[0]] }));
    const { warnings } = await expectSame({ channels: undefined }, sheetAndRecords(turned));
    expect(warnings[0].message).toContain('the vertical is channel 3');
  });

  test('names its records only once it has arrived', async () => {
    expect(await recordInputs(SHEET_SURVEY, filesInMemory([]))).toEqual(['sheet.csv']);
    expect(await recordInputs(SHEET_SURVEY, filesInMemory([sheet]))).toEqual([
      'sheet.csv',
      ...records.map(({ file }) => file),
    ]);
  });

  test('may name a broken record that the survey rejects', async () => {
    const files = [sheet, textFile('1003.sg2', 'not a record'), ...seg2.filter(({ name }) => name !== '1003.sg2')];
    await expect(pick({}, files)).rejects.toThrow('1003.sg2');
    expect((await pick({ rejectRecords: ['1003.sg2'] }, files)).p!.recommended).toHaveLength(3);
  });
});

describe('records that describe themselves', () => {
  const noSheet = { sheet: undefined, channels: undefined };

  test('by their headings, with components', async () => {
    const headings = records.flatMap(({ depth, blow }) =>
      ['z', 'h1', 'h2'].map((axis) => `${depth} m ${blow} ${axis}`),
    );
    const table = columnsOf(
      'traces.csv',
      headings,
      records.flatMap(({ channels }) => channels),
    );
    expect(await propose([table])).toEqual({ kind: 'downhole', traces: 'traces.csv' });
    await expectSame({ ...noSheet, traces: 'traces.csv' }, [table]);
  });

  test('by their names', async () => {
    const files = records.map((own) => recordFile({ ...own, file: `BH1_${own.depth}.0m_${own.blow}.sg2` }));
    await expectSame({ sheet: undefined, ...(await propose(files)) }, files);
  });

  test('by their headers, which give the offset too', async () => {
    const files = records.map((own) =>
      recordFile(own, ['SOURCE_LOCATION 2 0 0', `RECEIVER_LOCATION 0 0 ${-own.depth}`]),
    );
    const survey = { sheet: undefined, ...(await propose(files)), blows: ['left', 'right', 'vertical'] };
    expect(survey).toMatchObject({ sourceOffset: 2 });
    expect((await expectSame({ ...survey, sourceOffset: undefined }, files)).sourceOffset).toBe(2);
  });

  test('are proposed by their sheet where there is one, and a crosshole shot is not', async () => {
    expect(await propose([...seg2, sheet])).toEqual({ kind: 'downhole', sheet: 'sheet.csv' });
    expect(
      await propose([recordFile(records[0], ['SOURCE_LOCATION 0 0 -9', 'RECEIVER_LOCATION 5 0 -9'])]),
    ).toBeUndefined();
  });
});

test.each([
  ['an unknown blow', {}, '1001.sg2,3,sideways', /sheet.csv, line 2: "sideways" is not a known blow/],
  ['a missing depth', {}, '1001.sg2,3,left\n1002.sg2,,right', /line 3: The record 1002.sg2 has no depth/],
  ['a missing file', {}, '9.sg2,3,left', /9\.sg2/],
  [
    'a file named twice',
    {},
    '1001.sg2,3,left\n1001.sg2,4,left\n1001.sg2,5,left',
    /line 3: 1001.sg2 is already named on line 2/,
  ],
  [
    'a channel out of range',
    { channels: { h1: 7 } },
    '1001.sg2,3,left',
    /1001.sg2: channels.h1 is 7, but the record has 3/,
  ],
  ['no offset', { sourceOffset: undefined }, '1001.sg2,3,left', /sourceOffset/],
  ['a misspelt rejection', { rejectRecords: ['101.sg2'] }, '1001.sg2,3,left', /"101.sg2" is none of/],
  ['an upside-down filter', { bandPass: { low: 200, high: 20 } }, '1001.sg2,3,left', /low cut, 200 Hz/],
  ['a second receiver without channels', { secondReceiver: { below: 1 } }, '1001.sg2,3,left', /channels of both/],
  ['records with no depths', { sheet: undefined, records: ['1001.sg2'] }, '', /1001.sg2.*Add a field sheet/],
])('%s is refused with its cause', async (_, survey, rows, message) => {
  const picking = pick(survey, [textFile('sheet.csv', `file,depth_m,blow\n${rows}`), ...seg2]);
  await expect(picking).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
});

describe('a table of traces in feet', () => {
  const shear = records.filter(({ blow }) => blow !== 'vertical');
  const headings = shear.map(({ depth, blow }) => `${(depth / 0.3048).toFixed(3)} ${blow}`);
  const text = new TextDecoder().decode(
    columnsOf(
      't.csv',
      headings,
      shear.map(({ channels }) => channels[1]),
    ).bytes,
  );

  test('takes the unit from its title', async () => {
    const { s } = await pick({ sheet: undefined, traces: 't.csv' }, [textFile('t.csv', `Depths in feet\n${text}`)]);
    expect(s!.recommended.map(({ depth }) => depth)).toEqual([3, 4, 5, 6].map((depth) => expect.closeTo(depth, 3)));
  });

  test('has its bad cell named, even with no survey file', async () => {
    const files = filesInMemory([textFile('t.csv', text.replace('\n-10.0,', '\n#REF!,'))]);
    await expect(proposeSurvey(files)).rejects.toThrow('line 2');
  });
});
