import { clamp } from '../../../shared/core/statistics.ts';
import type { Units } from '../../../shared/presentation/units.ts';
import type { PickerName } from '../../../shared/science/picking/types.ts';
import { BLOW_COLOURS, markOffset, PICKER_COLOURS, SWING } from '../../../shared/study-kit/profile/appearance.ts';
import type { WaveResult } from '../../../shared/studies/downhole/result.ts';
import type { ShownGather } from './display.ts';
import { timePixel, type Frame } from './frame.ts';
import { dot, drawAxisAcross, drawAxisDown, within, type Pen } from './pen.ts';

/** A trace's wave peaks at 100. Under gain it is cut off at this, so that it does not bury its neighbours. */
const CLIP = 200;

export interface TraceLayer {
  frame: Frame;
  gather: ShownGather | undefined;
  gain: number;
  picks: WaveResult['picks'];
  pickers: readonly PickerName[];
  units: Units;
}

/** All that a drag leaves as it is: the axes, the traces and the pickers' marks. */
export function drawTraces(pen: Pen, { frame, gather, gain, picks, pickers, units }: TraceLayer): void {
  const { time, depth, spacing } = frame;
  const title = frame.isLinedUp ? 'Time after the saved layers’ arrival' : 'Time';
  drawAxisAcross(pen, { scale: time, title, quantity: 'time', units }, depth.range);
  drawAxisDown(pen, { scale: depth, title: 'Depth', quantity: 'length', units }, time.range[0]);
  within(pen, time.range, depth.range, () => {
    if (gather) for (const side of ['left', 'right'] as const) drawSide(pen, frame, gather, side, gain);
    const radius = clamp((spacing * depth.pixelsPerUnit) / 15, 1.3, 3);
    pickers.forEach((name, i) => {
      for (const pick of picks[name] ?? []) {
        const y = depth.pixel(pick.depth + spacing * markOffset(i, pickers.length));
        dot(pen, timePixel(frame, pick.time, pick.depth), y, radius, PICKER_COLOURS[name]);
      }
    });
  });
}

function drawSide(pen: Pen, frame: Frame, gather: ShownGather, side: 'left' | 'right', gain: number): void {
  const { time, depth, spacing } = frame;
  const step = gather.sampleInterval * time.pixelsPerUnit;
  const stride = Math.max(1, Math.floor(1 / step));
  const swing = SWING * spacing * depth.pixelsPerUnit;
  Object.assign(pen, { strokeStyle: BLOW_COLOURS[side], lineWidth: 1 });
  for (const row of gather.rows) {
    const samples = row[side];
    if (!samples || row.depth < depth.domain[0] - spacing || row.depth > depth.domain[1] + spacing) continue;
    const [start, level] = [timePixel(frame, gather.startTime, row.depth), depth.pixel(row.depth)];
    const last = Math.min(samples.length - 1, (time.range[1] - start) / step + stride);
    pen.beginPath();
    for (let i = Math.max(0, Math.floor((time.range[0] - start) / step)); i <= last; i += stride) {
      pen.lineTo(start + i * step, level - swing * clamp(gain * samples[i], -CLIP, CLIP));
    }
    pen.stroke();
  }
}
