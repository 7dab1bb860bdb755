import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { vs30Of } from '../../../../shared/science/site/vs30.ts';
import type { CrossholeProfileResult } from '../../../../shared/studies/crosshole-profile/result.ts';
import { deriveVelocityLog } from '../../../../shared/studies/velocity-log/derive.ts';
import type { VelocityLogResult } from '../../../../shared/studies/velocity-log/result.ts';
import { crossholeRecords, RECORD_DELAY } from '../../../support/crosshole-records.ts';
import { crossholeSite, firstArrival, velocityAt } from '../../../support/crosshole-sites.ts';
import { runCrosshole } from '../../../support/crosshole-trials.ts';
import { exported, readAgs } from '../../../support/deliverables.ts';
import { dropFiles } from '../../../support/delivered.ts';
import { textFile } from '../../../support/downhole-files.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';

const layersOf = (velocities: number[]) =>
  velocities.map((velocity, k) => ({ top: [0, 4.3, 9.6][k], bottom: [4.3, 9.6, 99][k], velocity }));
const [S, P] = [layersOf([150, 420, 250]), layersOf([1480, 1800, 1600])];
const DEPTHS = Array.from({ length: 15 }, (_, i) => i + 1);
const ms = (layers: typeof S, distance: number, depth: number) =>
  (1e3 * firstArrival(layers, distance, depth) + 0.3).toFixed(3);
const HEADINGS =
  'Depth (m),Distance S-R1 (m),Distance S-R2 (m),S time R1 (ms),S time R2 (ms),P time R1 (ms),P time R2 (ms)';
const timesAt = (depth: number) => [S, P].flatMap((layers) => [3, 6].map((distance) => ms(layers, distance, depth)));
const table = (headings = HEADINGS, cells = (depth: number): unknown[] => [depth, 3, 6, ...timesAt(depth)]) =>
  [headings, ...DEPTHS.map((depth) => cells(depth).join(','))].join('\n');
const spaced = (near: number, far: number) => table(HEADINGS, (depth) => [depth, near, far, ...timesAt(depth)]);
const velocities = ({ holes }: CrossholeProfileResult) =>
  holes[0].s!.layers.map(({ velocity }) => Math.round(velocity));
const codes = ({ warnings }: CrossholeProfileResult) => warnings.map(({ code }) => code);

