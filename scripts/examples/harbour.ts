import { rowsOf } from './five-holes.ts';

const SOILS = [
  { description: 'MADE GROUND: loose sandy gravel with brick', blows: 8 },
  { description: 'Firm grey silty CLAY', blows: 10 },
  { description: 'Medium dense to dense brown SAND and GRAVEL', blows: 32 },
  { description: 'Weak weathered grey MUDSTONE', blows: 50 },
];

// prettier-ignore
const HOLES = [
  { name: 'BH1', east: 5010, north: 2020, level: 6.4, water: 3, bottoms: [3, 10, 21, 32], vs: [165, 205, 330, 560] },
  { name: 'BH2', east: 5052, north: 2041, level: 5.6, water: 2.5, bottoms: [2.5, 12, 23, 32], vs: [150, 185, 310, 520] },
  { name: 'BH3', east: 5096, north: 2028, level: 4.5, water: 2, bottoms: [2, 14, 26, 34], vs: [155, 170, 295, 540] },
];

const VP = [380, 1520, 1680, 2050];

/** The picks of each hole of the example project, by their path in it. */
export const HARBOUR_PICKS = Object.fromEntries(
  HOLES.map(({ name, bottoms, vs }) => {
    const layers = bottoms.map((bottom, i): [number, number, number] => [bottom, vs[i], VP[i]]);
    const lines = (): string[] => ['Hole,Offset (m),Depth (m),S time (ms),P time (ms)', ...rowsOf({ name, offset: 2, step: 1, layers })];
    return [`project-harbour/${name}/picks.csv`, lines];
  }),
);

/** The driller's records of the same holes, as the AGS groups that a project reads. */
export function harbourSoilLog(): string[] {
  const group = (name: string, fields: string[], rows: (string | number)[][]): string[] => {
    const [headings, types, units] = [0, 1, 2].map((i) => fields.map((field) => field.split(' ')[i] ?? ''));
    const lines = [['GROUP', name], ['HEADING', ...headings], ['UNIT', ...units], ['TYPE', ...types], ...rows.map((row) => ['DATA', ...row])];
    return [...lines.map((cells) => cells.map((cell) => `"${cell}"`).join(',')), ''];
  };
  const metres = (...values: number[]): string[] => values.map((value) => value.toFixed(2));
  const strata = HOLES.flatMap(({ name, bottoms }) => bottoms.map((bottom, i) => [name, ...metres(bottoms[i - 1] ?? 0, bottom), SOILS[i].description]));
  const tests = HOLES.flatMap(({ name, bottoms, vs }) =>
    Array.from({ length: 10 }, (_, i) => {
      const depth = 1.5 + 3 * i;
      const layer = bottoms.findIndex((bottom) => depth < bottom);
      const isRock = layer === SOILS.length - 1;
      const blows = isRock ? SOILS[layer].blows : Math.round((SOILS[layer].blows * vs[layer]) / HOLES[1].vs[layer] + (i % 3) - 1);
      return [name, ...metres(depth), isRock ? 260 : 450, blows];
    }),
  );
  return [
    ...group('PROJ', ['PROJ_ID ID', 'PROJ_NAME X'], [['EXAMPLE', 'Harbour (synthetic)']]),
    ...group('LOCA', ['LOCA_ID ID', 'LOCA_LOCX 2DP m', 'LOCA_LOCY 2DP m', 'LOCA_GL 2DP m'], HOLES.map(({ name, east, north, level }) => [name, ...metres(east, north, level)])),
    ...group('GEOL', ['LOCA_ID ID', 'GEOL_TOP 2DP m', 'GEOL_BASE 2DP m', 'GEOL_DESC X'], strata),
    ...group('ISPT', ['LOCA_ID ID', 'ISPT_TOP 2DP m', 'ISPT_NPEN 0DP mm', 'ISPT_NVAL 0DP'], tests),
    ...group('WSTG', ['LOCA_ID ID', 'WSTG_DPTH 2DP m'], HOLES.map(({ name, water }) => [name, ...metres(water)])),
  ].slice(0, -1);
}
