import { describe, expect, test } from 'vitest';
import { DEPTHS, timeTo, VS30, workbookOf } from '../../../../../support/contractor-files.ts';
import { dropFiles } from '../../../../../support/delivered.ts';
import { textFile } from '../../../../../support/downhole-tables.ts';

type Row = (depth: number) => (number | string)[];

const s: Row = (z) => [z, timeTo('s', z)];
const table = (head: string, row: Row = s) => [head, ...DEPTHS.map((z) => row(z).join())].join('\n');
const run = (text: string, set = {}) => dropFiles([textFile('report.csv', text)], set);
const HEAD = 'Offset: 2.5 m\nDepth (m),S time (ms)';

async function expectGround(text: string, set = {}) {
  const result = await run(text, set);
  expect(result.holes.map(({ vs30 }) => vs30.value! / VS30)).toEqual([expect.closeTo(1, 2)]);
  return { ...result, reading: result.reading!.join(' '), codes: result.warnings.map(({ code }) => code) };
}

describe('a question, whose answer then works', () => {
  test.each<[string, string, Record<string, unknown>]>([
    ['groundLevel', table('Offset: 2.5 m\nElevation (m),S (ms)', (z) => [40 - z, timeTo('s', z)]), { groundLevel: 40 }],
    [
      'casingHeight',
      table('Offset: 2.5 m\nDepth (m bTOC),S (ms)', (z) => [z + 1, timeTo('s', z)]),
      { casingHeight: 1 },
    ],
    ['corrected', table('Offset: 2.5 m\nDepth (m),ts* (ms)', (z) => [z, timeTo('s', z, 0)]), { corrected: true }],
    ['corrected', table(`The offset correction follows in Appendix B\n${HEAD}`), { corrected: false }],
    ['sourceOffset', table('Offset (m),2.5,4\nDepth (m),S time (ms)'), { sourceOffset: 2.5 }],
    [
      'casingHeight',
      table(`Depths are from the platform\n${HEAD}`, (z) => [z + 1, timeTo('s', z)]),
      { casingHeight: 1 },
    ],
    ['sourceOffset', table(`Offset: 4 m\n${HEAD}`), { sourceOffset: 2.5 }],
    ['delay', table(`Pre-trigger: 8 ms\n${HEAD}`, (z) => [z, timeTo('s', z) + 4]), { delay: -0.004 }],
    [
      'columns.time',
      table('Offset: 2.5 m\nDepth (m),Time 1 (ms),Time 2 (ms)', (z) => [z, timeTo('p', z), timeTo('s', z)]),
      { columns: { time: 3 } },
    ],
    [
      'columns.sTime',
      table('Offset: 2.5 m\nDepth (m),S (ms),P (ms)', (z) => [z, timeTo('p', z), timeTo('s', z)]),
      { columns: { sTime: 3, pTime: 2 } },
    ],
  ])('%s', async (setting, text, answer) => {
    await expect(run(text)).rejects.toMatchObject({ problem: { setting } });
    expect((await expectGround(text, answer)).codes).not.toContain('setting-unused');
  });

  test('unnamed times that reach 1,500 m/s at a water table', async () => {
    const text = table('Offset: 2.5 m\nDepth (m),Time (ms)', (z) => [z, timeTo('p', z)]);
    await expect(run(text)).rejects.toMatchObject({ problem: { setting: 'wave' } });
    expect((await run(text, { wave: 'p' })).holes[0].vs30.value).toBeNull();
    expect((await run(text, { wave: 's' })).warnings).toContainEqual(expect.objectContaining({ code: 'probably-p' }));
  });

  test('times in a unit that is not known', async () => {
    const text = table('Offset: 2.5 m\nDepth (m),S pick (samples)', (z) => [z, Math.round(8 * timeTo('s', z))]);
    await expect(run(text)).rejects.toThrow(/"columns.time"/);
    const columns = { time: 2 };
    await expect(run(text, { columns })).rejects.toMatchObject({ problem: { setting: 'units.time' } });
    await expectGround(text, { columns, units: { time: '0.125 ms' } });
  });

  test('every kind that is offered leads to a question of its own', async () => {
    const text = table('Syvyys,Aika');
    const offered = await run(text).then(
      String,
      (error: Error) => /to one of (.*), in a survey/.exec(error.message)![1],
    );
    expect(offered).toContain('downhole, ');
    for (const kind of offered.split(', ')) await expect(run(text, { kind })).rejects.toThrow(/^(?!.*what kind)/);
  });

  test('headings that are not known', async () => {
    const text = table('Syvyys,Aika');
    await expect(run(text)).rejects.toThrow(/1 "Syvyys", 2 "Aika".*"columns.depth" and "columns.time"/);
    await expect(run(text, { kind: 'downhole' })).rejects.toMatchObject({ problem: { setting: 'columns.depth' } });
    const columns = { depth: 1, time: 2 };
    await expect(run(text, { columns })).rejects.toMatchObject({ problem: { setting: 'sourceOffset' } });
    await expectGround(text, { columns, sourceOffset: 2.5 });
  });
});

