import type { Warning } from '../../../../core/errors.ts';
import { median } from '../../../../core/statistics.ts';
import type { ColumnReader } from '../../../../formats/columns.ts';
import { COLLAR } from '../../../../formats/tables/measures.ts';
import type { Table } from '../../../../formats/types.ts';
import { fullName, meaningOf } from '../../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../../formats/vocabulary/words.ts';
import { metres } from '../../../../science/travel-times/wording.ts';
import type { Account } from './account.ts';
import { timeColumnsOf } from './time-columns.ts';

const LEVELS = { plausible: [-11_000, 9000] } as const;

/** The receivers' depths below the ground, and what was taken off the written ones to get them. */
export function depthsOf(reader: ColumnReader, account: Account): { depths: Float64Array; shift: number } {
  const column = reader.column('depth');
  const isElevation = termsOf(fullName(column)).has('elevation') || isLevelUnderZ(reader, account);
  const written = isElevation
    ? reader.numbers('depth', LEVELS)
    : writtenDepths(reader, account.table, account.warnings);
  const row = written.findIndex((value) => Math.abs(value) > 0);
  account.depthFactor = Math.abs(written[row] / column.numbers[row]) || 1;
  const below = isElevation ? belowGround(written, reader, account) : written;
  const shift = aboveTip(reader, account) + (isElevation ? 0 : casingHeight(reader, account));
  // Sums of decimals leave dust that would show in every export.
  return { depths: shift || isElevation ? below.map((depth) => Number((depth - shift).toFixed(9))) : below, shift };
}

/** Depths as written, in metres. A column with none above zero counts downward from ground level, as in "GL −3.0". */
export function writtenDepths(reader: ColumnReader, { file }: Table, warnings: Warning[]): Float64Array {
  const written = reader.column('depth').numbers;
  if (written.some((depth) => depth > 0) || !written.some((depth) => depth < 0)) return reader.numbers('depth');
  const message = `The depths in ${file} are all negative. They were read as distances below the surface, not as elevations.`;
  warnings.push({ code: 'depths-negative', message, severity: 'caution' });
  return reader.numbers('depth', { plausible: [-10_000, 0] }).map(Math.abs);
}

/** "Z" beside a ground level is an elevation where the times grow as it falls. */
function isLevelUnderZ(reader: ColumnReader, { table, settings }: Account): boolean {
  const { name, numbers } = reader.column('depth');
  const times = timeColumnsOf(table).at(0)?.column.numbers;
  if (!/^z$/i.test(name) || !times || (settings.groundLevel ?? table.facts?.groundLevel) === undefined) return false;
  const slopes = numbers.map((z, row) => (times[row] - times[row - 1]) / (z - numbers[row - 1]));
  return median(slopes.filter(Number.isFinite)) < 0;
}

function belowGround(levels: Float64Array, reader: ColumnReader, account: Account): Float64Array {
  const name = account.quoted(reader.column('depth'));
  if (account.settings.groundLevel === undefined && reader.has('groundLevel')) {
    account.say(`${name} holds elevations, which were taken from ${account.quoted(reader.column('groundLevel'))}.`);
    let last = NaN;
    return reader
      .numbers('groundLevel', LEVELS)
      .map((ground, row) => (last = Number.isNaN(ground) ? last : ground) - levels[row]);
  }
  const ground = groundLevel(account);
  if (ground === undefined)
    throw account.question(
      'groundLevel',
      `${name} holds elevations, but no ground level is given`,
      'Set "groundLevel" in metres',
    );
  account.say(`${name} holds elevations, which were taken from a ground level of ${metres(ground)}.`);
  return levels.map((level) => ground - level);
}

export function groundLevel(account: Account): number | undefined {
  const fact = account.table.facts?.groundLevel;
  return account.setting('groundLevel') ?? (fact && account.length(fact, 'groundLevel'));
}

/** A cone report's plain "Depth" is that of the tip, which is why it says how far above the tip the receiver is. */
function aboveTip(reader: ColumnReader, account: Account): number {
  const { facts = {}, columns } = account.table;
  const column = reader.column('depth');
  const terms = termsOf(column.name);
  const isTip = terms.has('tip') || facts.depthsOf?.value === 'tip';
  const hasOwnTip = columns.some(({ name }) => meaningOf(name) === 'depth tip');
  if (terms.has('receiver') || (!isTip && (hasOwnTip || facts.depthsOf?.value === 'receiver'))) {
    if (account.settings.receiverAboveTip === undefined || terms.has('receiver')) return 0;
  }
  const stated = account.setting('receiverAboveTip');
  const fact = isTip || termsOf(facts.receiverAboveTip?.text ?? '').has('tip') ? facts.receiverAboveTip : undefined;
  const height = stated ?? (fact && Math.abs(account.length(fact, 'receiverAboveTip')));
  const name = account.quoted(column);
  const sentence = `${name} is the depth of the cone's tip, and the receiver is ${metres(height ?? 0)} above it.`;
  if (height === undefined && isTip) {
    const assumed = `${name} is the depth of the cone's tip, and the receiver was taken to be there.`;
    account.assume('tip-depth', 'caution', assumed, 'If it is higher, set "receiverAboveTip".');
  } else if (height && !isTip && stated === undefined) {
    account.assume(
      'tip-depth',
      'critical',
      sentence,
      'If those are the receiver\'s depths, set "receiverAboveTip" to 0.',
    );
  } else if (height) account.say(sentence);
  else if (height === undefined && facts.receiverAboveTip?.value) {
    const assumed = `${name} was taken as the receiver's depth, though the table says "${facts.receiverAboveTip.text}".`;
    account.assume('tip-depth', 'caution', assumed, 'If it is that of a cone\'s tip, set "receiverAboveTip".');
  }
  return height ?? 0;
}

/** Logs note the casing's height whatever they measure from, so it counts only where the depths are said to be from it. */
function casingHeight(reader: ColumnReader, account: Account): number {
  const { facts = {} } = account.table;
  const column = reader.column('depth');
  const terms = termsOf(`${fullName(column)} ${column.unit}`);
  const isFromCollar = [column.heading, facts.casingHeight?.text ?? ''].every((text) => COLLAR.test(text));
  const isFromCasing =
    terms.has('casing') || isFromCollar || (facts.depthsOf?.value === 'casing' && !terms.has('ground'));
  const name = account.quoted(column);
  const stated = account.setting('casingHeight');
  if (stated === undefined && !isFromCasing) {
    if (facts.casingHeight?.value && !terms.has('ground') && facts.depthsOf?.value !== 'ground') {
      const sentence = `${name} was taken as below the ground, though the table says "${facts.casingHeight.text}".`;
      account.assume('casing-height', 'caution', sentence, 'If it is below the top of the casing, set "casingHeight".');
    }
    return 0;
  }
  const { casingHeight: noted, casingLevel } = facts;
  const height =
    stated ??
    (noted && account.length(noted, 'casingHeight')) ??
    (casingLevel && account.length(casingLevel, 'casingHeight') - (groundLevel(account) ?? NaN));
  if (height === undefined || Number.isNaN(height)) {
    const reason = `${name} is measured from the top of a casing or platform, whose height is not given`;
    throw account.question('casingHeight', reason, 'Set "casingHeight" in metres above the ground, or to 0');
  }
  if (height) account.say(`${name} is measured from a casing or platform ${metres(height)} above the ground.`);
  return height;
}
