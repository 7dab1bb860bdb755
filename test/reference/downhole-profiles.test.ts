import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mean, median } from '../../shared/core/statistics.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { runTable } from '../support/downhole-tables.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

const field = (name: string) => referencePath('field', 'downhole', name);
const linesOf = (name: string) => readFileSync(field(name), 'utf8').trim().split(/\r?\n/);
const rowsOf = (name: string) =>
  linesOf(name)
    .slice(1)
    .map((line) => line.split(','));
const run = async (path: string, settings = {}) =>
  (await runSurvey<DownholeResult>(path, { realizations: 0, ...settings })).result;
const off = (value: number, truth: number) => Math.abs(value / truth - 1);

describe('the USGS boreholes of Boore (2003)', { timeout: 300_000 }, () => {
  const [header, ...lines] = linesOf('boore-usgs/tt_s.csv');

  test('all 277 get a profile that matches the reference layering', async () => {
    const { holes } = await run(field('boore-usgs/tt_s.csv'));
    expect(holes.filter(({ s }) => s?.layers.length)).toHaveLength(277);
    const pairs = rowsOf('boore-usgs/reference.csv').map(([id, layers, vs30, rms]) => ({
      hole: holes.find((hole) => hole.id === id)!,
      layers,
      vs30,
      rms,
    }));
    const close = pairs
      .filter(({ vs30 }) => vs30)
      .map(({ hole, vs30 }) => Number(off(hole.vs30.value!, Number(vs30)) <= 0.03));
    const residualRatio = median(pairs.map(({ hole, rms }) => (1000 * hole.s!.rmsResidual) / Number(rms)));
    const extraLayers = median(pairs.map(({ hole, layers }) => hole.s!.layers.length - Number(layers)));
    console.log({ holesWithVs30: close.length, within3Percent: mean(close), residualRatio, extraLayers });
    expect(mean(close)).toBeGreaterThanOrEqual(56 / 57);
    expect(residualRatio).toBeLessThan(0.93);
    expect(extraLayers).toBe(0);
  });

  test('all 274 get a P-wave profile from the bare table', async () => {
    const { holes } = await run(field('boore-usgs/tt_p.csv'));
    expect(holes.filter(({ s, p }) => !s && p?.layers.length)).toHaveLength(274);
  });

  test('hole 293 matches the published velocities with its given boundaries', async () => {
    const table = [header, ...lines.filter((line) => line.startsWith('293,'))].join('\n');
    const [hole] = (await runTable(table, { layerBottoms: [6.2, 9.5, 14.5, 29.5, 47, 54.5, 74.5, 89.5] })).result.holes;
    const published = [219.3, 149.5, 225.1, 414.1, 627.5, 550.2, 614.9, 561.8];
    const errors = [
      ...published.map((velocity, k) => off(hole.s!.layers[k].velocity, velocity)),
      off(hole.vs30.value!, 273.8),
    ];
    console.log({ worstOfHole293: Math.max(...errors) });
    expect(Math.max(...errors)).toBeLessThan(0.0003);
  });

  test.each([10, 15, 20, 25])('cut short at %d m, their extrapolated interval holds the measured Vs30', async (cut) => {
    const whole = (await wholeTable()).holes.filter(
      ({ vs30, s }) => !vs30.extrapolated && s!.recommended[0].depth <= 5,
    );
    const measured = new Map(whole.map(({ id, vs30 }) => [id, vs30.value!]));
    const kept = lines.filter((line) => measured.has(line.split(',')[0]) && Number(line.split(',')[2]) <= cut);
    const { holes } = (await runTable([header, ...kept].join('\n'), { realizations: 200 })).result;
    const held = mean(
      holes.map(({ id, vs30 }) => Number(vs30.low! <= measured.get(id)! && measured.get(id)! <= vs30.high!)),
    );
    console.log({
      cut,
      holes: holes.length,
      held,
      medianRatio: median(holes.map(({ id, vs30 }) => vs30.value! / measured.get(id)!)),
    });
    expect(held).toBeGreaterThan(0.885);
    expect(held).toBeLessThan(0.955);
  });

  let whole: Promise<DownholeResult> | undefined;
  const wholeTable = () => (whole ??= run(field('boore-usgs/tt_s.csv')));
});

describe('the USGS seismic cone soundings', { timeout: 60_000 }, () => {
  const name = 'usgs-scpt/scpt_picks_and_vs.csv';
  const rows = rowsOf(name);

  test('the direct method gives the authors’ velocities', async () => {
    const { holes } = await run(field(name), { sourceOffset: 1, layerBottoms: rows.map((row) => Number(row[3])) });
    const errors = rows
      .filter((row) => row[5])
      .map(([, id, , depth, , velocity]) => {
        const step = holes
          .find((hole) => hole.id === id)!
          .s!.profiles.direct.find(({ bottom }) => bottom === Number(depth));
        return off(step!.velocity!, Number(velocity));
      });
    console.log({ intervals: errors.length, worst: Math.max(...errors) });
    expect(Math.max(...errors)).toBeLessThan(1e-5);
  });

  test.each([{}, { sourceOffset: 1, layerBottoms: rows.map((row) => Number(row[3])) }])(
    'the two faulty ones, and no other, are flagged',
    async (settings) => {
      const { warnings } = await run(field(name), settings);
      const flagged = warnings.filter(({ code }) => ['outlier-pick', 'impossible-interval'].includes(code));
      expect(flagged.map(({ hole, code }) => [hole, code])).toEqual([
        ['ALC012', 'impossible-interval'],
        ['ALC017', 'outlier-pick'],
      ]);
    },
  );
});
