import type { Warning } from '../../../core/errors.ts';
import type { Column, Table } from '../../../formats/types.ts';

const MARKER = /^(9{3,}(\.\d+)?|32767|65535|\d{10,}|.*e\+\d+)$/;
/** An echo that saturates the tool has others just below it. */
const APART = 1.2;

/** An undeclared positive null, such as 9999 or 65535. One in the window would raise that row's strength severalfold. */
export function nullMarker(columns: readonly Column[], declared?: number): number | undefined {
  let [greatest, next] = [0, 0];
  for (const { numbers } of columns) {
    for (let row = 0; row < numbers.length; row++) {
      const value = numbers[row];
      if (!(value > next) || value === greatest || value === declared) continue;
      next = Math.min(value, greatest);
      greatest = Math.max(value, greatest);
    }
  }
  return next > 0 && greatest > APART * next && MARKER.test(String(greatest)) ? greatest : undefined;
}

export function markerWarnings({ file }: Table, marker: number | undefined): Warning[] {
  const message = `${file}: ${marker} stands far above every other value, and was taken to mean no reading. Set nullValue to confirm it.`;
  return marker === undefined ? [] : [{ code: 'undeclared-null', message }];
}
