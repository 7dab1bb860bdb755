import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { Random } from '../../../../shared/core/random.ts';
import { loadHole } from '../../../../shared/studies/downhole/holes.ts';
import type { DownholeResult } from '../../../../shared/studies/downhole/result.ts';
import { reviewHole } from '../../../../shared/studies/downhole/review.ts';
import { study } from '../../../../shared/studies/downhole/study.ts';
import { downholeSchema } from '../../../../shared/studies/downhole/survey.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { ALLUVIUM, depthsTo, exactPicks, noisy } from '../../../support/downhole-sites.ts';
import { pickTable, runPicks, runTable, textFile } from '../../../support/downhole-tables.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';

const PICKS = noisy(exactPicks(ALLUVIUM, 2, depthsTo(30)), 1e-4, new Random(1));

describe('a table of many holes', () => {
  const absurd = PICKS.map(({ depth, time }) => ({ depth, time: time / 1000 }));
  const table = `${pickTable({ A: PICKS, fast: absurd, B: PICKS })}\nblank,2,5,\nblank,2,6,\nadrift,,5,0.02`;

  test('an unusable hole does not fail the rest', async () => {
    const { holes, warnings } = (await runTable(table, { realizations: 20 })).result;
    expect(holes.map(({ id, vs30 }) => [id, vs30.low !== null])).toEqual([
      ['A', true],
      ['fast', false],
      ['B', true],
      ['blank', false],
      ['adrift', false],
    ]);
    expect(
      warnings
        .filter(({ code }) => code === 'unusable-times')
        .map(({ hole }) => hole)
        .sort(),
    ).toEqual(['adrift', 'blank', 'fast']);
  });

  test('the overview is light, and a part holds each hole whole', async () => {
    const { result, overview, parts } = await runTable(table, { realizations: 20 });
    expect(JSON.stringify(overview).length).toBeLessThan(JSON.stringify(result).length / 4);
    const loadPart = async <Part>(name: string) => parts[name] as Part;
    expect(await loadHole(overview!, loadPart, 'B')).toEqual(result.holes[2]);
    expect(await loadHole(overview!, loadPart)).toBeUndefined();
  });

  test('with no usable hole the survey fails, naming the file and the cause', async () => {
    await expect(runTable(pickTable({ absurd }))).rejects.toThrow(/^picks.csv: .*times imply.*units/);
  });
});

describe('manual edits', () => {
  test('a pick is moved, rejected or added, and the original is kept', async () => {
    const edits = [
      { wave: 's', depth: 5, time: 0.045 },
      { wave: 's', depth: 6, rejected: true },
      { wave: 's', depth: 7.5, time: 0.0431 },
      { wave: 'p', depth: 8, rejected: true },
    ];
    const { s } = await runPicks(PICKS, { edits });
    expect(s.recommended.filter(({ status }) => status !== 'used')).toMatchObject([
      { depth: 5, time: 0.045, status: 'moved' },
      { depth: 6, status: 'rejected' },
      { depth: 7.5, status: 'moved' },
    ]);
    expect(s.picks.given).toEqual(PICKS);
    expect(s.profiles.interval.map(({ bottom }) => bottom)).not.toContain(6);
  });

  test('an outlier can be kept', async () => {
    const spiked = PICKS.with(14, { depth: 15, time: 0.09 });
    expect((await runPicks(spiked)).codes).toContain('outlier-pick');
    expect((await runPicks(spiked, { edits: [{ wave: 's', depth: 15, rejected: false }] })).codes).not.toContain(
      'outlier-pick',
    );
  });

  test('boundaries set for one hole replace the survey’s there alone', async () => {
    const settings = { layerBottoms: [10], boundaryEdits: [{ hole: 'B', wave: 's', layerBottoms: [4, 18] }] };
    const { holes } = (await runTable(pickTable({ A: PICKS, B: PICKS }), settings)).result;
    expect(holes.map(({ s }) => s!.layers.map(({ bottom }) => bottom))).toEqual([
      [10, 30],
      [4, 18, 30],
    ]);
  });

  test.each([{ depth: 5.5 }, { depth: 5, hole: 'Z' }])('an edit that matches nothing is reported: %o', async (edit) => {
    expect((await runPicks(PICKS, { edits: [{ wave: 's', rejected: true, ...edit }] })).codes).toContain(
      'edit-unmatched',
    );
  });

  test('review gives what a new run gives', async () => {
    const changes = { edits: [{ wave: 's' as const, depth: 12, time: 0.0615 }], density: 1900 };
    const [before] = (await runTable(pickTable({ A: PICKS }), { realizations: 10, pickError: 2e-4 })).result.holes;
    const [after] = (await runTable(pickTable({ A: PICKS }), { ...changes, pickError: 2e-4 })).result.holes;
    expect(reviewHole(before, changes).hole).toEqual(after);
  });
});

test('realizations do not depend on their order', async () => {
  const survey = downholeSchema.parse({ kind: 'downhole', picks: 'a.csv' });
  const { plan } = await study.plan(survey, filesInMemory([textFile('a.csv', pickTable({ A: PICKS }))]));
  const forward = [0, 1, 2, 3].map((index) => study.realize(plan, index));
  const fresh = structuredClone(plan);
  expect([3, 2, 1, 0].map((index) => study.realize(fresh, index)).reverse()).toEqual(forward);
});

test('picks that start below 30 m give no Vs30', async () => {
  const { vs30, siteClass, codes } = await runPicks(exactPicks(ALLUVIUM, 2, [40, 45, 50]), { realizations: 10 });
  expect([vs30.value, siteClass]).toEqual([null, null]);
  expect(codes).toContain('vs30-unresolved');
});

test('a survey needs one source of times', async () => {
  await expect(runStudy({ kind: 'downhole' }, [])).rejects.toThrow(/names no travel times/);
  await expect(runTable('', { traces: 'picks.csv' })).rejects.toThrow(/both a pick table and waveform records/);
});

test('records give every reduction on every picker, and any picker can make the profile', async () => {
  const { result } = await runSurvey<DownholeResult>(examplePath('downhole-three-layer'), {
    picker: 'crossover',
    realizations: 0,
  });
  const { picks, unedited, profilesByPicker, layers } = result.holes[0].s!;
  expect(unedited).toEqual(picks.crossover);
  expect(
    Object.values(profilesByPicker).map(
      (profiles) => Object.values(profiles).filter((steps) => steps.length > 0).length,
    ),
  ).toEqual(Array(7).fill(5));
  expect(layers.map(({ velocity }) => Math.round(velocity / 50) * 50)).toEqual([200, 300, 250]);
});
