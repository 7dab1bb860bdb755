import { describe, expect, test } from 'vitest';
import { Units } from '../../../../shared/presentation/units.ts';
import { resample, rowOf, type WallImage } from '../../../../shared/studies/televiewer/image.ts';
import { nullMarker } from '../../../../shared/studies/televiewer/input/null-marker.ts';
import { rasterBetween } from '../../../../shared/studies/televiewer/presentation/raster.ts';
import { sliceAt } from '../../../../shared/studies/televiewer/presentation/section.ts';
import { tileName, tilesBetween, type Tile } from '../../../../shared/studies/televiewer/presentation/tiles.ts';
import { presenter } from '../../../../shared/studies/televiewer/presenter.ts';
import type { TeleviewerResult } from '../../../../shared/studies/televiewer/result.ts';
import { codesOf, runTexts } from '../../../support/log-surveys.ts';
import { worstZoneError } from './analysed.ts';
import { imageCsv, matchFractures, MICROSECONDS_PER_METRE, syntheticHole } from './synthetic-hole.ts';

const FRACTURE = { depth: 10.2, dip: 50, dipDirection: 130 };
const hole = syntheticHole({ length: 0.6, columns: 36, fractures: [FRACTURE] });
const AMPLITUDE = imageCsv(hole.amplitude);
const TIMES = imageCsv(hole.distance, MICROSECONDS_PER_METRE, 2);
const BOTH = { 'amp.csv': AMPLITUDE, 'tt.csv': TIMES };

const run = async (texts: Record<string, string>, fields = {}) =>
  (await runTexts<TeleviewerResult>(texts, { fullScale: 4095, ...fields })).result;
const lines = (image: WallImage, cells: (value: number) => string, depth = (metres: number) => metres.toFixed(4)) =>
  Array.from(image.depths, (metres, row) => [depth(metres), ...Array.from(rowOf(image, row), cells)]);
const AZIMUTHS = Array.from({ length: 36 }, (_, i) => 10 * i);
const mapValues = (text: string, change: (value: number) => number) =>
  text.replace(/(?<=\n.*,)[\d.]+/g, (value) => change(Number(value)).toFixed(2));

function expectTheHole(result: TeleviewerResult, fracture = FRACTURE) {
  expect(result.summary.radius).toBeCloseTo(0.038, 4);
  expect(worstZoneError(result.rows, hole.recipe.zones)).toBeLessThan(0.03);
  expect(matchFractures(result.fractures, [fracture])).toEqual({ missed: [], spurious: [] });
}

