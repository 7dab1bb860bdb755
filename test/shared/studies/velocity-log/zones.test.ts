import { expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import { presenter } from '../../../../shared/studies/velocity-log/presenter.ts';
import type { VelocityLogResult } from '../../../../shared/studies/velocity-log/result.ts';
import { runTexts } from '../../../support/log-surveys.ts';

/** 100 m at 0.1 m, with 4% noise and cycle skips. Vs is Vp/√3, which is a Poisson's ratio of a quarter. */
async function sonicLog(vpAt: (depth: number) => number, columns = 4) {
  const random = new Random('sonic');
  const rows = Array.from({ length: 1000 }, (_, i) => {
    const vp = vpAt(i / 10);
    return [i / 10, vp * (i % 97 ? random.normal(1, 0.04) : 0.6), (vp / Math.sqrt(3)) * random.normal(1, 0.04), 2500];
  });
  const text = [['Depth (m)', 'Vp (m/s)', 'Vs (m/s)', 'Density (kg/m3)'], ...rows]
    .map((row) => row.slice(0, columns).join(','))
    .join('\n');
  const { result } = await runTexts<VelocityLogResult>({ 'log.csv': text }, { kind: 'velocity-log', table: 'log.csv' });
  const shown = await presenter.present(result, { units: new Units(), loadPart: () => Promise.reject(), whole: true });
  return { zones: result.zones!, warnings: result.warnings, ...shown };
}

test('a log in rock is zoned, and leads with velocities and moduli', async () => {
  const { zones, headline, sections } = await sonicLog((depth) => (depth < 30 ? 3000 : depth < 36 ? 4500 : 3800));
  expect(zones.map(({ top }) => Math.round(top))).toEqual([0, 30, 36]);
  expect(zones[0].poissonRatio).toBeCloseTo(0.25, 1);
  expect(zones[0].youngModulus! / (2.5 * 2500 * 3e6)).toBeCloseTo(1, 1);
  expect(headline.slice(0, 4).map(({ label }) => label)).toEqual([
    'Median Vp',
    'Median Vs',
    'Poisson’s ratio',
    'Dynamic Young’s modulus',
  ]);
  expect(headline.map(({ detail }) => detail)).toContain('No void ratio: this is rock');
  expect(sections[0].tables![0].id).toBe('zones');
});

test('uniform rock is one zone, and a log of Vp alone says what would give the moduli', async () => {
  const { zones, headline } = await sonicLog(() => 5000, 2);
  expect(zones).toHaveLength(1);
  expect(headline.map(({ detail }) => detail)).toContain('Give Vs or DTS and density');
  expect(headline.map(({ value }) => value).join()).not.toMatch(/None|–/);
});

test('a zone faster than rock is warned of, at its depth', async () => {
  const { warnings } = await sonicLog((depth) => (depth >= 20 && depth < 35 ? 8200 : 3000), 2);
  expect(warnings.filter(({ code }) => code === 'faster-than-rock')).toMatchObject([{ depth: expect.closeTo(20, 0) }]);
});

test('LAS curves with unknown mnemonics are known by their descriptions and units, and the result says so', async () => {
  const curves = [
    'DEPT.M :',
    'XA1.US/M : Compressional transit time',
    'XA2.US/M : Shear transit time',
    'XA3.G/C3 : Bulk density correction',
    'XA4.G/C3 : Compensated density',
  ];
  const rows = [10, 11, 12].map((depth) => `${depth} 250 500 0.02 2.5`);
  const las = ['~V', 'VERS. 2.0 :', 'WRAP. NO :', '~C', ...curves, '~A', ...rows].join('\n');
  const { result } = await runTexts<VelocityLogResult>({ 'a.las': las }, { kind: 'velocity-log', table: 'a.las' });
  expect(result.summary).toMatchObject({ vp: 4000, vs: 2000, shearModulus: expect.closeTo(1e10, 0) });
  expect(result.reading![0]).toContain('"XA4" as the bulk density');
});
