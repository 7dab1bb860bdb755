import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import type { ProfileResult } from '../../shared/studies/profile/result.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

test('the 210 profiles round San Francisco Bay give their stated Vs30, with no setting', async () => {
  const path = referencePath('field', 'profiles', 'san-francisco-bay.csv');
  const rows = Papa.parse<Record<string, string>>(readFileSync(path, 'utf8').trim(), { header: true }).data;
  const stated = new Map(rows.map((row) => [row.VelName.trim(), Number(row.Vs30)]));
  const { holes } = (await runSurvey<ProfileResult>(path, { realizations: 0 })).result;
  expect(holes.map(({ id }) => id)).toEqual([...stated.keys()]);
  const errors = holes
    .filter(({ vs30 }) => !vs30.extrapolated)
    .map(({ id, vs30 }) => Math.abs(vs30.value! / stated.get(id)! - 1));
  expect([errors.length, Math.max(...errors) < 0.007]).toEqual([140, true]);
  // What is left is in the stated values: summing the file's own layers gives ours.
  for (const { id, vs30 } of holes.filter((hole) => !hole.vs30.extrapolated)) {
    const own = rows.filter((row) => row.VelName.trim() === id);
    const time = own.reduce(
      (total, { Depth, Thk, Vs }) => total + Math.max(0, Math.min(30, +Depth) - (+Depth - +Thk)) / +Vs,
      0,
    );
    expect((vs30.value! * time) / 30, id).toBeCloseTo(1, 4);
  }
});
