import { expect, test } from 'vitest';
import { travelTime } from '../../../../shared/science/travel-times/rays.ts';
import { buildGround } from '../../../../shared/science/waves/ground.ts';
import { travelTimes } from '../../../../shared/science/waves/travel-times.ts';

const soil = { vp: 400, vs: 200, density: 1800 };
const section = { width: 40, depth: 20, cell: 0.25, vp: 1200, vs: 600, density: 2000 };
const layered = buildGround({ ...section, layers: [{ bottom: 4, ...soil }] });
const source = { x: 2, depth: 0 };
const twoCells = (2 * section.cell) / soil.vs;

test('follows Snell rays and head waves', () => {
  const [down, along] = travelTimes(layered, 's', source, [
    { x: 14, depth: 15 },
    { x: 38, depth: 0 },
  ]);
  const layers = [
    { top: 0, bottom: 4, velocity: 200 },
    { top: 4, bottom: 20, velocity: 600 },
  ];
  expect(Math.abs(down - travelTime(layers, 12, 15))).toBeLessThan(twoCells);
  expect(Math.abs(along - (36 / 600 + 8 * Math.sqrt(200 ** -2 - 600 ** -2)))).toBeLessThan(twoCells);
});

test('goes round a void, and sends no S-wave through water', () => {
  const holed = buildGround({ ...section, ...soil, voids: [{ shape: 'circle', x: 20, depth: 10, radius: 5 }] });
  const [time] = travelTimes(holed, 's', { x: 10, depth: 10 }, [{ x: 30, depth: 10 }]);
  expect(Math.abs(time - (2 * Math.sqrt(75) + (5 * Math.PI) / 3) / 200)).toBeLessThan(2 * twoCells);
  const flooded = buildGround({ ...section, layers: [{ bottom: 4, vp: 1500, vs: 0, density: 1000 }] });
  expect(travelTimes(flooded, 's', source, [{ x: 2, depth: 10 }])).toEqual([Infinity]);
});
