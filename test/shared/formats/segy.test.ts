import { describe, expect, it } from 'vitest';
import { readWaveforms } from '../../../shared/formats/waveforms.ts';
import { codesOf, fileOf, refusalOf, segy, SEGY_SIZES, type Fields, type SegyOptions } from './fixtures.ts';

const SAMPLES = [0, 1, 100, 127, 16, 3];
const REVISION_2: Fields = { 3501: ['Int8', 2] };
const open = (bytes: Uint8Array, settings = {}) => readWaveforms(fileOf(bytes, 'shots.sgy'), settings);
const read = (options: SegyOptions, settings = {}) => open(segy([SAMPLES, SAMPLES], options), settings);

describe('samples', () => {
  it.each(Object.keys(SEGY_SIZES).map(Number))('reads format %i in both byte orders', async (code) => {
    const samples = code < 10 ? [...SAMPLES, -1, -128] : [...SAMPLES, 255];
    for (const little of [false, true]) {
      const { format, traces, warnings } = await open(segy([samples, samples], { code, little }));
      expect([format, warnings, traces[1].sampleInterval, [...traces[1].samples]]).toEqual([
        'segy',
        [],
        0.000125,
        samples,
      ]);
    }
  });

  it('reads IBM floats, normalised or not', async () => {
    const bytes = segy([[0, 0]], { code: 1 });
    bytes.set([0xc2, 0x76, 0xa0, 0x00, 0x43, 0x00, 0x10, 0x00], 3840);
    const waveforms = await open(bytes);
    expect([[...waveforms.traces[0].samples], codesOf(waveforms)]).toEqual([[-118.625, 1], ['suspect-sample-format']]);
  });

  it('zeroes samples that are not numbers, with a warning', async () => {
    const waveforms = await open(segy([[1, NaN, Infinity]]));
    expect([[...waveforms.traces[0].samples], codesOf(waveforms)]).toEqual([[1, 0, 0], ['invalid-samples']]);
  });

  it.each([true, false])(
    'knows SU under a SEG-Y name, with a count that reads alike both ways (little: %s)',
    async (little) => {
      const samples = Array.from({ length: 1028 }, (_, at) => Math.fround(Math.sin(at)));
      const { format, traces } = await open(segy([samples, samples], { su: true, little }));
      expect([format, traces[1].sampleInterval, [...traces[1].samples]]).toEqual(['su', 0.000125, samples]);
    },
  );
});

describe('layout', () => {
  const lengths = async (bytes: Uint8Array) => (await open(bytes)).traces.map((trace) => trace.samples.length);

  it('reads long and uneven traces', async () => {
    expect(await lengths(segy([new Float32Array(40_000)]))).toEqual([40_000]);
    expect(
      await lengths(segy([new Float32Array(70_000)], { binary: { ...REVISION_2, 3269: ['Int32', 70_000] } })),
    ).toEqual([70_000]);
    expect(await lengths(segy([SAMPLES, [1, 2], SAMPLES]))).toEqual([6, 2, 6]);
  });

  it.each([
    { trace: { 115: ['Int16', 462] } },
    { binary: { 3221: ['Int16', 462], 3503: ['Int16', 1] } },
  ] as SegyOptions[])('believes whichever count fits the file: %j', async (options) => {
    const waveforms = await read(options);
    expect([waveforms.traces.length, [...waveforms.traces[1].samples], codesOf(waveforms)]).toEqual([
      2,
      SAMPLES,
      ['sample-count-conflict'],
    ]);
  });

  it.each([
    { textBlocks: ['one', 'two'] },
    { textBlocks: ['one', '((SEG: EndText))'], binary: { 3505: ['Int16', -1] } },
    { extraHeaders: 2, binary: REVISION_2 },
    { binary: { 3501: ['Int16', 0x0210], 3505: ['Int16', 77], 3507: ['Int32', 9] } },
  ] as SegyOptions[])('finds the traces past %j', async (options) => {
    expect((await read(options)).traces.map((trace) => [...trace.samples])).toEqual([SAMPLES, SAMPLES]);
  });

  it('keeps the whole traces of a file that is cut short, with a warning', async () => {
    const waveforms = await open(segy([SAMPLES, SAMPLES, SAMPLES]).subarray(0, -5));
    expect([waveforms.traces.length, codesOf(waveforms)]).toEqual([2, ['file-cut-short']]);
  });

  it('refuses what it cannot read, with the reason', async () => {
    expect((await refusalOf(() => open(segy([SAMPLES]).subarray(0, 3600)))).reason).toMatch(/no traces/);
    expect((await refusalOf(() => read({ binary: { 3225: ['Int16', 4] } }))).reason).toMatch(/format 4/);
  });
});

