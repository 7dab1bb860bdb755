import { describe, expect, it } from 'vitest';
import { ColumnReader, hasColumns, previewColumns } from '../../../shared/formats/columns.ts';
import { readTable } from '../../../shared/formats/table.ts';
import type { ColumnQuantity, ColumnSpec } from '../../../shared/formats/types.ts';
import { unitFactor, unitsFor } from '../../../shared/formats/units.ts';
import { codesOf, fileOf, refusalOf } from './fixtures.ts';

const SPECS: ColumnSpec[] = [
  { role: 'depth', title: 'Depth', quantity: 'length', aliases: ['depth', 'z'], plausible: [0, 2000] },
  { role: 'time', title: 'Time', quantity: 'time', aliases: ['time'], plausible: [5e-4, 2] },
  { role: 'vs', title: 'Vs', quantity: 'velocity', aliases: ['vs'], plausible: [30, 5000], optional: true },
  { role: 'hole', title: 'Hole', aliases: ['hole', 'sounding', 'id'], optional: true },
];

const table = (text: string) => readTable(fileOf(text));
const reader = async (text: string, settings = {}) => new ColumnReader(await table(text), SPECS, settings);
const numbers = async (text: string, role: string, settings = {}) => [...(await reader(text, settings)).numbers(role)];

describe('columns', () => {
  it.each(['DEPTH (M),TIME (MS)', '심도(m),초동 도달시간(㎳)', '깊이 Depth [m],주시 [msec]', 'z_m,Travel-Time_ms'])(
    'knows %s',
    async (header) => {
      const read = await reader(`${header}\n2,11.9`);
      expect([...read.numbers('depth'), ...read.numbers('time'), ...read.warnings]).toEqual([2, 0.0119]);
    },
  );

  it('joins a heading to the group above it', async () => {
    const specs = [{ role: 's', title: 'S time', quantity: 'time', aliases: ['S파 도달시간'] }] as const;
    const read = new ColumnReader(await table('심도,도달시간,\n(GL.-m),P파(ms),S파(ms)\n1,2.5,6'), specs);
    expect([...read.numbers('s')]).toEqual([0.006]);
  });

  it('takes the best alias, and leaves an optional role empty', async () => {
    const read = await reader('id,sounding,depth_m,time_ms\n1,AGR002,2,10');
    expect([read.texts('hole'), read.has('vs')]).toEqual([['AGR002'], false]);
  });

  it('asks which of two rival columns is meant, unless they agree', async () => {
    const text = 'depth_m,time_ms,time_ms\n2,10,20';
    expect(await refusalOf(() => reader(text))).toMatchObject({ setting: 'columns.time' });
    expect(await numbers(text, 'time', { columns: { time: 3 } })).toEqual([0.02]);
    expect(await numbers('depth_m,depth_ft,time_ms\n2,6.56,10', 'depth')).toEqual([2]);
  });

  it('guesses from part of a heading with a warning, but never takes a derived column', async () => {
    const text = 'Probe depth (m),time_ms\n2,10';
    expect([codesOf(await reader(text)), hasColumns(await table(text), SPECS)]).toEqual([['column-guessed'], false]);
    expect(await refusalOf(() => reader('depth_m,Interval time (ms)\n2,10'))).toMatchObject({
      setting: 'columns.time',
    });
  });

  it('suggests a heading for a misspelt setting', async () => {
    const refusal = await refusalOf(() => reader('depth_m,onset_ms\n2,10', { columns: { time: 'onest_ms' } }));
    expect(refusal.remedy).toBe('Did you mean "onset_ms"?');
  });

  it('names the line of text among numbers, and blanks nulls', async () => {
    const refusal = await refusalOf(() => numbers('Title\ndepth_m,time_ms\n1,5\n\n2,7.l\n3,9', 'time'));
    expect(refusal).toMatchObject({ place: 'line 5', reason: expect.stringContaining('7.l') });
    expect(await numbers('depth_m,time_ms\n1,5\n2,n/a\n3,#DIV/0!\n4,-9999', 'time')).toEqual([0.005, NaN, NaN, NaN]);
  });

  it('refuses a cell in another unit than its column', async () => {
    expect((await refusalOf(() => numbers('depth_m,time_ms\n1,5\n6 ft,9', 'depth'))).place).toBe('line 3');
  });
});

