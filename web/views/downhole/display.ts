import type { DisplayGather } from '../../../shared/science/picking/types.ts';
import { bandPass, type Band } from '../../../shared/science/signal/filters.ts';

/** How the waterfall is drawn. The picks and the fit never see it. */
export interface Display extends Band {
  gain: number;
}

export interface ShownGather extends Omit<DisplayGather, 'rows'> {
  rows: { depth: number; left?: ArrayLike<number>; right?: ArrayLike<number> }[];
}

export function filtered(gather: DisplayGather, { low, high }: Band): ShownGather {
  if (!low && !high) return gather;
  const band = { low: low || undefined, high: high || undefined };
  const pass = (samples?: ArrayLike<number>): Float64Array | undefined =>
    samples && bandPass(samples, gather.sampleInterval, band);
  return {
    ...gather,
    rows: gather.rows.map(({ depth, left, right }) => ({ depth, left: pass(left), right: pass(right) })),
  };
}
