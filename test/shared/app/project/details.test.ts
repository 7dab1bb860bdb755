import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { addDetails } from '../../../../shared/app/project/details/read.ts';
import { blowsIn } from '../../../../shared/app/project/details/reading.ts';
import { holeFinder } from '../../../../shared/app/project/names.ts';
import { examplePath } from '../../../support/paths.ts';

const read = (name: string, content: string | Uint8Array, details = {}, hole?: string) =>
  addDetails(details, { name, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content }, hole);
const holesIn = async (...args: Parameters<typeof read>) => (await read(...args)).details.holes!;
const near = (value: number) => expect.closeTo(value, 6);

describe('details from a table', () => {
  it('give positions in SI, whatever the order of the columns', async () => {
    const holes = await holesIn(
      'holes.csv',
      'Borehole;North (ft);East (ft);Ground elevation (ft);Depth to water (ft)\nB-1;100;200,5;-10;5\nB-2;0;0;1;\n',
    );
    expect(holes['B-1']).toEqual({
      north: near(30.48),
      east: near(61.1124),
      groundLevel: near(-3.048),
      waterTable: near(1.524),
    });
    expect(holes['B-2']).not.toHaveProperty('waterTable');
  });

  it('turn the elevation of the water into its depth', async () => {
    const holes = await holesIn(
      'holes.csv',
      'Hole,E (m),N (m),Ground level (m AOD),Water level (m AOD)\nBH1,5,6,12.5,10\nBH2,7,8,12,11\n',
    );
    expect(holes.BH1).toEqual({ east: 5, north: 6, groundLevel: 12.5, waterTable: 2.5 });
  });

  it('give a soil log under merged cells, and keep what the table does not hold', async () => {
    const log =
      'Hole,From (m),To (m),Description,PI (%),w (%),Su (kPa)\nBH01,0,2,Fill,,,\n,2,7,"Soft, grey CLAY",35,55,20\nBH02,0,4,Sand,,,\n';
    const holes = await holesIn('log.csv', log, { holes: { BH1: { east: 1 } } });
    const clay = {
      top: 2,
      bottom: 7,
      description: 'Soft, grey CLAY',
      plasticityIndex: near(0.35),
      waterContent: near(0.55),
      undrainedStrength: 20e3,
    };
    expect(holes.BH1).toEqual({ east: 1, strata: [{ top: 0, bottom: 2, description: 'Fill' }, clay] });
  });

  it('give SPT values to the chosen hole, and say which were left out', async () => {
    const table = 'Depth (m),SPT N\n1.5,12\n3,50/75mm\n4.5,lost\n6,14\n';
    const { details, notes } = await read('spt.csv', table, {}, 'BH1');
    expect(details.holes!.BH1.spt).toEqual([
      { depth: 1.5, blows: 12 },
      { depth: 3, blows: 50, refusal: true },
      { depth: 6, blows: 14 },
    ]);
    expect(notes.map(({ message }) => message).join()).toContain('line 4');
    await expect(read('spt.csv', table)).rejects.toThrow('which hole');
  });

  it.each([
    ['N=12 (2,3/3,3,3,3)', { blows: 12 }],
    ['12/30', { blows: 12 }],
    ['50/12', { blows: 50, refusal: true }],
    ['>50', { blows: 50, refusal: true }],
    ['50 for 3"', { blows: 50, refusal: true }],
    ['WOH', { blows: 0 }],
    ['3-4-5', undefined],
    ['3/4/5', undefined],
  ])('read the count %s', (text, count) => expect(blowsIn(text)).toEqual(count));

  it('take any name as a name', async () => {
    const { details } = await read('holes.csv', 'Hole,X (m),Y (m)\nconstructor,1,2\nBH1,3,4\n');
    expect(['constructor', 'toString', '__proto__'].map(holeFinder(details))).toEqual([{ east: 1, north: 2 }, {}, {}]);
  });
});

describe('details from AGS', () => {
  it('give the position, strata, water and tests of each hole', async () => {
    const tests = [
      '"GROUP","LLPL"',
      '"HEADING","LOCA_ID","SAMP_TOP","LLPL_PI"',
      '"UNIT","","m",""',
      ...['"4","20"', '"6","30"', '"10","5"'].map((row) => `"DATA","BH1",${row}`),
    ];
    const { BH1 } = await holesIn(
      'site.ags',
      `${readFileSync(examplePath('project-harbour', 'soil-log.ags'), 'utf8')}\n${tests.join('\n')}\n`,
    );
    expect(BH1).toMatchObject({ east: 5010, north: 2020, groundLevel: 6.4, waterTable: 3 });
    expect(BH1.strata!.map(({ bottom, plasticityIndex }) => [bottom, plasticityIndex])).toEqual([
      [3, undefined],
      [10, 0.25],
      [21, 0.05],
      [32, undefined],
    ]);
    expect([BH1.spt![0], BH1.spt!.at(-1)]).toEqual([
      { depth: 1.5, blows: 8 },
      { depth: 28.5, blows: 50, refusal: true },
    ]);
  });
});

describe('a logo', () => {
  const png = encode({ width: 2, height: 2, data: new Uint8Array(16) });

  it('is kept as a data URL', async () => {
    expect((await read('logo.png', png)).details.logo).toBe(
      `data:image/png;base64,${Buffer.from(png).toString('base64')}`,
    );
  });

  it.each([
    ['logo.png', '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'],
    ['logo.png', png.slice(0, 45)],
    ['logo.jpg', Uint8Array.of(0xff, 0xd8, 0xff)],
    ['project.json', '{"logo": "https://example.org/logo.png"}'],
    ['project.json', '{"logo": "data:image/png;base64,AA\\" onerror=\\"alert(1)"}'],
  ])('is refused where it is not a whole image (%#)', async (name, content) => {
    await expect(read(name, content)).rejects.toThrow('not a whole PNG or JPEG');
  });
});
