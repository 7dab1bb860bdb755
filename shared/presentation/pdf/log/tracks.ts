import { extent, sum } from '../../../core/statistics.ts';
import { depthRange } from '../../borehole.ts';
import type { Arrivals, HoleLog } from '../../content.ts';
import type { Units } from '../../units.ts';
import { line, moved, rect, TONES, type Shape } from '../shapes.ts';
import { arrivalTrack } from './arrival-track.ts';
import { curveTracks, fractureTrack } from './curve-tracks.ts';
import { depthScale, depthStep, rulerTrack } from './depth-tracks.ts';
import { soilTracks, waterTableMark, type SoilLog } from './soil-tracks.ts';
import { HEAD_HEIGHT, multiples, type Track } from './track.ts';

export interface LogTracks {
  log: HoleLog;
  arrivals: readonly Arrivals[];
  ground: SoilLog & { groundLevel?: number; waterTable?: number };
}

/** Every track on one depth scale, which is named for the title block. */
export function drawTracks(
  { log, arrivals, ground }: LogTracks,
  [width, height]: [number, number],
  units: Units,
): { shapes: Shape[]; scaleName: string } {
  const picked = arrivals.flatMap(({ picks }) => picks.map(({ depth }) => depth));
  const scale = depthScale(extent([...depthRange([log]), ...picked]), height - HEAD_HEIGHT, units);
  const rulers = [
    rulerTrack(units),
    ...(ground.groundLevel === undefined ? [] : [rulerTrack(units, ground.groundLevel)]),
  ];
  const tracks = thoseThatFit(
    [
      ...rulers,
      ...soilTracks(ground, units),
      ...arrivals.map((each, i) => arrivalTrack(each, i, units)),
      ...curveTracks(log, units),
      ...(log.fractures?.length ? [fractureTrack(log.fractures)] : []),
    ],
    width,
  );
  const perStretch = (width - sum(tracks.map((track) => track.width))) / sum(tracks.map(({ stretch }) => stretch));
  const [top, bottom] = [scale.top, scale.bottom].map((depth) => units.value('length', depth));
  const levels = multiples(depthStep(scale, units), top, bottom).map((depth) => scale.y(units.toSi('length', depth)));

  let left = 0;
  const columns = tracks.flatMap((track) => {
    const own = track.width + perStretch * track.stretch;
    const { head, body } = track.draw(own, scale);
    const grid = track.ruled ? levels.map((y) => line(0, y, own, y, TONES.grid, 0.3)) : [];
    const clipped: Shape = {
      kind: 'group',
      shapes: [...grid, ...body],
      clip: { x: 0, y: 0, width: own, height: scale.height },
    };
    const column = moved(left, 0, [...head, moved(0, HEAD_HEIGHT, [clipped]), line(0, 0, 0, height, TONES.ink)]);
    left += own;
    return column;
  });

  const { waterTable = NaN } = ground;
  const start = sum(rulers.map((ruler) => ruler.width));
  const pastWords =
    start + (ground.strata?.length ? tracks[rulers.length].width + perStretch * tracks[rulers.length].stretch : 0);
  const isShown = waterTable >= scale.top && waterTable <= scale.bottom;
  return {
    shapes: [
      rect(0, 0, width, HEAD_HEIGHT, { fill: TONES.wash }),
      ...columns,
      line(0, HEAD_HEIGHT, width, HEAD_HEIGHT, TONES.ink),
      ...(isShown ? waterTableMark(HEAD_HEIGHT + scale.y(waterTable), start + 9, pastWords, width) : []),
    ],
    scaleName: scale.name,
  };
}

function thoseThatFit(all: readonly Track[], width: number): Track[] {
  const tracks = [...all];
  while (sum(tracks.map((track) => track.width)) > width) {
    const spares = tracks.map(({ spare = 0 }) => spare);
    tracks.splice(spares.lastIndexOf(Math.max(...spares)), 1);
  }
  return tracks;
}
