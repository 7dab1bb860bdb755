import { unreadSentence, type UnreadMeasure } from '../../../../formats/tables/measures.ts';
import type { Account } from './account.ts';

const LENGTHS = ['sourceOffset', 'sourceDepth', 'casingHeight', 'receiverAboveTip'] as const;
/** In metres, between a setting and the note that it was copied from. */
const ROUNDING = 0.02;

const REMEDIES = {
  length:
    'If that places the source, the receiver or the zero of depth, set "sourceOffset", "sourceDepth", "receiverAboveTip" or "casingHeight".',
  time: 'If the times do not count from the blow, set "delay" to what must be added to them, in seconds.',
};

/** Warns of the lengths and times in a table's notes that were not understood, unless the survey has answered them. */
export function warnOfUnreadNotes(account: Account): void {
  const { table, settings } = account;
  const isAnswered = ({ dimension, value }: UnreadMeasure): boolean =>
    dimension === 'time'
      ? (settings.delay ?? settings.triggerLag) !== undefined
      : LENGTHS.some((name) => Math.abs(Math.abs(settings[name] ?? NaN) - Math.abs(value)) < ROUNDING);
  const unread = table.facts?.unread?.filter((each) => !account.explained.has(each)) ?? [];
  for (const dimension of ['length', 'time'] as const) {
    const open = unread.filter((each) => each.dimension === dimension && !isAnswered(each));
    if (open.length) account.assume('note-unused', 'caution', unreadSentence(open), REMEDIES[dimension]);
  }
}
