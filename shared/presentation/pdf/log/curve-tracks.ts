import { extent } from '../../../core/statistics.ts';
import { COLOURS, seriesColour } from '../../colours.ts';
import type { DepthCurve, HoleLog } from '../../content.ts';
import type { Units } from '../../units.ts';
import { circle, path, polyline, rect, text, type Point, type Shape } from '../shapes.ts';
import { widthOf } from '../typesetting.ts';
import { LABEL, valueAxis, type DepthScale, type Track } from './track.ts';

type Look = Pick<Track, 'width' | 'stretch' | 'spare'> & { title?: string; colour: string; decimals?: number };

const minor = (spare: number, colour: string, title?: string, decimals?: number): Look => ({
  width: 40,
  stretch: 1,
  spare,
  colour,
  title,
  decimals,
});

/** In the order drawn. Any other curve follows them. */
const LOOKS: Record<string, Look> = {
  VS: { width: 66, stretch: 4, colour: COLOURS.blue, title: 'Vs', decimals: 0 },
  VP: { width: 50, stretch: 2, colour: COLOURS.vermilion, title: 'Vp', decimals: 0 },
  DAMP: { ...minor(1, '#882255', 'Damping', 1), width: 36 },
  G0: minor(2, COLOURS.green, 'G₀'),
  PR: minor(4, COLOURS.grey, 'Poisson’s ratio ν', 2),
  E: minor(5, COLOURS.green, 'E'),
  K: minor(6, COLOURS.green, 'K'),
};
const FEW_POINTS = 80;
/** An interval may run off the track, rather than squeeze the curve, past this multiple of the greatest value. */
const WIDEST_BAND = 1.4;

/** A track for each mnemonic. Where several curves share one, it is the first, the recommended one, that is drawn. */
export function curveTracks({ curves }: HoleLog, units: Units): Track[] {
  return [...new Set([...Object.keys(LOOKS), ...curves.map(({ mnemonic }) => mnemonic)])].flatMap((mnemonic, i) => {
    const curve = curves.find((each) => each.mnemonic === mnemonic && each.points.some(({ value }) => value !== null));
    const look = LOOKS[mnemonic] ?? { ...minor(3, seriesColour(i % 3)), stretch: 2 };
    return curve ? [{ ...look, ruled: true, draw: (width, scale) => drawCurve(curve, look, width, scale, units) }] : [];
  });
}

function drawCurve(
  curve: DepthCurve,
  look: Look,
  width: number,
  scale: DepthScale,
  units: Units,
): ReturnType<Track['draw']> {
  const { points, quantity } = curve;
  const { colour } = look;
  const shown = (si: number | null | undefined): number => units.value(quantity, si ?? NaN);
  const [greatest, highest] = (['value', 'high'] as const).map(
    (key) => extent(points.flatMap((point) => point[key] ?? point.value ?? []))[1],
  );
  const end = shown(Math.min(highest, WIDEST_BAND * greatest));
  const axis = valueAxis(units.label(look.title ?? curve.title, quantity), end, width, scale, colour);
  const rows = points.map(({ depth, bottom = depth, value, low, high }) => ({
    top: scale.y(depth),
    bottom: scale.y(bottom),
    x: axis.x(shown(value)),
    low: axis.x(shown(low ?? value)),
    high: axis.x(shown(high ?? value)),
    label: units.number(quantity, value, look.decimals ?? (shown(value) >= 100 ? 0 : shown(value) >= 1 ? 1 : 2)),
  }));
  const shade = { fill: colour, fillOpacity: 0.2 };
  const isStepped = points.some(({ bottom }) => bottom !== undefined);
  const marks = unbroken(rows, isStepped).flatMap((run): Shape[] => {
    if (isStepped) {
      const corners = run.flatMap(({ x, top, bottom }): Point[] => [
        [x, top],
        [x, bottom],
      ]);
      return [
        ...run.map(({ low, high, top, bottom }) => rect(low, top, high - low, bottom - top, shade)),
        path(polyline(corners), { stroke: colour, width: 1.1 }),
        ...run.flatMap((row) => stepLabel(row, width, colour)),
      ];
    }
    const kept = thinned(run);
    const edge = (key: 'x' | 'low' | 'high'): Point[] => kept.map((row) => [row[key], row.top]);
    const dots = rows.length <= FEW_POINTS || run.length === 1 ? edge('x') : [];
    return [
      path(`${polyline([...edge('low'), ...edge('high').reverse()])}Z`, shade),
      path(polyline(edge('x')), { stroke: colour, width: 0.6, round: true }),
      path(dots.map((dot) => circle(dot, rows.length <= FEW_POINTS ? 1.3 : 0.4)).join(''), { fill: colour }),
    ];
  });
  return { head: axis.head, body: [...axis.grid, ...marks] };
}

interface Row {
  top: number;
  bottom: number;
  x: number;
  low: number;
  high: number;
  label: string;
}

/** No line is drawn across a missing value, or a gap between layers. */
function unbroken(rows: readonly Row[], isStepped: boolean): Row[][] {
  const runs: Row[][] = [];
  rows.forEach((row, i) => {
    if (Number.isNaN(row.x)) return;
    const above = rows[i - 1];
    if (!above || Number.isNaN(above.x) || (isStepped && row.top - above.bottom > 0.1)) runs.push([]);
    runs[runs.length - 1].push(row);
  });
  return runs;
}

/** The least and the greatest in each third of a point, which is all that print can show. */
function thinned(run: readonly Row[]): Row[] {
  const bins = new Map<number, [Row, Row]>();
  for (const row of run) {
    const bin = Math.round(3 * row.top);
    const [least, greatest] = bins.get(bin) ?? [row, row];
    bins.set(bin, [row.x < least.x ? row : least, row.x > greatest.x ? row : greatest]);
  }
  return [...bins.values()].flatMap((pair) => [...new Set(pair)].sort((a, b) => a.top - b.top));
}

function stepLabel({ top, bottom, x, low, high, label }: Row, width: number, colour: string): Shape[] {
  if (bottom - top < 7.5) return [];
  const style = { ...LABEL, colour, bold: true };
  const room = widthOf(label, style) + 3;
  const left = [high + 2, low - room + 1, x + 2].find((at) => at > 1 && at + room < width) ?? x - room;
  return [text(label, Math.max(1, left), (top + bottom) / 2 + 2, style)];
}

export function fractureTrack(fractures: NonNullable<HoleLog['fractures']>): Track {
  return {
    width: 60,
    stretch: 2,
    ruled: true,
    draw(width, scale) {
      const axis = valueAxis('Fracture dip (°), tail down dip', 92, width, scale);
      const tadpoles = fractures.flatMap(({ depth, dip, dipDirection }) => {
        const [x, y, angle] = [axis.x(dip), scale.y(depth), (dipDirection * Math.PI) / 180];
        const tail = polyline([
          [x, y],
          [x + 7 * Math.sin(angle), y - 7 * Math.cos(angle)],
        ]);
        return [path(circle([x, y], 1.8), { fill: COLOURS.ink }), path(tail, { stroke: COLOURS.ink, width: 0.6 })];
      });
      return { head: axis.head, body: [...axis.grid, ...tadpoles] };
    },
  };
}
