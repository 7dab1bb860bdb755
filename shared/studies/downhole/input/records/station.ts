import { median, sum } from '../../../../core/statistics.ts';
import type { RecordFlag } from '../../../../science/picking/types.ts';
import { clarityOf, compareBlows, type MeasuredBlow } from './blows.ts';
import { flagOn } from './flags.ts';

/** A blow with its direction, +1 for left or vertical and −1 for right, and how much later than its fellows it is. */
export interface PlacedBlow extends MeasuredBlow {
  direction: number;
  lag: number;
}

export function statedDirection({ recording }: MeasuredBlow): number {
  return recording.blow === 'right' ? -1 : 1;
}

/** The blows at one station that are worth stacking, clearest first. */
export function screenBlows(blows: readonly MeasuredBlow[], flags: RecordFlag[]): MeasuredBlow[] {
  const whole = blows.filter(({ recording }) => !recording.isPartial);
  const ranked = (whole.length > 0 ? whole : blows).toSorted((a, b) => clarityOf(b) - clarityOf(a));
  const [best] = ranked;
  return ranked.filter((blow) => {
    if (clarityOf(blow) >= Math.min(8, clarityOf(best) / 2.5)) return true;
    const isDead = blow.strength < best.strength / 4 && blow.noise < 2 * best.noise;
    const message = isDead ? 'The record shows no wave' : 'The record is far noisier than the others at its depth';
    flags.push(flagOn(blow.recording, isDead ? 'dead' : 'noisy', `${message}, and was left out.`));
    return false;
  });
}

/**
 * Checks each blow's stated direction and its timing against the others at the station. Where motion that does not
 * reverse with the blow is the strongest, waveforms cannot tell the direction and `trustLabels` is set.
 */
export function placeBlows(
  blows: readonly MeasuredBlow[],
  period: number,
  trustLabels: boolean,
  flags: RecordFlag[],
): PlacedBlow[] {
  const compareWith = (reference: MeasuredBlow): (PlacedBlow & { isLike: boolean })[] =>
    blows.map((blow) => {
      const stated = statedDirection(blow);
      if (blow === reference) return { ...blow, direction: stated, lag: 0, isLike: true };
      const { verdict, lag } = compareBlows(
        reference,
        blow,
        trustLabels ? 1 : stated * statedDirection(reference),
        period,
      );
      const direction = verdict === 'opposite' && !trustLabels ? -stated : stated;
      return { ...blow, direction, lag, isLike: verdict !== 'unlike' };
    });
  let compared = compareWith(blows[0]);
  // If nothing is like the clearest blow, it may be the odd one.
  if (blows.length > 2 && compared.filter(({ isLike }) => isLike).length === 1) compared = compareWith(blows[1]);
  const hasMajority = compared.filter(({ isLike }) => isLike).length > compared.length / 2;
  const kept = compared.filter(({ isLike, recording }) => {
    if (!isLike && hasMajority)
      flags.push(flagOn(recording, 'noisy', 'It is unlike the other blows at its depth, and was left out.'));
    return isLike || !hasMajority;
  });
  const turn = sum(kept.map((blow) => blow.direction * statedDirection(blow))) < 0 ? -1 : 1;
  const usualLag = median(kept.map(({ lag }) => lag));
  return kept.map((blow) => {
    const direction = turn * blow.direction;
    if (direction !== statedDirection(blow) && blow.recording.blow !== 'shear') {
      flags.push(
        flagOn(
          blow.recording,
          'swapped',
          'Its sign contradicts the other blows at its depth, so it was taken as the opposite blow.',
        ),
      );
    }
    return { ...blow, direction, lag: blow.lag - usualLag };
  });
}