describe('exact times', () => {
  test('give the layers, the delay, the plain velocities and the refracted depths', async () => {
    const result = await runCrosshole(table());
    const s = result.holes[0].s!;
    expect([result.kind, velocities(result), s.arrivals]).toEqual(['crosshole-profile', [150, 420, 250], 'first']);
    expect(s.layers.map(({ bottom }) => bottom)).toEqual([4.3, 9.6, 15.5].map((depth) => expect.closeTo(depth, 2)));
    expect(s.delay.value).toBeCloseTo(3e-4, 5);
    const isRefracted = (depth: number) => firstArrival(S, 6, depth) < 6 / velocityAt(S, depth) - 1e-9;
    expect(s.rows.map(({ refracted }) => refracted)).toEqual(DEPTHS.map(isRefracted));
    expect(s.rows[0]).toMatchObject({
      direct: [expect.closeTo(3 / 0.0203), expect.closeTo(6 / 0.0403)],
      interval: expect.closeTo(150),
    });
    expect(s.rows[3].interval).toBeCloseTo(420, 0);
    expect(codes(result)).not.toContain('spacing-suspect');
  });

  test('of the direct wave alone are told from first arrivals', async () => {
    const cells = (depth: number) => [depth, 3, 6, ...[3e3, 6e3].map((x) => (x / velocityAt(S, depth)).toFixed(3))];
    const result = await runCrosshole(table(HEADINGS.replace(/,P.*/, ''), cells));
    expect([velocities(result), result.holes[0].s!.arrivals]).toEqual([[150, 420, 250], 'direct']);
  });

  test.each([
    [
      'named holes',
      table('Depth (m),Distance B2 (m),Distance B3 (m),S time B2 (ms),S time B3 (ms)', (z) => [
        z,
        3,
        6,
        ...timesAt(z).slice(0, 2),
      ]),
      {},
    ],
    ['the span between the receivers', table(HEADINGS.replace('S-R2', 'R1-R2'), (z) => [z, 3, 3, ...timesAt(z)]), {}],
    [
      'a spacing in the survey',
      table('Depth (m),S time R1 (ms),S time R2 (ms)', (z) => [z, ...timesAt(z).slice(0, 2)]),
      { holeSpacing: 3 },
    ],
    [
      'a row for each receiver',
      table('Crosshole test\nDepth (m),Distance (m),S time (ms)', (z) => [
        `${z},3,${ms(S, 3, z)}\n${z},6,${ms(S, 6, z)}`,
      ]),
      {},
    ],
    [
      'Korean headings',
      table('크로스홀 시험\n심도 (m),거리 R1 (m),거리 R2 (m),S파 도달시간 R1 (ms),S파 도달시간 R2 (ms)', (z) => [
        z,
        3,
        6,
        ...timesAt(z).slice(0, 2),
      ]),
      {},
    ],
    ['the far receiver first', table(HEADINGS.replace(/,P.*/, ''), (z) => [z, 6, 3, ms(S, 6, z), ms(S, 3, z)]), {}],
    [
      'two holes and a known delay',
      table('Crosshole test\nDepth (m),Distance (m),S time (ms)', (z) => [z, 6, ms(S, 6, z)]),
      { triggerDelay: 3e-4 },
    ],
  ])('are read with %s', async (_, text, set) => {
    expect(velocities(await runCrosshole(text, set))).toEqual([150, 420, 250]);
  });

  test('are not bent by a mispick, which can be moved or rejected', async () => {
    const text = table(HEADINGS, (depth) => [
      depth,
      3,
      6,
      ...timesAt(depth).with(1, depth === 13 ? '31' : timesAt(depth)[1]),
    ]);
    const edits = [undefined, { rejected: true }, { time: 0.0243 }].map(
      (edit) => edit && [{ hole: 'R2', wave: 's', depth: 13, ...edit }],
    );
    for (const [i, status] of ['outlier', 'rejected', 'moved'].entries()) {
      const result = await runCrosshole(text, { edits: edits[i] });
      const odd = result.holes[0].s!.recommended.filter((pick) => pick.status !== 'used');
      expect([velocities(result), odd]).toMatchObject([[150, 420, 250], [{ depth: 13, receiver: 1, status }]]);
    }
  });

  test('keep given boundaries, but not one that leaves a layer empty', async () => {
    const result = await runCrosshole(table(), { layerBottoms: [4.3, 4.6, 9.6], realizations: 20 });
    expect(result.holes[0].s!.layers.map(({ bottom }) => bottom)).toEqual([4.3, 9.6, 15.5]);
    expect(codes(result)).toContain('boundary-unused');
  });
});

describe('a slip is named', () => {
  test.each([
    [table(HEADINGS.replace('S time R1 (ms),S time R2', 'S time R2 (ms),S time R1')), /receivers look swapped/],
    [
      table(HEADINGS.replace(/([SP]) time/g, (_, wave) => `${wave === 'S' ? 'P' : 'S'} time`)),
      /S times are shorter than the P times/,
    ],
    [
      table(HEADINGS, (z) => [z, ...timesAt(z).slice(0, 2), 3, 6, ...timesAt(z).slice(2)]),
      /"Distance S-R1 \(m\)" and "S time R1 \(ms\)" seem to be swapped/,
    ],
    [
      table(HEADINGS, (z) => [timesAt(z)[0], 3, 6, z, ...timesAt(z).slice(1)]),
      /"Depth \(m\)" and "S time R1 \(ms\)" seem to be swapped/,
    ],
    [table(HEADINGS, (z) => [3, z, 6, ...timesAt(z)]), /"Depth \(m\)" and "Distance S-R1 \(m\)" seem to be swapped/],
    [spaced(3, 3), /spacing is wrong.*from the source hole/],
    [spaced(300, 600), /spacing of 300 m makes Vs about/],
    [
      table('Depth (m),S time R1 (ms),S time R2 (ms)', (z) => [z, ...timesAt(z).slice(0, 2)]),
      /Nothing gives the distance.*holeSpacing/,
    ],
    [table('Source depth (m),Depth (m),Time (ms)', (z) => [5, z, 20]), /different depths.*tomography/],
  ])('in an error: %#', async (text, message) => {
    await expect(runCrosshole(text, { kind: 'crosshole-profile' })).rejects.toThrow(message);
  });

  test.each([
    [spaced(3, 7), /put R2 at (6|5\.9\d|6\.0\d) m, not 7 m/],
    [spaced(3, 5), /put R2 at (6|5\.9\d|6\.0\d) m, not 5 m/],
    [table(HEADINGS, (z) => [z, z === 7 ? 3.9 : 3, 6, ...timesAt(z)]), /R1 goes from 3 m at 6 m to 3.9 m at 7 m/],
    [spaced(9.84, 19.69), /feet are read as metres/],
  ])('in a critical warning: %#', async (text, message) => {
    const { warnings } = await runCrosshole(text);
    expect(warnings[0]).toMatchObject({
      code: 'spacing-suspect',
      severity: 'critical',
      message: expect.stringMatching(message),
    });
  });
});

