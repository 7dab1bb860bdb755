import { extent, median } from '../../../core/statistics.ts';
import { COLOURS } from '../../colours.ts';
import type { Arrivals } from '../../content.ts';
import type { Units } from '../../units.ts';
import { circle, path, polyline, type Point, type Shape } from '../shapes.ts';
import { valueAxis, type DepthScale, type Track } from './track.ts';

const TRACE_COLOURS = [COLOURS.ink, '#5aa5d2'];
const PICK_COLOUR = '#d1261b';
/** The traces run on to this multiple of the last pick, to show the wave after its onset. */
const RUN_ON = 1.35;
const POINTS_PER_SAMPLE = 0.15;

/** Traces with their picks, or the picks alone. The first wave's track is the wider. */
export function arrivalTrack({ wave, picks, traces }: Arrivals, index: number, units: Units): Track {
  const size = traces ? { width: index ? 54 : 76, stretch: index ? 3 : 5 } : { width: 48, stretch: 2 };
  return {
    ...size,
    spare: index && 1.5,
    ruled: !traces,
    draw(width, scale) {
      const latest = extent(picks.map(({ time }) => time))[1] * (traces ? RUN_ON : 1.03);
      const title = units.label(`${wave} ${traces ? 'traces' : 'time'}`, 'time');
      const axis = valueAxis(title, units.value('time', latest), width, scale);
      const x = (time: number): number => axis.x(units.value('time', time));
      const marks = picks.map(({ depth, time, used }) => {
        const at: Point = [x(time), scale.y(depth)];
        const cross = `M${at[0] - 1.6} ${at[1] - 1.6}l3.2 3.2m0 -3.2l-3.2 3.2`;
        return used ? path(circle(at, 1.1), { fill: PICK_COLOUR }) : path(cross, { stroke: PICK_COLOUR, width: 0.6 });
      });
      return { head: axis.head, body: [...axis.grid, ...(traces ? wiggles(traces, x, width, scale) : []), ...marks] };
    },
  };
}

function wiggles(
  { rows, startTime, sampleInterval, fullScale }: NonNullable<Arrivals['traces']>,
  x: (time: number) => number,
  width: number,
  scale: DepthScale,
): Shape[] {
  const levels = rows.map(({ depth }) => scale.y(depth));
  const steps = levels.slice(1).flatMap((y, i) => (y > levels[i] ? y - levels[i] : []));
  const swing = Math.min(16, steps.length > 0 ? median(steps) : 16) / fullScale;
  const stride = Math.max(1, Math.floor(POINTS_PER_SAMPLE / x(sampleInterval)));
  const drawn = TRACE_COLOURS.map((stroke, side) => {
    const lines = rows.map(({ overlaid }, row) => {
      const samples = overlaid[side] ?? [];
      const points: Point[] = [];
      for (let i = 0; i < samples.length; i += stride) {
        const at = x(startTime + i * sampleInterval);
        const isFlat = samples[i] === samples[i - stride] && samples[i] === samples[i + stride];
        if (!isFlat || at > width) points.push([at, levels[row] - swing * samples[i]]);
        if (at > width) break;
      }
      return polyline(points);
    });
    return path(lines.join(''), { stroke, width: 0.35, round: true });
  });
  return drawn.reverse();
}
