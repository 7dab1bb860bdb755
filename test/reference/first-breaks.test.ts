import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { median } from '../../shared/core/statistics.ts';
import { readWaveforms } from '../../shared/formats/waveforms.ts';
import { firstBreaks } from '../../shared/science/signal/first-break.ts';
import { referencePath } from '../support/paths.ts';

const rowsOf = (name: string) =>
  readFileSync(referencePath('field', 'seg2', 'picks', name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

/** Against the surveyors' own picks. A trace that they picked and we did not counts as infinitely wrong. */
async function errorsOn(name: string, surveyed: (trace) => number | undefined) {
  const { traces } = await readWaveforms({
    name,
    bytes: new Uint8Array(readFileSync(referencePath('field', 'seg2', name))),
  });
  return firstBreaks(traces).flatMap((time, i) => {
    const theirs = surveyed(traces[i]);
    return theirs === undefined ? [] : Math.abs((time ?? Infinity) - theirs);
  });
}

test('first breaks on the Summit X record have a median error of at most 0.65 ms', async () => {
  const picks = rowsOf('summitx_picks.dat');
  const errors = await errorsOn(
    'dmt_summitx_Rec_00001.seg2',
    ({ channel }) => picks.find(([shot, receiver]) => shot === 1 && receiver === channel)?.[2],
  );
  console.log(`Summit X: ${(1000 * median(errors)).toFixed(2)} ms`);
  expect(errors).toHaveLength(60);
  expect(median(errors)).toBeLessThanOrEqual(0.65e-3);
});

test('first breaks on the two Refrapy records have a median error of at most 1.9 ms', async () => {
  const rows = rowsOf('refrapy_field_example_02.sgt');
  const positions = rows.slice(2, 2 + rows[0][0]).map(([x]) => x);
  const picks = rows.slice(4 + positions.length);
  const surveyed = ({ source, receiver }) =>
    picks.find(([shot, geophone]) => positions[shot - 1] === source.x && positions[geophone - 1] === receiver.x)?.[2];
  const errors = (await Promise.all([1, 4].map((n) => errorsOn(`geometrics_refrapy_${n}.dat`, surveyed)))).flat();
  console.log(`Refrapy: ${(1000 * median(errors)).toFixed(2)} ms`);
  expect(errors).toHaveLength(48);
  expect(median(errors)).toBeLessThanOrEqual(1.9e-3);
});
