import { InputError } from '../../../../core/errors.ts';
import type { Trace } from '../../../../core/trace.ts';
import { readWaveforms } from '../../../../formats/waveforms.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { SurveyFiles } from '../../../../study-kit/study.ts';
import type { RecordSettings } from './fields.ts';
import type { Shot, Shots } from './recording.ts';
import { readSheet, type Sheet, type SheetRow } from './sheet.ts';

/** The blows that a field sheet lists. A rejected file is not opened, so that a broken one can be set aside. */
export async function sheetShots(name: string, survey: RecordSettings, files: SurveyFiles): Promise<Shots> {
  const sheet = await readSheet(name, survey, files);
  const rejected = new Set(survey.rejectRecords?.map((record) => record.toLowerCase()));
  const shots: Shot[] = [];
  const warnings = [...sheet.warnings];
  for (const rows of groups(sheet.rows, ({ file }) => file.toLowerCase())) {
    const { file } = rows[0];
    if (rejected.has(file.toLowerCase())) {
      shots.push(...rows.map(({ depth, blow }) => ({ name: file, file, depth, blow, traces: [] })));
      continue;
    }
    const waveforms = await readWaveforms(await files.read(file), { ...survey, columns: undefined });
    warnings.push(...waveforms.warnings);
    divide(waveforms.traces, rows, sheet, survey).forEach((traces, i) => {
      const { depth, blow } = rows[i];
      shots.push({ name: rows.length > 1 ? `${file}, trace ${traces[0].channel}` : file, file, depth, blow, traces });
    });
  }
  return { shots, warnings };
}

/** Shares a file's traces among the rows that name it: by their trace numbers, by its shot numbers, or evenly. */
function divide(
  traces: Trace[],
  rows: readonly SheetRow[],
  sheet: Sheet,
  { channels = {} }: RecordSettings,
): Trace[][] {
  const refuse = (row: SheetRow, reason: string, remedy: string): never => {
    throw new InputError({ file: sheet.name, place: `line ${row.line}`, reason, remedy });
  };
  const firsts = rows.flatMap(({ firstTrace }) => firstTrace ?? []);
  if (firsts.length === rows.length && new Set(firsts).size === rows.length) {
    const sorted = firsts.toSorted((a, b) => a - b);
    const width = Math.min(traces.length, ...sorted.slice(1).map((first, i) => first - sorted[i]));
    return firsts.map((first, i) =>
      first <= traces.length
        ? traces.slice(first - 1, first - 1 + width)
        : refuse(rows[i], `${rows[i].file} has ${traces.length} traces, so no trace ${first}`, 'Correct the number'),
    );
  }
  if (rows.length === 1) return [traces];
  const byShot = groups(traces, ({ shot }) => shot ?? 0);
  if (byShot.length === rows.length) return byShot;
  const width = traces.length / rows.length;
  if (
    rows.length === sheet.rows.length &&
    Number.isInteger(width) &&
    Object.values(channels).every((channel = 1) => channel <= width)
  ) {
    return rows.map((_, i) => traces.slice(i * width, (i + 1) * width));
  }
  return refuse(
    rows[1],
    `${rows[1].file} is already named on line ${rows[0].line}`,
    'Correct the name, or, if the file holds several blows, add a "trace" column with the first trace of each',
  );
}
