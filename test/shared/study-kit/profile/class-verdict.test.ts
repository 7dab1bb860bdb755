import { expect, test } from 'vitest';
import { groundOf } from '../../../../shared/science/travel-times/rays.ts';
import { characterise } from '../../../../shared/study-kit/profile/characterise.ts';
import { classVerdicts, classWarnings } from '../../../../shared/study-kit/profile/class-verdict.ts';
import type { HoleDetails, Stratum } from '../../../../shared/study-kit/profile/details.ts';
import { describeSoil } from '../../../../shared/study-kit/profile/soil-description.ts';
import { layered } from '../../../support/downhole-sites.ts';

/** A hole whose realizations all fall in its own class. */
function holeOf(...steps: [number, number][]) {
  const layers = layered(...steps).map((layer) => ({ ...layer, low: null, high: null }));
  const { vs30, siteClass } = characterise({ layering: groundOf(layers), problem: { depths: [1, steps.at(-1)![0]] } });
  for (const each of Object.values(siteClass!)) each.probabilities = { [each.class]: 1 };
  return { vs30, siteClass, s: { layers } };
}

const SOFT = holeOf([2, 200], [7, 131], [35, 320]);
const TESTS = { plasticityIndex: 0.35, waterContent: 0.55, undrainedStrength: 18e3 };
const logged = (stratum: Partial<Stratum>, more: HoleDetails = {}): HoleDetails => ({
  strata: [{ top: 2, bottom: 7, description: '', ...stratum }],
  ...more,
});
const asce = (details?: HoleDetails, hole = SOFT) => classVerdicts(hole, details)!['asce7-16'];
const codes = (hole: typeof SOFT, details?: HoleDetails) => classWarnings(hole, details).map(({ code }) => code);

test('stiff ground far from a limit is sure, from Vs alone', () => {
  const hole = holeOf([35, 260]);
  expect(asce({}, hole)).toMatchObject({ class: 'D', qualifier: 'From Vs alone: D over 99%', alternatives: [] });
  expect(codes(hole)).toEqual([]);
});

test('5 m at 131 m/s with no soil log may be class E', () => {
  expect(asce()).toMatchObject({ class: 'D', qualifier: 'From Vs alone; E if the slow ground is soft clay' });
  expect(classWarnings(SOFT)).toMatchObject([{ code: 'class-needs-soil-data', severity: 'critical', depth: 2 }]);
});

test('the three tests make it E in both editions, and leave the other codes alone', () => {
  const verdicts = classVerdicts(SOFT, logged(TESTS))!;
  expect(Object.values(verdicts).map((verdict) => verdict.class)).toEqual(['E', 'E', 'C', 'S4']);
  expect(verdicts['asce7-16'].qualifier).toBe('By the soft-clay rule; D from Vs alone');
  expect(codes(SOFT, logged(TESTS))).toEqual(['class-set-by-soil']);
});

test('it takes over 3 m in all, in one stratum or several', () => {
  const beds = (bottom: number) => ({
    strata: [
      { top: 0.1, bottom: 2.1, description: '', ...TESTS },
      { top: 9, bottom, description: '', ...TESTS },
    ],
  });
  expect([10, 10.1].map((bottom) => asce(beds(bottom), holeOf([35, 260])).class)).toEqual(['D', 'E']);
});

test.each<[string, HoleDetails, string[]]>([
  ['a soft description', logged({ description: 'Very soft grey silty CLAY' }), ['E']],
  ['a low count in clay', logged({ description: 'Firm CLAY' }, { spt: [{ depth: 4, blows: 2 }] }), ['E']],
  ['two tests of three', logged({ ...TESTS, waterContent: undefined }), ['E']],
  ['clay of no stated strength', logged({ description: 'Grey clay' }), ['E']],
  ['a high count', logged({ description: 'Grey clay' }, { spt: [{ depth: 4, blows: 14 }] }), []],
  ['a failed test', logged({ description: 'Soft CLAY', plasticityIndex: 0.12 }), []],
  ['loose dry sand', logged({ description: 'Loose SAND' }, { waterTable: 9 }), []],
  ['loose wet sand', logged({ description: 'Loose SAND' }, { waterTable: 1 }), ['F']],
  ['peat', logged({ description: 'Fibrous PEAT' }), ['E', 'F']],
])('%s never changes the class, but says what it may be', (_name, details, alternatives) => {
  expect(asce(details)).toMatchObject({ class: 'D', alternatives });
});

test('a Vs30 half a percent from a limit is not called sure', () => {
  const hole = holeOf([35, 358.3]);
  expect(classVerdicts(hole)!.eurocode8.qualifier).toBe('From Vs alone; within 0.5% of B');
  expect(codes(hole)).toEqual(['class-near-limit']);
});

test('the other codes’ soil classes, and stiffening below a short hole, are named', () => {
  expect(classVerdicts(holeOf([12, 95], [35, 300]))!.eurocode8.alternatives).toEqual(['S1']);
  expect(classVerdicts(holeOf([60, 260]))!.kds17.alternatives).toEqual(['S6']);
  expect(classVerdicts(holeOf([10, 330]))!.eurocode8.alternatives).toEqual(['B']);
});

test('a rock class under more than 10 ft of soil depends on the footings', () => {
  const verdicts = classVerdicts(holeOf([5, 350], [35, 1600]))!;
  expect(verdicts['asce7-16'].qualifier).toBe('From Vs alone; C if the footings stand well above the rock');
  expect(verdicts['asce7-22']).toMatchObject({ class: 'B', alternatives: ['BC'] });
  expect(codes(holeOf([3, 350], [35, 1600]))).toEqual([]);
  expect(asce({}, holeOf([8, 200], [35, 1600]))).toMatchObject({ class: 'C', alternatives: [] });
});

test.each([
  ['Stiff grey CLAY with lenses of sand. (WOOLWICH BEDS)', 'clay', 'strong'],
  ['Medium dense clayey SAND (LONDON CLAY)', 'sand', 'strong'],
  ['soft to firm sandy clay, trace gravel', 'clay', 'weak'],
  ['SOFT SILTY CLAY WITH SAND', 'clay', 'weak'],
  ['Young Bay Mud', 'clay', undefined],
  ['Brown, moist (SM)', 'sand', undefined],
  ['매우 연약한 실트질 점토', 'clay', 'weak'],
  ['Topsoil', undefined, undefined],
])('"%s" is read as %s', (description, kind, state) => {
  expect(describeSoil(description)).toMatchObject({ kind, state });
});