describe('the same hole is read from', () => {
  test('files whose names say nothing, with a warning of which was taken for which', async () => {
    const result = await run({ 'a.csv': TIMES, 'b.csv': AMPLITUDE });
    expectTheHole(result);
    expect(result.warnings.filter(({ code }) => code === 'image-role-assumed').map(({ message }) => message)).toEqual([
      'b.csv was taken to be amplitude, going by its content.',
      'a.csv was taken to be travel time, going by its content.',
    ]);
    expect(codesOf(result)).toEqual(
      expect.arrayContaining(['travel-time-unit-assumed', 'tool-constants-missing', 'published-fit']),
    );
  });

  test.each<[string, (string | number)[], (row: number, depth: string) => (string | number)[]]>([
    ['a curve before its azimuths', ['depth_m', 'tilt', ...AZIMUTHS], (_, depth) => [depth, 1.5]],
    ['a row index before its depths', ['', 'depth_m', ...AZIMUTHS], (row, depth) => [row, depth]],
    [
      'azimuths in radians',
      ['depth_m', ...AZIMUTHS.map((azimuth) => ((azimuth * Math.PI) / 180).toFixed(4))],
      (_, depth) => [depth],
    ],
  ])('a table with %s', async (_, headings, lead) => {
    const table = (image: WallImage, scale: number) => {
      const body = lines(image, (value) => (value * scale).toFixed(1));
      return [headings, ...body.map(([depth, ...cells], row) => [...lead(row, depth), ...cells])].join('\n');
    };
    const files = { 'a.csv': table(hole.amplitude, 1), 't.csv': table(hole.distance, MICROSECONDS_PER_METRE) };
    const result = await run(files, { kind: 'televiewer', amplitude: 'a.csv', travelTime: 't.csv' });
    expectTheHole(result);
    expect(codesOf(result)).not.toContain('azimuths-assumed');
  });

  test('an upward export in feet, with a row of units, semicolons and nulls', async () => {
    const exported = (image: WallImage, scale: number) => {
      const body = lines(
        image,
        (value) => (value * scale).toFixed(1),
        (metres) => (metres / 0.3048).toFixed(4),
      ).reverse();
      body[3].fill('-999', 1);
      return [
        ['Depth', ...AZIMUTHS.map((azimuth) => azimuth.toFixed(2))],
        ['ft', ...AZIMUTHS.map(() => 'deg')],
        ...body,
      ]
        .map((cells) => cells.join(';'))
        .join('\r\n');
    };
    expectTheHole(
      await run({
        'Amplitude.txt': exported(hole.amplitude, 1),
        'TravelTime.txt': exported(hole.distance, 10 * MICROSECONDS_PER_METRE),
      }),
    );
  });

  test('one LAS file with two array curves among others', async () => {
    const curves = (name: string, unit: string) => AZIMUTHS.map((_, i) => `${name}[${i + 1}].${unit} :`);
    const times = lines(hole.distance, (value) => (value * MICROSECONDS_PER_METRE).toFixed(2));
    const body = lines(hole.amplitude, (value) => value.toFixed(0)).map(([depth, ...cells], row) =>
      [depth, '1.5', ...times[row].slice(1), ...cells].join(' '),
    );
    const header = [
      '~V',
      'VERS. 2.0:',
      'WRAP. NO:',
      '~W',
      'NULL. -999.25:',
      '~C',
      'DEPT.M :',
      'TILT.DEG :',
      ...curves('TT', 'US'),
      ...curves('AMP', ''),
      '~A',
    ];
    const result = await run({ 'hole.las': [...header, ...body].join('\n') });
    expectTheHole(result);
    expect(codesOf(result)).toContain('azimuths-assumed');
    expect(codesOf(result)).not.toContain('travel-time-unit-assumed');
  });

  test('images on different grids, with a gap and uneven sampling', async () => {
    const fine = syntheticHole({
      ...hole.recipe,
      step: 0.003,
      columns: 60,
      toolAt: hole.toolAt,
      top: 9.9,
      length: 0.8,
    });
    const depths = hole.amplitude.depths.filter((depth, row) => depth < 10.35 || (depth > 10.45 && row % 2));
    const result = await run({
      'amp.csv': imageCsv(resample(hole.amplitude, { ...hole.amplitude, depths })),
      'tt.csv': imageCsv(fine.distance, MICROSECONDS_PER_METRE, 2),
    });
    expectTheHole(result);
    expect(result.rows[0]).toMatchObject({ depth: 9.9, rer: null, radius: expect.closeTo(0.038, 3) });
    expect(result.summary.loggedLength).toBeCloseTo(0.5, 1);
    expect(codesOf(result)).toContain('image-gaps');
  });

  test('columns that start at south and repeat it at the end', async () => {
    const turned = (text: string) =>
      text
        .trim()
        .split('\n')
        .map((line, row) => {
          const [depth, ...cells] = line.split(',');
          return [
            depth,
            ...(row ? [...cells.slice(18), ...cells.slice(0, 19)] : [...AZIMUTHS, 360].map((azimuth) => azimuth - 180)),
          ].join(',');
        })
        .join('\n');
    expectTheHole(await run({ 'amp.csv': turned(AMPLITUDE), 'tt.csv': turned(TIMES) }));
  });

  test('a real tool’s times, by its constants or by the hole’s diameter', async () => {
    const texts = { ...BOTH, 'tt.csv': mapValues(TIMES, (time) => time - 0.02 * MICROSECONDS_PER_METRE + 70) };
    expectTheHole(await run(texts, { toolRadius: 0.02, windowTime: 70e-6 }));
    expectTheHole(await run(texts, { holeDiameter: 0.076 }));
    expect(codesOf(await run(texts, { toolRadius: 0.02, windowTime: 50e-6, holeDiameter: 0.076 }))).toContain(
      'diameter-disagrees',
    );
  });

  test('images turned by a declination', async () => {
    expectTheHole(await run(BOTH, { azimuthOffset: -144 }), { ...FRACTURE, dipDirection: 346 });
  });
});

describe('strength', () => {
  const CORES = [
    'rock,RER,UCS (MPa)',
    'Tuff,0.5,10',
    'tuff,0.6,20',
    'tuff,0.8,80',
    'granite,0.5,40',
    'granite,0.6,80',
    'granite,0.65,113.137',
  ].join('\n');

  test('needs the full scale, and is flagged outside the fit or withheld above the full scale', async () => {
    const unscaled = await run(BOTH, { fullScale: undefined });
    expect(unscaled.rows.every(({ rer, ucs }) => rer === null && ucs === null)).toBe(true);
    expect(codesOf(unscaled)).toContain('full-scale-missing');
    expect((await run(BOTH, { fullScale: 3200 })).summary.outsideShare).toBe(1);
    const exceeded = await run(BOTH, { fullScale: 2000 });
    expect([exceeded.summary.ucs, codesOf(exceeded).includes('full-scale-exceeded')]).toEqual([null, true]);
  });

  test('follows the user’s cores, by rock type where a layer names one', async () => {
    const layers = [
      { top: 10, bottom: 10.1, rockType: 'TUFF' },
      { top: 10.4, bottom: 11, rockType: 'granite' },
    ];
    const result = await run({ ...BOTH, 'cores.csv': CORES }, { layers });
    const [first, last] = [result.rows[0], result.rows.at(-1)!];
    expect(first.ucs! / 2 ** (10 * first.rer! - 5)).toBeCloseTo(10e6, -3);
    expect(last.ucs! / 2 ** (10 * last.rer! - 5)).toBeCloseTo(40e6, -3);
    expect([first.outsideCalibration, last.outsideCalibration]).toEqual([false, true]);
    expect(codesOf(result)).not.toContain('published-fit');
  });

  test('comes with impedance where a log or a layer gives Vp and density', async () => {
    const log = 'Depth (m),Vp (m/s)\n9.9,5000\n10.0,5000\n10.1,5000';
    const { rows } = await run(
      { ...BOTH, 'sonic.csv': log },
      { velocityLog: 'sonic.csv', layers: [{ top: 0, bottom: 10.4, vp: 3000, density: 2500 }] },
    );
    expect([0, 80, 140].map((row) => rows[row].impedance)).toEqual([12.5e6, 7.5e6, null]);
    expect(rows[80].reflectionCoefficient).toBeCloseTo(2 / 3, 5);
  });
});

