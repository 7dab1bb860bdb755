import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import type { ProfileResult } from '../../../../shared/studies/profile/result.ts';
import { workbookOf } from '../../../support/contractor-files.ts';
import { exported } from '../../../support/deliverables.ts';
import { dropFiles } from '../../../support/delivered.ts';
import { textFile } from '../../../support/downhole-files.ts';
import { examplePath } from '../../../support/paths.ts';
import { runSurvey } from '../../../support/run-survey.ts';

const VS30 = 30 / (4 / 140 + 7 / 210 + 9 / 320 + 10 / 480);
const vsAt = (depth: number) => (depth <= 4 ? 140 : depth <= 11 ? 210 : depth <= 20 ? 320 : 480);
const run = (text: string, set = {}) =>
  dropFiles<ProfileResult & { rows?: unknown[] }>([textFile('site.csv', text.replaceAll('|', '\n'))], {
    realizations: 0,
    ...set,
  });
const log = (headings: string, first: number, cells: (depth: number) => unknown[]) =>
  [headings, ...Array.from({ length: 32 }, (_, i) => cells(first + i).join(','))].join('\n');
const codes = ({ warnings }: ProfileResult) => warnings.map(({ code }) => code);
const SUSPENSION = 'Suspension PS log|Depth (m),S near (ms),S far (ms)';

describe('one ground gives one Vs30', () => {
  test.each([
    ['tops and bottoms', 'Top (m),Bottom (m),Vs (m/s)|0,4,140|4,11,210|11,20,320|20,,480'],
    ['ranges in three cells', 'Depth (m),,,Vs (m/s)|0,~,4,140|4,~,11,210|11,~,20,320|20,~,35,480'],
    ['initial and final depths', 'Prof. inicial (m),Prof. final (m),Vs (m/s)|0,4,140|4,11,210|11,20,320|20,35,480'],
    ['elevations', 'Ground level: 9 m|Top (m AOD),Base (m AOD),Vs (m/s)|9,5,140|5,-2,210|-2,-11,320|-11,-26,480'],
    ['depths from a casing', 'Stick-up: 1 m|Bottom (m bTOC),Vs (m/s)|5,140|12,210|21,320|36,480'],
    ['a layer’s mean', 'Thickness (m),Mean design Vs (m/s)|4,140|7,210|9,320|0,480'],
    [
      'a probe’s upper and lower receivers',
      log('Suspension log|Receiver spacing: 1 m|Depth (m),S upper (ms),S lower (ms)', 0.5, (z) => [
        z,
        9 + 1000 / vsAt(z),
        9,
      ]),
    ],
    ['blank tops', 'Top (m),Bottom (m),Vs (m/s)|-,4,140|4,11,210|,20,320|20,35,480'],
    ['ranges', 'Depth (m),Vs (m/s)|0-4,140|4-11,210|11-20,320|>20,480'],
    ['thicknesses', 'Thickness (m),Vs (km/s)|4,0.14|7,0.21|9,0.32|half-space,0.48'],
    ['a half-space of no thickness', 'Thickness (m),Vs (m/s)|4,140|7,210|9,320|0,480'],
    ['bottoms', 'Bottom (m),Vs (m/s)|4,140|11,210|20,320|35,480'],
    ['tops', 'Top (m),Vs (m/s)|0,140|4,210|11,320|20,480'],
    ['depths with thicknesses', 'Depth (m),Thickness (m),Vs (m/s)|2,4,140|7.5,7,210|15.5,9,320|27,14,480'],
    ['the corners of a plot', 'Depth (m),Vs (m/s)|0,140|4,140|4,210|11,210|11,320|20,320|20,480|31,480'],
    ['German', 'von (m);bis (m);Scherwellengeschwindigkeit (m/s)|0;4;140|4;11;210|11;20;320|20;35;480'],
    ['points', log('Depth (m),Vs (m/s)', 0.5, (z) => [z, vsAt(z)])],
    [
      'points up the hole, in feet',
      log('Depth (ft),Vs (ft/s)', 0.5, (z) => [(32 - z) / 0.3048, vsAt(32 - z) / 0.3048]),
    ],
    ['elevations', log('Ground level: 50 m|Elevation (m),Vs (m/s)', 0.5, (z) => [50 - z, vsAt(z)])],
    [
      'a suspension probe’s times',
      log(`Receiver spacing: 0.5 m|${SUSPENSION}`, 0.5, (z) => [z, 10, 10 + 500 / vsAt(z)]),
    ],
    [
      'a cone’s intervals',
      log('Geophone depth (m),Ray path (m),Interval velocity (m/s)', 1, (z) => [
        z,
        Math.hypot(z, 0.5),
        z > 1 ? vsAt(z) : '',
      ]),
    ],
  ])('from %s', async (_, text) => {
    const result = await run(text);
    expect([result.kind, result.holes.length]).toEqual(['profile', 1]);
    expect(result.holes[0].vs30).toMatchObject({ value: expect.closeTo(VS30, 2), extrapolated: false });
    expect(codes(result)).not.toContain('depth-meaning-assumed');
  });

  test('from Vp and Vs, beside the void ratios', async () => {
    const result = await run(log('Depth (m),Vp (m/s),Vs (m/s)', 0.5, (z) => [z, 1700, vsAt(z)]));
    expect([result.kind, result.rows?.length, result.holes[0].vs30.value]).toEqual([
      'velocity-log',
      32,
      expect.closeTo(VS30),
    ]);
  });
});

