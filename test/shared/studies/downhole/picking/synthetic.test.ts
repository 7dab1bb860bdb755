import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { extent, mean, median, rms } from '../../../../../shared/core/statistics.ts';
import { pickGather } from '../../../../../shared/science/picking/pick-gather.ts';
import { PICKER_NAMES } from '../../../../../shared/science/picking/types.ts';
import { at, spoil } from '../../../../support/downhole-cases.ts';
import { errorsOf, intervalError, pickSynthetic } from '../../../../support/downhole-files.ts';
import { randomSurvey, syntheticRecords, WAVELETS } from '../../../../support/downhole-records.ts';
import { depthsTo } from '../../../../support/downhole-sites.ts';

/** Undamped copies of one wavelet in uniform ground. */
function exactGather(wavelet: keyof typeof WAVELETS, depths = depthsTo(8), velocity = 200) {
  const timeAt = (depth: number) => Math.hypot(2, depth) / velocity;
  const traces = depths.map((depth) => ({
    depth,
    samples: new Float64Array(1500).map((_, i) => WAVELETS[wavelet](Math.max(0, 100 * (i * 2e-4 - timeAt(depth))))),
  }));
  return { gather: { wave: 's' as const, sourceOffset: 2, sampleInterval: 2e-4, startTime: 0, traces }, timeAt };
}

test.each(['sine', 'damped', 'ringing', 'berlage', 'ricker'] as const)(
  'every picker times exact %s pulses',
  (wavelet) => {
    const { gather, timeAt } = exactGather(wavelet);
    const { picks, recommended, onsetError } = pickGather(gather);
    for (const name of PICKER_NAMES) {
      expect(picks[name]).toHaveLength(8);
      expect(intervalError(picks[name]!, timeAt)).toBeLessThan(name === 'firstArrival' ? 3e-5 : 1e-5);
    }
    expect(Math.abs(mean(errorsOf(recommended, timeAt)))).toBeLessThan(2 * onsetError);
  },
);

test('steps of three periods and more between depths skip no cycle of a ringing wave', () => {
  const { gather, timeAt } = exactGather('ringing', [2, 7, 12, 13, 20, 25], 150);
  expect(intervalError(pickGather(gather).recommended, timeAt)).toBeLessThan(1e-5);
});

test('times do not depend on the traces’ order, scale or sign, and move with the clock', () => {
  const { gather } = exactGather('damped');
  const plain = pickGather(gather).recommended;
  const gains = fc.array(fc.constantFrom(1e-9, -1, 3, -1e6), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(gains, fc.double({ min: -0.005, max: 0.005, noNaN: true }), (scales, startTime) => {
      const traces = gather.traces.map((trace, k) => ({
        ...trace,
        samples: trace.samples.map((value) => value * scales[k]),
      }));
      const { recommended } = pickGather({ ...gather, startTime, turns: true, traces: traces.reverse() });
      expect(recommended.map(({ time }) => time - startTime)).toEqual(plain.map(({ time }) => expect.closeTo(time, 5)));
    }),
    { seed: 4, numRuns: 5 },
  );
});

test('silence and noise give no picks, and one trace gives one', () => {
  const { gather, timeAt } = exactGather('sine');
  const random = new Random(5);
  for (const value of [() => 0, () => random.normal()]) {
    const traces = gather.traces.map(({ depth, samples }) => ({ depth, samples: samples.map(value) }));
    expect(pickGather({ ...gather, traces }).recommended).toEqual([]);
  }
  expect(pickGather({ ...gather, traces: gather.traces.slice(2, 3) }).recommended[0].time).toBeCloseTo(timeAt(3), 3);
});

test.each([101, 102, 103, 104, 105, 106])('random survey %d is picked within a tenth of a period', async (seed) => {
  const { records, sTime, settings } = syntheticRecords(randomSurvey(seed));
  const { recommended, onsetError } = (await pickSynthetic(records, { sourceOffset: settings.sourceOffset })).s!;
  const errors = errorsOf(recommended, sTime);
  const [least, greatest] = extent(errors);
  expect(errors).toHaveLength(settings.depths.length);
  expect((greatest - least) * settings.frequency).toBeLessThan(0.1);
  expect(Math.abs(median(errors))).toBeLessThan(3 * onsetError);
});

