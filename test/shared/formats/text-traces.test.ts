import { expect, it } from 'vitest';
import { openFile } from '../../../shared/formats/open.ts';
import { readWaveforms } from '../../../shared/formats/waveforms.ts';
import { codesOf, fileOf, refusalOf } from './fixtures.ts';

const STEPS = Array.from({ length: 80 }, (_, step) => step);
const wave = (step: number, trace: number) => Math.round(2000 * Math.sin(step / 3 + trace)) || 0;
const WAVES = [0, 1].map((trace) => STEPS.map((step) => wave(step, trace)));

const ms = (step: number) => (step * 0.05 - 1).toFixed(2);
const seconds = (step: number) => (step * 5e-5 - 1e-3).toExponential(4);
const lines = (time: (step: number) => string) => STEPS.map((step) => `${time(step)}${wave(step, 0)},${wave(step, 1)}`);
const down = (header: string, time: (step: number) => string) => [header, ...lines(time)].join('\n');
const IN_MS = down('time_ms,a,b', (step) => `${ms(step)},`);

it.each(
  Object.entries({
    'time down the rows': IN_MS,
    'time in reverse': ['time_ms,a,b', ...lines((step) => `${ms(step)},`).reverse()].join('\n'),
    'semicolons and decimal commas': IN_MS.replaceAll(',', ';').replaceAll('.', ','),
    'no stated unit': down('t,a,b', (step) => `${ms(step)},`),
    'no header': down('', (step) => `${seconds(step)},`),
    'a counter beside the time': down('No,시간(s),a,b', (step) => `${step + 1},${seconds(step)},`),
    'a Keysight header': down('x-axis,1,2\nsecond,Volt,Volt', (step) => `${seconds(step)},`),
    'a Rigol header': down('X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-1.0e-03,5.0e-05', (step) => `${step},`),
    'a Tektronix header': down(
      'Model,MSO54\nRecord Length,80\nSample Interval,5e-05\n\nTIME,CH1,CH2',
      (step) => `${seconds(step)},`,
    ),
    'Tektronix settings beside the data': down(
      '',
      (step) => `${['Record Length,80', 'Sample Interval,5e-5', 'Source,CH1'][step] ?? ','},,${seconds(step)},`,
    ),
    'a LabVIEW header': down(
      'Channels,2\nSamples,80,80\n***End_of_Header***\nX_Value,V0,V1,Comment',
      (step) => `${seconds(step)},`,
    ),
    'a rate above the samples': down('Sample rate: 20 kHz\nPre-trigger: 1 ms\nleft,right', () => ''),
    'a time column for each trace': [
      'Time (ms),a,Time (ms),b',
      ...STEPS.map((step) => [ms(step), wave(step, 0), ms(step), wave(step, 1)]),
    ].join('\n'),
    'time along the rows': [
      ['time_ms', ...STEPS.map(ms)],
      ['1 m left', ...WAVES[0]],
      ['1 m right', ...WAVES[1]],
    ].join('\n'),
    'time along the rows, after a depth': [
      ['depth_m', 'blow', ...STEPS.map(seconds)],
      [1, 'left', ...WAVES[0]],
      [1, 'right', ...WAVES[1]],
    ].join('\n'),
    'one trace after another': [
      'depth_m,time_ms,amplitude',
      ...[0, 1].flatMap((trace) => STEPS.map((step) => [trace + 1, ms(step), wave(step, trace)])),
    ].join('\n'),
  }),
)('reads %s', async (_, text) => {
  const { table, waveforms } = await openFile(fileOf(text));
  expect(table).toBeDefined();
  expect(waveforms?.traces.map((trace) => [...trace.samples])).toEqual(WAVES);
  expect(waveforms?.traces[1].sampleInterval).toBeCloseTo(5e-5, 12);
  expect(waveforms?.traces[1].startTime).toBeCloseTo(-1e-3, 12);
});

it('labels a trace in a row as one in a column would be', async () => {
  const text = [
    ['depth_m', 'blow', ...STEPS.map((step) => `${ms(step)} ms`)],
    [1.5, 'left', ...WAVES[0]],
  ].join('\n');
  expect((await readWaveforms(fileOf(text))).traces[0].label).toBe('1.5 m left');
});

it('recovers an interval from rounded times, and keeps counts that look like nulls', async () => {
  const text = [
    'time_ms,a',
    ...Array.from({ length: 801 }, (_, step) => `${(step * 0.0625).toFixed(2)},${step === 3 ? -9999 : 1}`),
  ].join('\n');
  const waveforms = await readWaveforms(fileOf(text));
  expect([waveforms.traces[0].sampleInterval, waveforms.traces[0].samples[3], codesOf(waveforms)]).toEqual([
    62.5e-6,
    -9999,
    [],
  ]);
});

it('asks for what the file does not say', async () => {
  const counted = fileOf(down('sample,a,b', (step) => `${step},`));
  expect(await refusalOf(() => readWaveforms(counted))).toMatchObject({ setting: 'sampleInterval' });
  expect((await readWaveforms(counted, { sampleInterval: 1e-4 })).traces.map((trace) => trace.sampleInterval)).toEqual([
    1e-4, 1e-4,
  ]);
  const absurd = fileOf(IN_MS.replace('time_ms', 'time_s'));
  expect(await refusalOf(() => readWaveforms(absurd))).toMatchObject({ setting: 'units.time' });
  expect((await readWaveforms(absurd, { units: { time: 'ms' } })).traces[0].sampleInterval).toBe(5e-5);
});

it('names the line of a missing row, a missing sample or a word', async () => {
  const rows = IN_MS.split('\n');
  for (const broken of [rows.toSpliced(40, 1), rows.with(40, `${ms(39)},,5`), rows.with(40, `${ms(39)},clip,5`)]) {
    expect((await refusalOf(() => readWaveforms(fileOf(broken.join('\n'))))).place).toBe('line 41');
  }
});

it.each([
  ['picks that rise evenly', ['depth_m,time_ms,sig', ...STEPS.map((step) => [step + 1, 5 * step + 5, 1])]],
  ['a log', ['depth_m,vp,vs', ...STEPS.map((step) => [step, 1500, 200])]],
  [
    'a short image',
    [
      ['depth_m', ...STEPS.map((step) => step * 4.5)],
      [20, ...WAVES[0]],
      [20.1, ...WAVES[1]],
    ],
  ],
])('does not take %s for traces', async (_, rows) => {
  expect((await openFile(fileOf(rows.join('\n')))).waveforms).toBeUndefined();
});
