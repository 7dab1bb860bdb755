import { describe, expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { clamp, median } from '../../../../../shared/core/statistics.ts';
import type { PickedRecords } from '../../../../../shared/science/picking/types.ts';
import { peakOf } from '../../../../../shared/science/signal/filters.ts';
import * as cases from '../../../../support/downhole-cases.ts';
import { errorsOf, intervalError, pickSynthetic } from '../../../../support/downhole-files.ts';
import type { SyntheticRecord } from '../../../../support/downhole-records.ts';

const { at, everywhere, spoil, swapBlows } = cases;

const heightOf = ({ channels }: SyntheticRecord) => Math.max(...channels.map(peakOf));
const flagged = ({ flags }: PickedRecords) => [...new Set(flags.map(({ code, depth }) => `${code} ${depth}`))];

/** Adds to every chosen trace a disturbance, in shares of its record's height, that depends on time. */
function disturbed(records: SyntheticRecord[], chosen, disturbance: (time: number, phase: number) => number) {
  const random = new Random('phases');
  return spoil(records, chosen, (samples, record) => {
    const [height, phase] = [heightOf(record), random.uniform(0, 7)];
    return samples.map((value, i) => value + height * disturbance(record.startTime + i * record.sampleInterval, phase));
  });
}

const alluvium = await cases.alluviumRecords();

describe.each([
  ['three layers', await cases.threeLayerRecords(), 3, cases.threeLayerS],
  [
    'the top of the alluvium',
    alluvium.filter(({ depth, blow }) => depth <= 9 && blow !== 'vertical'),
    2,
    cases.alluviumS,
  ],
])('%s', (_, records, sourceOffset, truth) => {
  const random = new Random('spoiled');

  async function expectGood(spoiled: SyntheticRecord[], flags: string[], survey = {}, count = 9) {
    const picked = await pickSynthetic(spoiled, { sourceOffset, ...survey });
    const { recommended, onsetError } = picked.s!;
    expect(recommended).toHaveLength(count);
    expect(intervalError(recommended, truth)).toBeLessThan(0.1e-3);
    expect(Math.abs(median(errorsOf(recommended, truth)))).toBeLessThan(2 * onsetError);
    expect(flagged(picked)).toEqual(flags);
    return picked;
  }

  test('under noise of a fifth of the signal', () =>
    expectGood(
      disturbed(records, everywhere, () => random.normal(0, 0.2)),
      [],
    ));

  test('under hum as strong as the signal', async () => {
    const humming = disturbed(records, everywhere, (time, phase) => Math.sin(2 * Math.PI * 50 * time + phase));
    expect((await expectGood(humming, [])).preparation[0]).toMatch(/hum at 50(\.0\d)? Hz/);
  });

  test('with trigger spikes eight times the signal', async () => {
    const spike = (time: number) => (time > -1e-9 ? 8 * Math.exp(-time / 3e-4) * Math.cos(time / 1e-4) : 0);
    expect((await expectGood(disturbed(records, everywhere, spike), [])).preparation[0]).toContain(
      'spikes were removed from 18',
    );
  });

  test('through a narrow band-pass, which leaves the onset alone', () =>
    expectGood(records, [], { bandPass: sourceOffset === 2 ? { low: 50, high: 200 } : { low: 150, high: 600 } }));

  test.each(['left', 'right'])('with %s blows only', async (side) => {
    const { warnings } = await expectGood(
      records.filter(({ blow }) => blow === side),
      [],
    );
    expect(warnings.map(({ code }) => code)).toEqual(['one-blow-direction']);
  });

  test('with left and right swapped at one depth', () => expectGood(swapBlows(records, 5), ['swapped 5']));

  test('with one blow struck the wrong way', () =>
    expectGood(
      spoil(records, at(5, 'right'), (samples) => samples.map((value) => -value)),
      ['swapped 5', 'unpaired 5'],
    ));

  test('with a dead record and a dead depth', async () => {
    const dead = spoil(
      records,
      (own) => at(4, 'left')(own) || at(7)(own),
      (samples) => samples.map(() => 0),
    );
    const { warnings } = await expectGood(dead, ['dead 4', 'unpaired 4', 'dead 7'], {}, 8);
    expect(warnings[0].message).toContain(`4 m (${records.find(at(4, 'left'))!.file})`);
  });

  test('with a record and a depth that hold only noise', () => {
    const hiss = (samples, record) =>
      samples.map(
        (
          (height) => () =>
            random.normal(0, height)
        )(heightOf(record)),
      );
    const noisy = spoil(records, (own) => at(4, 'left')(own) || at(7)(own), hiss);
    return expectGood(noisy, ['noisy 4', 'unpaired 4', 'noisy 7', 'unpicked 7'], {}, 8);
  });

  test('with shallow records clipped to a quarter', () => {
    const clip = (samples, record) =>
      samples.map(
        (
          (top) => (value) =>
            clamp(value, -top, top)
        )(heightOf(record) / 4),
      );
    return expectGood(
      spoil(records, ({ depth }) => depth < 3, clip),
      ['clipped 1', 'clipped 2'],
    );
  });

  test('with one blow triggered 4 ms late', async () => {
    const late = spoil(records, at(5, 'right'), (samples, { sampleInterval }) =>
      samples.slice().copyWithin(0, 4e-3 / sampleInterval),
    );
    expect((await expectGood(late, ['trigger 5'])).flags[0].record).toBe(records.find(at(5, 'right'))!.file);
  });

  test('with a record that the survey rejects', () =>
    expectGood(records, ['rejected 3', 'unpaired 3'], { rejectRecords: [records.find(at(3))!.file] }));
});

test('a shear wave is never reported as P where the P-wave is lost', async () => {
  const top = alluvium.filter(({ depth }) => depth <= 10);
  const muted = spoil(top, at(1, 'vertical'), (samples) => samples.slice().fill(0, 0, 185));
  const picked = await pickSynthetic(muted);
  expect(picked.p!.recommended.map(({ depth }) => depth)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect(flagged(picked)).toContain('unpicked 1');
});
