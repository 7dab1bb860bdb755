import { InputError, type Warning } from '../../core/errors.ts';
import type { RecordFlag, Wave } from '../../science/picking/types.ts';
import { elasticLayers, type DensitySettings } from '../../science/site/elastic.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../science/travel-times/velocity-limits.ts';
import { characterise } from '../../study-kit/profile/characterise.ts';
import { classWarnings } from '../../study-kit/profile/class-verdict.ts';
import { impossibleRatios } from '../../study-kit/profile/elastic-warnings.ts';
import { analyseWave, type WaveAnalysis, type WaveSettings, type WaveTimes } from './analyse-wave.ts';
import type { HoleResult } from './result.ts';
import { topDelay } from './top-delay.ts';

export interface HoleTimes {
  id: string;
  s: WaveTimes | null;
  p: WaveTimes | null;
  flags: RecordFlag[];
  /** Where each wave's times came from, for messages. */
  files?: Partial<Record<Wave, string>>;
}

export type AnalysisSettings = WaveSettings & DensitySettings;

export interface HoleAnalysis {
  hole: HoleResult;
  waves: Partial<Record<Wave, WaveAnalysis>>;
  /** Why a wave that has times has no profile. Each is among the warnings too. */
  failures: InputError[];
  warnings: Warning[];
}

/** All that one hole's times say, short of the intervals that realizations give. `named` puts its name in the warnings. */
export function analyseHole(times: HoleTimes, settings: AnalysisSettings, named: boolean): HoleAnalysis {
  const { id, flags } = times;
  const waves: HoleAnalysis['waves'] = {};
  const failures: InputError[] = [];
  const warnings: Warning[] = [];
  const warn = ({ message, ...rest }: Warning, wave?: Wave): void => {
    const subject = [named && `Hole ${id}`, wave && WAVE_TITLES[wave]].filter(Boolean).join(', ');
    const sentence = subject ? `${subject}: ${message}` : message[0].toUpperCase() + message.slice(1);
    warnings.push({ ...rest, message: sentence, ...(named && { hole: id }) });
  };
  for (const wave of WAVES) {
    if (!times[wave]) continue;
    const context = { hole: id, wave, file: times.files?.[wave], sharedBoundaries: waves.s?.fit.layering.boundaries };
    try {
      waves[wave] = analyseWave(times[wave], settings, context);
      for (const warning of waves[wave].warnings) warn(warning, wave);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(error);
      warn(
        {
          code: 'unusable-times',
          severity: wave === 's' ? 'critical' : 'caution',
          message: `there is no profile, as ${error.problem.reason}. ${error.problem.remedy}.`,
        },
        wave,
      );
    }
  }
  // Whoever picked a table's times has already judged the trigger.
  if (waves.s && !waves.s.result.picks.given)
    for (const warning of topDelay(waves.s.fit, waves.p?.fit)) warn(warning, 's');
  const [s, p] = WAVES.map((wave) => waves[wave]?.result ?? null);
  const { vs30, siteClass, warnings: ofSite } = characterise(waves.s?.fit);
  const elastic = s ? elasticLayers(s.layers, p?.layers ?? [], settings) : [];
  const hole = { id, vs30, s, p, siteClass, elastic, flags };
  for (const warning of [...ofSite, ...classWarnings(hole), ...impossibleRatios(hole)]) warn(warning);
  return { hole, waves, failures, warnings };
}