describe('time', () => {
  it('scales the delay, unless the scalar is no power of ten', async () => {
    const start = async (scalar: number) =>
      (await read({ trace: { 109: ['Int16', -25], 215: ['Int16', scalar] } })).traces[0].startTime;
    expect([await start(-10), await start(0), await start(20)]).toEqual([-0.0025, -0.025, -0.025]);
  });

  it('warns of 62 µs, and takes the override', async () => {
    expect((await read({ interval: 62 })).warnings[0].message).toMatch(/0\.8%.*"sampleInterval" to 0\.0000625/);
    expect(await read({ interval: 62 }, { sampleInterval: 62.5e-6 })).toMatchObject({
      warnings: [],
      traces: [{ sampleInterval: 62.5e-6 }, {}],
    });
  });

  it("prefers revision 2's exact interval, then the trace's", async () => {
    const exact = await read({ interval: 62, binary: { ...REVISION_2, 3273: ['Float64', 62.5] } });
    expect([exact.traces[0].sampleInterval, exact.warnings]).toEqual([62.5e-6, []]);
    const conflict = await read({ trace: { 117: ['Int16', 250] } });
    expect([conflict.traces[0].sampleInterval, codesOf(conflict)]).toEqual([250e-6, ['sample-interval-conflict']]);
    expect(await refusalOf(() => read({ interval: 0 }))).toMatchObject({ setting: 'sampleInterval' });
  });
});

describe('geometry', () => {
  const fields = (values: Record<number, number>): Fields =>
    Object.fromEntries(
      Object.entries(values).map(([byte, value]) => [
        byte,
        [['29', '69', '71', '89'].includes(byte) ? 'Int16' : 'Int32', value],
      ]),
    );
  const depths = async (trace: (index: number) => Record<number, number>) =>
    (await read({ trace: (index) => fields(trace(index)) })).traces.flatMap(({ source, receiver }) => [
      source?.depth,
      receiver?.depth,
    ]);

  it('applies the scalars, feet and component codes', async () => {
    const trace = fields({ 9: 7, 29: 14, 41: -2500, 49: 3700, 69: -100, 71: 10, 81: 2 });
    expect((await read({ trace })).traces[0]).toMatchObject({
      shot: 7,
      component: 'inline',
      source: { x: 0, depth: 37 },
      receiver: { x: 20, depth: 25 },
    });
    expect((await read({ trace, binary: { 3255: ['Int16', 2] } })).traces[0].receiver?.x).toBeCloseTo(6.096);
    expect((await read({ trace: fields({ 29: 2 }) })).traces[0].auxiliary).toBe(true);
  });

  it('finds the same depths under each convention', async () => {
    const expected = [10, 20, 11, 20];
    expect(await depths((shot) => ({ 41: -20, 49: 10 + shot }))).toEqual(expected);
    expect(await depths((shot) => ({ 41: 100, 45: 120, 49: 10 + shot }))).toEqual(expected);
    expect(await depths((shot) => ({ 41: -20, 45: -10 - shot }))).toEqual(expected);
    expect(await depths((shot) => ({ 41: 100, 45: 110 - shot, 49: 10 + shot }))).toEqual(expected);
  });

  it('falls back on offsets, and questions receivers in the air', async () => {
    const geographic = await read({ trace: fields({ 37: 25, 73: 457_200, 81: 457_201, 89: 2 }) });
    expect([geographic.traces[0].receiver?.x, codesOf(geographic)]).toEqual([25, ['geographic-coordinates']]);
    expect(codesOf(await read({ trace: (index) => fields({ 41: 20 + index }) }))).toEqual(['suspect-geometry']);
  });
});

it('recovers a sample count that overflowed 16 bits', async () => {
  const long = Array.from({ length: 70_000 }, (_, at) => at % 100);
  const { traces } = await open(segy([long, long], { code: 8 }));
  expect(traces.map(({ samples }) => [samples.length, samples.at(-1)])).toEqual(Array(2).fill([70_000, 99]));
});
