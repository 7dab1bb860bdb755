import { WAVES } from '../../science/travel-times/types.ts';
import { withHonestVp } from './honest-vp.ts';
import type { HoleResult, WaveResult } from './result.ts';

/** A wave with the picks' own profile as its layers. Null for one that was fitted but not picked. */
function waveByPicks(wave: WaveResult | null): WaveResult | null {
  if (wave?.method !== 'waveform') return wave;
  return wave.pickProfile ? { ...wave, ...wave.pickProfile, method: 'picks' } : null;
}

/** A hole with the picks' own profiles and Vs30, for whatever sets the picks beside their layers. */
export function holeByPicks(hole: HoleResult): HoleResult {
  return { ...hole, s: waveByPicks(hole.s), p: waveByPicks(hole.p), vs30: hole.pickVs30 ?? hole.vs30 };
}

/** A hole fresh from its picks, marked as made by them. `frequency` is that of its records, if it has any. */
export function markedAsPicked(hole: HoleResult, frequency: number | null): HoleResult {
  const [s, p] = WAVES.map((wave) => hole[wave] && { ...hole[wave], method: 'picks' as const });
  return withHonestVp({ ...hole, s, p, frequency });
}
