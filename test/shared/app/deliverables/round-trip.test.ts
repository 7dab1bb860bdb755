import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lasText } from '../../../../shared/app/deliverables/las.ts';
import { readTable } from '../../../../shared/formats/table.ts';
import { segyBytes } from '../../../../shared/formats/traces/segy-writer.ts';
import { readWaveforms } from '../../../../shared/formats/waveforms.ts';
import { Units } from '../../../../shared/presentation/units.ts';

const result = { kind: 'velocity-log', provenance: { settings: {}, softwareVersion: '1.2.3', seed: 1 } };
const thousandths = (min: number, max: number) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);

test('a LAS log reads back unchanged, with its gaps and repeated depths', async () => {
  const point = fc.record({ depth: thousandths(0, 3), value: fc.option(thousandths(50, 900)) });
  const property = fc.asyncProperty(fc.array(point, { minLength: 1, maxLength: 40 }), async (unsorted) => {
    const points = [...unsorted, { ...unsorted[0], value: 123 }].sort((a, b) => a.depth - b.depth);
    const log = { hole: 'BH: 1.a', curves: [{ mnemonic: 'VS', title: 'Vs: shear', quantity: 'velocity', points }] };
    const table = await readTable({ name: 'a.las', bytes: Buffer.from(lasText(log, result, new Units())) });
    expect(table.metadata.well).toBe(log.hole);
    expect([...table.columns[0].numbers]).toEqual(points.map(({ depth }) => depth));
    expect([...table.columns[1].numbers]).toEqual(points.map(({ value }) => value ?? NaN));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  [2e-6, 50],
  [62.5e-6, 50],
  [0.3217e-6, 70_000],
])('SEG-Y reads back unchanged at an interval of %s s and %s samples', async (sampleInterval, length) => {
  const traces = (['vertical', 'inline', 'crossline'] as const).map((component, n) => ({
    x: 0.5 + n / 8,
    depth: 0.1525 * n,
    component,
    samples: Float32Array.from({ length }, (_, i) => 1e-7 * Math.sin(i + n)),
  }));
  const bytes = segyBytes({ sampleInterval, source: { x: 0.25, depth: 0.05 }, traces }, '1.2.3');
  const read = await readWaveforms({ name: 'a.sgy', bytes });
  expect(read.warnings).toEqual([]);
  expect(read.traces).toHaveLength(3);
  read.traces.forEach((trace, n) => {
    const { x, depth, component, samples } = traces[n];
    expect(trace.samples).toHaveLength(length);
    expect(samples.findIndex((sample, i) => sample !== trace.samples[i])).toBe(-1);
    expect(trace.sampleInterval / sampleInterval).toBeCloseTo(1, 12);
    expect(trace).toMatchObject({ component, scale: 1, startTime: 0 });
    expect(trace.receiver).toMatchObject({ x: expect.closeTo(x, 9), depth: expect.closeTo(depth, 9) });
    expect(trace.source).toMatchObject({ x: expect.closeTo(0.25, 9), depth: expect.closeTo(0.05, 9) });
  });
});

function lasOf(hole: string, depths: number[], value = 200) {
  const points = depths.map((depth) => ({ depth, value }));
  const curves = [{ mnemonic: 'G0', title: 'G₀, at 20 °C', quantity: 'ratio', points }];
  return lasText({ hole, curves }, result, new Units());
}

test('LAS is printable ASCII with no exponents', async () => {
  const text = lasOf('Zürich\t시추공', [1e-7, 1], 1.5e-9);
  expect(text.replaceAll('\r\n', '')).toMatch(/^[ -~]+$/);
  expect(text).not.toMatch(/\de[-+]\d/i);
  const { metadata, columns } = await readTable({ name: 'a.las', bytes: Buffer.from(text) });
  expect([metadata.well, columns[1].numbers[0]]).toEqual(['Zurich 시추공', 1.5e-9]);
});

test.each([
  [[0.5, 0.75, 1], '0.25'],
  [[100.1, 100.2, 100.3], '0.1'],
  [[0.35, 0.6, 0.85], '0'],
  [[1, 2, 4], '0'],
  [[3], '0'],
])('LAS depths of %j have a STEP of %s', (depths, step) => {
  expect(/^STEP\.M +(\S+)/m.exec(lasOf('A', depths))![1]).toBe(step);
});
