import type { ColumnSpec } from '../../formats/types.ts';
import { columnFor } from '../../formats/vocabulary/roles.ts';

export const DEPTH_ALIASES = columnFor('logDepth').aliases;

const optional = (
  role: string,
  title: string,
  quantity: ColumnSpec['quantity'],
  aliases: readonly string[],
  plausible?: [number, number],
): ColumnSpec => ({ role, title, quantity, aliases, plausible, optional: true });

export const DEPTH = optional('depth', 'Depth', 'length', DEPTH_ALIASES);
export const TOP = optional('top', 'Top of a layer', 'length', columnFor('top').aliases);
export const BOTTOM = optional('bottom', 'Bottom of a layer', 'length', columnFor('bottom').aliases);
export const VP = optional(
  'vp',
  'P-wave velocity',
  'velocity',
  [
    'vp',
    'p-wave velocity',
    'p velocity',
    'p-wave',
    'compressional velocity',
    'compressional wave velocity',
    'pvel',
    'velp',
  ],
  [100, 9000],
);
export const VS = optional(
  'vs',
  'S-wave velocity',
  'velocity',
  ['vs', 's-wave velocity', 's velocity', 's-wave', 'shear velocity', 'shear wave velocity', 'svel', 'vels'],
  [20, 5500],
);
export const P_SLOWNESS = optional(
  'pSlowness',
  'P-wave slowness',
  'slowness',
  [
    'dt',
    'dtc',
    'dtco',
    'dtp',
    'dt4p',
    'p slowness',
    'p-wave slowness',
    'compressional slowness',
    'slowness p',
    'slowness',
    'ac',
    'sonic',
    'mc2f',
  ],
  [1 / 9000, 1 / 100],
);
export const S_SLOWNESS = optional(
  'sSlowness',
  'S-wave slowness',
  'slowness',
  ['dts', 'dtsm', 'dtsh', 'dt4s', 's slowness', 's-wave slowness', 'shear slowness', 'slowness s', 'acs'],
  [1 / 5500, 1 / 20],
);
export const DENSITY = optional(
  'density',
  'Bulk density',
  'density',
  [
    'density',
    'bulk density',
    'rhob',
    'rhoz',
    'rho',
    'den',
    'dens',
    'zden',
    'wet density',
    'total density',
    'saturated density',
    'unit weight',
    'bulk unit weight',
    'total unit weight',
    'wet unit weight',
    'saturated unit weight',
  ],
  [800, 5000],
);

export const LOG_COLUMNS: readonly ColumnSpec[] = [
  DEPTH,
  TOP,
  BOTTOM,
  VP,
  VS,
  P_SLOWNESS,
  S_SLOWNESS,
  DENSITY,
  optional('vpError', 'Standard deviation of Vp', 'velocity', ['vp sd', 'vp error', 'vp std', 'vp sigma']),
  optional('vsError', 'Standard deviation of Vs', 'velocity', ['vs sd', 'vs error', 'vs std', 'vs sigma']),
];

export const SAMPLE_DEPTH = optional('sampleDepth', 'Depth of the specimen', 'length', [
  ...DEPTH_ALIASES,
  'sample depth',
]);
export const SAMPLE_TOP = { ...TOP, role: 'sampleTop', title: 'Top of the specimen' };
export const SAMPLE_BOTTOM = { ...BOTTOM, role: 'sampleBottom', title: 'Bottom of the specimen' };
export const VOID_RATIO = optional(
  'voidRatio',
  'Void ratio',
  'ratio',
  ['void ratio', 'e0', 'e', 'initial void ratio', 'lab void ratio', 'laboratory void ratio', '간극비'],
  [0.01, 30],
);
export const POROSITY = optional('porosity', 'Porosity', 'ratio', ['porosity', '간극률', '공극률'], [0.01, 0.97]);

export const LABORATORY_COLUMNS: readonly ColumnSpec[] = [
  SAMPLE_DEPTH,
  SAMPLE_TOP,
  SAMPLE_BOTTOM,
  VOID_RATIO,
  POROSITY,
];