describe('units', () => {
  it.each([
    ['length', 'FEET', 0.3048],
    ['length', '.1IN', 0.00254],
    ['length', 'GL.-m', 1],
    ['length', 'mbgl', 1],
    ['time', 'μsec', 1e-6],
    ['time', '0.1 µs', 1e-7],
    ['time', 'x10^-3 s', 1e-3],
    ['time', '10⁻³ s', 1e-3],
    ['velocity', '㎧', 1],
    ['velocity', 'm s⁻¹', 1],
    ['velocity', 'ft/sec', 0.3048],
    ['slowness', 'US/F', 1e-6 / 0.3048],
    ['slowness', 'usec per ft', 1e-6 / 0.3048],
    ['density', 'G/C3', 1000],
    ['pressure', 'kgf/㎠', 98_066.5],
  ] as [ColumnQuantity, string, number][])('converts the %s unit %s', (quantity, unit, factor) => {
    expect(unitFactor(quantity, unit)! / factor).toBeCloseTo(1, 12);
  });

  it('accepts every unit that it offers', () => {
    for (const quantity of [
      'length',
      'time',
      'velocity',
      'slowness',
      'density',
      'pressure',
      'angle',
      'ratio',
    ] as const) {
      for (const unit of unitsFor(quantity)) expect(unitFactor(quantity, unit), unit).toBeGreaterThan(0);
    }
  });

  it('uses the only possible unit, and says so', async () => {
    const read = await reader('depth_m,time\n2,12\n4,25');
    expect([[...read.numbers('time')], codesOf(read)]).toEqual([[0.012, 0.025], ['unit-inferred']]);
  });

  it('asks where two units are possible, unless a clue or a setting decides', async () => {
    const text = 'depth_m,time\n2,0.8\n4,1.5';
    expect(await refusalOf(() => numbers(text, 'time'))).toMatchObject({
      setting: 'units.time',
      reason: expect.stringContaining('s or ms'),
    });
    expect(await numbers(text, 'time', { units: { time: 'ms' } })).toEqual([0.0008, 0.0015]);
    expect((await reader(text)).numbers('time', { accept: (times) => 2 / times[0] > 30 })[0]).toBe(0.0008);
    expect((await reader(text)).numbers('time', { plausible: [0.1, 2] })[0]).toBe(0.8);
  });

  it('assumes metres with a warning, or feet beside other feet', async () => {
    const read = await reader('z,time_ms\n10,12');
    expect([read.numbers('depth')[0], read.warnings[0].message]).toEqual([
      10,
      expect.stringContaining('"units.depth"'),
    ]);
    expect(await numbers('z,offset_ft,time_ms\n10,3,12', 'depth')).toEqual([3.048]);
  });

  it('refuses absurd values and unknown units, but not one outlier', async () => {
    const absurd = await refusalOf(() => numbers('depth_m,time_s\n2,12\n4,25', 'time'));
    expect(absurd).toMatchObject({ setting: 'units.time', remedy: expect.stringContaining('ms would fit') });
    expect(await refusalOf(() => numbers('depth (yd),time_ms\n2,12', 'depth'))).toMatchObject({
      setting: 'units.depth',
    });
    expect(await numbers('depth_m,time_s\n2,0.01\n4,25\n6,0.03', 'time')).toEqual([0.01, 25, 0.03]);
  });

  it('asks where the heading and the row of units disagree', async () => {
    expect(await refusalOf(() => numbers('depth_m,time\nft,ms\n2,12', 'depth'))).toMatchObject({
      setting: 'units.depth',
    });
  });

  it('reads v_s as Vs, not as seconds', async () => {
    expect(await numbers('depth_m,time_ms,v_s\n2,12,180', 'vs')).toEqual([180]);
  });

  it('doubts a point that may mark thousands in one column and decimals in the next', async () => {
    const text = 'depth_m;time_ms;vs (m/s)\n2.5;98.125;800\n3.5;100;950\n4.5;101.375;1.020';
    expect(await numbers(text, 'time')).toEqual([0.098125, 0.1, 0.101375]);
    expect(await refusalOf(() => numbers(text, 'vs'))).toMatchObject({ setting: 'decimal', place: 'line 4' });
    expect((await readTable(fileOf(text), { decimal: 'comma' })).columns[2].numbers[2]).toBe(1020);
    expect(await numbers(`${text}\n5.5;102;1.100\n6.5;103;1.200`, 'vs')).toEqual([800, 950, 1020, 1100, 1200]);
  });

  it('settles 1,234 by what is possible, or else asks', async () => {
    const read = await reader('depth_m\ttime_ms\tvs (m/s)\n2\t12\t1,250');
    expect([read.numbers('vs')[0], codesOf(read)]).toEqual([1250, ['decimal-inferred']]);
    expect(await numbers('depth_m;time_ms;vs (m/s)\n2;12;950\n3;13;1.020\n4;14;1.100\n5;15;1.200', 'vs')).toEqual([
      950, 1020, 1100, 1200,
    ]);
    const text = 'depth_m\ttime_ms\n1,250\t12';
    expect(await refusalOf(() => numbers(text, 'depth'))).toMatchObject({ setting: 'decimal', place: 'line 2' });
    expect((await readTable(fileOf(text), { decimal: 'comma' })).columns[0].numbers[0]).toBe(1.25);
  });
});