test('a noisy depth has a greater error and a lower quality than its neighbours', async () => {
  const { records } = syntheticRecords({ depths: depthsTo(8) });
  const random = new Random(6);
  const noisy = spoil(records, at(5), (samples) => samples.map((value) => value + random.normal(0, 0.04)));
  const { picks, recommended } = (await pickSynthetic(noisy)).s!;
  for (const own of [recommended, ...Object.values(picks)]) {
    const [above, here] = [3, 5].map((depth) => own.find((pick) => pick.depth === depth)!);
    expect(here.error).toBeGreaterThan(above.error);
    expect(here.quality).toBeLessThan(above.quality);
  }
});

test('stacking four blows a side halves the trigger’s scatter, and the errors follow', async () => {
  const [one, four] = await Promise.all(
    [1, 4].map(async (repeats) => {
      const blows = new Array(repeats).fill(['left', 'right']).flat();
      const { records, sTime } = syntheticRecords({ blows, jitter: 6e-4, sampleInterval: 5e-4 });
      const { recommended } = (await pickSynthetic(records)).s!;
      const errors = errorsOf(recommended, sTime);
      return {
        actual: rms(errors.map((error) => error - mean(errors))),
        stated: median(recommended.map(({ error }) => error)),
      };
    }),
  );
  expect(four.actual).toBeLessThan(0.75 * one.actual);
  for (const { actual, stated } of [one, four]) expect(Math.abs(Math.log(stated / actual))).toBeLessThan(Math.log(1.7));
});

test('two receivers give true intervals that the trigger does not touch', async () => {
  const { records, sTime } = syntheticRecords({ depths: depthsTo(12), below: 1, jitter: 6e-4, turns: true });
  const single = (await pickSynthetic(records)).s!;
  const dual = (await pickSynthetic(records, { secondReceiver: { below: 1, vertical: 4, h1: 5, h2: 6 } })).s!;
  expect(single.trueIntervals).toEqual([]);
  expect(dual.trueIntervals.map(({ top, bottom }) => [top, bottom])).toEqual(
    depthsTo(12).map((depth) => [depth, depth + 1]),
  );
  for (const { top, bottom, time } of dual.trueIntervals)
    expect(Math.abs(time - sTime(bottom) + sTime(top))).toBeLessThan(6e-5);
  expect(dual.recommended).toHaveLength(13);
  expect(intervalError(dual.recommended, sTime)).toBeLessThan(intervalError(single.recommended, sTime) / 3);
});

test('a trigger lag is added to every time', async () => {
  const { records } = syntheticRecords({ depths: depthsTo(4) });
  const [plain, lagged] = await Promise.all(
    [{}, { triggerLag: 0.002 }].map((survey) => pickSynthetic(records, survey)),
  );
  expect(lagged.s!.recommended.map(({ time }) => time - 0.002)).toEqual(
    plain.s!.recommended.map(({ time }) => expect.closeTo(time, 6)),
  );
});

test('records of different lengths, intervals and delays share one clock', async () => {
  const { records, sTime } = syntheticRecords({ depths: depthsTo(8) });
  const mixed = records.map((own) => {
    if (own.depth <= 4) return { ...own, channels: own.channels.map((samples) => samples.subarray(0, 400)) };
    const channels = own.channels.map((samples) => samples.subarray(21).filter((_, i) => i % 2 === 0));
    return {
      ...own,
      channels,
      sampleInterval: 2 * own.sampleInterval,
      startTime: own.startTime + 21 * own.sampleInterval,
    };
  });
  expect(intervalError((await pickSynthetic(mixed)).s!.recommended, sTime)).toBeLessThan(4e-5);
});

test('where the wave fades into the noise, the picks stop', async () => {
  const { records, sTime } = syntheticRecords({ depths: depthsTo(16) });
  const random = new Random(7);
  const faded = spoil(
    records,
    ({ depth }) => depth > 8,
    (samples) => samples.map(() => random.normal(0, 0.002)),
  );
  const { s, warnings } = await pickSynthetic(faded);
  expect(s!.recommended.map(({ depth }) => depth)).toEqual(depthsTo(8));
  expect(intervalError(s!.recommended, sTime)).toBeLessThan(3e-5);
  expect(warnings.map(({ code }) => code)).toContain('no-arrival');
});
