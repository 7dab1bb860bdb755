import type { DisplayTraces } from '../../../shared/science/picking/types.ts';
import { groundOf } from '../../../shared/science/travel-times/rays.ts';
import { WAVES } from '../../../shared/science/travel-times/types.ts';
import { analyse, type Analysis, type AnalysisSettings } from '../../../shared/studies/crosshole-profile/analyse.ts';
import { LevelRay } from '../../../shared/studies/crosshole-profile/fit/head-waves.ts';
import { sideTitle } from '../../../shared/studies/crosshole-profile/presentation/blows.ts';
import type { CrossholeHole } from '../../../shared/studies/crosshole-profile/result.ts';
import { isAt, type Edits } from '../downhole/edits.ts';
import { History } from '../downhole/history.svelte.ts';
import { Review } from '../downhole/review.svelte.ts';
import type { ReviewedHole, ReviewedWave } from '../downhole/reviewed.ts';

/** A review of each receiver hole. They share one profile and one history. */
export function reviewsOf(
  hole: CrossholeHole,
  traces: DisplayTraces[],
  settings: AnalysisSettings,
  recalled?: Edits,
): Review[] {
  const history = new History<Edits>({ edits: settings.edits ?? [], boundaryEdits: settings.boundaryEdits ?? [] });
  if (recalled) history.change(recalled);
  const reanalyse = analyser(hole, settings);
  const holes = hole.receivers.map((_, receiver) => seenFrom(hole, receiver));
  return holes.flatMap((own, receiver) =>
    !own.s && !own.p
      ? []
      : new Review({
          hole: own,
          traces: traces.at(receiver) ?? {},
          settings,
          isOneOfMany: true,
          group: { holes, history },
          sideTitle,
          analyse(edits) {
            const { hole: reviewed, warnings } = reanalyse(edits);
            return { hole: seenFrom(reviewed, receiver), warnings };
          },
        }),
  );
}

/** A drag changes one wave, so the other is not fitted again. */
function analyser(hole: CrossholeHole, settings: AnalysisSettings): (edits: Edits) => Analysis {
  const times = { s: hole.s?.unedited, p: hole.p?.unedited };
  let last: { keys: string[]; waves: Analysis['waves'] } | undefined;
  return ({ edits, boundaryEdits }) => {
    const keys = WAVES.map((wave) => JSON.stringify([...edits, ...boundaryEdits].filter((edit) => edit.wave === wave)));
    const [s, p] = WAVES.map((wave, i) => (last?.keys[i] === keys[i] ? last.waves[wave] : undefined));
    const analysis = analyse({ ...hole, times }, { ...settings, edits, boundaryEdits }, { s, p });
    last = { keys, waves: analysis.waves };
    return analysis;
  };
}

function seenFrom(hole: CrossholeHole, receiver: number): ReviewedHole {
  const [s, p] = WAVES.map((wave): ReviewedWave | null => {
    const own = hole[wave];
    if (!own) return null;
    const ray = new LevelRay(own.arrivals === 'first');
    const recommended = own.recommended.filter((pick) => pick.receiver === receiver);
    const timeAt = (depth: number): number => {
      const { level, distances } = hole.stations.find(isAt(depth)) ?? hole.stations[0];
      return own.delay.value + ray.trace(groundOf(own.layers), distances[receiver], level);
    };
    return own.unedited[receiver].length > 0
      ? { ...own, recommended, unedited: own.unedited[receiver], picks: {}, timeAt }
      : null;
  });
  return {
    id: hole.receivers[receiver],
    vs30: hole.vs30,
    s,
    p,
    flags: hole.flags.filter((flag) => flag.receiver === receiver),
  };
}
