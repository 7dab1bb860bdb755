import type { ColumnSpec, Table } from '../../../../formats/types.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { waveInName } from './file-names.ts';

const timeColumn = { quantity: 'time', plausible: [1e-5, 20], optional: true } as const;

const waveAliases = (wave: Wave, name: string): string[] => [
  ...[wave, `${wave} wave`, name, `${name} wave`].flatMap((each) => [
    `${each} time`,
    `${each} travel time`,
    `${each} arrival`,
    `${each} arrival time`,
    `${each} pick`,
    `time ${each}`,
    `travel time ${each}`,
  ]),
  `t${wave}`,
  `tt${wave}`,
  `${wave} wave`,
  wave,
  ...['', ' 도달시간', ' 주시', ' 초동', ' 시간'].map((ending) => `${wave}파${ending}`),
];

/** A bare "left" is no alias, since a field sheet lists its record numbers under that. */
const blowAliases = (side: string, korean: string): string[] => [
  ...['time', 'travel time', 'arrival', 'arrival time', 'pick', 'ms'].flatMap((word) => [
    `${side} ${word}`,
    `${side} blow ${word}`,
  ]),
  ...['time', 'travel time', 'arrival', 't'].map((word) => `${word} ${side}`),
  ...['도달시간', '주시'].flatMap((word) => [`${korean} ${word}`, `${korean}타격 ${word}`]),
];

/** S-wave times picked apart on each blow, which count as repeats of one another. */
export const BLOW_TIME_ROLES = ['leftTime', 'rightTime'];

export const PICK_COLUMNS: readonly ColumnSpec[] = [
  {
    role: 'hole',
    title: 'Hole',
    aliases: [
      ...['hole', 'borehole', 'sounding', 'boring', 'well', 'bh', 'cpt', 'scpt'].flatMap((name) =>
        ['', ' id', ' code', ' name', ' no', ' number'].map((ending) => name + ending),
      ),
      ...[
        'loca id',
        'location',
        'location id',
        'site',
        'site id',
        '공번',
        '시추공',
        '시추공 번호',
        '시추공명',
        '공명',
        'id',
      ],
    ],
    optional: true,
  },
  {
    role: 'depth',
    title: 'Depth',
    quantity: 'length',
    aliases: ['depth', 'receiver depth', 'geophone depth', 'z', '심도', '깊이', '수진기 심도', '측정 심도', 'd'],
    plausible: [0, 10_000],
  },
  {
    ...timeColumn,
    role: 'time',
    title: 'Travel time',
    aliases: [
      ...['time', 'travel time', 'tt slant', 'slant time', 'arrival time', 'arrival', 'first arrival', 'first break'],
      ...[
        'measured time',
        'observed time',
        'pick',
        'pick time',
        'tt',
        't',
        '도달시간',
        '주시',
        '초동',
        '초동 시간',
        '시간',
      ],
    ],
  },
  { ...timeColumn, role: 'sTime', title: 'S-wave time', aliases: waveAliases('s', 'shear') },
  { ...timeColumn, role: 'pTime', title: 'P-wave time', aliases: waveAliases('p', 'compression') },
  { ...timeColumn, role: 'leftTime', title: 'Left blow’s time', aliases: blowAliases('left', '좌') },
  { ...timeColumn, role: 'rightTime', title: 'Right blow’s time', aliases: blowAliases('right', '우') },
  { role: 'wave', title: 'Wave (S or P)', aliases: ['wave', 'wave type', 'phase', '파종', '파 종류'], optional: true },
  {
    role: 'offset',
    title: 'Source offset',
    quantity: 'length',
    aliases: [
      'offset',
      'source offset',
      'hoffset',
      'horizontal offset',
      'source distance',
      'shot offset',
      '이격거리',
      '음원 이격거리',
      '수평거리',
      '오프셋',
    ],
    plausible: [0, 2000],
    optional: true,
  },
  {
    role: 'error',
    title: 'Pick error',
    quantity: 'time',
    aliases: [
      'error',
      'pick error',
      'time error',
      'uncertainty',
      'pick uncertainty',
      'sd',
      'std',
      'sigma',
      'err',
      '오차',
    ],
    optional: true,
  },
  {
    role: 'relativeError',
    title: 'Relative pick error',
    aliases: ['sig', 'relative error', '상대 오차'],
    optional: true,
  },
  {
    role: 'shot',
    title: 'Blow number, shared by two receivers',
    aliases: ['shot', 'shot no', 'shot number', 'shot id', 'blow', 'blow no', 'blow number', 'blow id', '타격 번호'],
    optional: true,
  },
];

/** The same columns for a table that has no time column by wave, and so must have the plain one. */
export const ONE_WAVE_COLUMNS = PICK_COLUMNS.map((spec) =>
  spec.role === 'time' ? { ...spec, optional: false } : spec,
);

/** The wave that a file's name or its notes speak of, as in tt_p.csv or "P-wave picks.xlsx". */
export function waveNamedBy({ file, metadata }: Table): Wave | undefined {
  return waveOf(metadata.wave ?? '') ?? waveInName(file);
}

export function waveOf(text: string): Wave | undefined {
  const word = text
    .trim()
    .toLowerCase()
    .replace(/[-_ ]*(waves?|파)$/, '');
  if (['s', 'sh', 'sv', 'vs', 'shear'].includes(word)) return 's';
  return ['p', 'vp', 'compression', 'compressional'].includes(word) ? 'p' : undefined;
}
