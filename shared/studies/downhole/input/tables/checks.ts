import { InputError, type Warning } from '../../../../core/errors.ts';
import { median } from '../../../../core/statistics.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import { metres } from '../../../../science/travel-times/wording.ts';
import { couldBeP, formShown, growsWithDepth, waterTableSign, type Ray } from './physics.ts';
import type { PickRow } from './read-picks.ts';

export const rayOf = ({ depth, sourceDepth, offset, time }: PickRow): Ray => ({
  drop: depth - sourceDepth,
  offset,
  time,
});

/** Why one hole's times cannot be used as they were read, as the question that would settle it. */
export function objectionTo(rows: readonly PickRow[]): InputError | undefined {
  const [s, p] = (['s', 'p'] as const).map((wave) => rows.filter((row) => row.wave === wave));
  const question = (setting: string, reason: string, remedy: string): InputError =>
    new InputError({ file: (s.at(0) ?? p[0]).file, reason, remedy, setting });
  if (!growsWithDepth((s.length ? s : p).map(rayOf))) {
    const remedy =
      'For a crosshole test set "kind" to crosshole-profile, and for a suspension log to profile. If the depths are elevations, or the times intervals, say so in their headings';
    return question('kind', 'The times do not grow with depth, as those of a downhole test must', remedy);
  }
  if (timeRatio(s, p) < 1) {
    const remedy = 'Set "columns.sTime" and "columns.pTime" to the right columns, or correct the headings';
    return question('columns.sTime', 'The S-wave times are earlier than the P-wave times, which cannot be', remedy);
  }
  const sign = s.at(0)?.isWaveAssumed && !p.length ? waterTableSign(s.map(rayOf)) : undefined;
  if (!sign?.isTypical) return undefined;
  const reason = `Nothing says which wave the times are of, and they look like P: the velocity jumps to about 1500 m/s near ${metres(sign.depth)}, as at a water table`;
  return question('wave', reason, 'Set "wave" to p, or to s if that is rock');
}

/** What is odd about one hole's times, short of an objection. */
export function doubtsAbout(rows: readonly PickRow[]): Warning[] {
  const [s, p] = (['s', 'p'] as const).map((wave) => rows.filter((row) => row.wave === wave));
  const warnings: Warning[] = [];
  const sign = timeRatio(s, p) > 1.3 ? undefined : waterTableSign(s.map(rayOf));
  if (sign && (sign.isTypical || s[0].isWaveAssumed)) {
    const message = `The S-wave velocity is about 1500 m/s from near ${metres(sign.depth)} down, as P is under a water table. Unless that is rock, these are P-wave times, and Vs30 is far too high.`;
    warnings.push({ code: 'probably-p', message, severity: 'critical', depth: sign.depth });
  } else if (s.at(0)?.isWaveAssumed && !p.length && couldBeP(s.map(rayOf))) {
    const message =
      'Nothing says which wave the times are of. They were taken as S, but are early enough for P: set "wave" to settle it.';
    warnings.push({ code: 'wave-assumed', message, severity: 'critical' });
  }
  const ofOne = s.length ? s : p;
  const { notedOffset } = ofOne[0];
  const shown = formShown(ofOne.map((row) => ({ ...rayOf(row), offset: notedOffset ?? row.offset })));
  if (shown && (shown === 'vertical') !== (notedOffset !== undefined)) {
    const message =
      shown === 'vertical'
        ? 'The first times are in proportion to depth, as if already corrected to the vertical. If they are, set "corrected" to true.'
        : 'The times were read as corrected to the vertical, but the first are in proportion to slant distance. If they are as picked, set "corrected" to false.';
    warnings.push({ code: 'correction-doubted', message, severity: 'caution', depth: ofOne[0].depth });
  }
  return warnings;
}

/** Vp/Vs along the whole path, at the depths that have both. NaN where none has. */
function timeRatio(s: readonly PickRow[], p: readonly PickRow[]): number {
  const speed = ({ depth, sourceDepth, offset, time }: PickRow): number =>
    Math.hypot(depth - sourceDepth, offset) / time;
  const ratios = groups([...s, ...p], ({ depth }) => depth).flatMap((rows) =>
    rows[0].wave === 's' && rows[rows.length - 1].wave === 'p' ? speed(rows[rows.length - 1]) / speed(rows[0]) : [],
  );
  return median(ratios);
}
