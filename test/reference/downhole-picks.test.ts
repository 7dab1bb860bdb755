import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runStudy } from '../../shared/app/run.ts';
import { rms, sum } from '../../shared/core/statistics.ts';
import { extrapolatedVs30 } from '../../shared/science/site/extrapolation.ts';
import { vs30Of } from '../../shared/science/site/vs30.ts';
import { groundOf, verticalTime } from '../../shared/science/travel-times/rays.ts';
import type { VelocityLayer } from '../../shared/science/travel-times/types.ts';
import { analyseHole } from '../../shared/studies/downhole/analyse-hole.ts';
import type { DownholeResult, WaveResult } from '../../shared/studies/downhole/result.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';
import { waveformSurvey } from '../support/waveform-surveys.ts';

test.each(['sheet', 'sheet_shot1', 'sheet_shot2'])('SAFOD, from %s', async (sheet) => {
  const path = referencePath('field', 'downhole', 'safod-vsp');
  const { result } = await runSurvey<DownholeResult>(path, { sheet: `${sheet}.csv`, realizations: 0 });
  const { recommended, layers } = result.holes[0].p!;
  const times = recommended.filter(({ depth }) => depth < 590).map(({ time }) => time);
  const roughness = rms(times.slice(2).map((time, i) => time - 2 * times[i + 1] + times[i]));
  const fastest = Math.max(...layers.map(({ velocity }) => velocity));
  const granite = layers.find(({ velocity }) => velocity > 4500)!.top;
  console.log(sheet, { roughness, fastest, granite });
  expect(roughness).toBeLessThan(1.35e-3);
  expect(fastest).toBeLessThan(5350);
  expect(Math.abs(granite - 764)).toBeLessThan(10);
  // This channel holds only noise.
  expect(recommended.map(({ depth }) => Math.round(depth))).not.toContain(656);
  for (const near of [123, 184]) {
    const { time, fitted } = recommended.find(({ depth }) => Math.abs(depth - near) < 1)!;
    expect(Math.abs(time - fitted)).toBeLessThan(1.5e-3);
  }
});

const CLOCK_ERRORS = [0, 0.005, 0.01, 0.02, -0.005];

/** How many of the surveys get `top-delay` when each of the clock errors is added to their picks. */
function delayWarnings(results: DownholeResult[]): number[] {
  return CLOCK_ERRORS.map((error) => {
    const shifted = (wave: WaveResult | null) =>
      wave && {
        ...wave,
        unedited: wave.unedited.map((pick) => ({ ...pick, time: pick.time + error })).filter(({ time }) => time > 0),
      };
    return results.filter(({ holes: [{ id, s, p }], warnings }) => {
      const own = error ? analyseHole({ id, s: shifted(s), p: shifted(p), flags: [] }, {}, false).warnings : warnings;
      return own.some(({ code }) => code === 'top-delay');
    }).length;
  });
}

/** None with a right clock, and at least so many with one that is 10 and 20 ms out. */
function expectWarned([right, , ten, twenty]: number[], least: number[]) {
  expect(right).toBe(0);
  expect(ten).toBeGreaterThanOrEqual(least[0]);
  expect(twenty).toBeGreaterThanOrEqual(least[1]);
}

test('on the field-like surveys, the picks’ Vp intervals hold and the clock is believed', async () => {
  const folder = referencePath('cases', 'field-like');
  const layers: { thickness: number; holds: boolean; isFar: boolean }[] = [];
  const results: DownholeResult[] = [];
  for (const name of readdirSync(folder).filter((entry) => !entry.includes('.'))) {
    const truth = JSON.parse(readFileSync(`${folder}/${name}.truth.json`, 'utf8'));
    const ground = {
      boundaries: truth.layers.slice(1).map(({ top }) => top),
      slowness: truth.layers.map(
        ({ vp, damping }) => (100 / truth.frequency) ** (Math.atan(2 * damping) / Math.PI) / vp,
      ),
    };
    const { result } = await runSurvey<DownholeResult>(`${folder}/${name}`, { method: 'picks', realizations: 200 });
    results.push(result);
    for (const { top, bottom, velocity, low, high } of result.holes[0].p?.layers ?? []) {
      const vp = (bottom - top) / (verticalTime(ground, bottom) - verticalTime(ground, top));
      layers.push({
        thickness: bottom - top,
        holds: low! <= vp && vp <= high!,
        isFar: Math.abs(velocity / vp - 1) > 0.25,
      });
    }
  }
  const share = (some: typeof layers) => sum(some.map((l) => l.thickness)) / sum(layers.map((l) => l.thickness));
  const [held, wrong] = [layers.filter((l) => l.holds), layers.filter((l) => l.isFar && !l.holds)].map(share);
  const warned = delayWarnings(results);
  console.log({ held, wrong, CLOCK_ERRORS, warned });
  expect(held).toBeGreaterThan(0.95);
  expect(wrong).toBeLessThan(0.03);
  expectWarned(warned, [10, 23]);
});

test('and on simulated surveys that the rule was not set on', async () => {
  const results: DownholeResult[] = [];
  for (let seed = 9000; seed < 9024; seed++) {
    const { survey, files } = waveformSurvey(seed);
    results.push((await runStudy<DownholeResult>({ ...survey, method: 'picks', realizations: 0 }, files)).result);
  }
  const warned = delayWarnings(results);
  console.log({ CLOCK_ERRORS, warned });
  expectWarned(warned, [19, 23]);
});

/** The profiles that reach 30 m, south of those that the stiffening was fitted on. */
function southernProfiles(): VelocityLayer[][] {
  const profiles = new Map<string, VelocityLayer[]>();
  for (const line of readFileSync(referencePath('field', 'profiles', 'san-francisco-bay.csv'), 'utf8')
    .split('\n')
    .slice(1)) {
    const [set, , id, , , , latitude, , bottom, , thickness, velocity] = line.split(',').map(Number);
    if (!(thickness > 0 && latitude <= 37.80675)) continue;
    const key = `${set} ${id}`;
    profiles.set(key, [...(profiles.get(key) ?? []), { top: bottom - thickness, bottom, velocity }]);
  }
  return [...profiles.values()].filter(
    (own) => own.at(-1)!.bottom >= 30 && groundOf(own).slowness.every((s) => s <= 1 / 40),
  );
}

test.each([
  [5, 0.28],
  [10, 0.14],
  [15, 0.082],
  [20, 0.05],
  [25, 0.017],
])(
  'cut at %d m, held-out profiles give a fitted Vs30 within %d RMS, and no worse than constant velocity',
  (cut, limit) => {
    const profiles = southernProfiles();
    const [constant, fitted] = (['constant', 'fitted'] as const).map((method) =>
      rms(
        profiles.map((whole) => {
          const short = whole
            .filter(({ top }) => top < cut - 1e-6)
            .map((layer) => ({ ...layer, bottom: Math.min(cut, layer.bottom) }));
          return Math.log(extrapolatedVs30(short)[method] / vs30Of(whole));
        }),
      ),
    );
    console.log({ cut, profiles: profiles.length, constant, fitted });
    expect(fitted).toBeLessThan(Math.min(limit, constant));
  },
);
