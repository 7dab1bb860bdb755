import type { ElasticLayer } from '../../science/site/types.ts';
import { groundOf } from '../../science/travel-times/rays.ts';
import { characterise, type Site } from './characterise.ts';
import { classWarnings } from './class-verdict.ts';
import { impossibleRatios } from './elastic-warnings.ts';
import type { ProfileLayer } from './types.ts';

/**
 * Vs30 and the classes of S-wave layers that were measured from `first` down. The last is continued as it is, unless
 * `lastInterval` says how much of it is one reading. Its warnings are whole sentences.
 */
export function siteOf(
  layers: ProfileLayer[] | undefined,
  first: number,
  elastic: ElasticLayer[],
  lastInterval = 0,
): Site {
  const site = characterise(
    layers && {
      layering: groundOf(layers),
      problem: { depths: [first, layers[layers.length - 1].bottom] },
      lastInterval,
    },
  );
  const warnings = [
    ...site.warnings,
    ...impossibleRatios({ elastic }),
    ...classWarnings({ ...site, s: layers ? { layers } : null }),
  ].map((warning) => ({
    ...warning,
    message: warning.message[0].toUpperCase() + warning.message.slice(1),
  }));
  return { ...site, warnings };
}
