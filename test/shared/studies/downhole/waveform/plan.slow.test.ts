import { expect, test } from 'vitest';
import { study } from '../../../../../shared/studies/downhole/study.ts';
import { filesInMemory } from '../../../../../shared/study-kit/survey/files.ts';
import { sheetAndRecords } from '../../../../support/downhole-files.ts';
import { waveformSurvey } from '../../../../support/waveform-surveys.ts';

const { survey, records } = waveformSurvey(1, { spacing: 2, deepest: 20 });

function plan(changes: object, kept = records) {
  return study.plan(study.schema.parse({ ...survey, ...changes }), filesInMemory(sheetAndRecords(kept)));
}

test('the picks’ result comes first, and stands until every fit has ended', async () => {
  const planned = await plan({ realizations: 8 });
  const samples = [1, 3].map((index) => ({ index, sample: study.realize(planned.plan, index) }));
  for (const { result } of [planned, study.summarize(planned.plan, planned.result, samples)]) {
    expect(result.holes[0]).toMatchObject({ s: { method: 'picks' }, waveformFit: { state: 'running' } });
  }
});

test.each([
  [/stopped with an error \(.+\)/, { blows: [{ wave: 's' as const, receiver: 0, traces: [] }] }],
  [/did not converge/, { decay: NaN, frequencies: [10, 20, 30] }],
])('a fit that fails leaves the picks’ profile with its intervals, and says that it %s', async (reason, fault) => {
  const planned = await plan({ realizations: 8 });
  Object.assign(planned.plan.waveform!.gather, fault);
  const samples = Array.from({ length: 8 }, (_, index) => ({ index, sample: study.realize(planned.plan, index) }));
  const { holes, warnings } = study.summarize(planned.plan, planned.result, samples).result;
  expect(holes[0]).toMatchObject({ s: { method: 'picks' }, waveformFit: { state: 'finished' } });
  expect(holes[0].vs30.value).toBe(planned.result.holes[0].vs30.value);
  expect(holes[0].vs30.low).toBeLessThan(holes[0].vs30.high!);
  expect(warnings.find(({ code }) => code === 'waveform-set-aside')!.message).toMatch(reason);
});

test('horizontals that were off for the vertical blows give no radial trace', async () => {
  const silenced = records.map((record) => ({
    ...record,
    channels: record.channels.map((each, c) => (record.blow === 'vertical' && c > 0 ? each.map(() => 0) : each)),
  }));
  const { blows } = (await plan({}, silenced)).plan.waveform!.gather;
  expect(blows.map(({ traces }) => traces.length)).toEqual(Array(20).fill(1));
});

test.each([
  [/picks alone/, { method: 'picks' }, records],
  [/names the picker/, { picker: 'peak' }, records],
  [/source at the top/, { sourceDepth: 1 }, records],
  [/needs shear blows with/, {}, records.filter(({ blow }) => blow === 'vertical')],
  [/5 depths or more/, {}, records.filter(({ depth }) => depth <= 8)],
  [/near enough to the source/, {}, records.filter(({ depth }) => depth >= 10)],
])('there is no fit, and a warning says why: %s', async (reason, changes, kept) => {
  const planned = await plan(changes, kept);
  expect(planned.plan.waveform).toBeUndefined();
  expect(planned.result.holes[0].waveformFit!.state).toBe('not-run');
  expect(planned.result.warnings.find(({ code }) => code === 'waveform-not-fitted')!.message).toMatch(reason);
});
