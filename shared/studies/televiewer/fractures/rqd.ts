import { sum } from '../../../core/statistics.ts';

/** Metres: the shortest piece of core that counts as sound. */
const SOUND_PIECE = 0.1;

/**
 * Rock quality designation as a share from 0 to 1: the logged length that lies in pieces of 0.1 m or more between
 * fractures, measured along the hole's axis (Deere 1964). A piece keeps its whole length where an interval's end cuts it,
 * and the pieces at the ends of the log count as sound. Null where nothing is logged.
 */
export function rqdFinder(
  fractureDepths: readonly number[],
  loggedAbove: (depth: number) => number,
): (top: number, bottom: number) => number | null {
  const short = fractureDepths
    .slice(1)
    .map((bottom, i) => ({ top: fractureDepths[i], bottom }))
    .filter(({ top, bottom }) => bottom - top < SOUND_PIECE - 1e-9);
  const logged = (top: number, bottom: number): number => (bottom > top ? loggedAbove(bottom) - loggedAbove(top) : 0);
  return (top, bottom) => {
    const broken = sum(short.map((piece) => logged(Math.max(top, piece.top), Math.min(bottom, piece.bottom))));
    return logged(top, bottom) > 0 ? Number((1 - broken / logged(top, bottom)).toFixed(3)) : null;
  };
}
