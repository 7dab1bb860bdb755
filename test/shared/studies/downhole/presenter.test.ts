import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { Units, type UnitSystem } from '../../../../shared/presentation/units.ts';
import { presenter } from '../../../../shared/studies/downhole/presenter.ts';
import type { DownholeResult } from '../../../../shared/studies/downhole/result.ts';
import { runTable } from '../../../support/downhole-tables.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';

type Run = Awaited<ReturnType<typeof runTable>>;

const fiveHoles = runSurvey<DownholeResult>(examplePath('downhole-five-holes'), { realizations: 30 });

async function present({ result, overview, parts }: Run, hole?: string, system: UnitSystem = 'metric') {
  const loadPart = async <Part>(name: string) => parts[name] as Part;
  const presentation = await presenter.present(overview ?? result, {
    units: new Units(system),
    loadPart,
    hole,
    whole: !overview,
  });
  const tables = presentation.sections.flatMap((section) => section.tables ?? []);
  const figures = presentation.sections.flatMap((section) => section.figures ?? []);
  const { document } = parseHTML('<html></html>');
  const drawn = figures.map((figure) => Plot.plot({ ...figure.plot(400), document }).outerHTML).join('');
  expect(drawn + JSON.stringify(presentation)).not.toMatch(/NaN|undefined|Infinity/);
  for (const { columns, rows } of tables)
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([columns.length]));
  return { ...presentation, tables, drawn };
}

test('many holes are summed up in a table that links to each', async () => {
  const { tables } = await present(await fiveHoles);
  expect(tables[0].holeColumn).toBe(0);
  expect(tables[0].rows.map((row) => row[0])).toEqual(['BH-1', 'BH-2', 'BH-3', 'BH-4', 'BH-5']);
});

test('one of them is loaded from its part, and says how its Vs30 was extrapolated', async () => {
  const { headline, drawn } = await present(await fiveHoles, 'BH-4', 'us');
  expect(headline[0]).toMatchObject({ label: 'Vs30, extrapolated', value: expect.stringMatching(/^9\d\d\.\d ft\/s$/) });
  expect(headline[0].detail).toMatch(/Constant velocity below 59.06 ft/);
  expect(drawn).toContain('Vp (ft/s)');
});

test.each(['s', 'p'])('a lone %s pick with no realizations is still shown', async (wave) => {
  const { headline, tables } = await present(await runTable('offset,depth,time\n3,4,25', { wave }));
  expect(headline[0].value).toBe(wave === 's' ? '200.0 m/s' : '–');
  expect(tables[0].rows).toEqual([[0, 4, expect.closeTo(200), null, null, null, null]]);
});

test('the logs hold the velocities and elastic constants with their intervals', async () => {
  const [{ hole, curves }] = presenter.logs!((await fiveHoles).result);
  expect([hole, ...curves.map(({ mnemonic }) => mnemonic)]).toEqual(['BH-1', 'VS', 'VP', 'PR', 'G0', 'E', 'K']);
  for (const { value, low, high } of curves.flatMap(({ points }) => points))
    expect(low! <= value! && value! <= high! && low! < high!).toBe(true);
  expect(curves[3].points[0].value).toBeCloseTo(1900 * curves[0].points[0].value! ** 2, 0);
});
