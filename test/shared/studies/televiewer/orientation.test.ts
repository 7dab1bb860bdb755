import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { DEGREE } from '../../../../shared/studies/televiewer/image.ts';
import { presenter } from '../../../../shared/studies/televiewer/presenter.ts';
import type { TeleviewerResult } from '../../../../shared/studies/televiewer/result.ts';
import { codesOf, runTexts } from '../../../support/log-surveys.ts';
import { imageCsv, syntheticHole } from './synthetic-hole.ts';

type Plane = { dip: number; dipDirection: number };

// East, north and up, and built from cross products, so as to share nothing with the product's frames.
const dot = (a: number[], b: number[]) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: number[], b: number[]) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const leaning = (angle: number, azimuth: number, up: number) => [
  Math.sin(angle * DEGREE) * Math.sin(azimuth * DEGREE),
  Math.sin(angle * DEGREE) * Math.cos(azimuth * DEGREE),
  up * Math.cos(angle * DEGREE),
];
const normal = ({ dip, dipDirection }: Plane) => leaning(dip, dipDirection, 1);
const between = (a: Plane, b: Plane) => Math.acos(Math.min(1, Math.abs(dot(normal(a), normal(b))))) / DEGREE;

/** How a plane looks in an image whose zero is `toward`, projected on the wall. */
function seen(plane: Plane, inclination: number, azimuth: number, toward: number[]): Plane {
  const axis = leaning(inclination, azimuth, -1);
  const quarter = cross(axis, toward).map((part, _, all) => part / Math.hypot(...all));
  const [x, y] = [cross(quarter, axis), quarter].map((side) => -dot(normal(plane), side) / dot(normal(plane), axis));
  return { dip: Math.atan(Math.hypot(x, y)) / DEGREE, dipDirection: (Math.atan2(y, x) / DEGREE + 360) % 360 };
}

const UP = [0, 0, 1];
const imageOf = (plane: Plane) => syntheticHole({ length: 0.6, fractures: [{ depth: 10.3, ...plane }] }).amplitude;
const run = async (texts: Record<string, string>, fields = {}) =>
  (await runTexts<TeleviewerResult>(texts, { holeDiameter: 0.076, ...fields })).result;

describe('true dips', () => {
  test('planes in holes from vertical to upward come back within 3°', async () => {
    const random = new Random('true dips');
    let worst = 0;
    for (const holeInclination of [0, 5, 20, 45, 70, 90, 120]) {
      for (const orientation of holeInclination ? ['north', 'high-side'] : ['north']) {
        const [holeAzimuth, declination] = [random.uniform(30, 330), random.uniform(-20, 20)];
        const zero = orientation === 'north' ? leaning(90, declination, 0) : UP;
        let plane, apparent;
        do {
          plane = { dip: random.uniform(0, 90), dipDirection: random.uniform(0, 360) };
          apparent = seen(plane, holeInclination, holeAzimuth + declination, zero);
        } while (apparent.dip > 78);
        const fields = { holeInclination, holeAzimuth, orientation, declination };
        const result = await run({ 'amp.csv': imageCsv(imageOf(apparent)) }, fields);
        const [found] = result.fractures;
        worst = Math.max(worst, between(found, plane));
        expect(between({ dip: found.apparentDip!, dipDirection: found.apparentDipDirection! }, apparent)).toBeLessThan(
          3,
        );
        expect(codesOf(result)).not.toContain('hole-assumed-vertical');
      }
    }
    console.log('worst true dip', worst);
    expect(worst).toBeLessThan(3);
  });

  const PLANE = { dip: 35, dipDirection: 200 };
  const image = imageOf(seen(PLANE, 75, 0, UP));
  const texts = { 'amp.csv': imageCsv(image) };
  const HIGH = { orientation: 'high-side' };

  test('a table is interpolated through north, and is found beside the image', async () => {
    const result = await run(
      { ...texts, 'path.csv': 'Depth (m),Inclination,Azimuth\n0.3,70,350\n5,,\n20.3,80,10\n' },
      HIGH,
    );
    expect(between(result.fractures[0], PLANE)).toBeLessThan(1);
    expect(result.orientation!.basis).toBe('table');
    const [{ DISC }] = presenter.ags!(result as never, presenter.logs!(result as never)[0]).slice(-1);
    expect(DISC).toEqual([expect.objectContaining({ DISC_DIP: '35', DISC_REM: expect.stringContaining('corrected') })]);
  });

  test('a table may give offsets, and one that stops short is warned of', async () => {
    const steep = { 'amp.csv': imageCsv(imageOf(seen(PLANE, 30, 90, UP))) };
    const result = await run(
      { ...steep, 'path.csv': 'Depth (m),East (m),North (m)\n10,5,0\n20,10,0\n' },
      { ...HIGH, deviation: 'path.csv' },
    );
    expect(between(result.fractures[0], PLANE)).toBeLessThan(1);
    const deep = await run({ ...texts, 'path.csv': 'Depth (m),Inclination,Azimuth\n40,75,0\n50,75,0\n' }, HIGH);
    expect(codesOf(deep)).toContain('deviation-short');
  });

  test('a table may give the dip from the horizontal, if it is negative', async () => {
    const dipping = (dip: number) => ({ ...texts, 'p.csv': `Depth (m),Dip,Azimuth\n0,${dip},0\n20,${dip},0\n` });
    expect(between((await run(dipping(-15), HIGH)).fractures[0], PLANE)).toBeLessThan(1);
    expect(codesOf(await run(dipping(15)))).toContain('hole-assumed-vertical');
    await expect(run(dipping(15), { deviation: 'p.csv' })).rejects.toThrow(/may point up or down/);
  });

  test('curves in the image’s LAS file are used', async () => {
    const curves = Array.from({ length: 72 }, (_, i) => `AMP[${i + 1}]. :`);
    const rows = texts['amp.csv']
      .trim()
      .split('\n')
      .slice(1)
      .map((line, i) => `${line.replaceAll(',', ' ')} ${i % 9 ? 75 : -999.25} 0`);
    const las = [
      '~V',
      'VERS. 2.0 :',
      'WRAP. NO :',
      '~W',
      'NULL. -999.25 :',
      '~C',
      'DEPT.M :',
      ...curves,
      'DEVI.DEG :',
      'HAZI.DEG :',
      '~A',
      ...rows,
    ];
    const result = await run({ 'amp.las': las.join('\n') }, HIGH);
    expect(between(result.fractures[0], PLANE)).toBeLessThan(1);
    expect(result.reading!.join()).toContain('HAZI');
  });

  test('a gyro’s azimuth takes no declination, and a removal may give the true dip', async () => {
    const fields = { ...HIGH, holeInclination: 75, holeAzimuth: 0, declination: 15, holeAzimuthIsTrue: true };
    const result = await run(texts, { ...fields, removedFractures: [{ depth: 10.3, ...PLANE }] });
    expect(between(result.removedFractures[0], PLANE)).toBeLessThan(1);
  });

  test('what cannot be oriented is refused, and an assumption is stated', async () => {
    expect(codesOf(await run(texts))).toContain('hole-assumed-vertical');
    await expect(run(texts, HIGH)).rejects.toThrow(/which way the hole leans/);
    await expect(run(texts, { holeInclination: 30 })).rejects.toThrow(/azimuth/);
    await expect(run(texts, { holeInclination: 90, holeAzimuth: 180 })).rejects.toThrow(/faces north/);
    await expect(run({ ...texts, 'p.csv': 'Depth (m),Inclination,Azimuth\n0,-60,5\n' })).rejects.toThrow(/mining dip/);
  });
});