test('depths with no time, and a layer with no direct arrival, are pointed out', async () => {
  const gapped = table().split('\n').toSpliced(6, 5).join('\n');
  expect(codes(await runCrosshole(gapped))).toContain('profile-gap');
  const soft = [400, 130, 450].map((velocity, k) => ({ top: [0, 6.4, 8.6][k], bottom: [6.4, 8.6, 99][k], velocity }));
  const text = table(HEADINGS.replace(/,P.*/, ''), (z) => [z, 3, 6, ms(soft, 3, z), ms(soft, 6, z)]);
  const result = await runCrosshole(text, { realizations: 100 });
  expect(result.warnings.filter(({ code }) => /hidden|gap/.test(code))).toMatchObject([{ code: 'hidden-layer' }]);
  const { low, high } = result.holes[0].s!.layers[1];
  expect([low! < 130, high! > 130]).toEqual([true, true]);
});

test('holes that were not surveyed widen the intervals, and say so', async () => {
  const [loose, tight] = await Promise.all(
    [undefined, 0.1].map((inclinationError) => runCrosshole(table(), { realizations: 100, inclinationError })),
  );
  const width = ({ holes }: CrossholeProfileResult) => holes[0].s!.layers[2].high! - holes[0].s!.layers[2].low!;
  expect(width(loose)).toBeGreaterThan(3 * width(tight));
  expect([loose, tight].map((result) => codes(result).includes('holes-not-surveyed'))).toEqual([true, false]);
});

test('records are stacked and picked, head waves too', async () => {
  const site = crossholeSite(2, { receivers: 2, ground: 'layered' });
  const { holes, picked } = await runCrosshole(
    crossholeRecords({ ...site, depths: site.depths.filter((_, i) => i % 2) }, 2),
  );
  for (const wave of ['s', 'p'] as const) {
    const errors = holes[0][wave]!.recommended.map(
      ({ time, distance, depth }) => time - RECORD_DELAY - firstArrival(site[wave], distance, depth),
    );
    expect(errors.filter((error) => Math.abs(error) < 1e-4).length).toBeGreaterThan(0.9 * site.depths.length);
  }
  expect([picked, holes[0].vs30.value! / vs30Of(site.s)]).toEqual([true, expect.closeTo(1, 1)]);
});

test('the example exports, comes back in with the same Vs30, and feeds the void-ratio study', async () => {
  const run = await runSurvey<CrossholeProfileResult>(examplePath('crosshole-profile-three-holes'), {
    realizations: 50,
  });
  const [{ vs30, elastic }] = run.result.holes;
  expect(elastic[1].shearModulus.low).toBeLessThan(1900 * 150 ** 2);
  expect(elastic[1].shearModulus.high).toBeGreaterThan(1900 * 150 ** 2);
  const files = await exported(run, { formats: ['csv', 'las', 'ags'] });
  const named = (ending: string) => Object.values(files).find(({ name }) => name.endsWith(ending))!;
  expect(readAgs(named('.ags').text).ISTG.rows.map((row) => row.ISTG_TYPE)).toEqual(['CST', 'CST']);
  for (const ending of ['s-layers.csv', '.las', '.ags']) {
    const { holes } = await dropFiles([textFile(ending.replace(/^\./, 'back.'), named(ending).text)]);
    expect(Math.abs(holes[0].vs30.value! / vs30.value! - 1), ending).toBeLessThan(0.01);
  }
  const derived = deriveVelocityLog(run.result, undefined);
  const { rows } = (await runStudy<VelocityLogResult>({ ...derived.survey, realizations: 0 }, derived.files)).result;
  expect(rows.map(({ vs }) => vs)).toEqual(elastic.map(({ vs }) => expect.closeTo(vs, 3)));
  expect(rows[3].voidRatio.gassmann).toBeGreaterThan(0);
});
