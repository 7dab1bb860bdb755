import type { Warning } from '../../core/errors.ts';
import { listOf, metres } from '../../science/travel-times/wording.ts';
import type { ProfileHole } from './types.ts';

export function impossibleRatios({ elastic }: Pick<ProfileHole, 'elastic'>): Warning[] {
  const layers = elastic.filter(({ vp, poissonRatio }) => vp !== null && poissonRatio.value === null);
  if (layers.length === 0) return [];
  const spans = listOf(layers.map(({ top, bottom }) => `${metres(top)} to ${metres(bottom)}`));
  const message = `Vp is less than √2 times Vs from ${spans}, so Poisson's ratio, E and K are not given there. One of the two waves is probably mispicked.`;
  return [{ code: 'impossible-poisson-ratio', message, severity: 'caution', depth: layers[0].top }];
}
