import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable } from '../../../shared/formats/table.ts';
import { splitHeading } from '../../../shared/formats/tables/headings.ts';
import { parseNumber } from '../../../shared/formats/text/numbers.ts';
import { codesOf, fileOf, refusalOf, workbook } from './fixtures.ts';

const read = (content: string | Uint8Array, settings = {}) => readTable(fileOf(content), settings);
const shape = async (content: string | Uint8Array, settings = {}) =>
  (await read(content, settings)).columns.map(({ name, unit, numbers }) => [name, unit, ...numbers]);

const PICKS = [
  ['Depth', 'm', 1.5, 2.5, 4],
  ['Time', 'ms', 12.25, 18, 1025.5],
];

describe('the same picks, however they were saved', () => {
  const rows = '1.5,12.25\n2.5,18\n4,1025.5\n';
  const plain = `Depth (m),Time (ms)\n${rows}`;
  it.each(
    Object.entries({
      plain,
      'CRLF and a DOS end mark': `${plain.replaceAll('\n', '\r\n')}\x1a`,
      'old Mac line ends': plain.replaceAll('\n', '\r'),
      tabs: plain.replaceAll(',', '\t'),
      'tabs as padding': 'Depth (m)\tTime (ms)\n1.5\t\t12.25\n2.5\t\t18\n4\t\t\t1025.5',
      'semicolons and decimal commas': 'Depth (m);Time (ms)\n1,5;12,25\n2,5;18\n4;1.025,5',
      'quoted decimal commas': '"Depth (m)","Time (ms)"\n"1,5","12,25"\n"2,5","18"\n"4","1 025,5"',
      'thousands commas': 'Depth (m),Time (ms)\n1.5,12.25\n2.5,18\n4,"1,025.5"',
      'a sep= line': `sep=;\n${plain.replaceAll(',', ';')}`,
      'a Markdown table': '| Depth (m) | Time (ms) |\n|---|--:|\n| 1.5 | 12.25 |\n| 2.5 | 18 |\n| 4 | 1025.5 |',
      spaces: 'Depth (m) Time (ms)\n1.5 12.25\n2.5 18\n4 1025.5',
      'spaces and decimal commas': 'Depth(m) Time(ms)\n1,5 12,25\n2,5 18\n4 1025,5',
      'aligned text with a rule':
        'Site 4, hole 2\n\n  Depth    Time\n   (m)     (ms)\n  -----  ------\n   1.5    12.25\n   2.5    18\n   4    1025.5',
      'a commented header': '# Survey of 3 May 2024\n# Depth_m Time_ms\n1.5 12.25\n# pump off at 2 m\n2.5 18\n4 1025.5',
      'a commented CSV header': `# Depth [m],Time [ms]\n${rows}`,
      'titles and details': `Downhole test, BH-1\nOffset,3\nDate: 2024-05-03\n\n${plain}`,
      'a units row': `Depth,Time\nm,ms\n${rows}`,
      'a bracketed units row': `Depth,Time\n[m],[ms]\n${rows}`,
      'numbered columns': `Depth (m),Time (ms)\n(1),(2)\n${rows}`,
      'settings that read like a header': `Date,2024-05-03\nTime,12:30\n3,4\n${plain}`,
      'a note that stands apart': `${plain}\nVs30,250`,
      'a row of groups': `Geometry,Picks\n${plain}`,
      'empty rows and columns': ',,,\n,Depth (m),Time (ms),\n,1.5,12.25,\n\n,,,\n,2.5,18,\n  \n,4,1025.5,\n,,,',
      'units in the cells': 'Depth,Time\n1.5 m,12.25ms\n2.5 m,18ms\n4 m,1025.5ms',
      'exponents and full-width digits': 'Depth (m),Time (ms)\n1.5E+00,1.225D+01\n２.５,+18\n4.,1025.5',
      'a total and a note': `${plain}Total,1055.75\nChecked by the site office`,
      'a repeated header': 'Depth (m),Time (ms)\n1.5,12.25\nDepth (m),Time (ms)\n2.5,18\n4,1025.5',
    }),
  )('%s', async (_, text) => expect(await shape(text)).toEqual(PICKS));

  it('xlsx, after a cover sheet', async () => {
    const data = [
      ['BH-1'],
      [],
      [null, 'Depth', 'Time'],
      [null, 'm', 'ms'],
      [null, 1.5, 12.25],
      [null, '2,5', 18],
      [null, 4, 1025.5],
    ];
    const bytes = await workbook({ Cover: [['Report']], Picks: data });
    expect(await shape(bytes)).toEqual(PICKS);
    expect((await read(bytes)).lineOf(0)).toBe(5);
  });
});