it('previews each choice and each doubt without throwing', async () => {
  const [depth, time, vs, hole] = previewColumns(await table('DEPT (F),time,hole\n2,0.8,A'), SPECS);
  expect(depth).toMatchObject({ index: 0, unit: 'ft', unitSource: 'file', units: expect.arrayContaining(['m', 'ft']) });
  expect(time).toMatchObject({ index: 1, problem: { setting: 'units.time' } });
  expect([vs.index, vs.problem, hole.index]).toEqual([undefined, undefined, 2]);
  expect(previewColumns(await table('a,b\n1,2'), SPECS)[0].problem?.setting).toBe('columns.depth');
});

describe('units in a title', () => {
  it.each([
    'Depths in feet',
    '# Borehole BH-1, depths and offsets in ft, times in ms',
    'All lengths are in feet.',
    'Units: ft, ms',
    'Depth unit = ft',
    'Site A (단위: ft)',
    'Units: m\nDepths (ft)',
  ])('follows "%s"', async (title) => {
    const read = await reader(`${title}\ndepth,time\n10,20\n20,35`);
    expect([...read.numbers('depth')]).toEqual([3.048, 6.096]);
    expect(read.warnings[0].message).toContain('a line above the header');
  });

  it.each(['Water depth (ft): 12', 'Total depth: 100 ft', 'Depth in feet = 12', 'Casing (in): 4', 'Depths in BH-1'])(
    'takes none from "%s"',
    async (title) => {
      const read = await reader(`${title}\ndepth,time\n10,20\n20,35`);
      expect([...read.numbers('depth'), read.warnings[0].code]).toEqual([10, 20, 'unit-assumed']);
    },
  );

  it('ranks it below the heading and the setting, and above a guess for other columns', async () => {
    expect(await numbers('Depths in feet\ndepth_m,time\n10,20', 'depth')).toEqual([10]);
    expect(await numbers('Depths in feet\ndepth,time\n10,20', 'depth', { units: { depth: 'm' } })).toEqual([10]);
    expect(await numbers('Depths in feet\ndepth,time,vs\n10,20,1000', 'vs')).toEqual([304.8]);
  });
});
