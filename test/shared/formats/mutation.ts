import { unzipSync, zipSync } from 'fflate';
import { inspectFile } from '../../../shared/app/inspection/inspection.ts';
import { unpackBundle } from '../../../shared/app/survey/bundle.ts';
import { parseSurvey } from '../../../shared/app/survey/parse.ts';
import { InputError } from '../../../shared/core/errors.ts';
import { Random } from '../../../shared/core/random.ts';
import { previewColumns } from '../../../shared/formats/columns.ts';
import { openFile } from '../../../shared/formats/open.ts';
import type { InputFile } from '../../../shared/formats/types.ts';
import { readWaveforms } from '../../../shared/formats/waveforms.ts';
import { workbookOf } from '../../support/contractor-files.ts';
import { fileOf, las, rawBytes, seg2, segy, workbook } from './fixtures.ts';

export interface Specimen {
  name: string;
  bytes: Uint8Array;
  /** Reads the file as the product would, and gives the bytes that its numbers take. */
  read(file: InputFile): Promise<number>;
  /** Mutates the parts inside a zip, which its checksums would otherwise shield. */
  inside?: boolean;
}

const WAVE = Array.from({ length: 24 }, (_, step) => Math.round(900 * Math.sin(step)));
const SPECS = [
  { role: 'depth', title: 'Depth', quantity: 'length', aliases: ['depth'], plausible: [0, 1000] },
  { role: 'time', title: 'Time', quantity: 'time', aliases: ['time', 'dt'], plausible: [0, 2] },
] as const;
const INSERTS = [
  ',',
  ';',
  '\t',
  ' ',
  '"',
  '\n',
  '\r',
  '~A',
  '.',
  '-',
  'e999',
  '#',
  '(',
  '99999999',
  '\xff\xfe',
  '\0',
  'ZZ',
].map(rawBytes);

export async function readAnyhow(file: InputFile) {
  const { table, waveforms } = await openFile(file);
  if (table) {
    previewColumns(table, SPECS);
    const { columns = [] } = await inspectFile(file, { samples: true });
    for (const column of columns)
      if (column.values?.length !== table.rowCount) throw new Error('A column has the wrong length');
  }
  const arrays = [
    ...(table?.columns.map(({ numbers }) => numbers) ?? []),
    ...(waveforms?.traces.map(({ samples }) => samples) ?? []),
  ];
  return arrays.reduce((total, array) => total + array.byteLength, 0);
}

async function readTraces(file: InputFile) {
  for (const { sampleInterval, startTime, scale, samples } of (await readWaveforms(file)).traces) {
    const isSound =
      sampleInterval > 0 && Number.isFinite(sampleInterval + startTime + scale) && samples.every(Number.isFinite);
    if (!isSound) throw new Error('A trace holds something that is not a number');
  }
  return readAnyhow(file);
}