test('an undeclared positive null is no reading, and a saturated echo is one', async () => {
  let count = 0;
  const result = await run({ ...BOTH, 'amp.csv': mapValues(AMPLITUDE, (value) => (++count % 23 ? value : 9999)) });
  const clean = await run(BOTH);
  const greatest = ({ rows }: TeleviewerResult) => Math.max(...rows.map(({ rer }) => rer ?? 0));
  expect(greatest(result)).toBeLessThan(1.05 * greatest(clean));
  expect(codesOf(result)).toContain('undeclared-null');
  const column = { numbers: Float64Array.of(41_000, 65_535, 64_100, 65_535) } as never;
  expect(nullMarker([column])).toBeUndefined();
});

test('negative depths are warned of, since they may turn the dips round', async () => {
  expect(codesOf(await run({ 'amp.csv': AMPLITUDE.replace(/^(?=\d)/gm, '-') }))).toContain('negative-depths');
});

test('swapped images are noticed', async () => {
  const result = await run({ 'a.csv': TIMES }, { kind: 'televiewer', amplitude: 'a.csv' });
  expect(codesOf(result)).toContain('image-role-doubtful');
});

test.each([
  [BOTH, { travelTimeUnit: 'ms' }, /impossible in a borehole.*µs would fit/],
  [BOTH, { toolRadius: 0.02, windowTime: 70e-6 }, /inside the tool/],
  [{ ...BOTH, 'tt.csv': TIMES.replace(/^10/gm, '90') }, {}, /share no depth/],
  [{ 'amp.csv': AMPLITUDE.replace(/\n10\.2,\d+/, '\n10.2,oops') }, {}, /line 52.*"oops"/],
  [
    { 'amp.csv': 'depth,a,b\n1,2,3\n2,3,4' },
    { kind: 'televiewer', amplitude: 'amp.csv' },
    /No amplitude image was found/,
  ],
  [{ 'amp.csv': AMPLITUDE.replace(/,(\d)(\d{3})/g, ',$1.$2') }, {}, /thousands mark/],
  [{ 'amp.csv': AMPLITUDE.replace(/^[^,]*/, 'Elevation (m)') }, {}, /is an elevation/],
  [BOTH, { kind: 'televiewer' }, /Name an amplitude image/],
])('refuses bad input %#', async (texts, fields, message) => {
  await expect(run(texts, fields)).rejects.toThrow(message);
});

test('a long hole has an overview, tiles that join without a seam, and a closer look in its report', async () => {
  const long = syntheticHole({ length: 9, columns: 24, fractures: [{ ...FRACTURE, depth: 16 }] });
  const texts = { 'amp.csv': imageCsv(long.amplitude), 'tt.csv': imageCsv(long.distance, MICROSECONDS_PER_METRE, 2) };
  const { result, overview, parts } = await runTexts<TeleviewerResult>(texts, { fullScale: 4095 });
  expect([result.rows.length, overview?.rows.length]).toEqual([2250, 1125]);
  const tiles = tilesBetween(result.image, 14, 14.2).map((i) => parts[tileName(i)] as Tile);
  expect(tiles).toHaveLength(2);
  const raster = rasterBetween(tiles, 'amplitude', { top: 14, bottom: 14.2, rows: 300, columns: 24 });
  expect(Array.from(raster.values).some(Number.isNaN)).toBe(false);
  const slice = sliceAt(tiles, result.image, 14.101)!;
  expect([slice.depth, slice.distances[5]]).toEqual([14.1, expect.closeTo(rowOf(long.distance, 1025)[5], 4)]);
  const shown = await presenter.present(result, {
    units: new Units(),
    loadPart: async (name) => parts[name] as never,
    whole: true,
  });
  expect(shown.sections.flatMap(({ figures = [] }) => figures.map(({ id }) => id))).toEqual(
    expect.arrayContaining(['amplitude-detail', 'cross-section', 'stereonet', 'ucs']),
  );
});

test('an image without its depths is refused', async () => {
  const text = AMPLITUDE.replace(/^[^,\n]*,/gm, '');
  await expect(run({ 'amp.csv': text })).rejects.toThrow('cannot hold the depths');
});
