import { expect, test } from 'vitest';
import { readMeasures } from '../../../../../../shared/formats/tables/measures.ts';
import type { ProfileHole } from '../../../../../../shared/study-kit/profile/types.ts';
import { DEPTHS, timeTo } from '../../../../../support/contractor-files.ts';
import { dropFiles } from '../../../../../support/delivered.ts';
import { textFile } from '../../../../../support/downhole-tables.ts';

async function read(notes: string[], set = {}) {
  const lines = ['Source offset: 2.5 m', ...notes, 'Depth (m),Ts (ms)', ...DEPTHS.map((z) => `${z},${timeTo('s', z)}`)];
  return dropFiles([textFile('report.csv', lines.join('\n'))], set);
}

test.each([
  ['Cable zero mark 0.8 m off the ground', { casingHeight: 0.8 }],
  ['Source at bottom of 1.2 m pit', { sourceDepth: 1.2 }],
  ['Static shift 3 ms', { delay: 0 }],
  ['Source level: 18.8 m', { groundLevel: 18.8 }],
  ['Geophone offset: 0.5 m', { receiverAboveTip: 0 }],
])('"%s" is named as not used, until a setting answers it', async (note, answer) => {
  const naming = async (set = {}) => (await read([note], set)).warnings.filter(({ message }) => message.includes(note));
  expect(await naming()).toHaveLength(1);
  expect(await naming(answer)).toEqual([]);
});

test('the usual lengths and times of a title block are passed over quietly', () => {
  const lines = [
    ...['Hole depth: 9.0 m', 'Hole diameter: 0.15 m', 'Casing: 3 in PVC to 11.5 m', 'GWL: 2.1 m', 'Readings every 1 m'],
    ...['Sample interval 1 ms, record length 128 ms', 'Plank: 2.0 m x 0.3 m x 0.15 m', 'Beam 2.4 m long, 7 kg hammer'],
    ...['Pre-drilled to 1.5 m', 'Easting 451223.1 m', 'Messpunktabstand: 1 m', '측정간격: 1.0 m', '测点间距：1m'],
  ];
  expect(readMeasures(lines).unread).toBeUndefined();
});

test.each([[['Offsets: plate 1.2 m; plank 2.5 m']], [['Distance to shear beam: 2.5 m', 'Distance to plate: 1.2 m']]])(
  'in %j the plate gives P and the beam S',
  (lines) => {
    const { offset, pOffset = offset, sOffset } = readMeasures(lines);
    expect([pOffset?.value, pOffset?.rival, sOffset?.value]).toEqual([1.2, undefined, 2.5]);
  },
);

test('a value after ± is the standard deviation of a velocity', async () => {
  const holesOf = async (text: string) =>
    (await dropFiles<{ holes: ProfileHole[] }>([textFile('profile.csv', text)])).holes;
  const apart = await holesOf('Top (m),Bottom (m),Vs (m/s),Vs error (m/s)\n0,10,160,4\n10,30,400,60');
  expect(apart[0].vs30.value).toBeCloseTo(30 / (10 / 160 + 20 / 400));
  expect(await holesOf('Interval (m),Vs (m/s)\n0 - 10,160 ± 4\n10 - 30,400 +/- 15%')).toEqual(apart);
});
