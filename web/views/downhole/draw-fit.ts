import { extent } from '../../../shared/core/statistics.ts';
import { COLOURS } from '../../../shared/presentation/colours.ts';
import type { Units } from '../../../shared/presentation/units.ts';
import type { VelocityLayer } from '../../../shared/science/travel-times/types.ts';
import { Scale, timePixel, type Frame } from './frame.ts';
import { dot, drawAxisAcross, polyline, within, type Pen } from './pen.ts';
import type { ReviewedWave } from './reviewed.ts';
import type { Station } from './stations.ts';

const FLAG = { ink: '#7a4b00', wash: '#fff6e3' };
const BAND_COLOUR = '#dde3e9';
const SELECTED_WASH = '#0b649a14';
const LEFT_OUT_WASH = '#ffffffb8';

export interface FitLayer {
  frame: Frame;
  title: string;
  saved: ReviewedWave;
  reviewed: ReviewedWave | null;
  /** Empty unless the waveform fit made the recommended profile. */
  waveformLayers: readonly VelocityLayer[];
  stations: readonly Station[];
  selected: Station;
  units: Units;
}

/** All that follows an edit: the fitted times over the waterfall, and the profile. */
export function drawFit(pen: Pen, layer: FitLayer): void {
  const { frame, reviewed, stations, selected } = layer;
  const { time, depth } = frame;
  const height = frame.spacing * depth.pixelsPerUnit;
  const wash = (station: Station, colour: string): void => {
    pen.fillStyle = colour;
    pen.fillRect(time.range[0] + 1, depth.pixel(station.depth) - height / 2, time.range[1] - time.range[0] - 1, height);
  };
  within(pen, time.range, depth.range, () => {
    for (const station of stations) if (station.status === 'rejected') wash(station, LEFT_OUT_WASH);
    wash(selected, SELECTED_WASH);
    const picks = reviewed?.recommended ?? [];
    const curve = picks.map((pick) => [timePixel(frame, pick.fitted, pick.depth), depth.pixel(pick.depth)] as const);
    polyline(pen, curve, COLOURS.grey);
    // A depth has one handle, so a table's repeated picks are drawn here.
    const handled = new Set(stations.map(({ pick }) => pick));
    for (const pick of picks.filter((own) => !handled.has(own))) {
      dot(pen, timePixel(frame, pick.time, pick.depth), depth.pixel(pick.depth), 2, COLOURS.ink);
    }
    for (const station of stations.filter(({ flags }) => flags.length > 0)) {
      const codes = [...new Set(station.flags.map(({ code }) => code))];
      drawFlag(pen, codes.join(', '), time.range[1] - 4, depth.pixel(station.depth));
    }
  });
  drawProfile(pen, layer);
}

function drawFlag(pen: Pen, text: string, right: number, middle: number): void {
  const { width } = pen.measureText(text);
  pen.fillStyle = FLAG.wash;
  pen.fillRect(right - width - 8, middle - 8, width + 8, 16);
  Object.assign(pen, { fillStyle: FLAG.ink, textAlign: 'right', textBaseline: 'middle' });
  pen.fillText(text, right - 4, middle);
}

function drawProfile(pen: Pen, { frame, title, saved, reviewed, waveformLayers, units }: FitLayer): void {
  const { depth } = frame;
  const layers = reviewed?.layers ?? [];
  const [, fastest] = extent([...saved.layers, ...layers, ...waveformLayers].map(({ velocity }) => velocity));
  const scale = new Scale([0, 1.2 * fastest], frame.profile);
  drawAxisAcross(pen, { scale, title, quantity: 'velocity', units }, depth.range);
  const steps = (profile: readonly VelocityLayer[]): [number, number][] =>
    profile.flatMap(({ top, bottom, velocity }) =>
      [top, bottom].map((edge): [number, number] => [scale.pixel(velocity), depth.pixel(edge)]),
    );
  within(pen, frame.profile, depth.range, () => {
    pen.fillStyle = BAND_COLOUR;
    for (const { top, bottom, low, high } of saved.band) {
      pen.fillRect(
        scale.pixel(low),
        depth.pixel(top),
        (high - low) * scale.pixelsPerUnit,
        (bottom - top) * depth.pixelsPerUnit + 0.5,
      );
    }
    polyline(pen, steps(saved.layers), COLOURS.grey);
    polyline(pen, steps(waveformLayers), COLOURS.green, 1.5);
    polyline(pen, steps(layers), COLOURS.blue, 2);
    Object.assign(pen, { fillStyle: COLOURS.ink, textBaseline: 'middle' });
    for (const { top, bottom, velocity } of layers) {
      const [from, to] = [Math.max(top, depth.domain[0]), Math.min(bottom, depth.domain[1])].map((edge) =>
        depth.pixel(edge),
      );
      const side = velocity > 0.6 * fastest ? -1 : 1;
      pen.textAlign = side > 0 ? 'left' : 'right';
      if (to - from > 14)
        pen.fillText(units.number('velocity', velocity, 0), scale.pixel(velocity) + 8 * side, (from + to) / 2);
    }
  });
}
