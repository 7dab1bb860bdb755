import { firstAtLeast } from '../../../shared/core/running-median.ts';
import { clamp } from '../../../shared/core/statistics.ts';
import { COLOURS } from '../../../shared/presentation/colours.ts';
import { paint } from '../../../shared/presentation/raster.ts';
import type { Units } from '../../../shared/presentation/units.ts';
import { overlaysOf, type Picks } from '../../../shared/studies/televiewer/presentation/overlays.ts';
import { CHANNELS, LEVELS, rasterBetween } from '../../../shared/studies/televiewer/presentation/raster.ts';
import type { ImageIndex, Tile, Track } from '../../../shared/studies/televiewer/presentation/tiles.ts';
import { GUTTER, roundStep, type Lane } from './lanes.ts';

/** The stretch of hole on screen. */
export interface Window {
  top: number;
  bottom: number;
  height: number;
  lanes: Lane[];
}

export interface WallPick {
  depth: number;
  azimuth: number;
}

type Pen = CanvasRenderingContext2D;
type ImageLane = Extract<Lane, { channel: unknown }>;
type CurveLane = Extract<Lane, { curve: unknown }>;

const GRID = '#e1e6ec';
const DRAFT = '#ff3db8';

const yOf = ({ top, bottom, height }: Window, depth: number): number => ((depth - top) / (bottom - top)) * height;

export function drawLog(pen: Pen, window: Window, tiles: readonly Tile[], index: ImageIndex, units: Units): void {
  drawDepths(pen, window, units);
  for (const lane of window.lanes) {
    within(pen, window, lane, () =>
      'channel' in lane ? drawImage(pen, window, lane, tiles, index) : drawCurve(pen, window, lane, tiles),
    );
    pen.strokeStyle = '#b9c2cc';
    pen.strokeRect(lane.left, -1, lane.width, window.height + 2);
  }
}

/** `draft` holds what is being picked, and `clicks` the points picked for it. */
export function drawPicks(pen: Pen, window: Window, shown: Picks, draft: Picks, clicks: readonly WallPick[]): void {
  const overlays = [
    ...overlaysOf(shown, window),
    ...overlaysOf(draft, window).map((each) => ({ ...each, colour: DRAFT })),
  ];
  for (const lane of window.lanes.filter((each) => 'channel' in each)) {
    const xOf = (azimuth: number): number => lane.left + (azimuth / 360) * lane.width;
    within(pen, window, lane, () => {
      pen.lineWidth = 1.6;
      for (const { colour, symbol, points } of overlays) {
        pen.strokeStyle = colour;
        pen.setLineDash(symbol === 'dashed' ? [6, 5] : []);
        pen.beginPath();
        for (const [azimuth, depth] of points) pen.lineTo(xOf(azimuth), yOf(window, depth));
        pen.stroke();
      }
      pen.fillStyle = DRAFT;
      for (const { azimuth, depth } of clicks) pen.fillRect(xOf(azimuth) - 3, yOf(window, depth) - 3, 6, 6);
    });
  }
}

function within(pen: Pen, { height }: Window, lane: Lane, draw: () => void): void {
  pen.save();
  pen.beginPath();
  pen.rect(lane.left, 0, lane.width, height);
  pen.clip();
  draw();
  pen.restore();
}

function drawDepths(pen: Pen, window: Window, units: Units): void {
  const [top, bottom] = [window.top, window.bottom].map((depth) => units.value('length', depth));
  const step = roundStep((bottom - top) / 10);
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  pen.font = '12px system-ui, sans-serif';
  pen.textAlign = 'right';
  pen.textBaseline = 'middle';
  for (let tick = Math.ceil(top / step); tick * step <= bottom; tick++) {
    const y = yOf(window, units.toSi('length', tick * step));
    pen.fillStyle = COLOURS.ink;
    pen.fillText((tick * step).toFixed(decimals), GUTTER - 8, clamp(y, 7, window.height - 7));
    pen.fillRect(GUTTER - 5, y, 5, 1);
    pen.fillStyle = GRID;
    for (const lane of window.lanes) if ('curve' in lane) pen.fillRect(lane.left, y, lane.width, 1);
  }
}

function drawImage(pen: Pen, window: Window, lane: ImageLane, tiles: readonly Tile[], index: ImageIndex): void {
  const raster = rasterBetween(tiles, lane.channel, {
    ...window,
    rows: Math.round(window.height),
    columns: index.columns,
  });
  const sheet = new OffscreenCanvas(raster.columns, raster.rows);
  sheet
    .getContext('2d')
    ?.putImageData(new ImageData(paint(raster, LEVELS, CHANNELS[lane.channel].colour), raster.columns), 0, 0);
  const start = lane.left + (index.firstAzimuth / 360 - 0.5 / index.columns) * lane.width;
  // The image wraps round, and need not start exactly at north.
  for (const turn of [-1, 1, 0]) pen.drawImage(sheet, start + turn * lane.width, 0, lane.width, window.height);
}

function drawCurve(pen: Pen, window: Window, lane: CurveLane, tiles: readonly Tile[]): void {
  const [low, high] = lane.domain;
  const curve = new Path2D();
  const band = new Path2D();
  const flags = new Path2D();
  let last = -Infinity;
  for (const { depths, spacing, tracks } of tiles) {
    const end = Math.min(depths.length, firstAtLeast(depths, window.bottom) + 1);
    for (let row = Math.max(0, firstAtLeast(depths, window.top) - 1); row < end; row++) {
      const xOf = (track: Track): number => lane.left + ((tracks[track][row] - low) / (high - low)) * lane.width;
      const [x, y] = [xOf(lane.curve), yOf(window, depths[row])];
      if (Number.isNaN(x)) continue;
      curve[depths[row] - last > 1.6 * spacing[row] ? 'moveTo' : 'lineTo'](x, y);
      last = depths[row];
      if (lane.curve !== 'ucs') continue;
      const half = yOf(window, depths[row] + spacing[row] / 2) - y;
      band.rect(xOf('ucsLow'), y - half, xOf('ucsHigh') - xOf('ucsLow'), 2 * half);
      if (tracks.outsideCalibration[row]) flags.rect(lane.left + lane.width - 5, y - half, 5, Math.max(1, 2 * half));
    }
  }
  pen.fillStyle = `${COLOURS.blue}2e`;
  pen.fill(band);
  pen.fillStyle = COLOURS.vermilion;
  pen.fill(flags);
  pen.strokeStyle = COLOURS.blue;
  pen.stroke(curve);
}
