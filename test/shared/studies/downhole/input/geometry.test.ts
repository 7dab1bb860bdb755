import { expect, test } from 'vitest';
import { runStudy } from '../../../../../shared/app/run.ts';
import { travelTime } from '../../../../../shared/science/travel-times/rays.ts';
import { pickRecords } from '../../../../../shared/studies/downhole/picking/pick-records.ts';
import type { DownholeResult } from '../../../../../shared/studies/downhole/result.ts';
import { filesInMemory } from '../../../../../shared/study-kit/survey/files.ts';
import { SHEET_SURVEY, sheetAndRecords } from '../../../../support/downhole-files.ts';
import { syntheticRecords, WAVELETS } from '../../../../support/downhole-records.ts';
import { depthsTo, layered } from '../../../../support/downhole-sites.ts';
import { pickTable, runPicks, textFile } from '../../../../support/downhole-tables.ts';

const GROUND = layered([6, 150], [40, 320]);
const [SIN, COS] = [Math.sin(Math.PI / 12), Math.cos(Math.PI / 12)];
const PATH = textFile('path.csv', 'depth (m),inclination (deg),azimuth (deg)\n0,15,90\n40,15,90');
/** The hole leans 15° to the east, away from a source 2 m to the west. */
const LEANING = depthsTo(32).map((depth) => ({ depth, time: travelTime(GROUND, 2 + depth * SIN, depth * COS) }));

async function runLeaning(settings: object, holes: Record<string, typeof LEANING> = { A: LEANING }) {
  const survey = { kind: 'downhole', picks: 'picks.csv', deviation: 'path.csv', realizations: 0, ...settings };
  return (await runStudy<DownholeResult>(survey, [textFile('picks.csv', pickTable(holes)), PATH])).result;
}

const expectGround = (layers: { velocity: number; bottom: number }[]) => {
  expect(layers.map(({ velocity }) => Math.round(velocity))).toEqual([150, 320]);
  expect(layers[0].bottom).toBeCloseTo(6, 1);
};

test('a leaning hole gives the true layers', async () => {
  expectGround((await runLeaning({ sourceAzimuth: 270 })).holes[0].s!.layers);
});

test('a source of unknown direction is warned of, and one deviation for two holes is refused', async () => {
  expect((await runLeaning({})).warnings.map(({ code }) => code)).toContain('source-azimuth-unknown');
  await expect(runLeaning({}, { A: LEANING, B: LEANING })).rejects.toThrow('that of one hole');
});

test('records in a leaning hole get vertical depths and their own offsets', async () => {
  const files = filesInMemory([...sheetAndRecords(syntheticRecords({ depths: depthsTo(6) }).records), PATH]);
  const { s } = await pickRecords({ ...SHEET_SURVEY, deviation: 'path.csv', sourceAzimuth: 270 }, files);
  expect(s!.recommended[5].depth).toBeCloseTo(6 * COS, 3);
  expect(s!.recommended[5].offset).toBeCloseTo(2 + 6 * SIN, 3);
});

test.each([-0.5, 2, 2.5])(
  'a source at a depth of %d m gives the true layers, from picks above it too',
  async (sourceDepth) => {
    const picks = depthsTo(30).map((depth) => ({ depth, time: travelTime(GROUND, 2, depth, sourceDepth) }));
    expect(picks[0].time).toBeCloseTo(Math.hypot(2, 1 - sourceDepth) / 150, 7);
    const { s, codes } = await runPicks(picks, { sourceDepth });
    expectGround(s.layers);
    expect(s.profiles.refractedRay.at(-1)!.velocity).toBeCloseTo(320, 0);
    expect(codes).not.toContain('outlier-pick');
  },
);

test('ground above a buried source that no ray crosses is warned of, and widens Vs30', async () => {
  const picks = depthsTo(30)
    .slice(3)
    .map((depth) => ({ depth, time: travelTime(GROUND, 2, depth, 3) }));
  const { vs30, codes } = await runPicks(picks, { sourceDepth: 3, onsetError: 0, realizations: 400 });
  expect(codes).toContain('deep-first-pick');
  // The top 3 m take 20 ms of the 115, and may take 64% more.
  expect(vs30.low! / vs30.value!).toBeCloseTo(115 / (115 + 0.64 * 20), 1);
});

test('records above a buried source come earlier with depth, which is no skipped cycle or wrong clock', async () => {
  const wave = (seconds: number) => WAVELETS.damped(Math.max(0, 80 * seconds));
  const records = depthsTo(16).flatMap((depth) =>
    ['left', 'right'].map((blow, side) => {
      const time = travelTime(GROUND, 2, depth, 7.5);
      const channels = [0, 1, 0.4].map((gain) =>
        new Float64Array(500).map((_, i) => gain * (1 - 2 * side) * wave(i * 2.5e-4 - time)),
      );
      return { file: `${depth}-${blow}.dat`, depth, blow, channels, sampleInterval: 2.5e-4, startTime: 0 };
    }),
  );
  const survey = { kind: 'downhole', ...SHEET_SURVEY, sourceDepth: 7.5, realizations: 0 };
  const { holes, warnings } = (await runStudy<DownholeResult>(survey, sheetAndRecords(records))).result;
  const { layers } = holes[0].s!;
  expect(layers[0].velocity / 150).toBeCloseTo(1, 1);
  expect(layers[0].bottom).toBeCloseTo(6, 0);
  expect(warnings.filter(({ code }) => ['cycle-skip', 'top-delay'].includes(code))).toEqual([]);
});

test('a boundary above a buried source is found from the picks above it', async () => {
  const picks = depthsTo(30).map((depth) => ({ depth, time: travelTime(GROUND, 2, depth, 9.5) }));
  expectGround((await runPicks(picks, { sourceDepth: 9.5, wave: 's' })).s.layers);
});
