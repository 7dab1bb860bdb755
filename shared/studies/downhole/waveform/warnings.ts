import type { Warning } from '../../../core/errors.ts';
import { median } from '../../../core/statistics.ts';
import { travelTime } from '../../../science/travel-times/rays.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { classWarnings } from '../../../study-kit/profile/class-verdict.ts';
import { impossibleRatios } from '../../../study-kit/profile/elastic-warnings.ts';
import { unresolvedVpWarnings } from '../honest-vp.ts';
import type { HoleResult, WaveResult } from '../result.ts';

/** The two methods' Vs30 usually agree within this share. */
const USUAL_GAP = 0.1;
/** Picks later or earlier than the fitted layers by this much, in seconds, bear out a suspect trigger. */
const TELLING_DELAY = 2e-3;
/** These hold whichever method made the profile. */
const OF_BOTH_METHODS = ['edit-unmatched', 'deep-first-pick'];
/** These come from picking, and so do not touch the fit. */
const OF_PICKING = ['cycle-skip', 'no-arrival', 'tube-wave'];

export function notFittedWarning(reason: string): Warning {
  const message = `The profile comes from the picks. The waveforms were not fitted, as ${reason}.`;
  return { code: 'waveform-not-fitted', message, severity: 'note' };
}

/**
 * The warnings once the fit has ended. Those about a picks' profile that is no longer recommended become notes that say
 * so. `site` is what characterising the recommended profile said, and is absent where the picks' stands whole.
 */
export function warningsAfterFit(
  all: readonly Warning[],
  ofPicks: readonly Warning[],
  hole: HoleResult,
  site?: Warning[],
): Warning[] {
  if (!site) return [...all, ...setAside(hole)];
  const said = new Set(ofPicks.map(({ message }) => message));
  const isAllFitted = WAVES.every((wave) => hole[wave]?.method !== 'picks');
  const kept = all.flatMap((warning): Warning[] => {
    if (!said.has(warning.message))
      return [isAllFitted && OF_PICKING.includes(warning.code) ? asNote(warning) : warning];
    const wave = WAVES.find((each) => warning.message.startsWith(`${WAVE_TITLES[each]}: `));
    if (!wave) return [];
    const result = hole[wave];
    if (result?.method !== 'waveform' || OF_BOTH_METHODS.includes(warning.code)) return [warning];
    return warning.code === 'top-delay' && Math.abs(delayOf(result)) < TELLING_DELAY ? [] : [asNote(warning)];
  });
  const ofSite = [...site, ...classWarnings(hole), ...impossibleRatios(hole)].map((warning) => ({
    ...warning,
    message: warning.message[0].toUpperCase() + warning.message.slice(1),
  }));
  return [...kept, ...ofSite, ...unresolvedVpWarnings(hole), ...setAside(hole), ...disagreement(hole)];
}

function asNote(warning: Warning): Warning {
  const message = `${warning.message} This concerns the picks’ own profile, and not the recommended one.`;
  return { ...warning, message, severity: 'note' };
}

function delayOf({ recommended, layers, sourceOffset }: WaveResult): number {
  return median(recommended.map(({ depth, time }) => time - travelTime(layers, sourceOffset, depth)));
}

function setAside(hole: HoleResult): Warning[] {
  return WAVES.flatMap((wave): Warning[] => {
    const [reason, result] = [hole.waveformFit?.reasons[wave], hole[wave]];
    if (!reason || !result) return [];
    const message = `${VELOCITY_TITLES[wave]} comes from the picks and not from the waveform fit, as ${reason}.`;
    const isByHand = result.recommended.some(({ status }) => status === 'moved');
    return [{ code: 'waveform-set-aside', message, severity: isByHand ? 'note' : 'caution' }];
  });
}

function disagreement({ vs30, pickVs30 }: HoleResult): Warning[] {
  if (!vs30.value || !pickVs30?.value || Math.abs(pickVs30.value / vs30.value - 1) <= USUAL_GAP) return [];
  const message = `Vs30 is ${Math.round(vs30.value)} m/s from the waveforms and ${Math.round(pickVs30.value)} m/s from the picks. Only the picks depend on the trigger's timing. Check it, the source offset, and the fitted traces near the top.`;
  return [{ code: 'methods-disagree', message, severity: 'critical' }];
}