test('crosshole times are not taken for downhole picks, even on request', async () => {
  const text = table('Depth (m),Offset (m),S time (ms)', (z) => [z, 4, z < 10 ? 25 : z < 20 ? 14 : 17]);
  await expect(run(text, { kind: 'downhole' })).rejects.toThrow(/do not grow with depth/);
});

test('the reading names each wave’s column, and a column of times that went unused', async () => {
  const row: Row = (z) => [z, timeTo('p', z), timeTo('s', z), timeTo('s', z) + 6];
  const { reading, codes } = await expectGround(table('Offset: 2.5 m\nDepth (m),Tp (ms),Ts (ms),S peak (ms)', row));
  expect(reading).toMatch(/S-wave times from "Ts \(ms\)"; P-wave times from "Tp \(ms\)".*Not used: "S peak \(ms\)"/);
  expect(codes).toContain('column-unused');
});

test('depths may run along a row, in bands', async () => {
  const band = (depths: number[]) => `Depth (m),${depths}\nS time (ms),${depths.map((z) => timeTo('s', z))}`;
  await expectGround(`Offset: 2.5 m\n${band(DEPTHS.slice(0, 11))}\n${band(DEPTHS.slice(11))}`);
});

test('a ditto mark repeats the cell above', async () => {
  const row: Row = (z) => (z === DEPTHS[0] ? ['B1', 2.5, ...s(z)] : ['〃', '"', ...s(z)]);
  expect((await expectGround(table('Hole,Offset (m),Depth (m),S (ms)', row))).holes[0].id).toBe('B1');
});

test.each([
  ['picks-skipped', table(HEAD, (z) => [z, `${timeTo('s', z)}${z === 9 ? '?' : ''}`])],
  ['hole-inclined', table(`Hole inclination: 60°\n${HEAD}`)],
  ['offset-assumed', table('Distance to borehole: 2.5 m\nDepth (m),S (ms)')],
])('%s is warned of', async (code, text) => {
  expect((await expectGround(text)).codes).toContain(code);
  expect((await expectGround(table(`Hole inclination: 90°\n${HEAD}`))).codes).not.toContain(code);
});

test('delay and triggerLag move a table’s times', async () => {
  await expectGround(
    table(HEAD, (z) => [z, timeTo('s', z) + 7]),
    { delay: -0.01, triggerLag: 0.003 },
  );
});

test('a source in a pit is read from the title block', async () => {
  const text = table(`Source in a 1 m deep pit\n${HEAD}`, (z) => [z, timeTo('s', z, 2.5, 1)]);
  expect((await expectGround(text)).holes[0].s!.sourceDepth).toBe(1);
});

