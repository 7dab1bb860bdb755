import { expect, it } from 'vitest';
import type { Warning } from '../../../../shared/core/errors.ts';
import { inUnits } from '../../../../shared/presentation/in-units.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import { warningLines } from '../../../../shared/study-kit/warnings/digest.ts';
import { groupHeading, groupWarnings } from '../../../../shared/study-kit/warnings/ranking.ts';

const [metric, us] = [new Units('metric'), new Units('us')];

const extrapolated = (hole: string, depth: number): Warning => ({
  code: 'vs30-extrapolated',
  hole,
  message: `Hole ${hole}: the picks end at ${depth} m, so Vs30 is extrapolated.`,
});

it('ranks warnings that state no severity by their code and depth, and groups them across holes', () => {
  const groups = groupWarnings(
    [
      { code: 'not-derived', message: 'No density.' },
      extrapolated('A', 29),
      extrapolated('B', 15),
      extrapolated('C', 9.5),
      { code: 'unit-assumed', message: 'No unit.' },
    ],
    metric,
  );
  expect(groups.map((group) => [group.severity, groupHeading(group)])).toEqual([
    ['critical', 'A unit was assumed'],
    ['critical', 'Vs30 is extrapolated below the hole (2 holes)'],
    ['caution', 'Vs30 is extrapolated below the hole'],
    ['note', 'Some properties could not be derived'],
  ]);
  expect(groups[1].items[0]).toMatchObject({
    hole: 'C',
    depth: 9.5,
    text: 'The picks end at 9.5 m, so Vs30 is extrapolated.',
  });
});

it('puts one hole’s possible blunder before many holes’ routine qualifications', () => {
  const blunder = { code: 'probably-p', hole: 'C', message: 'These are P-wave times.' };
  const groups = groupWarnings([extrapolated('A', 9), extrapolated('B', 15), blunder], metric);
  expect(groups.map(({ holes }) => holes)).toEqual([['C'], ['A', 'B']]);
});

it('takes a warning’s own severity and depth, and gives an unknown code a readable title', () => {
  const [first, second] = groupWarnings(
    [
      { ...extrapolated('A', 5), severity: 'note', depth: 7 },
      { code: 'constructor', message: 'Within 3 m.' },
    ],
    metric,
  );
  expect(first).toMatchObject({ title: 'Constructor', severity: 'caution', items: [{ depth: undefined }] });
  expect(second).toMatchObject({ severity: 'note', items: [{ depth: 7 }] });
});

it.each([
  ['The pick at 30.48 m (3.26 ms late).', 'The pick at 100 ft (3.26 ms late).'],
  ['In 4 rows from 3 to 6.1 m.', 'In 4 rows from 9.8 to 20 ft.'],
  ['Sources at 10, 20 and 30 m', 'Sources at 32.8, 65.6 and 98.4 ft'],
  ['Vs under 760 m/s and Vp of 1,524 m/s', 'Vs under 2493 ft/s and Vp of 5000 ft/s'],
  ['A 76 mm hole at -0.1 m in 2000 kg/m³', 'A 3 in hole at -0.33 ft in 124.9 lb/ft³'],
  ['In BH-2, 5 m down', 'In BH-2, 16.4 ft down'],
])('restates "%s" in feet', (si, feet) => {
  expect(inUnits(si, us)).toBe(feet);
  expect(inUnits(si, metric)).toBe(si);
});

it.each(['The column "5 m" was read in m.', 'shot 5 m.sg2 has 12 more', 'An area of 4 m² at 9.8 m/s²'])(
  'leaves "%s" alone',
  (text) => expect(inUnits(text, us)).toBe(text),
);

it('keeps the terminal’s list short however many holes there are', () => {
  const many = Array.from({ length: 200 }, (_, i) => extrapolated(`H${i}`, 5 + i / 20));
  const lines = warningLines(groupWarnings(many, us));
  expect(lines).toHaveLength(6);
  expect(lines[2]).toContain('Hole H0: The picks end at 16.4 ft');
  expect(lines[5]).toContain('And 197 more, in holes H3, H4');
});
