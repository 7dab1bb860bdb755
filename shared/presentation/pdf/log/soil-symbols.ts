import { path, rect, TONES, type Shape } from '../shapes.ts';

const TILE = 6;
const dot = (x: number, y: number): string => `M${x} ${y}h0.3`;
const ring = (x: number, y: number): string => `M${x} ${y}a1 1 0 1 0 2 0a1 1 0 1 0 -2 0`;

interface SoilSymbol {
  tint: string;
  tile(x: number, y: number): string;
}

const SYMBOLS = {
  fill: {
    tint: '#e9e4dc',
    tile: (x, y) => `M${x} ${y}l6 6m0 -6l-6 6`,
  },
  peat: {
    tint: '#cdbfae',
    tile: (x, y) => `M${x + 1.5} ${y + 2}l1.5 2.5l1.5 -2.5m-1.5 -0.5v3`,
  },
  clay: {
    tint: '#dbe5e3',
    tile: (x, y) => `M${x} ${y + 1.5}h4m-1 3h3m-6 0h1`,
  },
  silt: {
    tint: '#e6ead3',
    tile: (x, y) => `M${x + 2} ${y + 2}l2 2m0 -2l-2 2`,
  },
  sand: {
    tint: '#faf0c8',
    tile: (x, y) => dot(x + 1, y + 1) + dot(x + 4, y + 2.5) + dot(x + 2, y + 4.5),
  },
  gravel: {
    tint: '#f5dfc0',
    tile: (x, y) => ring(x + 0.6, y + 2) + dot(x + 4.5, y + 5),
  },
  rock: {
    tint: '#dcdde3',
    // Not brickwork, which on a log means limestone.
    tile: (x, y) => `M${x} ${y + 3}l3 -3m-3 6l6 -6m-3 6l3 -3`,
  },
} satisfies Record<string, SoilSymbol>;

export type Soil = keyof typeof SYMBOLS;

/** The hatching for a stratum. */
export function soilSymbol(soil: Soil, top: number, width: number, height: number): Shape[] {
  const { tint, tile } = SYMBOLS[soil];
  let d = '';
  for (let y = Math.floor(top / TILE) * TILE; y < top + height; y += TILE)
    for (let x = 0; x < width; x += TILE) d += tile(x, y);
  const shapes = [
    rect(0, top, width, height, { fill: tint }),
    path(d, { stroke: TONES.muted, width: 0.4, round: true }),
  ];
  return [{ kind: 'group', shapes, clip: { x: 0, y: top, width, height } }];
}