test('each wave may have its own offset', async () => {
  const row: Row = (z) => [z, timeTo('p', z, 1), timeTo('s', z, 3)];
  const { holes } = await expectGround(table('Offset: P 1 m; S 3 m\nDepth (m),P (ms),S (ms)', row));
  expect([holes[0].p!.sourceOffset, holes[0].s!.sourceOffset]).toEqual([1, 3]);
});

test('corrected times that nothing marks draw a warning', async () => {
  const { warnings } = await run(table(HEAD, (z) => [z, timeTo('s', z, 0)]));
  expect(warnings.map(({ code }) => code)).toContain('correction-doubted');
  expect((await expectGround(table(HEAD))).codes).not.toContain('correction-doubted');
});

test('a setting with no effect is named', async () => {
  const set = { hum: 50, groundLevel: 3, wave: 'p', worksheet: 'A', units: { error: 'ms', depth: 'm' } };
  const { warnings } = await expectGround(table(HEAD), set);
  expect(warnings.find(({ code }) => code === 'setting-unused')?.message).toBe(
    '"hum", "groundLevel", "wave", "worksheet" and "units.error" had no effect on these pick tables.',
  );
});

describe('intervals', () => {
  const gain = (z: number, step: number) => (timeTo('s', z) - timeTo('s', z - step)).toFixed(2);

  test('between two receivers closer than the step', async () => {
    const text = table('Offset: 2.5 m\nReceiver spacing: 1.25 m\nDepth (m),Interval time (ms)', (z) => [
      z,
      gain(z, 1.25),
    ]);
    const { holes, warnings } = await run(text);
    expect(Math.abs(holes[0].vs30.value! / VS30 - 1)).toBeLessThan(0.02);
    expect(warnings.filter(({ code }) => code === 'interval-gap')).toHaveLength(1);
  });

  test('that the table’s own velocities contradict', async () => {
    const text = table('Offset: 0 m\nDepth (m),Interval time (ms),Vs (m/s)', (z) => [z, 2.5, 200]);
    await expect(run(text, { kind: 'downhole' })).rejects.toThrow(/3.00 times the velocities/);
  });

  test('as the times of an upper and a lower receiver', async () => {
    const head = 'Offset: 2.5 m\nTop (m),Bottom (m),Upper time (ms),Lower time (ms)';
    const { holes } = await expectGround(table(head, (z) => [z - 0.5, z, timeTo('s', z - 0.5), timeTo('s', z)]));
    expect(holes[0].s!.trueIntervals).toHaveLength(DEPTHS.length);
  });
});

describe('sheets', () => {
  const sheet = (scale: number) => [['Depth (m)', 'S time (ms)'], ...DEPTHS.map((z) => [z, scale * timeTo('s', z)])];
  const cover = [['Source offset (m)', 2.5]];
  const idsOf = async (sheets: Parameters<typeof workbookOf>[0], set = {}) =>
    (await dropFiles([workbookOf({ Cover: cover, ...sheets }, 'xlsx')], set)).holes.map(({ id }) => id);

  test('that differ are each a hole, and take the cover’s facts', async () => {
    expect(await idsOf({ North: sheet(1), South: sheet(1.2) })).toEqual(['North', 'South']);
    expect(await idsOf({ North: sheet(1), South: sheet(1.2) }, { worksheet: 'South' })).toHaveLength(1);
  });

  test('take their own offsets from a list of holes', async () => {
    const list = [
      ['Hole', 'Offset (m)'],
      ['North', 2],
      ['South', 3],
    ];
    const { holes } = await dropFiles([workbookOf({ List: list, North: sheet(1), South: sheet(1) }, 'xlsx')]);
    expect(holes.map(({ id, s }) => [id, s!.sourceOffset])).toEqual([
      ['North', 2],
      ['South', 3],
    ]);
  });

  test('that repeat one another are one', async () => {
    expect(await idsOf({ Picks: sheet(1), Print: sheet(1) })).toEqual(['report']);
  });
});
