import { COLOURS } from '../../colours.ts';
import type { Units } from '../../units.ts';
import { path, rect, text, TONES, type Shape } from '../shapes.ts';
import { LEADING, setLines, wrap } from '../typesetting.ts';
import { soilSymbol, type Soil } from './soil-symbols.ts';
import { LABEL, trackTitle, valueAxis, type Track } from './track.ts';

export interface SoilLog {
  strata?: readonly { top: number; bottom: number; description: string; soil?: Soil }[];
  spt?: readonly { depth: number; blows: number; refusal?: boolean }[];
}

const SYMBOL_WIDTH = 18;
const LINE = LABEL.size * LEADING;
const MOST_LINES_BORROWED = 4;
/** The count at which the test is usually stopped. */
const FULL_BAR = 50;

export function soilTracks({ strata = [], spt = [] }: SoilLog, units: Units): Track[] {
  return [...(strata.length > 0 ? [strataTrack(strata, units)] : []), ...(spt.length > 0 ? [sptTrack(spt)] : [])];
}

function strataTrack(strata: NonNullable<SoilLog['strata']>, units: Units): Track {
  return {
    width: 88,
    stretch: 3,
    draw(width, scale) {
      let written = -1;
      const shown = strata
        .filter(({ top, bottom }) => top < scale.bottom && bottom > scale.top)
        .sort((a, b) => a.top - b.top);
      const fairShare = Math.min(MOST_LINES_BORROWED, scale.height / LINE / (2 * shown.length));
      const body = shown.flatMap(({ top, bottom, description, soil }, i): Shape[] => {
        const [from, to] = [Math.max(0, scale.y(top)), Math.min(scale.height, scale.y(bottom))];
        // The words of thin beds slide down the column, so each starts with its depths.
        const start = Math.max(from, written + 1) + 0.5;
        const words = `${units.number('length', top, 1)}–${units.number('length', bottom, 1)}  ${description}`;
        const left = (scale.height - start) / LINE - (shown.length - 1 - i);
        const most = Math.min(left, Math.max(fairShare, (to - start) / LINE));
        const lines = wrap(words, width - SYMBOL_WIDTH - 5, LABEL, Math.max(1, Math.floor(most)));
        written = start + lines.length * LINE;
        return [
          ...(soil ? soilSymbol(soil, from, SYMBOL_WIDTH, to - from) : []),
          rect(0, from, SYMBOL_WIDTH, to - from, { stroke: TONES.ink, width: 0.4 }),
          path(`M${SYMBOL_WIDTH} ${to}L${SYMBOL_WIDTH + 2} ${Math.max(to, written + 1)}H${width}`, {
            stroke: TONES.ink,
            width: 0.3,
          }),
          ...setLines(lines, SYMBOL_WIDTH + 3, start, LABEL),
        ];
      });
      return { head: trackTitle('Soil and rock', width), body };
    },
  };
}

function sptTrack(tests: NonNullable<SoilLog['spt']>): Track {
  return {
    width: 32,
    stretch: 0.5,
    ruled: true,
    draw(width, scale) {
      const axis = valueAxis('SPT N', 1.15 * FULL_BAR, width, scale);
      let labelled = -Infinity;
      const bars = tests
        .filter(({ depth }) => depth >= scale.top && depth <= scale.bottom)
        .toSorted((a, b) => a.depth - b.depth)
        .flatMap(({ depth, blows, refusal }) => {
          const y = scale.y(depth);
          const bar = rect(0, y - 2.5, refusal ? width : axis.x(blows), 5, { fill: '#c3ccd5' });
          if (y - labelled < 5.5) return [bar];
          labelled = y;
          return [bar, text(`${blows}${refusal ? ' R' : ''}`, width - 2, y + 2, { ...LABEL, anchor: 'end' })];
        });
      return { head: axis.head, body: [...axis.grid, ...bars] };
    },
  };
}

/** The usual inverted triangle at `x`, on a dashed line from `from` to `to`. */
export function waterTableMark(y: number, x: number, from: number, to: number): Shape[] {
  return [
    path(`M${from} ${y}H${to}`, { stroke: COLOURS.blue, width: 0.5, dash: [3, 2] }),
    path(`M${x} ${y}l-3.5 -6h7Z`, { fill: COLOURS.blue, stroke: TONES.paper, width: 0.4 }),
    path(`M${x - 4} ${y}h8m-6.5 1.5h5m-3.5 1.5h2`, { stroke: COLOURS.blue, width: 0.6 }),
  ];
}
