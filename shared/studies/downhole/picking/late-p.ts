import type { ArrivalPick, RecordFlag, WavePicks } from '../../../science/picking/types.ts';

/** √(4/3): below this ratio of Vp to Vs the bulk modulus would be negative. */
const LEAST_RATIO = 1.155;

/**
 * Near the surface a vertical geophone may show the shear wave and hardly any P-wave. Picks that come too late to be P
 * are dropped. If most do, either wave may be the wrong one, and that is left for Poisson's ratio to show.
 */
export function withoutLatePicks(p: WavePicks, s: WavePicks): { picks: WavePicks; flags: RecordFlag[] } {
  const shearTimes = new Map(s.recommended.map(({ depth, time }) => [depth, time]));
  const late = p.recommended.filter(({ depth, time }) => LEAST_RATIO * time > (shearTimes.get(depth) ?? Infinity));
  if (late.length > p.recommended.length / 2) return { picks: p, flags: [] };
  const depths = new Set(late.map(({ depth }) => depth));
  const kept = (picks: ArrivalPick[]): ArrivalPick[] => picks.filter(({ depth }) => !depths.has(depth));
  const message = 'The first clear wave is as slow as the shear wave, so it is not the P-wave.';
  return {
    picks: {
      ...p,
      picks: Object.fromEntries(Object.entries(p.picks).map(([name, picks]) => [name, kept(picks)])),
      recommended: kept(p.recommended),
      trueIntervals: p.trueIntervals.filter(({ top, bottom }) => !depths.has(top) && !depths.has(bottom)),
    },
    flags: late.map(({ depth }) => ({ code: 'unpicked', wave: 'p', depth, message })),
  };
}
