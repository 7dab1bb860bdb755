import { median } from '../../../../core/statistics.ts';
import type { Measure } from '../../../../formats/tables/measures.ts';
import { termsOf } from '../../../../formats/vocabulary/words.ts';
import { milliseconds } from '../../../../science/travel-times/wording.ts';
import type { Account } from './account.ts';

/** The shallowest picks of one column, nearest first, with their slant distances. */
export type TopPicks = { distance: number; time: number }[];

/** The share of a pre-trigger by which the first picks may miss it, or zero, and still tell which holds. */
const TELLING = 0.3;
/** In seconds. A shorter negative delay is more likely a switch that closes early. */
const SHORTEST_PRE_TRIGGER = 0.002;
/** In seconds. Stiffening ground alone can make the first picks seem to start a shorter time late. */
const SHORTEST_UNNAMED = 0.005;

/** What to add to a table's times to count them from the blow. `timeFactor` is the unit of the times. */
export function clockShift(account: Account, top: TopPicks, timeFactor: number): number {
  const [delay, lag] = [account.setting('delay'), account.setting('triggerLag')];
  if (delay) account.say(`A delay of ${milliseconds(delay)} was added to every time, as set.`);
  if (lag) account.say(`A trigger lag of ${milliseconds(lag)} was added to every time, as set.`);
  const { triggerDelay, preTrigger = preTriggerOf(triggerDelay) ?? shownByPicks(account, top) } =
    account.table.facts ?? {};
  const isLag = triggerDelay?.value && triggerDelay !== preTrigger;
  if (isLag && (delay ?? lag) === undefined && inclusionStated(triggerDelay.text) !== false) {
    const sentence = `The times were taken as they stand, though the table says "${triggerDelay.text}".`;
    const remedy = 'If they have not been corrected for it, set "triggerLag" to what must be added to them.';
    account.assume('trigger-noted', 'critical', sentence, remedy);
  }
  return (delay ?? -includedPreTrigger(preTrigger, account, top, timeFactor)) + (lag ?? 0);
}

/** Seismographs write a pre-trigger as a negative delay. */
function preTriggerOf(delay: Measure | undefined): Measure | undefined {
  return delay && !delay.lacksUnit && delay.value <= -SHORTEST_PRE_TRIGGER ? delay : undefined;
}

/** A time in a note that was not understood is a pre-trigger if the first picks start that late. */
function shownByPicks(account: Account, top: TopPicks): Measure | undefined {
  if (top.length < 3 || (account.settings.delay ?? account.settings.triggerLag) !== undefined) return undefined;
  const found = account.table.facts?.unread?.find(({ dimension, value }) => {
    const length = Math.abs(value);
    const isLong = dimension === 'time' && length >= SHORTEST_UNNAMED && length < top[0].time;
    return isLong && Math.abs(startOf(top) / length - 1) < TELLING / 2;
  });
  if (!found) return undefined;
  account.say(`"${found.text}" was taken as a pre-trigger.`);
  account.explained.add(found);
  // Its words are not known, so they must not settle whether the times include it.
  return { value: found.value, text: '' };
}

/** In the top layer time is in proportion to slant distance, so the first picks' line meets zero distance at the blow. */
function startOf([first, ...next]: TopPicks): number {
  const slopes = next.map(({ distance, time }) => (time - first.time) / (distance - first.distance));
  return first.time - first.distance * median(slopes.filter(Number.isFinite));
}

function inclusionStated(text: string): boolean | undefined {
  const terms = termsOf(text);
  const isRemoved = terms.has('removed') || terms.has('corrected');
  return terms.has('included') === isRemoved ? undefined : terms.has('included') !== terms.has('not');
}

/** Where no note says whether the times include a pre-trigger, the first picks may. */
function includedPreTrigger(fact: Measure | undefined, account: Account, top: TopPicks, timeFactor: number): number {
  const { notes = [], footnotes = [] } = account.table;
  if (!fact?.value || !top.length) return 0;
  const length = Math.abs(fact.value) * (fact.lacksUnit ? timeFactor : 1);
  const lines = [fact.text, ...[...notes, ...footnotes].filter((line) => termsOf(line).has('pretrigger'))];
  const stated = lines.map(inclusionStated).find((answer) => answer !== undefined);
  const [first] = top;
  const start = startOf(top) / length;
  const shown = first.time <= length || Math.abs(start) < TELLING ? false : Math.abs(start - 1) < TELLING || undefined;
  const isIncluded = stated ?? shown;
  if (isIncluded === undefined || fact.rival) {
    const reason = `The table says "${fact.text}", but not whether the times include it`;
    throw account.question('delay', reason, `Set "delay" to ${-length} if they do, or to 0`);
  }
  const sentence = `The pre-trigger of ${milliseconds(length)} ${isIncluded ? 'was taken off every time' : 'is not in the times'}`;
  if (stated !== undefined) account.say(`${sentence}, as the table's notes say.`);
  else
    account.assume(
      'pre-trigger-inferred',
      'caution',
      `${sentence}, as the first picks show.`,
      'Set "delay" to settle it.',
    );
  return isIncluded ? length : 0;
}
