export const FOOT = 0.3048;
const INCH = 0.0254;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const PSI = (POUND * GRAVITY) / INCH ** 2;

/** Each unit that is read or shown, in SI. Angles are kept in degrees. */
export const IN_SI = {
  m: 1,
  ft: FOOT,
  cm: 0.01,
  mm: 1e-3,
  in: INCH,
  km: 1e3,
  '1/m': 1,
  '1/ft': 1 / FOOT,
  s: 1,
  ms: 1e-3,
  µs: 1e-6,
  ns: 1e-9,
  Hz: 1,
  'm/s': 1,
  'ft/s': FOOT,
  'km/s': 1e3,
  'cm/s': 0.01,
  'kft/s': 1e3 * FOOT,
  'µs/ft': 1e-6 / FOOT,
  'µs/m': 1e-6,
  'ms/m': 1e-3,
  'ms/ft': 1e-3 / FOOT,
  's/m': 1,
  'kg/m³': 1,
  'g/cm³': 1e3,
  'lb/ft³': POUND / FOOT ** 3,
  'kN/m³': 1e3 / GRAVITY,
  MPa: 1e6,
  kPa: 1e3,
  GPa: 1e9,
  Pa: 1,
  'kgf/cm²': 98_066.5,
  psi: PSI,
  ksi: 1e3 * PSI,
  bar: 1e5,
  MRayl: 1e6,
  '°': 1,
  rad: 180 / Math.PI,
  '': 1,
  fraction: 1,
  '%': 0.01,
} as const;

export type UnitSymbol = keyof typeof IN_SI;