describe('layout', () => {
  it('keeps the details above the header', async () => {
    const { metadata } = await read('Hole: BH-1\nSource offset (m),3\nGain = 24\nfile,depth\na.dat,1\nb.dat,2');
    expect(metadata).toEqual({ hole: 'BH-1', 'source offset (m)': '3', gain: '24' });
  });

  it('finds a short table under a long preamble', async () => {
    const preamble = Array.from({ length: 30 }, (_, index) => `Setting ${index},${index}`).join('\n');
    expect(await shape(`${preamble}\nDepth (m),Time (ms)\n1,5`)).toEqual([
      ['Depth', 'm', 1],
      ['Time', 'ms', 5],
    ]);
  });

  it('reads a table with no header', async () => {
    expect(await shape('1 5\n2 9\n3 12')).toEqual([
      ['', '', 1, 2, 3],
      ['', '', 5, 9, 12],
    ]);
  });

  it.each([
    ['depth_m,0,90,180,270', ['depth_m', '0', '90', '180', '270']],
    [',0,90,180,270', ['', '0', '90', '180', '270']],
    ['Depth,Amplitude\nm,0,90,180,270', ['Depth (m)', '0', '90', '180', '270']],
    ['Depth,A[0],A[1],A[2],A[3]\nm,,,,', ['Depth', 'A[0]', 'A[1]', 'A[2]', 'A[3]']],
  ])('reads the image header %j', async (header, headings) => {
    const table = await read(`${header}\n20,7,9,4,8\n20.005,6,9,5,8\n20.01,7,3,4,8`);
    expect(table.columns.map((column) => column.heading)).toEqual(headings);
    expect([...table.columns[0].numbers]).toEqual([20, 20.005, 20.01]);
  });

  it('reads an image export that names only its first value', async () => {
    const row = (depth: number) => [depth, ...Array.from({ length: 36 }, (_, at) => (at * 7919) % 101)].join(',');
    const table = await read(`Depth,Amplitude\nm,\n${row(1)}\n${row(2)}`);
    expect([table.rowCount, table.columns.length, table.columns[0].unit]).toEqual([2, 37, 'm']);
  });

  it('tells repeated headings apart by their groups', async () => {
    const table = await read(',P wave,,S wave,\nDepth,Time,Velocity,Time,Velocity\n1,2,500,5,200');
    expect(table.columns.map((column) => column.name)).toEqual([
      'Depth',
      'P wave Time',
      'P wave Velocity',
      'S wave Time',
      'S wave Velocity',
    ]);
  });

  it.each(['depth,vp,vs,rho,gr', 'depth,0,90,180,270'])(
    'keeps the header %s above many rows with no readings',
    async (header) => {
      const rows = Array.from({ length: 70 }, (_, row) => (row < 30 ? `${row},,,,` : `${row},9,5,3,7`));
      const table = await read([header, ...rows].join('\n'));
      expect([table.columns.map((column) => column.heading).join(), table.rowCount]).toEqual([header, 70]);
    },
  );

  it("reads R's row names, and one column of decimal commas", async () => {
    expect((await shape('"z" "tt"\n"1" 2 0.04\n"2" 4.5 0.045'))[1]).toEqual(['z', '', 2, 4.5]);
    expect(await shape('volts\n-0,012\n0,5\n1,25')).toEqual([['volts', '', -0.012, 0.5, 1.25]]);
  });

  it('never drops a dirty first row', async () => {
    for (const text of [
      'depth,time\nabout 1,5\n2,9\n3,12',
      'file,depth\na.dat,about 1\nb.dat,2\nc.dat,3',
      'file,depth\n1.dat,lost\n2.dat,2\n3.dat,3',
    ]) {
      const table = await read(text);
      expect([table.rowCount, table.columns.find((column) => column.name === 'depth')?.firstTextRow]).toEqual([3, 0]);
    }
  });

  it('never drops the first of two stacked tables', async () => {
    const table = await read('Depth,S time\n1,5\n2,9\nDepth,P time\n1,2\n2,4\n3,5\n4,7');
    expect([table.columns[1].name, table.lineOf(table.columns[1].firstTextRow!)]).toEqual(['S time', 4]);
  });

  it('keeps quoted separators and line breaks, and counts lines past them', async () => {
    const table = await read('"Depth\n(m)",note\n1,"wet, ""soft""\nclay"\n2,"\n3,"');
    expect([table.columns[0].unit, table.columns[1].text(0), table.rowCount, table.lineOf(1)]).toEqual([
      'm',
      'wet, "soft"\nclay',
      3,
      5,
    ]);
  });

  it('places the values of an aligned row that has a gap', async () => {
    const [, vp, vs] = await shape('Depth    Vp     Vs\n  1.0   1500   200\n  2.0          210\n  3.0   1520   220');
    expect([vp, vs]).toEqual([
      ['Vp', '', 1500, NaN, 1520],
      ['Vs', '', 200, 210, 220],
    ]);
  });

  it('reads spaced text with remarks and headings of several words', async () => {
    const table = await read('Depth (m)  Travel time (ms)  Remarks\n1 5\n2 9 weak first break\n3 12\n4 15');
    expect(table.columns.map((column) => column.name)).toEqual(['Depth', 'Travel time', 'Remarks']);
    expect(table.columns[2].text(1)).toBe('weak first break');
  });

  it('says what it left out', async () => {
    const table = await read('depth,time\n1,5\n2\n3,12\n4,13\nTotal,30');
    expect(codesOf(table)).toEqual(['rows-left-out', 'short-row']);
    expect(table.warnings.map(({ message }) => /line (\d)/.exec(message)?.[1])).toEqual(['6', '3']);
  });

  it('keeps an undeclared null for inspection only', async () => {
    const table = await read('depth,vp\n1,1500\n2,-9999');
    expect([[...table.columns[1].numbers], [...table.columns[1].raw!], codesOf(table)]).toEqual([
      [1500, NaN],
      [1500, -9999],
      ['undeclared-null'],
    ]);
  });
});

