// Decoding speed and peak memory. Each case is read from disk by a fresh process, so that its peak is its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openFile } from '../../shared/formats/open.ts';
import { seg2, segy } from '../shared/formats/fixtures.ts';
import { peakBytes } from './peak-memory.ts';

const WAVE = Float32Array.from({ length: 4000 }, (_, step) => Math.round(3000 * Math.sin(step / 7)));
const traces = (bytes: number, sampleSize: number, wave = WAVE) =>
  new Array(Math.round(bytes / (wave.length * sampleSize + 240))).fill(wave);

/** One trace is written and then repeated, as the fixture writer is slow. */
function repeatedSegy(bytes: number, code: number, wave = WAVE) {
  const one = segy([wave], { code, trace: { 41: ['Int32', -20], 81: ['Int32', 5] } });
  return Buffer.concat([
    one,
    Buffer.alloc(Math.floor(bytes / (one.length - 3600)) * (one.length - 3600), one.subarray(3600)),
  ]);
}

const CASES: Record<string, (bytes: number) => Uint8Array> = {
  'SEG-Y, IBM': (bytes) => repeatedSegy(bytes, 1),
  'SEG-Y, IEEE': (bytes) => repeatedSegy(bytes, 5),
  'SEG-Y, IEEE, 400 samples a trace': (bytes) => repeatedSegy(bytes, 5, WAVE.subarray(0, 400)),
  'SEG-Y, 16-bit': (bytes) => repeatedSegy(bytes, 3),
  'SEG-2, float': (bytes) => seg2(traces(bytes, 4)),
  'SEG-2, 20-bit': (bytes) => seg2(traces(bytes, 2.5), { code: 3 }),
};

function imageLog() {
  const row = (at: number) => [
    (20 + at / 200).toFixed(3),
    ...WAVE.subarray(at % 3000, (at % 3000) + 144).map((value) => value + 3000),
  ];
  const header = ['depth_m', ...Array.from({ length: 144 }, (_, column) => 2.5 * column)];
  return Buffer.from([header.join(), ...Array.from({ length: 50_000 }, (_, at) => row(at).join())].join('\r\n'));
}

async function timeReading(name: string, bytes: Uint8Array) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await openFile({ name, bytes });
  const { user, system } = process.cpuUsage(cpu);
  // On a busy machine the clock counts waiting; on a quiet one, CPU time counts the compiler's threads.
  return Math.min((performance.now() - start) / 1e3, (user + system) / 1e6);
}

async function measure(path: string) {
  const before = process.memoryUsage().rss;
  const bytes = readFileSync(path);
  const first = await timeReading(path, bytes);
  const peak = peakBytes();
  const later = Math.min(await timeReading(path, bytes), await timeReading(path, bytes));
  const start = performance.now();
  new Uint8Array(bytes);
  console.log(JSON.stringify({ first, later, copy: (performance.now() - start) / 1e3, before, peak }));
}

function report(name: string, bytes: Uint8Array, folder: string) {
  const path = join(folder, 'input');
  writeFileSync(path, bytes);
  const output = execFileSync(process.execPath, [...process.execArgv, process.argv[1], path]);
  const { first, later, copy, before, peak } = JSON.parse(String(output));
  const size = bytes.length / 1e6;
  const memory = `peak ${Math.round(before / 1e6)} MB + ${((peak - before) / bytes.length).toFixed(2)} × the file`;
  const speed = `${Math.round(size / first)} MB/s on the first read, ${Math.round(size / later)} on a later one`;
  console.log(`${name}, ${Math.round(size)} MB: ${speed}, ${Math.round(size / copy)} for a plain copy; ${memory}`);
}

if (process.argv[2]) {
  await measure(process.argv[2]);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'borewave-formats-'));
  try {
    console.log('Target for SEG-Y and SEG-2: 200 MB/s or more, and a peak under a constant + 3 × the file');
    for (const [name, make] of Object.entries(CASES))
      for (const size of [20e6, 200e6]) report(name, make(size), folder);
    report('CSV image of 50,000 × 144', imageLog(), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
