import { InputError } from '../core/errors.ts';
import { identify } from './identify.ts';
import type { TableSettings, WaveformSettings } from './settings.ts';
import { openTables } from './table.ts';
import { finishWaveforms } from './traces/finish.ts';
import { readSeg2 } from './traces/seg2.ts';
import { readSegy } from './traces/segy.ts';
import { looksLikeTraces, tracesFromTable } from './traces/text-traces.ts';
import type { InputFile, OpenedFile } from './types.ts';

/** Reads any file that we know, as a table, as waveforms or as both. It throws an InputError for any other. */
export async function openFile(file: InputFile, settings: WaveformSettings & TableSettings = {}): Promise<OpenedFile> {
  const { name } = file;
  const content = identify(file);
  if (content === 'seg2' || content === 'binary') {
    return { name, waveforms: finishWaveforms((content === 'seg2' ? readSeg2 : readSegy)(file, settings), settings) };
  }
  const opened = await openTables(file, settings);
  const { table } = opened;
  if (!table || opened.sgt || opened.ags || !looksLikeTraces(table)) return opened;
  try {
    return { ...opened, waveforms: finishWaveforms(tracesFromTable(table, settings), settings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    table.warnings.push({ code: 'unreadable-traces', message: error.message });
    return { ...opened, tracesError: error };
  }
}
