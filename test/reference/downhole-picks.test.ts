import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rms, sum } from '../../shared/core/statistics.ts';
import { extrapolatedVs30 } from '../../shared/science/site/extrapolation.ts';
import { vs30Of } from '../../shared/science/site/vs30.ts';
import { groundOf, verticalTime } from '../../shared/science/travel-times/rays.ts';
import type { VelocityLayer } from '../../shared/science/travel-times/types.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import { referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

test.each(['sheet', 'sheet_shot1', 'sheet_shot2'])('SAFOD, from %s', { timeout: 300_000 }, async (sheet) => {
  const path = referencePath('field', 'downhole', 'safod-vsp');
  const { result } = await runSurvey<DownholeResult>(path, { sheet: `${sheet}.csv`, realizations: 0 });
  const { recommended, layers } = result.holes[0].p!;
  const times = recommended.filter(({ depth }) => depth < 590).map(({ time }) => time);
  expect(rms(times.slice(2).map((time, i) => time - 2 * times[i + 1] + times[i]))).toBeLessThan(1.4e-3);
  expect(Math.max(...layers.map(({ velocity }) => velocity))).toBeLessThan(5400);
  expect(Math.abs(layers.find(({ velocity }) => velocity > 4500)!.top - 764)).toBeLessThan(10);
  expect(recommended.map(({ depth }) => Math.round(depth))).not.toContain(656);
});

test('on the field-like surveys, the picks’ Vp intervals hold and the clock is believed', { timeout: 900_000 }, async () => {
  const folder = referencePath('cases', 'field-like');
  const layers: { thickness: number; holds: boolean; isFar: boolean }[] = [];
  let warned = 0;
  for (const name of readdirSync(folder).filter((entry) => !entry.includes('.'))) {
    const truth = JSON.parse(readFileSync(`${folder}/${name}.truth.json`, 'utf8'));
    const ground = {
      boundaries: truth.layers.slice(1).map(({ top }) => top),
      slowness: truth.layers.map(({ vp, damping }) => (100 / truth.frequency) ** (Math.atan(2 * damping) / Math.PI) / vp),
    };
    const { result } = await runSurvey<DownholeResult>(`${folder}/${name}`, { method: 'picks', realizations: 200 });
    if (result.warnings.some(({ code }) => code === 'top-delay')) warned++;
    for (const { top, bottom, velocity, low, high } of result.holes[0].p?.layers ?? []) {
      const vp = (bottom - top) / (verticalTime(ground, bottom) - verticalTime(ground, top));
      layers.push({ thickness: bottom - top, holds: low! <= vp && vp <= high!, isFar: Math.abs(velocity / vp - 1) > 0.25 });
    }
  }
  const share = (some: typeof layers) => sum(some.map((l) => l.thickness)) / sum(layers.map((l) => l.thickness));
  const [held, wrong] = [layers.filter((l) => l.holds), layers.filter((l) => l.isFar && !l.holds)].map(share);
  console.log({ held, wrong, warned });
  expect(held).toBeGreaterThan(0.9);
  expect(wrong).toBeLessThan(0.04);
  expect(warned).toBeLessThanOrEqual(2);
});

/** The profiles that reach 30 m, south of those that the stiffening was fitted on. */
function southernProfiles(): VelocityLayer[][] {
  const profiles = new Map<string, VelocityLayer[]>();
  for (const line of readFileSync(referencePath('field', 'profiles', 'san-francisco-bay.csv'), 'utf8').split('\n').slice(1)) {
    const [set, , id, , , , latitude, , bottom, , thickness, velocity] = line.split(',').map(Number);
    if (!(thickness > 0 && latitude <= 37.80675)) continue;
    const key = `${set} ${id}`;
    profiles.set(key, [...(profiles.get(key) ?? []), { top: bottom - thickness, bottom, velocity }]);
  }
  return [...profiles.values()].filter((own) => own.at(-1)!.bottom >= 30 && groundOf(own).slowness.every((s) => s <= 1 / 40));
}

test.each([
  [5, 0.31],
  [10, 0.15],
  [15, 0.095],
  [20, 0.062],
  [25, 0.021],
])('cut at %d m, held-out profiles give a fitted Vs30 within %d RMS, and no worse than constant velocity', (cut, limit) => {
  const profiles = southernProfiles();
  const [constant, fitted] = (['constant', 'fitted'] as const).map((method) =>
    rms(
      profiles.map((whole) => {
        const short = whole.filter(({ top }) => top < cut - 1e-6).map((layer) => ({ ...layer, bottom: Math.min(cut, layer.bottom) }));
        return Math.log(extrapolatedVs30(short)[method] / vs30Of(whole));
      }),
    ),
  );
  console.log({ cut, profiles: profiles.length, constant, fitted });
  expect(fitted).toBeLessThan(Math.min(limit, constant));
});
