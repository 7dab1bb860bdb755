import { unitFactor } from '../../../../formats/units.ts';
import { meaningOf } from '../../../../formats/vocabulary/meaning.ts';

export type Blow = 'left' | 'right' | 'vertical';

export type Axis = 'vertical' | 'h1' | 'h2';

/** Which of two opposite blows is called left does not matter, so compass points and signs serve too. */
const BLOW_WORDS: Record<Blow, string> = {
  left: 'left l lt sl shl s1 sh1 a + s+ sh+ +s +sh positive pos plus forward west w north n 좌 좌측 왼쪽 좌타 좌타격 좌측타격 정 정방향 s좌',
  right:
    'right r rt sr shr s2 sh2 b - s- sh- -s -sh negative neg minus reverse east e south 우 우측 오른쪽 우타 우타격 우측타격 역 역방향 s우',
  vertical: 'vertical vert v p pwave down compression top 수직 연직 수직타격 연직타격 상하 p파 종파 압축파',
};

/** A shear blow of no stated direction. */
const SHEAR_WORDS = new Set('s sh swave shear horizontal h s파 수평 수평타격 전단파 횡파'.split(' '));

const BLOW_OF = new Map(
  Object.entries(BLOW_WORDS).flatMap(([blow, words]) => words.split(' ').map((word) => [word, blow as Blow] as const)),
);

const AXIS_OF = new Map<string, Axis>([
  ['h1', 'h1'],
  ['x', 'h1'],
  ['h2', 'h2'],
  ['y', 'h2'],
  ['z', 'vertical'],
]);

function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/\p{L}+\d?/gu) ?? []
  );
}

/** The blow that a sheet's cell names, `shear` for one of no stated direction, or undefined. */
export function blowOf(text: string): Blow | 'shear' | undefined {
  const whole = text
    .normalize('NFKC')
    .toLowerCase()
    .replace('−', '-')
    .replace(/[\s()]/g, '');
  return BLOW_OF.get(whole) ?? blowAmong(wordsOf(text));
}

function blowAmong(words: readonly string[]): Blow | 'shear' | undefined {
  // Among other words, most single letters are only a label.
  const blows = words
    .filter((word) => !/^[abenw]\d?$/.test(word))
    .flatMap((word) => BLOW_OF.get(word) ?? BLOW_OF.get(word.replace(/\d$/, '')) ?? []);
  if (blows.includes('left') && blows.includes('right')) return undefined;
  // In "left, vertical" the second word names the geophone.
  const blow = blows.find((found) => found !== 'vertical') ?? blows[0];
  return blow ?? (words.some((word) => SHEAR_WORDS.has(word)) ? 'shear' : undefined);
}

export interface Label {
  /** In metres. */
  depth: number;
  unitStated: boolean;
  blow?: Blow | 'shear';
  axis?: Axis;
}

const WITH_UNIT = /(\d+(?:[.,]\d+)?)[\s_]*(mm|cm|m|feet|ft|미터)(?![a-z])/;
const BARE = /^d?[\s_=:]*(\d+(?:[.,]\d+)?)(?![\d.,])/;
/** The decimal tells a depth from a count, as in "left 2", or a receiver, as in "R2". */
const AFTER_BLOW = /(?<=^(?:left|right|vertical|[lr]|[좌우]측?|수직)[\s_]*)(\d+[.,]\d+)$/;

/** Reads a trace's heading or a file's name, such as "3.0 m left", "12ft_R_h2" or "심도 4,5m 좌". */
export function parseLabel(text: string): Label | undefined {
  const written = text.normalize('NFKC').toLowerCase().trim();
  const plain = written.replace(/^\p{L}+/u, (word) => (meaningOf(word) === 'depth' ? 'd' : word));
  const match = WITH_UNIT.exec(plain) ?? BARE.exec(plain) ?? AFTER_BLOW.exec(plain);
  if (!match) return undefined;
  const depth = Number(match[1].replace(',', '.')) * (unitFactor('length', match[2] ?? 'm') ?? NaN);
  const rest = `${plain.slice(0, match.index)} ${plain.slice(match.index + match[0].length)}`;
  const words = wordsOf(rest);
  const blow = blowOf(rest.replace(/_/g, ' '));
  const onVertical = blow !== 'vertical' && words.some((word) => BLOW_OF.get(word) === 'vertical');
  const axis = onVertical ? 'vertical' : words.map((word) => AXIS_OF.get(word)).find(Boolean);
  return { depth, unitStated: match[2] !== undefined, blow, axis };
}

/** A file's name without its folder or extension. */
export function stemOf(name: string): string {
  return name.replace(/^.*[\\/]/, '').replace(/\.[a-z][a-z0-9]*$/i, '');
}