test('a bare depth is a guess, which says what else Vs30 could be and can be overruled', async () => {
  const text = 'Depth (m),Vs (m/s)|4,140|11,210|20,320|35,480';
  const [guessed, told] = [await run(text), await run(text, { depthIs: 'top' })];
  expect(guessed.holes[0].vs30.value).toBeCloseTo(VS30);
  const asTops = told.holes[0].vs30.value!;
  expect(asTops).toBeCloseTo(30 / (11 / 140 + 9 / 210 + 10 / 320));
  expect(guessed.warnings).toContainEqual(
    expect.objectContaining({
      severity: 'critical',
      message: expect.stringContaining(`${Math.round(asTops)} m/s as tops`),
    }),
  );
  expect(codes(told)).not.toContain('depth-meaning-assumed');
});

test('intervals are the table’s own, or are said to be assumed', async () => {
  const stated = await run('Top (m),Bottom (m),Vs (m/s),Vs low (m/s),Vs high (m/s)|0,40,300,240,330', {
    realizations: 4000,
  });
  expect(stated.holes[0].vs30).toMatchObject({ low: expect.closeTo(240, -1), high: expect.closeTo(330, -1) });
  expect(stated.reading!.join()).toMatch(/table’s own/);
  const assumed = await run('Top (m),Bottom (m),Vs (m/s)|0,40,360', { realizations: 2000, velocityError: 0.1 });
  expect(Math.log(assumed.holes[0].vs30.high! / 360)).toBeCloseTo(0.1645, 1);
  expect(assumed.holes[0].siteClass!.eurocode8.probabilities!.B).toBeCloseTo(0.5, 1);
  expect(assumed.reading!.join()).toMatch(/10% is assumed/);
});

test('unmeasured ground widens the interval, and too much of it leaves no Vs30', async () => {
  const from = (top: number) =>
    run(`Top (m),Bottom (m),Vs (m/s)|${top},40,300`, { realizations: 500, velocityError: 0.02 });
  const [whole, gapped, deep] = [await from(0), await from(10), await from(20)];
  expect(gapped.holes[0].vs30.low).toBeLessThan(0.9 * whole.holes[0].vs30.low!);
  expect(codes(gapped)).toContain('profile-gap');
  expect([deep.holes[0].vs30.value, deep.holes[0].s!.layers[0].top, codes(deep)]).toEqual([
    null,
    20,
    ['vs30-unresolved'],
  ]);
});

test('a long log is blocked without changing its travel time', async () => {
  const random = new Random('long log');
  const velocities = Array.from({ length: 2000 }, () => Math.round(random.uniform(150, 600)));
  const { holes } = await run(
    ['Depth (m),Vs (m/s)', ...velocities.map((vs, i) => `${(0.025 + 0.05 * i).toFixed(3)},${vs}`)].join('|'),
  );
  expect(holes[0].s!.layers.length).toBeLessThan(250);
  expect(holes[0].vs30.value).toBeCloseTo(600 / velocities.slice(0, 600).reduce((total, vs) => total + 1 / vs, 0), 3);
});

