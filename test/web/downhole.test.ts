import { expect, test } from 'vitest';
import { Units } from '../../shared/presentation/units.ts';
import { describeBoundaries } from '../../web/views/downhole/boundary-notes.ts';
import { blowsIn, inRecordingOrder, rowsOf, sheetText } from '../../web/views/downhole/sheet-rows.ts';

const notes = (before: number[], after: number[], wereFitted = false) =>
  describeBoundaries(before, after, wereFitted, 'boundary', new Units());

test('the history credits the user only with the boundary that they moved', () => {
  expect(notes([3.004, 6.118], [2.5, 6.12], true)).toEqual([
    'Moved the boundary from 3.00 m to 2.50 m.',
    'Held each other boundary where the fit had put it: 6.12 m.',
  ]);
});

test('a boundary removed above an unmoved one and another added below it are not one move', () => {
  expect(notes([3, 6], [6, 9])).toEqual(['Removed the boundary at 3.00 m.', 'Added the boundary at 9.00 m.']);
});

test('a sheet follows the numbers in the names, up the hole, past a misfire', () => {
  const files = inRecordingOrder(['10.dat', '9.dat', '8.dat', 'a, b.dat', '11.dat']);
  const rows = rowsOf(files, { firstDepth: 2.1, step: -0.7, blows: blowsIn('L, right')! }, new Set(['9.dat']));
  expect(sheetText(rows)).toBe(
    'File,Depth (m),Blow\n8.dat,2.1,left\n10.dat,2.1,right\n11.dat,1.4,left\n"a, b.dat",1.4,right\n',
  );
  expect(blowsIn('left up')).toBeUndefined();
});
