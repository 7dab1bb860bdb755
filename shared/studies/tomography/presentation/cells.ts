import type { Tomogram } from '../result.ts';

export interface GroundCell {
  x: number;
  depth: number;
  velocity: number;
  low: number | null;
  high: number | null;
  coverage: number;
  /** Half the interval's width in ln v, which is about a share of the velocity. */
  uncertainty: number | null;
}

/** Uncertainties beyond which a cell is faded, and faded more. */
export const FADING = { some: 0.15, most: 0.3 };

export function groundCells({ x, depth, velocity, low, high, coverage }: Tomogram): GroundCell[] {
  return velocity.flatMap((values, row) =>
    values.flatMap((value, column) => {
      if (value === null) return [];
      const [least, most] = [low[row][column], high[row][column]];
      const uncertainty = least && most ? Math.log(most / least) / 2 : null;
      return {
        x: x[column],
        depth: depth[row],
        velocity: value,
        low: least,
        high: most,
        coverage: coverage[row][column],
        uncertainty,
      };
    }),
  );
}

/** The opacity of the veil over a cell. */
export function fadeOf({ coverage, uncertainty }: GroundCell): number {
  if (coverage === 0 || (uncertainty ?? 0) > FADING.most) return 0.65;
  return (uncertainty ?? 0) > FADING.some ? 0.35 : 0;
}
