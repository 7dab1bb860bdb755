import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rms } from '../../shared/core/statistics.ts';
import type { TomographyResult } from '../../shared/studies/tomography/result.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';
import { predict, runTimes, score } from '../support/tomography.ts';

it.each(['tomography-dipping', 'tomography-karst'])(
  '%s beats a smooth inversion, with intervals that hold',
  async (name) => {
    const truth: { x: number[]; depth: number[]; velocity: number[][]; textbookError: number } = JSON.parse(
      readFileSync(referencePath('cases', `${name}.truth.json`), 'utf8'),
    );
    const { result } = await runSurvey<TomographyResult>(referencePath('cases', name));
    const cells = truth.depth.flatMap((depth, row) =>
      truth.x.map((x, column) => ({ x, depth, velocity: truth.velocity[row][column] })),
    );
    const { error, held } = score(result, cells);
    console.log(
      `${name}: error ${error.toFixed(4)}, ${(error / truth.textbookError).toFixed(2)} of smooth; ${held.toFixed(2)} held`,
    );
    expect(error).toBeLessThan(0.8 * truth.textbookError);
    expect(held).toBeGreaterThan(0.8);
    expect(held).toBeLessThan(0.98);
    expect(result.warnings.map(({ code }) => code)).toEqual([
      ...(name.endsWith('karst') ? ['slow-zone'] : []),
      'ray-outliers',
    ]);
  },
);

// These are radar times in nanoseconds. Multiplied by 10⁵, they give the speeds of seismic waves.
it.each([
  ['arrenaes-AM13.csv', 'source x (m),source depth (m),receiver x (m),receiver depth (m)'],
  ['bhtomopy-t0102.dat', 'sx (m),sy (m),sz (m),rx (m),ry (m),rz (m)'],
])('%s is fitted within its errors, and predicts a tenth that was left out', async (name, positions) => {
  const count = positions.split(',').length;
  const rows = readFileSync(referencePath('field', 'crosshole', name), 'utf8')
    .split('\n')
    .filter((line) => /^\s*\d/.test(line))
    .map((line) =>
      line
        .trim()
        .split(/[,\s]+/)
        .map(Number),
    )
    .map((row) => [...row.slice(0, count), row[count] / 1e4, row[count + 1] / 1e4].join());
  const run = async (chosen: string[]) =>
    (await runTimes([`${positions},time (s),error (s)`, ...chosen], { realizations: 0 })).result;
  const isLeftOut = (_: unknown, at: number) => at % 10 === 3;
  const whole = await run(rows);
  const most = await run(rows.filter((row, at) => !isLeftOut(row, at)));
  const unseen = whole.rays.filter(isLeftOut);
  const errors = rows.filter(isLeftOut).map((row) => Number(row.split(',').at(-1)));
  const leftOut = rms(predict(most, unseen).map((time, at) => (unseen[at].time - time) / errors[at]));
  console.log(
    `${name}: fitted ${most.normalisedResidual?.toFixed(2)} and left out ${leftOut.toFixed(2)} of the stated errors`,
  );
  expect(whole.normalisedResidual).toBeLessThan(1);
  expect(leftOut).toBeLessThan(1.2 * Number(most.normalisedResidual));
  expect(whole.warnings.filter(({ severity }) => severity === 'critical')).toEqual([]);
});

it('a real refraction line in a .sgt file is proposed and fitted', async () => {
  const path = referencePath('field', 'seg2', 'picks', 'refrapy_field_example_02.sgt');
  const { result } = await runSurvey<TomographyResult>(path, { realizations: 0 });
  console.log(`refraction line: ${(1e3 * result.rmsResidual).toFixed(2)} ms`, result.warnings, result.reading);
  expect(result.rmsResidual).toBeLessThan(0.05 * rms(result.rays.map(({ time }) => time)));
});
