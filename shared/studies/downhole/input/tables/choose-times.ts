import { median } from '../../../../core/statistics.ts';
import { ColumnReader } from '../../../../formats/columns.ts';
import { listColumns } from '../../../../formats/tables/match.ts';
import { unitFactor } from '../../../../formats/units.ts';
import { termsOf } from '../../../../formats/vocabulary/words.ts';
import { WAVE_TITLES } from '../../../../science/travel-times/velocity-limits.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import type { Account } from './account.ts';
import { byMerit, roleOf, TIME_COLUMNS } from './columns.ts';
import { describeTimes, looksLikeTimes, timeColumnsOf, type TimeColumn } from './time-columns.ts';

export interface ChosenTimes extends TimeColumn {
  role: string;
}

/** Repeated picks of one arrival differ by less than this share of the time. P and S differ by over 0.3. */
const REPEATS_WITHIN = 0.12;

/** The columns to read: those that the survey names, and otherwise the best of each wave. */
export function chooseTimes(account: Account, hasOffset: boolean): ChosenTimes[] {
  const found = timeColumnsOf(account.table);
  const stated = statedTimes(account);
  const isOpen = ({ wave, column }: TimeColumn): boolean =>
    !stated.some((each) => each.role === 'time' || each.wave === wave || each.column.heading === column.heading);
  const open = found.filter(isOpen);
  if (!stated.length && open.some(({ isNearOrFar }) => isNearOrFar)) {
    const reason = 'The table has times at a near and a far receiver, as a crosshole test or a suspension log does';
    const remedy = 'Set "kind" to crosshole-profile or profile, or name the downhole times under "columns.time"';
    throw account.question('kind', reason, remedy);
  }
  const best = (wave: TimeColumn['wave']): ChosenTimes[] =>
    bestOf(
      account,
      open.filter((each) => each.wave === wave),
      hasOffset,
    );
  const [s, p] = (['s', 'p'] as const).map((wave) => [...stated.filter((each) => each.wave === wave), ...best(wave)]);
  const plain = [...stated.filter(({ wave }) => !wave), ...best(undefined)];
  // A plain column beside one of P is S, unless it is only that one corrected. Picks of both blows yield to it.
  const isS = (each: TimeColumn): boolean =>
    each.form === (p.at(0) ?? s.at(0) ?? each).form && s.every(({ blow }) => blow && !stated.length);
  const ofS = plain.filter((each) => stated.includes(each) || isS(each));
  const chosen = [
    ...(s.length + p.length > 0 ? ofS.map((each): ChosenTimes => ({ ...each, wave: 's' })) : plain),
    ...(ofS.length ? [] : s),
    ...p,
  ];
  if (!chosen.length) {
    const reason = `No column is known to hold the travel time. The columns are ${listColumns(account.table, account.table.columns)}`;
    throw account.question('columns.time', reason, 'Head it "S time" or "P time", or set "columns.time" to its number');
  }
  nameTheRest(account, chosen, found);
  for (const { column, role } of chosen.filter(({ isDoubtful }) => isDoubtful)) {
    const sentence = `${account.quoted(column)} was taken as the time of the first arrival.`;
    account.assume('column-guessed', 'caution', sentence, `If it is not, set "columns.${role}".`);
  }
  return chosen;
}

function statedTimes(account: Account): ChosenTimes[] {
  const { table, settings } = account;
  return TIME_COLUMNS.filter(({ role }) => settings.columns?.[role] !== undefined).map((spec) => {
    const { role } = spec;
    account.usedSettings.add(`columns.${role}`);
    const described = describeTimes(new ColumnReader(table, [spec], settings).column(role), table);
    const wave = role === 'time' ? (settings.wave ? undefined : described.wave) : role === 'pTime' ? 'p' : 's';
    return { ...described, wave, role, isDoubtful: false, end: undefined };
  });
}

/** Columns that are equally good are repeats, if they agree. With no offset, only corrected times are of use. */
function bestOf(account: Account, columns: TimeColumn[], hasOffset: boolean): ChosenTimes[] {
  const vertical = columns.filter(({ form }) => form === 'vertical');
  const [first, ...others] = (hasOffset || !vertical.length ? columns : vertical).toSorted(byMerit);
  if (!columns.length) return [];
  const gap = ({ column }: TimeColumn): number => {
    const [own, usual] = [column, first.column].map(({ unit }) => unitFactor('time', unit) ?? 1);
    const ratios = column.numbers.map((time, row) => (time * own) / (first.column.numbers[row] * usual));
    return median(ratios.filter(Number.isFinite).map((ratio) => Math.abs(ratio - 1)));
  };
  const tied = others.filter((each) => byMerit(each, first) === 0 && (each.blow || each.end || gap(each) !== 0));
  const best = [first, ...tied].map((each) => ({ ...each, role: roleOf(each) }));
  if (!tied.some((each) => !each.blow && !each.end && gap(each) > REPEATS_WITHIN)) return best;
  const title = first.wave ? `${WAVE_TITLES[first.wave]} time` : 'travel time';
  const reason = `More than one column could be the ${title}: ${listColumns(
    account.table,
    best.map(({ column }) => column),
  )}`;
  const setting = `columns.${best[0].role}`;
  const remedy = `Set "${setting}" to a heading or a column number${first.wave ? '' : ', or "columns.sTime" and "columns.pTime"'}`;
  throw account.question(setting, reason, remedy);
}

/** A column that is only worked out from the chosen ones is named. One that might be a rival draws a warning too. */
function nameTheRest(account: Account, chosen: TimeColumn[], found: TimeColumn[]): void {
  const rest = account.table.columns
    .slice(0, 500)
    .filter((column) => !chosen.some((each) => each.column.numbers === column.numbers))
    .filter((column) => looksLikeTimes(column) || found.some((each) => each.column.numbers === column.numbers))
    .filter(({ name }) => !termsOf(name).has('error'));
  if (!rest.length) return;
  const isDerived = ({ name, numbers }: (typeof rest)[number]): boolean => {
    const times = found.find(({ column }) => column.numbers === numbers);
    if (!times) return (['fitted', 'residual', 'clock'] as const).some((term) => termsOf(name).has(term));
    return chosen.some(({ wave, form }) => (times.wave ?? wave) === wave && (times.form !== form || times.blow));
  };
  const sentence = `Not used: ${listOf(rest.map((column) => account.quoted(column)))}.`;
  if (rest.every(isDerived)) account.say(sentence);
  else
    account.assume('column-unused', 'caution', sentence, 'To read such times, set "columns.sTime" or "columns.pTime".');
}