export async function specimens(): Promise<Specimen[]> {
  const strings = ['SAMPLE_INTERVAL 0.001', 'DELAY -0.01', 'RECEIVER_LOCATION 1 2 3'];
  const picks = 'BH-1\nOffset: 3\n\nHole,Depth,Time\n,m,ms\nA,1.5,"12,5"\nA,2.5,18\nB,4,-9999\nTotal,8,30\n';
  const sheet = await workbook({
    A: [
      ['Depth (m)', 'Time (ms)'],
      [1, 5],
      [2, '9,5'],
    ],
    B: [['x'], [1]],
  });
  const survey = '{"kind": "downhole", "name": "심도", "layers": [1, {"a": 2.5e3}]} // note';
  const all = (read: Specimen['read'], files: Record<string, string | Uint8Array>) =>
    Object.entries(files).map(([name, content]) => ({ ...fileOf(content, name), read }));
  return [
    ...all(readTraces, {
      'SEG-2': seg2([WAVE, WAVE], { strings, fileStrings: ['UNITS FEET'] }),
      'SEG-2, 20-bit': seg2([WAVE, WAVE], { strings, code: 3, little: false }),
      'SEG-Y': segy([WAVE, WAVE, WAVE], { code: 1, trace: { 41: ['Int32', -5] } }),
      'SEG-Y 2': segy([WAVE, WAVE], { code: 7, little: true, extraHeaders: 1, binary: { 3501: ['Int8', 2] } }),
      SU: segy([WAVE, WAVE, WAVE], { su: true, little: true }),
      'traces in columns': ['time_ms,a,b', ...WAVE.map((value, step) => [step / 10, value, -value])].join('\n'),
      'traces in rows': [
        ['time_ms', ...WAVE.map((_, step) => step / 10)],
        ['a', ...WAVE],
        ['b', ...WAVE],
      ].join('\n'),
    }),
    ...all(readAnyhow, {
      CSV: picks,
      'UTF-16': Buffer.from(`\ufeff${picks.replaceAll(',', '\t')}`, 'utf16le'),
      'spaced CP949': rawBytes(
        '# \xbd\xc9\xb5\xb5\nDepth (m)   Time (ms)  Note\n   1.5       12.5\n   2.5                weak\n   3.5       20.0\n',
      ),
      LAS: las(['DEPT.M : depth', 'DT.US/F : time'], ['1 80.5', '2 -999.25', '3 82']),
      'wrapped LAS': las(['DEPT.M :', 'DT.US/F :', 'GR. :'], ['1', '80.5 3', '2', '81 4'], { wrap: 'YES' }),
      xlsx: sheet,
      xls: workbookOf(
        {
          A: [
            ['Depth (m)', 'Time (ms)'],
            [1, 5],
            [2, 9],
          ],
        },
        'xls',
      ).bytes,
      blocks: 'Hole: A\nOffset: 2 m\nDepth,Ts,,Depth,Tp\n1,5,,1,2\n2,9,,2,4\n* note\n\nBH-2\nDepth,Ts\n0-1,6\n1-2,11\n',
      AGS: '"GROUP","ISTA"\n"HEADING","LOCA_ID","ISTA_TOP","ISTA_WATT"\n"UNIT","","m","ms"\n"DATA","A","1","5"\n',
      GEF: '#GEFID= 1,1,0\n#COLUMNINFO= 1, m, z, 1\n#COLUMNINFO= 2, ms, t, 9\n#COLUMNVOID= 2, -1\n#EOH=\n1 5\n2 -1\n',
      sgt: '3\n#x y\n2 0\n0 -1\n0 -2\n2\n#s g t\n1 2 0.01\n1 3 0.02\n',
    }),
    { name: 'xlsx parts', bytes: sheet, read: readAnyhow, inside: true },
    ...all(async (file) => unpackBundle(file).reduce((total, { bytes }) => total + bytes.length, 0), {
      zip: zipSync({ 'a/survey.json': fileOf(survey).bytes, 'a/picks.csv': fileOf(picks).bytes }),
    }),
    ...all(async (file) => JSON.stringify(parseSurvey(file)).length, { 'survey.json': survey }),
  ];
}

/** Reads seeded mutants of a specimen. It throws on anything but a modest result or an InputError. */
export async function readMutants(specimen: Specimen, count: number) {
  const tally = { read: 0, refused: 0, slowestMs: 0 };
  for (let seed = 0; seed < count; seed++) {
    const bytes = mutant(specimen, new Random(seed));
    const start = process.cpuUsage();
    try {
      const size = await specimen.read({ name: specimen.name, bytes });
      if (size > 40 * bytes.length + 1e4) throw new Error(`${bytes.length} bytes became ${size}`);
      tally.read++;
    } catch (cause) {
      if (!(cause instanceof InputError)) throw new Error(`${specimen.name} failed on mutant ${seed}`, { cause });
      tally.refused++;
    }
    tally.slowestMs = Math.max(tally.slowestMs, Math.round(process.cpuUsage(start).user / 1000));
  }
  return tally;
}

function mutant({ bytes, inside }: Specimen, random: Random) {
  if (!inside) return mutate(bytes, random);
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => name.startsWith('xl/'));
  const name = names[random.integer(names.length)];
  return zipSync({ ...parts, [name]: mutate(parts[name], random) }, { level: 0 });
}

function mutate(original: Uint8Array, random: Random) {
  const below = (bound: number) => random.integer(bound);
  // Half the changes to a large file fall where SEG-Y or SEG-2 keeps its headers.
  const place = (length: number) =>
    length > 3900 && below(2) ? [3200 + below(700), below(1500)][Number(below(4) === 0)] : below(length);
  let bytes = new Uint8Array(original);
  for (let changes = 1 + below(4); changes > 0; changes--) {
    const at = place(bytes.length);
    const splice = (insert: Uint8Array, cut: number) =>
      new Uint8Array(Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + cut)]));
    const kind = below(8);
    if (kind === 0) bytes = bytes.slice(0, at);
    else if (kind === 1) bytes = splice(new Uint8Array(), 1 + below(16));
    else if (kind === 2) bytes = splice(INSERTS[below(INSERTS.length)], below(2));
    else if (kind === 3) bytes.fill([0, 0xff, 0x7f, 0x80][below(4)], at, at + 1 + below(4));
    else if (kind === 4) bytes[at] ^= 1 << below(8);
    else if (kind === 5) bytes.copyWithin(at, below(bytes.length), below(bytes.length));
    else bytes[at] = below(256);
  }
  return bytes;
}
