import { Random } from '../../shared/core/random.ts';
import { travelTime } from '../../shared/science/travel-times/rays.ts';

interface Hole {
  name: string;
  offset: number;
  step: number;
  layers: [bottom: number, vs: number, vp: number][];
  /** One S pick that is a cycle late. */
  outlier?: { depth: number; delay: number };
}

const PICK_ERROR = { s: 0.25e-3, p: 0.08e-3 };

// prettier-ignore
const HOLES: Hole[] = [
  { name: 'BH-1', offset: 2, step: 1.5, layers: [[5, 170, 380], [14, 250, 1530], [24, 390, 1660], [33, 560, 1900]] },
  { name: 'BH-2', offset: 2, step: 1, layers: [[3, 290, 560], [12, 135, 1480], [21, 230, 1580], [30, 400, 1740]] },
  { name: 'BH-3', offset: 3, step: 1, layers: [[4, 190, 400], [11, 300, 620], [30, 1050, 2300]] },
  { name: 'BH-4', offset: 1.5, step: 1, layers: [[6, 200, 420], [18, 310, 1620]] },
  { name: 'BH-5', offset: 2, step: 2, layers: [[8, 150, 340], [22, 207, 1530], [40, 330, 1640]], outlier: { depth: 16, delay: 0.018 } },
];

/** Times along Snell rays, with normal pick errors. */
export function fiveHolePicks(): string[] {
  return ['Hole,Offset (m),Depth (m),S time (ms),P time (ms)', ...HOLES.flatMap(rowsOf)];
}

export function rowsOf({ name, offset, step, layers, outlier }: Hole): string[] {
  const random = new Random('five holes', name);
  const ground = (column: 1 | 2): Parameters<typeof travelTime>[0] =>
    layers.map((layer, i) => ({ top: layers[i - 1]?.[0] ?? 0, bottom: layer[0], velocity: layer[column] }));
  return Array.from({ length: layers[layers.length - 1][0] / step }, (_, i) => {
    const depth = (i + 1) * step;
    const s = random.normal(travelTime(ground(1), offset, depth), PICK_ERROR.s) + (depth === outlier?.depth ? outlier.delay : 0);
    const p = random.normal(travelTime(ground(2), offset, depth), PICK_ERROR.p);
    return [name, offset, depth, (1e3 * s).toFixed(2), (1e3 * p).toFixed(2)].join(',');
  });
}
