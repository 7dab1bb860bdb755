import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, it, vi } from 'vitest';
import { registerInspect } from '../../cli/inspect.ts';
import { segy } from '../shared/formats/fixtures.ts';

const folder = mkdtempSync(join(tmpdir(), 'borewave-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A wave that arrives at sample 200. */
const WAVE = Array.from({ length: 600 }, (_, at) =>
  at < 200 ? 0 : Math.round(1e4 * Math.sin((at - 200) / 8) * Math.exp((200 - at) / 60)),
);
const shot = saved('shot.dat', segy([WAVE], { code: 3, interval: 62 }));
const table = saved('log.csv', 'Depth (m),Vp [m/s],Note\n1,1500,wet\n2,-9999,\n');

async function inspect(...args: string[]) {
  const written = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((written[stream] += text)));
  }
  const program = new Command().exitOverride();
  registerInspect(program);
  try {
    await program.parseAsync(['inspect', ...args], { from: 'user' });
    return {
      ...written,
      status: process.exitCode ?? 0,
      json: () =>
        written.stdout
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line)),
    };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}

it('prints a line for each file, and exits with 2 if any cannot be read', async () => {
  const { status, json } = await inspect('--json', shot, join(folder, 'missing'), folder, table);
  const [waveforms, missing, directory, log] = json();
  expect(status).toBe(2);
  expect(waveforms).toMatchObject({
    file: shot,
    format: 'segy',
    traces: [{ sampleCount: 600, sampleInterval: 62e-6, startTime: 0, scale: 1 }],
  });
  expect(waveforms.traces[0].firstBreak / 62e-6).toBeCloseTo(200, -1);
  expect([waveforms.traces[0].samples, log.columns[0].values]).toEqual([undefined, undefined]);
  expect([Object.keys(missing), directory.error]).toEqual([['file', 'error'], expect.stringContaining('folder')]);
  expect(log).toMatchObject({
    format: 'csv',
    rowCount: 2,
    columns: [
      { name: 'Depth', unit: 'm' },
      { name: 'Vp', unit: 'm/s' },
      { name: 'Note', unit: '' },
    ],
  });
});

it('gives samples and values as they are in the file', async () => {
  const { status, json } = await inspect('--json', '--samples', shot, table);
  const [waveforms, log] = json();
  expect([status, waveforms.traces[0].samples]).toEqual([0, WAVE.map((value) => value || 0)]);
  expect(log.columns.map((column: { values: unknown }) => column.values)).toEqual([
    [1, 2],
    [1500, -9999],
    ['wet', null],
  ]);
});

it('takes overrides, and gives null for an interval that cannot be had', async () => {
  const [overridden] = (await inspect('--json', '--sample-interval', '62.5e-6', '--delay', '-0.01', shot)).json();
  expect(overridden).toMatchObject({ warnings: [], traces: [{ sampleInterval: 62.5e-6, startTime: -0.01 }] });
  const [untimed] = (
    await inspect('--json', saved('untimed.su', segy([WAVE, WAVE], { su: true, interval: 0 })))
  ).json();
  expect(untimed).toMatchObject({
    warnings: [{ code: 'no-sample-interval' }],
    traces: [{ sampleInterval: null, firstBreak: null }, {}],
  });
});

it('writes a table for people, with warnings on standard error', async () => {
  const { stdout, stderr } = await inspect(shot, table);
  expect(stdout).toMatch(/SEG-Y, 1 trace\n.*Interval \(ms\).*\n +1 +600 +0\.062 [^]*CSV, 2 rows of 3 columns/);
  expect(stderr).toMatch(/62\.5 µs rounded[^]*-9999/);
});
