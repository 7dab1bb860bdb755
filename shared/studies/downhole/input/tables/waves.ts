import { InputError } from '../../../../core/errors.ts';
import type { ColumnReader } from '../../../../formats/columns.ts';
import type { Column, Table } from '../../../../formats/types.ts';
import { waveIn } from '../../../../formats/vocabulary/meaning.ts';
import { says, termsOf } from '../../../../formats/vocabulary/words.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { WAVE_TITLES } from '../../../../science/travel-times/velocity-limits.ts';
import type { Account } from './account.ts';
import { waveOf } from './columns.ts';
import { waveInName } from './file-names.ts';
import type { TimeColumn } from './time-columns.ts';

export interface WaveOfRows {
  at(row: number): Wave;
  /** "S-wave times", with the grounds for that where the heading does not give them. */
  subject: string;
  grounds: string;
  isAssumed: boolean;
}

/** The wave that a table's notes, its sheet's name or its file's name speak of, as tt_p.csv does. */
export function waveNamedBy({ file, sheet, facts, columns }: Table): { wave: Wave; by: string } | undefined {
  const noted = facts?.wave && { wave: facts.wave.value, by: `as "${facts.wave.text}" says` };
  const [ofSheet, ofFile] = [waveInName(`${sheet ?? ''}.sheet`), waveInName(file)];
  if (noted && !facts.wave?.inPassing) return noted;
  return ofSheet
    ? { wave: ofSheet, by: "by the sheet's name" }
    : ofFile
      ? { wave: ofFile, by: 'by its name' }
      : (noted ?? ofVelocities(columns));
}

/** Velocities of one wave alone, beside the times, were worked out from them. */
function ofVelocities(columns: Column[]): { wave: Wave; by: string } | undefined {
  const named = columns.slice(0, 500).filter(({ name }) => says(termsOf(name), 's velocity|p velocity'));
  const wave = waveIn(termsOf(named.map(({ name }) => name).join(' ')));
  return wave && { wave, by: `as the column "${named[0].heading}" shows` };
}

/** Which wave a column holds: by its heading, a column of waves, the survey, the notes, or else S. */
export function waveOfRows(times: TimeColumn, reader: ColumnReader, account: Account): WaveOfRows {
  const { table } = account;
  const one = (wave: Wave, grounds: string, isAssumed = false): WaveOfRows => {
    if (wave === account.settings.wave) account.usedSettings.add('wave');
    return { at: () => wave, subject: `${WAVE_TITLES[wave]} times`, grounds, isAssumed };
  };
  if (times.wave) return one(times.wave, '');
  if (reader.has('wave')) {
    const grounds = `, each of the wave in ${account.quoted(reader.column('wave'))}`;
    return { at: (row) => waveInRow(reader, table, row), subject: 'times', grounds, isAssumed: false };
  }
  if (account.settings.wave) return one(account.settings.wave, ', as set');
  const named = waveNamedBy(table);
  if (!named) return one('s', ', taken as S since nothing names the wave', true);
  if (
    named.wave === 'p' &&
    (named.by === 'by its name' || (table.facts?.wave?.inPassing ?? named.by.endsWith('shows')))
  ) {
    const message = `${table.file} was taken to hold P-wave times, ${named.by}. If it does not, set "wave" to s.`;
    account.warnings.push({ code: 'wave-inferred', message, severity: 'caution' });
  }
  return one(named.wave, `, ${named.by.replace(/^by its/, "by the file's")}`);
}

function waveInRow(reader: ColumnReader, table: Table, row: number): Wave {
  const column = reader.column('wave');
  // A blank takes the wave above it, as under a merged cell.
  let named = row;
  while (named > 0 && !column.text(named)) named--;
  const wave = waveOf(column.text(named));
  if (wave) return wave;
  throw new InputError({
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: `"${column.text(named).slice(0, 40)}" is not a known wave`,
    remedy: 'Write S or P',
  });
}
