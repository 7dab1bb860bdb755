import { expect, test } from 'vitest';
import { blowOf, parseLabel } from '../../../../../../shared/studies/downhole/input/records/labels.ts';

test.each([
  ['left', ['Left', ' L ', 'S+', 'SH (left)', '+', 'west', '좌', '좌측 타격', '왼쪽', 'left 2', 'B left']],
  ['right', ['RIGHT', 'r', 'S-', 'SH−', '-', 'east', '우', '우측', '오른쪽', 'R1']],
  ['vertical', ['Vertical', 'V', 'P', 'P-wave', '수직', '연직 타격', 'P파']],
  ['shear', ['S', 'shear', 'S-wave', '수평']],
  [undefined, ['', 'sideways', '7', 'left or right']],
])('the words for a %s blow', (blow, words) => {
  expect(words.map(blowOf)).toEqual(words.map(() => blow));
});

test.each([
  ['3.0 m left', { depth: 3, blow: 'left', unitStated: true }],
  ['Right_12,5m', { depth: 12.5, blow: 'right' }],
  ['10ft_R_h2', { depth: 3.048, blow: 'right', axis: 'h2' }],
  ['BH2 450 cm P', { depth: 4.5, blow: 'vertical' }],
  ['심도 4.5m 좌', { depth: 4.5, blow: 'left' }],
  ['2 m left vertical', { depth: 2, blow: 'left', axis: 'vertical' }],
  ['L7.5', { depth: 7.5, blow: 'left', unitStated: false }],
  ['right 2.0', { depth: 2, blow: 'right' }],
  ['7.5 L', { depth: 7.5, blow: 'left', unitStated: false }],
])('the heading "%s"', (heading, label) => {
  expect(parseLabel(heading)).toMatchObject(label);
});

test.each(['time', 'channel 3', 'H1', 'R2', 'left 2'])('"%s" gives no depth', (heading) => {
  expect(parseLabel(heading)).toBeUndefined();
});
