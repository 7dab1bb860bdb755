import type { Wave } from '../../../science/picking/types.ts';

/** A crosshole source strikes up and down, and which was which is not known. */
export function sideTitle(_wave: Wave, side: 'left' | 'right'): string {
  return side === 'left' ? 'First blow' : 'Opposed blow';
}
