import { headingKey } from './headings.ts';

const list = (names: string): string[] => names.split(', ');

/** Further English and Korean headings for a column, keyed by the alias that a study gives first. */
const USUAL_NAMES: Record<string, string[]> = {
  depth: list(
    'dept, md, measured depth, test depth, receiver depth, geophone depth, sensor depth, depth below ground, ' +
      'depth below ground level, depth below surface, depth bgl, 심도, 깊이, 측정심도, 시험심도, 수신심도, 수진심도, 수신기심도, 수진기심도',
  ),
  time: list(
    'travel time, arrival time, first arrival, first arrival time, first break, first break time, pick time, ' +
      'picked time, 시간, 주시, 도달시간, 도착시간, 전파시간, 초동, 초동시간, 초동주시, 초동도달시간',
  ),
  vp: list(
    'p velocity, p wave velocity, compressional velocity, compressional wave velocity, P파속도, 압축파속도, 종파속도',
  ),
  vs: list('s velocity, s wave velocity, shear velocity, shear wave velocity, S파속도, 전단파속도, 횡파속도'),
  density: list('bulk density, rho, rhob, 밀도, 습윤밀도, 체적밀도'),
  hole: list(
    'borehole, hole id, hole no, hole name, borehole id, borehole no, boring, 공번, 시추공, 시추공번호, 시추공명',
  ),
  file: list('file name, file no, 파일, 파일명, 파일이름'),
};

/** A study's own aliases, best first, then the usual names for the same thing. */
export function aliasKeys(aliases: readonly string[]): string[] {
  const own = aliases.map(headingKey);
  const usual = Object.hasOwn(USUAL_NAMES, own[0]) ? USUAL_NAMES[own[0]] : [];
  return [...own, ...usual.map(headingKey)];
}
