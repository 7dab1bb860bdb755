import { wordingOf } from '../../../../formats/vocabulary/words.ts';
import type { Account } from './account.ts';
import type { ChosenTimes } from './choose-times.ts';
import { formShown } from './physics.ts';
import { timeColumnsOf } from './time-columns.ts';

const SETTLE = 'Set "corrected" to true if they are, or to false';

/**
 * Settles whether a column's times are corrected to the vertical. The survey outranks the heading, and that a note. A
 * note is about the columns that claim it, if any do. `drops` are the depths below the source.
 */
export function withCorrection(times: ChosenTimes, drops: Float64Array, account: Account): ChosenTimes {
  const { column, form, isExplicit, isUnexplained } = times;
  const isClaimed = isExplicit || timeColumnsOf(account.table).some((each) => each.form === 'vertical');
  const corrected = account.setting('corrected') ?? (isClaimed ? undefined : correctionNoted(times, drops, account));
  if (corrected === undefined && isUnexplained) {
    const reason = `The mark in ${account.quoted(column)} often means times corrected to the vertical, but no note says so`;
    throw account.question('corrected', reason, SETTLE);
  }
  if (corrected === undefined) return times;
  return { ...times, isCorrected: corrected, form: form === 'interval' ? form : corrected ? 'vertical' : 'slant' };
}

/** A note that is not wholly understood is tried against the first picks. */
function correctionNoted({ column, form }: ChosenTimes, drops: Float64Array, account: Account): boolean | undefined {
  const { corrected: note, sOffset, holeSpacing, offset: noted = sOffset ?? holeSpacing } = account.table.facts ?? {};
  if (!note) return undefined;
  if (note.value === false || (note.value === true && !wordingOf(note.text).unknown.length)) return note.value;
  const offset = account.settings.sourceOffset ?? (noted && !noted.rival ? account.length(noted, 'sourceOffset') : 0);
  const rays = Array.from(drops, (drop, row) => ({ drop, offset, time: column.numbers[row] }));
  const shown = form === 'interval' ? undefined : formShown(rays.filter(({ drop, time }) => drop > 0 && time > 0));
  if (note.value === true && shown === 'slant') {
    const reason = `The table says "${note.text}", but its first times do not look corrected to the vertical`;
    throw account.question('corrected', reason, SETTLE);
  }
  if (note.value === true) return true;
  const taken = `The times were taken as ${shown === 'vertical' ? '' : 'not '}corrected to the vertical`;
  const sentence = shown
    ? `${taken}, as the first picks show. The table says "${note.text}".`
    : `${taken}, though the table says "${note.text}".`;
  account.assume('correction-doubted', shown ? 'caution' : 'critical', sentence, 'Set "corrected" to settle it.');
  return shown === 'vertical';
}