test('profiles one under another are parted by their names, or where the depth starts again', async () => {
  for (const heading of ['Hole', 'ModelID']) {
    const { holes } = await run(`${heading},Bottom (m),Vs (m/s)|a,10,200|a,20,200|a,30,200|b,5,400|b,15,400|b,30,400`);
    expect(holes.map(({ id, vs30 }) => [id, vs30.value])).toEqual([
      ['a', expect.closeTo(200)],
      ['b', expect.closeTo(400)],
    ]);
  }
});

test.each([
  ['Top (m),Bottom (m),Vs (m/s)|0,6,140|4,30,210', /line 2.*overlaps/],
  ['Thickness (m),Vs (m/s)|4,140|,210|9,320', /line 3.*no thickness/],
  ['Thickness (m),Vs (m/s),Vp (m/s)|4,400,200|30,1500,300', /look swapped/],
  [log(SUSPENSION, 0.5, (z) => [z, 20, 15]), /far receiver before the near/],
  [log('Elevation (m),Vs (m/s)', 0.5, (z) => [50 - z, 200]), /groundLevel/],
])('a fault is named: %#', async (text, message) => {
  await expect(run(text)).rejects.toThrow(message);
});

test.each([
  [log(SUSPENSION, 0.5, (z) => [z, 10, 15]), 'spacing-assumed'],
  ['Top (m),Bottom (m),Velocity (m/s)|0,4,350|4,11,1500|11,30,1650', 'probably-p-wave'],
])('a doubt is warned of: %#', async (text, code) => {
  expect(codes(await run(text))).toContain(code);
});

test('the example’s exports come back in with the same Vs30', async () => {
  const first = await runSurvey<ProfileResult>(examplePath('profile-suspension-log'), { realizations: 50 });
  const files = Object.values(await exported(first, { formats: ['csv', 'xlsx', 'las', 'ags'] }));
  for (const ending of ['s-layers.csv', '.xlsx', '.las', '.ags']) {
    const { holes } = await dropFiles<ProfileResult>([files.find(({ name }) => name.endsWith(ending))!], {
      realizations: 0,
    });
    expect(
      holes.map(({ vs30 }) => Math.abs(vs30.value! / first.result.holes[0].vs30.value! - 1) < 0.005),
      ending,
    ).toEqual([true]);
  }
});

test.each([[[]], [['Vp (m/s)']]])('sheets that name no hole are each one, with the columns Vs and %j', async (more) => {
  const sheet = (vs: number) => [
    ['Top (m)', 'Bottom (m)', 'Vs (m/s)', ...more],
    ...[0, 20].map((top) => [top, top + 20, vs, ...more.map(() => 1600)]),
  ];
  const { holes } = await dropFiles<ProfileResult>([workbookOf({ North: sheet(200), South: sheet(300) }, 'xlsx')]);
  expect(holes.map(({ id, vs30 }) => [id, Math.round(vs30.value!)])).toEqual([
    ['North', 200],
    ['South', 300],
  ]);
});

test('averages from the surface down are not taken for a profile, and are warned of on request', async () => {
  const text = log('Depth (m),Average Vs (m/s)', 1, (depth) => [depth, 150 + 4 * depth]);
  await expect(run(text)).rejects.toThrow(/"columns.vs"/);
  expect(codes(await run(text, { columns: { vs: 2 } }))).toContain('average-velocities');
});

test('a setting with no effect on a profile is named', async () => {
  const { warnings } = await run('Depth (m),Vs (m/s)|4,140|35,480', { depthIs: 'bottom', groundLevel: 3, wave: 'p' });
  expect(warnings.find(({ code }) => code === 'setting-unused')?.message).toMatch(/^"wave" and "groundLevel" had no/);
});

test('the blocks of a long log keep its Vs30', async () => {
  const rows = Array.from({ length: 300 }, (_, i) => `${1.7 * i},${1.7 * (i + 1)},${i < 18 ? 200 + i : 900 + i}`);
  const time = rows.slice(0, 18).reduce((sum, _, i) => sum + Math.min(1.7, 30 - 1.7 * i) / (200 + i), 0);
  expect((await run(`Top (m),Bottom (m),Vs (m/s)|${rows.join('|')}`)).holes[0].vs30.value).toBeCloseTo(30 / time, 6);
});
