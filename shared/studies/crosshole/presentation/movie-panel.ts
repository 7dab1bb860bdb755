import type { Units } from '../../../presentation/units.ts';
import type { MoviePanel } from '../../../study-kit/waves/section.ts';
import type { CrossholeMovie } from '../movie.ts';
import type { CrossholeResult } from '../result.ts';
import { circleOutline } from './section-figure.ts';

export function moviePanel(
  { cavities, curves }: CrossholeResult,
  { movie, source }: CrossholeMovie,
  units: Units,
): MoviePanel {
  return {
    title: `Simulated ${units.format('frequency', source.frequency, 0)} shot ${cavities.length > 0 ? 'past the cavity' : 'without a cavity'}`,
    movie,
    source,
    outlines: cavities.map(circleOutline),
    receivers: curves.find((curve) => curve.source.depth === source.depth)?.receivers,
  };
}