describe('refusals', () => {
  it.each([
    ['', /empty/],
    ['depth,time\n', /no rows of numbers/],
    ['depth,time\n1,5,12,25\n2,5,18,5', /line 2.*comma/],
    ['depth,vp,vs\n1,900,200\n2,1,250,210\n3,950,220', /line 3.*comma/],
    ['depth vp vs\n1 900 200\n2 210\n3 950 220', /line 3.*2 values/],
    ['%PDF-1.7', /PDF/],
    ['{"kind": 1}', /JSON/],
    ['"GROUP","PROJ"', /AGS/],
  ])('%j', async (text, message) => expect((await refusalOf(() => read(text))).message).toMatch(message));

  it('names the sheets of a workbook', async () => {
    const bytes = await workbook({
      S: [
        ['depth', 'time'],
        [1, 5],
      ],
      P: [
        ['depth', 'time'],
        [1, 2],
      ],
    });
    expect(codesOf(await read(bytes))).toEqual(['worksheet-chosen']);
    expect((await shape(bytes, { worksheet: 'p' }))[1]).toEqual(['time', '', 2]);
    expect(await refusalOf(() => read(bytes, { worksheet: 'Q' }))).toMatchObject({
      setting: 'worksheet',
      remedy: expect.stringContaining('"S", "P"'),
    });
  });

  it('does not allocate for one long row among many short ones', async () => {
    const text = `depth,time\n${'1,2\n'.repeat(2000)}1,2${',x'.repeat(20_000)}`;
    expect((await refusalOf(() => read(text))).reason).toMatch(/fill very few/);
  });
});

