// Real public files through `borewave inspect`, against the values of ObsPy, segyio and lasio.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { referencePath, ROOT } from '../support/paths.ts';

type Json = ReturnType<typeof JSON.parse>;

function inspectAll(folder: string): { name: string; expected: Json; found: Json }[] {
  const { files } = JSON.parse(readFileSync(referencePath('field', folder, 'expected.json'), 'utf8'));
  const names = Object.keys(files);
  const command = ['--import', 'tsx', join(ROOT, 'cli/main.ts'), 'inspect', '--json', '--samples', '--no-first-breaks'];
  const paths = names.map((name) => referencePath('field', folder, name));
  const { stdout } = spawnSync(process.execPath, [...command, ...paths], {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const lines = stdout.trimEnd().split('\n');
  return names.map((name, index) => ({ name, expected: files[name], found: JSON.parse(lines[index]) }));
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function expectClose(found: number, expected: number, size = Math.abs(expected)) {
  expect(Math.abs(found - expected), `${found} against ${expected}`).toBeLessThanOrEqual(1e-9 * size);
}

function expectTrace({ samples, sampleCount, scale }: Json, expected: Json) {
  expect([sampleCount, samples.length]).toEqual([expected.samples, expected.samples]);
  expect(samples.slice(0, 5)).toEqual(expected.first5);
  expect([Math.min(...samples), Math.max(...samples), scale]).toEqual([
    expected.min,
    expected.max,
    expected.descaling_factor ?? 1,
  ]);
  expectClose(sum(samples), expected.sum, sum(samples.map(Math.abs)));
}

describe.each(['seg2', 'segy'])('%s', (folder) => {
  it.each(inspectAll(folder))('$name', ({ name, expected, found }) => {
    if (!expected.first_trace) return expect(found.traces?.length > 0 || found.error.includes(name)).toBe(true);
    expect(found.traces).toHaveLength(expected.traces);
    expectTrace(found.traces[0], expected.first_trace);
    if (expected.last_trace) expectTrace(found.traces.at(-1), expected.last_trace);
    expect(found.traces[0].sampleInterval).toBe(expected.sample_interval_s);
    // The reference gives the DELAY string as written. The Summit X writes its pre-trigger with a plus sign.
    expectClose(found.traces[0].startTime, name.includes('summitx') ? -expected.delay_s : expected.delay_s);
  });
});

it.each(inspectAll('las'))('las: $name', ({ name, expected, found }) => {
  if (!expected.curves) return expect(found.rowCount > 0 || found.error.includes(name)).toBe(true);
  expect(found.rowCount).toBe(expected.rows);
  // lasio read one UTF-8 file as Windows-1252, so that the two bytes of µ became Âµ.
  const labels = expected.curves.map(({ mnemonic, unit }: Json) => [mnemonic, unit.replace('Âµ', 'µ')]);
  expect(found.columns.map(({ name, unit }: Json) => [name, unit])).toEqual(labels);
  for (const [index, curve] of expected.curves.entries()) {
    if (curve.text) continue;
    const numbers = found.columns[index].values.filter((value: Json) => value !== null);
    // lasio cuts -1.#IND0000, the Windows C library's "not a number", at the # as if a comment began, and reads -1.
    if (name.endsWith('null_policy_ind.las') && curve.mnemonic === 'CN') {
      expect([curve.sum, numbers]).toEqual([-expected.rows, []]);
      continue;
    }
    expect(expected.rows - numbers.length, curve.mnemonic).toBe(curve.nulls);
    expectClose(sum(numbers), curve.sum, sum(numbers.map(Math.abs)) + 1000);
  }
});
