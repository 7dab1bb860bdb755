import { expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { sum } from '../../../../../shared/core/statistics.ts';
import type { Bounds } from '../../../../../shared/science/site/types.ts';
import { ALLUVIUM, depthsTo, exactPicks, layered, noisy } from '../../../../support/downhole-sites.ts';
import { pickTable, runPicks, runTable } from '../../../../support/downhole-tables.ts';

const Z90 = 2 * 1.645;
const width = ({ low, high }: Bounds) => high! - low!;
const NO_ERRORS = {
  onsetError: 0,
  realizations: 2000,
  pickError: 1e-7,
  depthError: 0,
  offsetError: 0,
  boundaryError: 0,
};

// One pick, 3 m off and 4 m down in 200 m/s ground: V = R/T, so each error carries over by a known derivative.
test.each([
  [{ pickError: 2e-4 }, (200 * 2e-4) / 0.025],
  [{ onsetError: 3e-4 }, (200 * 3e-4) / 0.025],
  [{ offsetError: 0.1 }, (0.1 * 3) / 5 / 0.025],
  [{ depthError: 0.05 }, (0.05 * 4) / 5 / 0.025],
])('%o spreads a velocity as theory says', async (errors, deviation) => {
  const { s } = await runPicks([{ depth: 4, time: 0.025 }], { ...NO_ERRORS, sourceOffset: 3, ...errors });
  expect(Math.abs(width(s.layers[0]) / (Z90 * deviation) - 1)).toBeLessThan(0.07);
});

test('pick error averages out over many picks, and onset error does not', async () => {
  const picks = exactPicks(layered([30, 300]), 2, depthsTo(30));
  const settings = { ...NO_ERRORS, realizations: 300, layerBottoms: [] };
  const [ofPicks, ofOnset] = [
    await runPicks(picks, { ...settings, pickError: 5e-4 }),
    await runPicks(picks, { ...settings, onsetError: 5e-4 }),
  ];
  expect(width(ofOnset.vs30) / width(ofPicks.vs30)).toBeGreaterThan(4);
});

test('a given boundary varies by its stated error', async () => {
  const picks = exactPicks(layered([10, 200], [30, 400]), 2, depthsTo(30));
  const { s } = await runPicks(picks, { ...NO_ERRORS, realizations: 1000, layerBottoms: [10], boundaryError: 0.5 });
  expect((s.layers[0].bottomHigh! - s.layers[0].bottomLow!) / (Z90 * 0.5)).toBeCloseTo(1, 1);
  expect(s.layers[1]).toMatchObject({ bottomLow: null, bottomHigh: null });
});

test('the band spans both layers at a fitted boundary', async () => {
  const { s } = await runPicks(noisy(exactPicks(layered([10, 200], [20, 400]), 2, depthsTo(20)), 8e-4, new Random(1)), {
    realizations: 300,
  });
  const widthAt = (depth: number) => width(s.band.find(({ bottom }) => depth < bottom)!);
  expect(widthAt(s.layers[0].bottom - 0.01)).toBeGreaterThan(150);
  expect(widthAt(5)).toBeLessThan(30);
});

test('a site on a class limit is as likely to be in either', async () => {
  const { siteClass } = await runPicks(exactPicks(layered([30, 360]), 2, depthsTo(30, 3)), {
    realizations: 500,
    pickError: 5e-4,
  });
  expect(siteClass!.eurocode8.probabilities).toMatchObject({
    A: 0,
    B: expect.closeTo(0.5, 0.8),
    C: expect.closeTo(0.5, 0.8),
  });
  for (const { probabilities } of Object.values(siteClass!))
    expect(sum(Object.values(probabilities!))).toBeCloseTo(1, 12);
});

test('a short hole is marked, and its interval covers the ground that was not seen', async () => {
  const [short, deep] = await Promise.all(
    [15, 30].map((depth) =>
      runPicks(exactPicks(layered([30, 250]), 2, depthsTo(depth)), { realizations: 200, pickError: 2e-4 }),
    ),
  );
  expect(short.vs30).toMatchObject({ value: expect.closeTo(250), extrapolated: true, method: 'constant-velocity' });
  expect(deep.vs30).toMatchObject({ extrapolated: false, method: null });
  expect(short.codes).toContain('vs30-extrapolated');
  expect(width(short.vs30)).toBeGreaterThan(20 * width(deep.vs30));
});

test('a hole has the same intervals alone as among others, and other ones under another seed', async () => {
  const [A, B] = [1, 2].map((seed) => noisy(exactPicks(ALLUVIUM, 2, depthsTo(30, 2)), 3e-4, new Random(seed)));
  const last = async (holes: Parameters<typeof pickTable>[0], seed: number) =>
    (await runTable(pickTable(holes), { realizations: 40, seed })).result.holes.at(-1)!;
  expect(await last({ A, B }, 1)).toEqual(await last({ B }, 1));
  expect((await last({ B }, 2)).vs30.low).not.toBe((await last({ B }, 1)).vs30.low);
});

test('a table that states no onset error is given 1 ms, which spreads Vs30 by 1 ms of its travel time', async () => {
  const picks = Array.from({ length: 15 }, (_, i) => ({ depth: 2 * i + 2, time: Math.hypot(2 * i + 2, 2) / 250 }));
  const { s, vs30 } = await runPicks(picks, { realizations: 300, pickError: 1e-4, offsetError: 0 });
  expect(s.onsetError).toBe(1e-3);
  expect(width(vs30) / (Z90 * 250 * (1e-3 / 0.12))).toBeCloseTo(1, 0);
});