it.each([
  ['Depth (m)', 'Depth', 'm'],
  ['vp_m_s', 'vp', 'm/s'],
  ['Vs m/sec', 'Vs', 'm/sec'],
  ['Time, ms', 'Time', 'ms'],
  ['depth/ft', 'depth', 'ft'],
  ['Depth in feet', 'Depth', 'feet'],
  ['timeMs', 'time', 'Ms'],
  ['DT [µs/ft]', 'DT', 'µs/ft'],
  ['Time (S-wave) (ms)', 'Time (S-wave)', 'ms'],
  ['Time (left)', 'Time (left)', ''],
  ['Time S', 'Time S', ''],
  ['Depth (m bgl)', 'Depth', 'm bgl'],
  ['심도(GL.-m)', '심도', 'GL.-m'],
  ['심도m', '심도', 'm'],
  ['속도（㎧）', '속도', '㎧'],
  ['Time (0.1 µs)', 'Time', '0.1 µs'],
  ['1.0 m', '1.0 m', ''],
  ['tt.slant', 'tt.slant', ''],
])('splits the heading %s', (heading, name, unit) => expect(splitHeading(heading)).toEqual({ name, unit }));

it('parses numbers exactly as Number does, under either mark', () => {
  const written = fc.tuple(
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    fc.integer({ min: 0, max: 12 }),
    fc.boolean(),
  );
  fc.assert(
    fc.property(written, ([value, digits, isFixed]) => {
      const text = isFixed ? value.toFixed(digits) : value.toExponential(digits);
      expect([parseNumber(text, 'point'), parseNumber(text.replace('.', ','), 'comma')]).toEqual([
        Number(text),
        Number(text),
      ]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('reads back any table of numbers, whatever its separator and decimal mark', async () => {
  const rows = fc.array(fc.array(fc.integer({ min: -80_000, max: 9e6 }), { minLength: 3, maxLength: 3 }), {
    minLength: 1,
  });
  const style = fc.constantFrom(
    [',', '.'],
    [';', '.'],
    [';', ','],
    ['\t', '.'],
    ['\t', ','],
    [' ', '.'],
    ['  ', ','],
    [', ', '.'],
  );
  await fc.assert(
    fc.asyncProperty(rows, style, async (hundredths, [separator, mark]) => {
      const cells = hundredths.map((row) => row.map((value) => String(value / 100).replace('.', mark)));
      const table = await read([['depth', 'a', 'b'], ...cells].map((row) => row.join(separator)).join('\n'));
      expect(table.columns.map((column) => [...column.numbers])).toEqual(
        [0, 1, 2].map((at) => hundredths.map((row) => row[at] / 100)),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each(['°', ' deg'])('reads a row of azimuths in "%s" under the names as part of the header', async (unit) => {
  const azimuths = Array.from({ length: 24 }, (_, step) => 15 * step);
  const row = (first: string, cell: (azimuth: number) => string) => [first, ...azimuths.map(cell)].join();
  const data = ['1.0', '1.1', '1.2'].map((depth) => row(depth, (azimuth) => `${500 + (azimuth % 7)}`));
  const columns = await shape([row('Depth', () => 'Amp'), row('m', (azimuth) => azimuth + unit), ...data].join('\n'));
  expect(columns[0]).toEqual(['Depth', 'm', 1, 1.1, 1.2]);
  expect(columns[2]).toEqual([`Amp 15${unit}`, '', 501, 501, 501]);
});
