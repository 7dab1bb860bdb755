import { InputError } from '../core/errors.ts';
import { openFile } from './open.ts';
import type { TableSettings, WaveformSettings } from './settings.ts';
import { readTable } from './table.ts';
import { finishWaveforms, hasInvalidSamples } from './traces/finish.ts';
import { tracesFromTable } from './traces/text-traces.ts';
import type { InputFile, Waveforms } from './types.ts';

/** Reads SEG-2, SEG-Y, SU or a table of traces, for analysis: every trace has a sample interval and finite samples. */
export async function readWaveforms(
  file: InputFile,
  settings: WaveformSettings & TableSettings = {},
): Promise<Waveforms> {
  const opened = await openFile(file, settings);
  const waveforms =
    opened.waveforms ??
    finishWaveforms(tracesFromTable(opened.table ?? (await readTable(file, settings)), settings), settings);
  if (waveforms.untimed) throw new InputError(waveforms.untimed);
  if (waveforms.warnings.some(({ code }) => code === 'invalid-samples')) {
    for (const { samples } of waveforms.traces.filter(hasInvalidSamples)) {
      for (const [at, value] of samples.entries()) if (!Number.isFinite(value)) samples[at] = 0;
    }
  }
  return waveforms;
}
