import type { Warning } from '../../core/errors.ts';
import type { Wave } from '../../science/picking/types.ts';
import { elasticLayers, type DensitySettings } from '../../science/site/elastic.ts';
import type { TimePick } from '../../science/travel-times/types.ts';
import { siteOf } from '../../study-kit/profile/site.ts';
import { analyseWave, type WaveAnalysis, type WaveSettings } from './analyse-wave.ts';
import type { CrossholeHole } from './result.ts';
import { waveWarnings } from './warnings.ts';

/** A survey's geometry, and each receiver's times of each wave. */
export interface CrossholeTimes extends Pick<CrossholeHole, 'id' | 'receivers' | 'stations' | 'surveyed' | 'flags'> {
  times: Partial<Record<Wave, TimePick[][]>>;
}

export type AnalysisSettings = WaveSettings & DensitySettings;

export interface Analysis {
  hole: CrossholeHole;
  waves: Partial<Record<Wave, WaveAnalysis>>;
  warnings: Warning[];
}

/** All that the times say, short of the intervals. The browser's review runs this too, and passes a wave that it left alone as `known`. */
export function analyse(
  { times, ...layout }: CrossholeTimes,
  settings: AnalysisSettings,
  known: Analysis['waves'] = {},
): Analysis {
  const s = known.s ?? (times.s && analyseWave('s', times.s, layout, settings));
  const p = known.p ?? (times.p && analyseWave('p', times.p, layout, settings, s?.fit.model.boundaries));
  const elastic = s ? elasticLayers(s.result.layers, p?.result.layers ?? [], settings) : [];
  const { warnings, ...site } = siteOf(s?.result.layers, s?.fit.problem.observations[0].level ?? 0, elastic);
  return {
    hole: { ...layout, ...site, s: s?.result ?? null, p: p?.result ?? null, elastic },
    waves: { s, p },
    warnings: [...(s ? waveWarnings('s', s, layout) : []), ...(p ? waveWarnings('p', p, layout) : []), ...warnings],
  };
}
