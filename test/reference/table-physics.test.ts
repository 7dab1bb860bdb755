// The checks that tell P from S and downhole from crosshole times, on the real picks of Boore (2003).
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTable } from '../../shared/formats/table.ts';
import { groups } from '../../shared/science/picking/receivers.ts';
import { rayOf } from '../../shared/studies/downhole/input/tables/checks.ts';
import {
  couldBeP,
  growsWithDepth,
  waterTableSign,
  type Ray,
} from '../../shared/studies/downhole/input/tables/physics.ts';
import { readPicks } from '../../shared/studies/downhole/input/tables/read-picks.ts';
import { referencePath } from '../support/paths.ts';

async function holesOf(name: string): Promise<Ray[][]> {
  const bytes = readFileSync(referencePath('field', 'downhole', 'boore-usgs', name));
  const { rows } = readPicks(await readTable({ name, bytes }), {});
  return groups(rows, ({ hole }) => hole ?? '').map((picks) => picks.map(rayOf));
}

/** How many holes would draw a question, and how many that or a warning, if nothing named their wave. */
function doubted(holes: Ray[][]) {
  const asked = holes.filter((rays) => waterTableSign(rays)?.isTypical).length;
  return { of: holes.length, asked, flagged: holes.filter((rays) => waterTableSign(rays) ?? couldBeP(rays)).length };
}

test('unnamed P times are mostly doubted, and S times seldom stopped', async () => {
  const [s, p] = [await holesOf('tt_s.csv'), await holesOf('tt_p.csv')];
  expect(doubted(p)).toEqual({ of: 274, asked: 87, flagged: 272 });
  expect(doubted(s)).toEqual({ of: 277, asked: 6, flagged: 63 });
  expect([...s, ...p].filter((rays) => !growsWithDepth(rays))).toEqual([]);
});

test('the same grounds, shot across holes 4 m apart, are seldom taken for downhole', async () => {
  const crossholes = (await holesOf('tt_s.csv')).map((rays) => {
    const vertical = rays.map(({ drop, offset, time }) => (time * drop) / Math.hypot(drop, offset));
    const slowness = (at: number) => (vertical[at + 2] - vertical[at]) / (rays[at + 2].drop - rays[at].drop);
    return rays
      .slice(1, -1)
      .map(({ drop }, at) => ({ drop, offset: 4, time: 4 * slowness(at) }))
      .filter(({ time }) => time > 0);
  });
  expect(crossholes.filter(growsWithDepth)).toHaveLength(5);
});
