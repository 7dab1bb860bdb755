import { Random } from '../../shared/core/random.ts';

// prettier-ignore
const LAYERS: [bottom: number, vs: number, vp: number][] = [[7, 175, 1490], [16, 245, 1580], [26, 370, 1720], [40, 680, 2100]];
/** From the source to the near receiver, and on to the far one. */
const [NEAR, SPACING] = [2.1, 1];

/** Times at a probe's two receivers, in ground that varies by 6% from level to level. */
export function suspensionLog(): string[] {
  const random = new Random('suspension log');
  const rows = Array.from({ length: 34 }, (_, i) => {
    const depth = 2.5 + i;
    const [, ...velocities] = LAYERS.find(([bottom]) => depth < bottom) ?? LAYERS[0];
    const times = velocities.flatMap((usual, wave) => {
      const velocity = usual * Math.exp(random.normal(0, wave === 0 ? 0.06 : 0.02));
      return [NEAR, NEAR + SPACING].map((distance) => (0.2 + (1000 * distance) / velocity).toFixed(3));
    });
    return [depth, ...times].join(',');
  });
  const headings = 'Depth (m),S near (ms),S far (ms),P near (ms),P far (ms)';
  return ['Suspension PS log BH-7', `Receiver spacing: ${SPACING} m`, headings, ...rows];
}
