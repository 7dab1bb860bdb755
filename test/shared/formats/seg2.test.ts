import { expect, it } from 'vitest';
import { readWaveforms } from '../../../shared/formats/waveforms.ts';
import { codesOf, fileOf, refusalOf, seg2, type Seg2Options } from './fixtures.ts';

const SAMPLES = [0, 1, -1, 300, -32_000, 7, 12, -5];
const INTERVAL = 'SAMPLE_INTERVAL 0.000125';
const read = (options: Seg2Options, settings = {}) =>
  readWaveforms(fileOf(seg2([SAMPLES, SAMPLES], options), 'a.csv'), settings);

it.each([1, 2, 3, 4, 5].flatMap((code) => [true, false].map((little) => ({ code, little }))))(
  'reads %j',
  async (options) => {
    const { format, traces, warnings } = await read(options);
    expect([format, warnings, [...traces[1].samples]]).toEqual(['seg2', [], SAMPLES]);
    expect(traces[1]).toMatchObject({ sampleInterval: 0.000125, startTime: 0, scale: 1, channel: 2 });
  },
);

it('applies the exponents of 20-bit samples', async () => {
  const wide = [32_767 * 2 ** 15, -32_767 * 2 ** 15, 131_072, -65_540];
  expect([...(await readWaveforms(fileOf(seg2([wide], { code: 3 })))).traces[0].samples]).toEqual(wide);
});

it.each(['', '\n', '\r\n', '\f', '\0\0'])('reads strings that end in %j', async (terminator) => {
  const { traces } = await read({
    terminator,
    strings: ['DELAY -0.01', INTERVAL, 'DESCALING_FACTOR   2.5E-004', 'NOTE \n A 1\n'],
  });
  expect(traces[0]).toMatchObject({ startTime: -0.01, sampleInterval: 0.000125, scale: 0.00025 });
});

it('reads decimal commas, an interval given once for the file, and strings with wrong lengths', async () => {
  expect((await read({ strings: ['sample_interval 0,00025'] })).traces[0].sampleInterval).toBe(0.00025);
  expect((await read({ fileStrings: [INTERVAL], strings: [] })).traces[0].sampleInterval).toBe(0.000125);
  const bytes = seg2([SAMPLES], { strings: ['STACK 1', INTERVAL] });
  bytes[Buffer.from(bytes).indexOf('STACK') - 1] = 9;
  expect((await readWaveforms(fileOf(bytes))).traces[0].sampleInterval).toBe(0.000125);
});

it("reverses a Summit X's delay, questions any other positive one, and yields to the user", async () => {
  const strings = [INTERVAL, 'DELAY 0.2'];
  const outcome = async (instrument: string, settings = {}) => {
    const waveforms = await read({ strings, fileStrings: [`INSTRUMENT ${instrument}`] }, settings);
    return [waveforms.traces[0].startTime, ...codesOf(waveforms)];
  };
  expect(await outcome('SUMMIT X One')).toEqual([-0.2, 'delay-reversed']);
  expect(await outcome('Other')).toEqual([0.2, 'positive-delay']);
  expect(await outcome('SUMMIT X One', { delay: 0 })).toEqual([0]);
});

it('converts positions, and takes all zeros as none', async () => {
  const strings = [INTERVAL, 'SOURCE_LOCATION 10', 'RECEIVER_LOCATION 0 100 -50', 'RECEIVER VERTICAL_GEOPHONE'];
  expect((await read({ strings, fileStrings: ['UNITS CENTIMETERS'] })).traces[0]).toMatchObject({
    source: { x: 0.1, y: 0, depth: 0 },
    receiver: { x: 0, y: 1, depth: 0.5 },
    component: 'vertical',
  });
  expect((await read({ strings, fileStrings: ['UNITS METERS'] }, { headerUnit: 'ft' })).traces[0].source?.x).toBe(
    3.048,
  );
  expect((await read({ strings: [INTERVAL, 'RECEIVER_LOCATION 0.00'] })).traces[0].receiver).toBeUndefined();
});

it('warns where only some traces have a descaling factor', async () => {
  const waveforms = await read({ strings: (index) => (index ? [INTERVAL] : [INTERVAL, 'DESCALING_FACTOR 0.5']) });
  expect([waveforms.traces.map((trace) => trace.scale), codesOf(waveforms)]).toEqual([[0.5, 1], ['missing-scale']]);
});

it('asks for a missing interval', async () => {
  expect(await refusalOf(() => read({ strings: [] }))).toMatchObject({ setting: 'sampleInterval' });
  expect((await read({ strings: [] }, { sampleInterval: 1e-3 })).traces[0].sampleInterval).toBe(1e-3);
});

it('names the trace at which a file is cut, and refuses traces that share their bytes', async () => {
  const bytes = seg2([new Float32Array(500), SAMPLES]);
  expect((await refusalOf(() => readWaveforms(fileOf(bytes.subarray(0, -3))))).place).toBe('trace 2 of 2');
  bytes.copyWithin(36, 32, 36);
  expect((await refusalOf(() => readWaveforms(fileOf(bytes)))).reason).toMatch(/overlap/);
});
