import { InputError, type Warning } from '../../../core/errors.ts';
import type { PickedRecords, Wave } from '../../../science/picking/types.ts';
import type { SurveyFiles } from '../../../study-kit/study.ts';
import type { RecordSettings } from '../input/records/fields.ts';
import { summarizeFlags, waveOf } from '../input/records/flags.ts';
import { readRecords } from '../input/records/read-records.ts';
import { withoutLatePicks } from './late-p.ts';
import { pickWave, type PickedWave } from './pick-wave.ts';

export type PreparedRecords = Partial<Record<Wave, PickedWave['prepared']>>;

/** From a survey's waveform files to every picker's times. Bad records are flagged and passed over. */
export async function pickRecords(
  survey: RecordSettings,
  files: SurveyFiles,
): Promise<PickedRecords & { prepared: PreparedRecords }> {
  checkBand(survey);
  const { recordings, sourceOffset, offsets, ...read } = await readRecords(survey, files);
  const [s, p] = (['s', 'p'] as const).map((wave) => {
    const own = recordings.filter((recording) => waveOf(recording) === wave);
    return own.length > 0 ? pickWave(wave, own, { ...survey, sourceOffset, offsets }) : undefined;
  });
  if (!s?.picks && !p?.picks) {
    throw new InputError({
      file: survey.sheet ?? survey.traces ?? survey.records?.[0] ?? 'survey.json',
      reason: s || p ? 'No wave stands out from the noise in any record' : 'No record has a channel for its blow',
      remedy: 'Check the channels, the delay and the band-pass filter',
      setting: 'channels',
    });
  }
  const checked = p?.picks && s?.picks ? withoutLatePicks(p.picks, s.picks) : undefined;
  const flags = [read, s, p, checked].flatMap((step) => step?.flags ?? []).sort((a, b) => a.depth - b.depth);
  return {
    s: s?.picks ?? null,
    p: checked?.picks ?? p?.picks ?? null,
    flags,
    warnings: [...read.warnings, ...summarizeFlags(flags), ...oneDirectionWarning(s)],
    preparation: [...describe('s', s), ...describe('p', p), ...describeSettings(survey)],
    traces: { ...(s && { s: s.display }), ...(p && { p: p.display }) },
    sourceOffset,
    prepared: { s: s?.prepared, p: p?.prepared },
  };
}

function checkBand({ bandPass }: RecordSettings): void {
  if (!bandPass?.low || !bandPass.high || bandPass.low < bandPass.high) return;
  throw new InputError({
    file: 'survey.json',
    place: 'bandPass',
    reason: `The low cut, ${bandPass.low} Hz, is not below the high cut, ${bandPass.high} Hz`,
    remedy: 'Put the arrivals’ frequencies between the two',
    setting: 'bandPass',
  });
}

function oneDirectionWarning(s: PickedWave | undefined): Warning[] {
  if (!s?.picks || s.isPaired) return [];
  const message =
    'The shear blows are in one direction only, so no reversal confirms that the picked wave is the shear wave. Check the picks against the traces.';
  return [{ code: 'one-blow-direction', message, severity: 'caution' }];
}

function describe(wave: Wave, picked: PickedWave | undefined): string[] {
  if (!picked) return [];
  const steps = [
    picked.spikeCount > 0 && `trigger spikes were removed from ${picked.spikeCount}`,
    picked.humFrequency && `mains hum at ${Number(picked.humFrequency.toFixed(2))} Hz was fitted and subtracted`,
    picked.isStacked && 'repeated blows were stacked',
    picked.isRotated && 'the horizontals were rotated onto the direction of greatest motion',
    picked.isPaired && 'right blows were subtracted from left',
    'offsets were removed',
  ].filter(Boolean);
  const sentence = `Of ${picked.recordCount} ${wave.toUpperCase()}-wave records, ${steps.join('; ')}.`;
  if (!picked.tubeVelocity) return [sentence];
  const speed = 10 * Math.round(picked.tubeVelocity / 10);
  return [
    sentence,
    `A tube wave runs down the hole at about ${speed} m/s. P was picked only where it is clear of that.`,
  ];
}

function describeSettings({ bandPass, triggerLag }: RecordSettings): string[] {
  const corners = [bandPass?.low && `below ${bandPass.low} Hz`, bandPass?.high && `above ${bandPass.high} Hz`].filter(
    Boolean,
  );
  const filter = corners.length > 0 ? corners.join(' and ') : 'above three times the wave’s frequency';
  return [
    `A zero-phase filter cut motion ${filter}. Onsets were read on traces filtered only as their noise required.`,
    ...(triggerLag
      ? [`A trigger lag of ${Number((1000 * triggerLag).toPrecision(6))} ms was added to every time.`]
      : []),
  ];
}
