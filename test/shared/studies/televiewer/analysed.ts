import { median } from '../../../../shared/core/statistics.ts';
import { analyse } from '../../../../shared/studies/televiewer/analyse.ts';
import { rockFinder } from '../../../../shared/studies/televiewer/input/rock.ts';
import type { TeleviewerRow } from '../../../../shared/studies/televiewer/result.ts';
import { schema } from '../../../../shared/studies/televiewer/survey.ts';
import { syntheticHole, type HoleRecipe } from './synthetic-hole.ts';

/** A synthetic hole through the whole analysis, without the detour through text. */
export function analysed(recipe: Partial<HoleRecipe>, only?: 'amplitude' | 'distance', fields = {}) {
  const hole = syntheticHole(recipe);
  const [amplitude, distance] = [
    only === 'distance' ? undefined : hole.amplitude,
    only === 'amplitude' ? undefined : hole.distance,
  ];
  const { fullScale, radius } = hole.recipe;
  const named = { amplitude: amplitude && 'a', travelTime: distance && 't' };
  const survey = schema.parse({ kind: 'televiewer', ...named, fullScale, holeDiameter: 2 * radius, ...fields });
  const images = { grid: hole.amplitude, amplitude, distance, ranging: null, warnings: [] };
  return { hole, ...analyse(images, { calibration: null, rockAt: rockFinder() }, survey) };
}

/** The worst relative error among the zones' median RERs. */
export function worstZoneError(rows: TeleviewerRow[], zones: { top: number; rer: number }[]) {
  const errors = zones.map(({ top, rer }, i) => {
    const within = rows.filter(({ depth }) => depth >= top && depth < (zones[i + 1]?.top ?? Infinity));
    return Math.abs(median(within.flatMap((row) => row.rer ?? [])) / rer - 1);
  });
  return Math.max(...errors);
}
