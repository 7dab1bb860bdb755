import { sum } from '../../../core/statistics.ts';
import { bestLag } from '../../../science/signal/correlation.ts';
import { bandPass, taper } from '../../../science/signal/filters.ts';
import { excerpt } from '../../../science/signal/resample.ts';

/** The longest run of depths that is taken for a mistake, and not for a change in the ground or the tool. */
const LONGEST_RUN = 3;

/** With a tool that holds its bearing, the stations whose wave has the rarer sign. */
export function rarerSigns(signs: readonly number[]): number[] {
  const usual = Math.sign(sum(signs));
  const rare = signs.flatMap((sign, i) => (sign === usual ? [] : i));
  // Many changes of sign mean that the tool turned, with one horizontal to show it.
  const changes = signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
  return usual !== 0 && rare.length <= signs.length / 3 && changes <= Math.max(4, signs.length / 3) ? rare : [];
}

/** Horizontal motion toward the source that does not depend on the blow's direction, and where the shear wave is on it. */
export interface Witness {
  samples: Float64Array;
  anchor: number;
  period: number;
}

/**
 * With a tool that turns, swapped blows look like half a turn. But taking them for one also turns over the motion
 * that does not reverse, so a short run of witnesses opposed to those on both sides gives the swap away.
 */
export function opposedWitnesses(witnesses: readonly (Witness | undefined)[]): number[] {
  const cuts = witnesses.map((witness) => witness && cutOf(witness));
  const agreement = (i: number, k: number): number => {
    const [a, b] = [cuts[i], cuts[k]];
    if (!a || !b) return 0;
    const reach = (witnesses[i]?.period ?? 0) / 8;
    const same = bestLag(a, b, -reach, reach).coefficient;
    const opposite = bestLag(
      a,
      b.map((value) => -value),
      -reach,
      reach,
    ).coefficient;
    return Math.max(same, opposite) < 0.7 ? 0 : Math.sign(same - opposite);
  };
  const links = cuts.map((_, i) => agreement(i, i + 1));
  const opposed: number[] = [];
  for (let before = 0; before < links.length; before++) {
    if (links[before] !== -1) continue;
    let last = before + 1;
    while (links[last] === 1 && last - before < LONGEST_RUN) last++;
    if (links[last] !== -1 || agreement(before, last + 1) !== 1) continue;
    for (let i = before + 1; i <= last; i++) opposed.push(i);
    before = last;
  }
  // The deepest station has nothing below it, so a steady run above has to do.
  if (links.at(-2) === -1 && links.at(-3) === 1 && links.at(-4) === 1) opposed.push(links.length - 1);
  return opposed;
}

function cutOf({ samples, anchor, period }: Witness): Float64Array {
  const span = Math.round(period);
  const around = excerpt(samples, Math.round(anchor) - 3 * span, 6 * span);
  return taper(bandPass(around, 1, { low: 0.2 / period, high: 2 / period }), 2.5 * span, 4 * span, span / 2);
}
